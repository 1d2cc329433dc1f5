"""What the study's section of the config may hold."""

from datetime import date

from pydantic import Field

from epiwaves.support.validation import Validated


class _Controls(Validated):
    series: int = Field(default=40, ge=1, le=10_000)


class _Countries(Validated):
    min_cases: float = Field(default=100_000, ge=0)
    min_known: float = Field(default=0.8, ge=0, le=1)
    divide: date = Field(default=date(2022, 1, 1), ge=date(2021, 7, 1), le=date(2022, 10, 1))


class _Generations(Validated):
    measles: float = Field(default=12, ge=1, le=60)
    dengue: float = Field(default=16, ge=1, le=60)


class Settings(Validated):
    seed: int = Field(default=1, ge=0)
    bootstrap: int = Field(default=2000, ge=100, le=100_000)
    controls: _Controls = Field(default_factory=_Controls)
    countries: _Countries = Field(default_factory=_Countries)
    hub_countries: int = Field(default=32, ge=1, le=32)
    generation_days: _Generations = Field(default_factory=_Generations)

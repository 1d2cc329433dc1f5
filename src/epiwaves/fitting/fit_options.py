"""The settings of `compare` and `forecast`. Importing this module loads neither NumPy nor pandas."""

from typing import Literal

from pydantic import AliasChoices, Field

from epiwaves.support.validation import Validated

Mechanism = Literal["blob", "inflow", "waning", "none"]


class FitOptions(Validated):
    generation_days: float = Field(
        default=5, ge=1, le=60, description="The mean days from one infection to those that it causes."
    )
    seed: int = Field(default=0, ge=0, description="The seed of the fits' random starts and of their runs.")


class CompareOptions(FitOptions):
    reach_weeks: int | None = Field(
        default=None,
        ge=4,
        le=156,
        description="How far the forecasts reach. Default: well into the next wave, from 13 to 52 weeks.",
    )


class ForecastOptions(FitOptions):
    weeks: int = Field(
        default=4,
        ge=1,
        le=52,
        validation_alias=AliasChoices("weeks_ahead", "weeks"),
        description="The number of weeks to forecast.",
    )
    mechanism: Mechanism | None = Field(default=None, description="Use this mechanism's candidates alone.")
    incomplete_weeks: int = Field(
        default=0, ge=0, le=12, description="How many of the last weeks still lack reports, and are left out."
    )

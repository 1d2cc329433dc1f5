"""What the study's section of the config may hold."""

from pydantic import Field

from epiwaves.support.validation import Validated


class Settings(Validated):
    seed: int = Field(default=2026, ge=0)
    controls: int = Field(default=20, ge=10, le=10_000)
    slow_controls: int = Field(default=400, ge=10, le=10_000)

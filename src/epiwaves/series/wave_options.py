"""The settings that decide what counts as a wave. Importing this module loads neither NumPy nor pandas."""

from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from epiwaves.support.validation import checked_flags


class WaveOptions(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    window: int | None = Field(
        default=None,
        ge=7,
        le=3653,
        description=(
            "The width of the smoothing window in days. Default: 28; more for coarse counts, less for a "
            "short series."
        ),
    )
    prominence: float = Field(
        default=0.2,
        gt=0,
        lt=1,
        description="The share of its own height by which the curve falls on both sides of a peak.",
    )
    significance: float = Field(
        default=4.5,
        ge=0,
        description="The size of that fall in standard errors of the noise; 0 ignores the noise.",
    )
    # Midway between the dip that one low day leaves in the smoothed curve (14) and that of 45-day waves (22).
    notch: int = Field(
        default=18,
        ge=0,
        description="A shallow dip shorter than this many days does not split a wave in two.",
    )
    min_height: float = Field(
        default=0, ge=0, description="The lowest peak that counts, in cases a day or a level's unit."
    )
    draws: int = Field(
        default=200,
        ge=0,
        le=2000,
        description="The number of random draws behind the uncertainty; 0 leaves it out.",
    )
    seed: int = Field(default=0, ge=0, description="The seed of those draws.")


def checked_wave_options(**options: Any) -> WaveOptions:
    return checked_flags(WaveOptions, options)

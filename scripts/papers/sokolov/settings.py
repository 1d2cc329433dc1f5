"""What the paper's section of the config may hold."""

from typing import Annotated, Any

from pydantic import Field

from epiwaves.models.renewal import Renewal
from epiwaves.paper import Date, Endemic, Positive, Seed, like, require_valid, section_of, several, span

Settings = section_of(
    model=section_of(
        Renewal,
        "population immunity_curve",
        **{
            x: like(Renewal, x) | None for x in ("immunity_days", "immunity_spread", "infectivity", "reading")
        },
    ),
    calibration=section_of(second_threshold=Endemic),
    search=section_of(
        Renewal,
        "kick",
        generation_days=span(2, 12),
        generation_spread=span(0.5, 6),
        immunity_days=span(30, 270),
        immunity_spread=span(1, 150),
        years=several(Annotated[int, Field(ge=2, le=500)]),
        samples=Annotated[int, Field(ge=20, le=100_000)],
        rounds=Annotated[int, Field(ge=0, le=100)],
        seed=Seed,
    ),
    curve_2021=section_of(Renewal, "infectivity", points=like(Renewal, "immunity_curve")),
    stability=section_of(
        r0_max=Annotated[float, Field(ge=2, le=100)], points=Annotated[int, Field(ge=20, le=5000)]
    ),
    orbits=section_of(Renewal, "kick until", r0_low=Endemic, r0_cycle=Endemic, r0_high=Endemic),
    forecast_a=section_of(start=Date, r0=Endemic),
    forecast_b=section_of(start=Date, r0=Endemic),
    reconstruction=section_of(
        smoothing_days=Annotated[float, Field(ge=1, le=60)],
        early_share=Annotated[float, Field(gt=0, le=1)],
        share_midpoint=Date,
        share_width_days=Positive,
        imports=Annotated[float, Field(ge=0, le=1e6)] | None,
        height=Positive,
        until=Date,
    ),
)


def check(values: dict[str, Any]) -> None:
    """What no single key shows."""
    if any(values[f"forecast_{x}"]["start"] >= values["reconstruction"]["until"] for x in "ab"):
        raise ValueError("sokolov.reconstruction.until must come after the start of each forecast")
    given, earlier = {key: x for key, x in values["model"].items() if x is not None}, values["curve_2021"]
    require_valid("sokolov.model", Renewal, given)
    require_valid("sokolov.curve_2021.points", Renewal, {"immunity_curve": earlier["points"]})
    require_valid("sokolov.curve_2021", Renewal, {"infectivity": earlier["infectivity"]})

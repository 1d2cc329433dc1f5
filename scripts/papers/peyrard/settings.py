"""What the paper's section of the config may hold."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import Field

from epiwaves.models.cluster import Cluster
from epiwaves.models.memory import Memory
from epiwaves.paper import (
    Date,
    Endemic,
    Positive,
    Seed,
    Share,
    Window,
    like,
    require_valid,
    section_of,
    several,
)

Weekdays = several(Literal["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"])
Tau0: Any = Annotated[float, Field(gt=0, le=500)]
Epsilon: Any = Annotated[float, Field(ge=1e-6, le=1)]

Settings = section_of(
    units=section_of(recovery_days=Positive),
    cases=section_of(
        # The claims need the Delta and the Omicron waves.
        start=Annotated[date, Field(le=date(2020, 9, 1))],
        end=Annotated[date, Field(ge=date(2022, 6, 1))],
        window=Window,
        iterations=Annotated[int, Field(ge=0, le=10)],
        france_days=Weekdays,
        germany_days=Weekdays,
    ),
    peaks=section_of(threshold=Share, floor=Share),
    stages=section_of(divide=Date, delta=Date),
    spectrum=section_of(
        max_frequency=Annotated[float, Field(ge=0.005, le=0.5)],
        every_days=Annotated[int, Field(ge=1, le=30)],
        levels=Annotated[int, Field(ge=5, le=200)],
    ),
    kernels=section_of(others=several(tuple[like(Memory, "alpha"), like(Memory, "xi")], 0)),  # type: ignore[misc]
    memory=section_of(Memory, "alpha xi rho i0"),
    memory_runs=section_of(Memory, "until", short_tau0=Tau0, caption_alpha=like(Memory, "alpha")),
    memory_omicron=section_of(Memory, "rho", tau0=Tau0),
    memory_periods=section_of(xis=several(like(Memory, "xi")), rhos=several(Endemic), tau0s=several(Tau0, 2)),
    cluster=section_of(Cluster, "rho i0 until", epsilon=Epsilon),
    outburst=section_of(Cluster, "rho i0 until", epsilon=Epsilon),
    cluster_periods=section_of(
        rho_early=like(Cluster, "rho"),
        rho_late=like(Cluster, "rho"),
        epsilon=Epsilon,
        epsilons=several(Epsilon, 3),
    ),
    world=section_of(
        min_cases=Annotated[float, Field(ge=0)],
        min_intervals=Annotated[int, Field(ge=1)],
        simulations=Annotated[int, Field(ge=1, le=100_000)],
        bootstrap=Annotated[int, Field(ge=100, le=100_000)],
        seed=Seed,
    ),
)


def check(values: dict[str, Any]) -> None:
    """What no single key shows."""
    require_valid("peyrard.memory", Memory, values["memory"])
    if values["memory_runs"]["until"] > (longest := Memory.checked(values["memory"]).longest_run()):
        raise ValueError(f"With this peyrard.memory, peyrard.memory_runs.until may be at most {int(longest)}")

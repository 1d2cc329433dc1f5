"""What the config may list under `series`, `sweeps` and `maps`."""

import re
from pathlib import Path
from typing import Any, Self

from pydantic import Field, field_validator, model_validator

from epiwaves import models
from epiwaves.dynamics.grids import Grid
from epiwaves.folders.papers import Name, from_start
from epiwaves.reading.options import ReadOptions
from epiwaves.series.wave_options import WaveOptions
from epiwaves.support.errors import suggest
from epiwaves.support.files import portable_name
from epiwaves.support.home import NAME
from epiwaves.support.validation import Validated


class Series(Validated):
    file: str
    name: Name
    regions: list[str] = Field(default_factory=list)  # all, if empty
    read: ReadOptions = Field(default_factory=ReadOptions)
    waves: WaveOptions = Field(default_factory=WaveOptions)

    @model_validator(mode="before")
    @classmethod
    def _named_after_its_file(cls, entry: Any) -> Any:
        entry = {"file": entry} if isinstance(entry, str) else entry
        if not isinstance(entry, dict):
            return entry
        stem = Path(str(entry.get("file")).removesuffix(".gz")).stem
        return {"name": stem if re.fullmatch(NAME, stem) else portable_name(stem)} | entry

    @field_validator("file")
    @classmethod
    def _exists(cls, file: str) -> str:
        if not from_start(file).is_file():
            raise ValueError(f"there is no file {from_start(file).absolute()}")
        return str(from_start(file))


class Axis(Validated):
    start: float
    stop: float
    count: int = Field(ge=1)
    log: bool = False


class SweepEntry(Validated):
    model: str
    vary: dict[str, Axis]
    fixed: dict[str, Any] = Field(default_factory=dict)

    @field_validator("model")
    @classmethod
    def _of_the_package(cls, model: str) -> str:
        """A config runs no code, and the pipeline could not tell when a user's model had changed."""
        if model not in models.names():
            raise ValueError(f"it is no model of the package. {suggest(model, models.names())}")
        return model

    @property
    def parameters(self) -> dict[str, Any]:
        """As `epiwaves sweep` takes them."""
        return self.fixed | {
            name: f"{x.start}:{x.stop}:{x.count}{':log' if x.log else ''}" for name, x in self.vary.items()
        }

    @property
    def grid(self) -> Grid:
        return Grid.of(self.model, self.parameters)

    @model_validator(mode="after")
    def _can_run(self) -> Self:
        if set(self.grid.axes) != set(self.vary) or set(self.vary) & set(self.fixed):
            raise ValueError("a parameter belongs under either vary or fixed, and a fixed one has one value")
        return self


class Map(SweepEntry):
    points: dict[str, tuple[float, float]] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _is_a_plane(self) -> Self:
        if len(self.vary) != 2 or any(
            axis.count < 2 or axis.start == axis.stop for axis in self.vary.values()
        ):
            raise ValueError("a map varies two parameters, each over two values or more")
        return self

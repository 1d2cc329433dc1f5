"""What a paper shows beside its sliders: plain numbers, which the page draws without knowing the model."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal


@dataclass(frozen=True)
class Line:
    """`x` holds numbers or dates. What is `observed` is drawn in grey, and a model in colour."""

    label: str
    x: Any
    y: Any
    observed: bool = False
    style: Literal["line", "points"] = "line"


@dataclass(frozen=True)
class Chart:
    """The `caption` says how to read it."""

    title: str
    x_label: str
    y_label: str
    lines: Sequence[Line]
    caption: str = ""

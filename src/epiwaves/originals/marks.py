"""What is on a page: shapes, letters and pictures, in points from its lower left corner."""

from dataclasses import dataclass
from typing import NamedTuple

from epiwaves.originals.geometry import Box

Point = tuple[float, float]
Colour = tuple[int, int, int]
EXACT = 0.05  # points; programs round their coordinates, R to 0.01


class Pen(NamedTuple):
    colour: Colour
    width: float
    dashes: tuple[float, ...]


@dataclass(slots=True, eq=False)
class Shape:
    """One unbroken piece of a path. The pieces of a path share their `order`."""

    points: list[Point]
    box: Box
    pen: Pen | None
    fill: Colour | None
    clip: Box
    order: int
    curved: bool

    @property
    def closed(self) -> bool:
        (x0, y0), (x1, y1) = self.points[0], self.points[-1]
        return len(self.points) > 3 and abs(x1 - x0) + abs(y1 - y0) < EXACT

    @property
    def rectilinear(self) -> bool:
        """Whether it is made of a few level and upright strokes, as frames and ticks are."""
        return len(self.points) <= 6 and all(
            abs(a[0] - b[0]) < EXACT or abs(a[1] - b[1]) < EXACT
            for a, b in zip(self.points, self.points[1:], strict=False)
        )

    @property
    def rectangle(self) -> bool:
        return len(self.points) > 3 and (self.closed or self.fill is not None) and self.rectilinear

    @property
    def glyph(self) -> bool:
        """Whether it could be a letter that is drawn as an outline."""
        return self.fill is not None and self.pen is None and len(self.points) > 11 and self.box.size < 30


class Letter(NamedTuple):
    """One letter, or several small ones in a row."""

    text: str
    origin: Point
    box: Box  # of its ink
    advance: float
    size: float
    direction: Point
    colour: Colour


@dataclass
class Drawing:
    box: Box
    shapes: list[Shape]
    pictures: list[Box]


def hex_colour(colour: Colour) -> str:
    return "#{:02x}{:02x}{:02x}".format(*colour)


def is_grey(colour: Colour) -> bool:
    return max(colour) - min(colour) < 30

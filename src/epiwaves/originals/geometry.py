"""Boxes and polylines. A polyline is an array of x and y, in which a row of NaN is a break."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

BREAK = np.full((1, 2), np.nan)


class Box(NamedTuple):
    """A rectangle, with y upwards."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def size(self) -> float:
        return max(self.right - self.left, self.top - self.bottom)

    @property
    def centre(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def span(self, along: int) -> tuple[float, float]:
        """The two ends along x (0) or y (1)."""
        return self[along], self[along + 2]

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.bottom <= y <= self.top

    def contains(self, other: "Box") -> bool:
        return self[0] <= other[0] and self[1] <= other[1] and self[2] >= other[2] and self[3] >= other[3]

    def meets(self, other: "Box") -> bool:
        return self[0] <= other[2] and self[1] <= other[3] and self[2] >= other[0] and self[3] >= other[1]

    def near(self, other: "Box", within: float) -> bool:
        return all(abs(a - b) <= within for a, b in zip(self, other, strict=True))

    def within(self, other: "Box") -> "Box":
        """The part that lies in the other box. It is inside out if they do not meet."""
        return Box(
            max(self[0], other[0]), max(self[1], other[1]), min(self[2], other[2]), min(self[3], other[3])
        )


UNIT = Box(0, 0, 1, 1)


def bounds(points: Iterable[Sequence[float]]) -> Box:
    x, y = zip(*points, strict=True)
    return Box(min(x), min(y), max(x), max(y))


def union(boxes: Iterable[Box]) -> Box:
    left, bottom, right, top = zip(*boxes, strict=True)
    return Box(min(left), min(bottom), max(right), max(top))


def reading_order(boxes: Sequence[Box]) -> list[int]:
    """The indices of panels, row by row. A second axis or an inset follows the panel that holds it."""
    hosts = [
        max((other for other in boxes if other.grown(other.size / 100).contains(box)), key=lambda x: x.size)
        for box in boxes
    ]
    rows: dict[Box, float] = {}
    first = None
    for host in sorted(hosts, key=lambda box: -box.top):
        if first is None or host.top < first.centre[1]:
            first = host
        rows[host] = -first.top
    return sorted(range(len(boxes)), key=lambda i: (rows[hosts[i]], hosts[i].left, -boxes[i].size))


def inside(points: np.ndarray, box: Box) -> np.ndarray:
    return ((points >= box[:2]) & (points <= box[2:])).all(axis=1)


def clipped(line: np.ndarray, box: Box) -> np.ndarray:
    """The parts of a polyline within a box, by Liang and Barsky's method."""
    if inside(line, box).all():
        return line
    start, step = line[:-1], np.diff(line, axis=0)
    with np.errstate(all="ignore"):
        divisor = np.where(step == 0, 1e-30, step)
        low, high = (box[:2] - start) / divisor, (box[2:] - start) / divisor
        enter = np.maximum(np.minimum(low, high).max(axis=1), 0)
        leave = np.minimum(np.maximum(low, high).min(axis=1), 1)
    seen = np.flatnonzero(enter < leave)
    rows = np.full((len(seen), 3, 2), np.nan)
    rows[:, 1] = start[seen] + enter[seen, None] * step[seen]
    rows[:, 2] = start[seen] + leave[seen, None] * step[seen]
    begins = (np.diff(seen, prepend=-2) > 1) | (enter[seen] > 0)
    return rows[np.column_stack([begins, begins, np.ones_like(begins)])][1:]


def densified(line: np.ndarray, step: float, most: int = 200_000) -> np.ndarray:
    """A polyline's vertices, with points between them at most `step` apart. Breaks stay empty."""
    moves = np.nan_to_num(np.diff(line, axis=0, append=line[-1:]))
    lengths = np.hypot(*moves.T)
    counts = np.maximum(np.ceil(lengths / max(step, lengths.sum() / most)), 1).astype(int)
    owner = np.repeat(np.arange(len(line)), counts)
    shares = (np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]) / counts[owner]
    return finite(line[owner] + shares[:, None] * moves[owner])


def finite(points: np.ndarray) -> np.ndarray:
    return points[np.isfinite(points).all(axis=1)]

"""Strokes joined into curves: a path that was cut into many, or dashes that were drawn one by one."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from epiwaves.originals.geometry import BREAK, Box, union
from epiwaves.originals.marks import EXACT, Pen, Shape

_LONGEST_DASH = 15.0  # points, for a dash and for the space after it
_FEWEST_DASHES = 5


@dataclass(eq=False)
class Stroke:
    """Shapes that make one unbroken line."""

    shapes: list[Shape]
    dashes: bool = False

    @cached_property
    def points(self) -> np.ndarray:
        points = np.array([point for shape in self.shapes for point in shape.points])
        return points[np.r_[True, np.diff(points, axis=0).any(axis=1)]]

    @cached_property
    def box(self) -> Box:
        return union(shape.box for shape in self.shapes)

    @property
    def pen(self) -> Pen:
        assert self.shapes[0].pen
        return self.shapes[0].pen

    @property
    def straight(self) -> bool:
        offsets = self.points - self.points[0]
        dx, dy = offsets[-1]
        return bool(abs(offsets @ (dy, -dx)).max() < 2 * EXACT * math.hypot(dx, dy))


def join_strokes(shapes: list[Shape]) -> list[Stroke]:
    strokes: list[Stroke] = []
    for shape in shapes:
        if strokes and _continues(strokes[-1].shapes[-1], shape):
            strokes[-1].shapes.append(shape)
        else:
            strokes.append(Stroke([shape]))
    runs: list[list[Stroke]] = []
    for stroke in strokes:
        if runs and _next_dash(runs[-1][-1], stroke):
            runs[-1].append(stroke)
        else:
            runs.append([stroke])
    joined = []
    for run in runs:
        if _dashed_line(run):
            joined.append(Stroke([shape for dash in run for shape in dash.shapes], dashes=True))
        else:
            joined += run
    return joined


def _continues(first: Shape, second: Shape) -> bool:
    assert first.pen and second.pen
    # A line whose colour changes along it is drawn a segment at a time.
    graded = len(first.points) == len(second.points) == 2 and first.pen[1:] == second.pen[1:]
    return (first.pen == second.pen or graded) and math.dist(first.points[-1], second.points[0]) < EXACT


def _next_dash(first: Stroke, second: Stroke) -> bool:
    gap = math.dist(first.shapes[-1].points[-1], second.shapes[0].points[0])
    return first.pen == second.pen and max(first.box.size, second.box.size, gap) < _LONGEST_DASH


def _dashed_line(run: list[Stroke]) -> bool:
    """Dashes point at each other. Error bars, their caps and hatching lie side by side."""
    if len(run) < _FEWEST_DASHES:
        return False
    starts, ends = (np.array([dash.points[end] for dash in run]) for end in (0, -1))
    dashes, gaps = (ends - starts)[:-1], starts[1:] - ends[:-1]
    ahead = (dashes * gaps).sum(axis=1) > 0.8 * np.hypot(*dashes.T) * np.hypot(*gaps.T)
    parallel = (abs(dashes).max(axis=0) < EXACT) & (np.ptp(starts, axis=0) > 2 * EXACT)
    return bool(ahead.mean() > 0.7 and not parallel.any())


def join_pieces(strokes: list[Stroke]) -> list[Stroke]:
    """MATLAB draws a long curve in pieces, the last one first. A fork into several is left as it is."""
    if len(strokes) < 2:
        return strokes
    starts, ends = (KDTree([stroke.points[end] for stroke in strokes]) for end in (0, -1))
    links = [
        (i, j)
        for i, near in enumerate(ends.query_ball_tree(starts, EXACT))
        for j in near
        if i != j and _goes_on(strokes[i], strokes[j])
    ]
    sources, targets = (Counter(link[side] for link in links) for side in (0, 1))
    following = {i: j for i, j in links if sources[i] == targets[j] == 1}
    joined = []
    for index in sorted({*range(len(strokes))} - {*following.values()}):
        shapes, dashes = list(strokes[index].shapes), strokes[index].dashes
        while index in following:
            shapes += strokes[index := following[index]].shapes
        joined.append(Stroke(shapes, dashes))
    return joined


def _goes_on(first: Stroke, second: Stroke) -> bool:
    onward = all(x.points[-1, 0] > x.points[0, 0] + EXACT for x in (first, second))
    return onward and (first.pen, first.dashes) == (second.pen, second.dashes)


def join_across_gaps(strokes: list[Stroke], frame: Box) -> list[list[Stroke]]:
    """A curve may leave the frame and come back, or skip missing values, and go on with the same pen."""
    curves: list[list[Stroke]] = []
    for stroke in strokes:
        if curves and (last := curves[-1][-1]).pen == stroke.pen and last.dashes == stroke.dashes:
            onward = (
                stroke.box.left > last.box.right - EXACT and min(last.box.width, stroke.box.width) > EXACT
            )
            outside = not any(frame.grown(-0.5).holds(*end) for end in (last.points[-1], stroke.points[0]))
            one_path = last.shapes[-1].order == stroke.shapes[0].order
            back_at_start = stroke.points[0, 0] < frame.left + 0.5
            bent = not (last.straight and stroke.straight)
            if bent and (onward or (outside and one_path and not back_at_start)):
                curves[-1].append(stroke)
                continue
        curves.append([stroke])
    return curves


def polyline(curve: list[Stroke]) -> np.ndarray:
    return np.vstack([part for stroke in curve for part in (BREAK, stroke.points)][1:])

"""The markers and bars in a frame: small closed paths, crosses, letters of a symbol font, and rectangles."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from epiwaves.originals.geometry import Box, union
from epiwaves.originals.marks import EXACT, Colour, Point, Shape, hex_colour
from epiwaves.originals.panels import Series
from epiwaves.originals.words import Text

SYMBOLS = re.compile("[+×*∗•◦∘\u25a0-\u25ff★☆\u2700-\u27bf ]+")
_FEWEST = 3  # one or two marks may be anything


@dataclass(eq=False)
class Marker:
    centre: Point
    box: Box
    colour: Colour
    order: int
    shapes: list[Shape]


def marker_size(frame: Box) -> float:
    """The size that most markers stay under. One with a number in it may be twice as large."""
    return max(10.0, 0.04 * frame.size)


def tiles(shapes: list[Shape]) -> set[Shape]:
    """The cells of a heat map: filled rectangles of one size that follow each other edge to edge."""
    found = set()
    for first, second in pairwise(x for x in shapes if x.fill and len(x.points) < 6):
        (a, b, c, d), (e, f, g, h) = first.box, second.box
        beside = abs(b - f) + abs(d - h) < 2 * EXACT and min(abs(c - e), abs(a - g)) < EXACT
        if beside or (abs(a - e) + abs(c - g) < 2 * EXACT and min(abs(d - f), abs(b - h)) < EXACT):
            found |= {first, second}
    return found


def find_markers(shapes: list[Shape], texts: list[Text], frame: Box) -> list[list[Marker]]:
    """The sets of markers that look alike."""
    most = 2 * marker_size(frame)
    lettering = outlined_letters(shapes)
    ends = {x.points[end] for x in shapes if x.pen and x.box.size > EXACT for end in (0, -1)}
    sets: dict[object, list[tuple[list[Point], list[Marker]]]] = defaultdict(list)
    for parts in _concentric([x for x in shapes if x.box.size <= most and x not in lettering]):
        first, box = parts[0], union(part.box for part in parts) if parts[1:] else parts[0].box
        crossed = len(parts) > 1 and min(box.width, box.height) > box.size / 2
        # A stroke of no length is a dot, or else the cap of an error bar that was given no width.
        dot = box.size < EXACT and first.pen is not None and first.points[0] not in ends
        solid = (first.closed or first.fill) and min(box.width, box.height) > box.size / 2
        if not (crossed or dot or solid):
            continue
        (x, y), size = box.centre, box.size or 1
        outline = [((a - x) / size, (b - y) / size) for a, b in first.points[:: len(first.points) // 6 + 1]]
        colour = first.fill if first.fill and min(first.fill) < 250 else None
        colour = colour or next((part.pen.colour for part in parts if part.pen), first.fill)
        assert colour
        alike = sets[tuple((len(x.points), x.fill, x.pen and x.pen.colour) for x in parts)]
        markers = next(
            (found for known, found in alike[:50] if max(map(math.dist, known, outline)) < 0.15), None
        )
        if markers is None:
            alike.append((outline, markers := []))
        markers.append(Marker(_centre(first, box), box, colour, first.order, parts))
    symbols = defaultdict(list)
    for text in texts:
        if SYMBOLS.fullmatch(text.text.replace("^", "")):
            for letter in text.letters:
                marker = Marker(letter.box.centre, letter.box, letter.colour, -1, [])
                symbols[letter.text, letter.colour].append(marker)
    return [markers for alike in sets.values() for _, markers in alike] + list(symbols.values())


def _concentric(shapes: list[Shape]) -> Iterator[list[Shape]]:
    """The strokes of a cross, or the face and the edge of a disc, which are drawn one after the other."""
    parts: list[Shape] = []
    for shape in shapes:
        if parts:
            apart = math.dist(shape.box.centre, parts[0].box.centre) > 0.1 * shape.box.size + EXACT
            repeated = (shape.pen, shape.fill) == (parts[0].pen, parts[0].fill) and (
                math.dist(shape.points[0], parts[0].points[0]) < 0.25 * shape.box.size
            )
            if apart or repeated or len(parts) > 4:
                yield parts
                parts = []
        parts.append(shape)
    if parts:
        yield parts


def _centre(shape: Shape, box: Box) -> Point:
    """A regular polygon stands on the mean of its corners. Matplotlib's triangle fills a square instead."""
    corners = shape.points[:-1] if shape.closed else shape.points
    if shape.curved or len(corners) < 3 or abs(box.width - box.height) < 0.03 * box.size:
        return box.centre
    x, y = np.mean(list(dict.fromkeys(corners)), axis=0)
    return x, y


def outlined_letters(shapes: list[Shape]) -> set[Shape]:
    """Letters that are drawn as shapes: uneven outlines, and the dots, bars and holes that go with them."""
    found = set()
    for index, shape in enumerate(shapes):
        if shape.glyph and not _round(shape):
            found.add(shape)
            for other in shapes[max(index - 3, 0) : index + 4]:
                if (
                    other.fill == shape.fill
                    and not other.pen
                    and other.box.meets(shape.box.grown(shape.box.size))
                ):
                    found.add(other)
    return found


def _round(shape: Shape) -> bool:
    radii = [math.dist(point, shape.box.centre) for point in shape.points[::3]]
    return min(radii) > 0.85 * max(radii)


def marker_series(markers: list[Marker], frame: Box, label: str) -> Series | None:
    seen = [x.centre for x in markers if frame.grown(0.5).holds(*x.centre)]
    if len(seen) < _FEWEST:
        return None
    return Series("points", np.array(seen), label, hex_colour(markers[0].colour), order=markers[0].order)


def find_bars(shapes: list[Shape], frame: Box) -> Iterator[tuple[Series, list[Shape]]]:
    """Bars of one colour and width that stand on one base, as points at the middle of their ends."""
    by_colour = defaultdict(list)
    for shape in shapes:
        if shape.fill and shape.rectangle and shape.box.width < frame.width / 3:
            by_colour[shape.fill].append(shape)
    for colour, rectangles in by_colour.items():
        base = np.median([x.box.bottom for x in rectangles])
        width = np.median([x.box.width for x in rectangles])
        bars = [
            x
            for x in rectangles
            if min(abs(x.box.bottom - base), abs(x.box.top - base)) < EXACT and abs(x.box.width - width) < 0.3
        ]
        ends = np.array([(x.box.centre[0], x.box.top + x.box.bottom - base) for x in bars])
        if len(bars) >= max(_FEWEST, 0.8 * len(rectangles)) and np.ptp(ends[:, 1]) > 1:
            seen = ends[(frame.bottom - 0.5 < ends[:, 1]) & (ends[:, 1] < frame.top + 0.5)]
            if len(seen):
                yield Series("points", seen, colour=hex_colour(colour), order=bars[0].order), bars

"""One side of a frame as an axis: each value from a label, and each place from a tick."""

from dataclasses import dataclass, replace

import numpy as np

from epiwaves.originals.frames import BOTTOM, LEFT, RIGHT, TOP, Frame, Tick
from epiwaves.originals.geometry import Box, union
from epiwaves.originals.labels import parse_factor, parse_number
from epiwaves.originals.marks import Colour, Shape
from epiwaves.originals.panels import Axis, Unreadable
from epiwaves.originals.scales import fit_scale
from epiwaves.originals.words import Text


class Unlabelled(Unreadable):
    """Nothing is written along this side, so it may share a neighbour's axis."""


@dataclass
class Side:
    axis: Axis
    colours: set[Colour]  # of its labels and title
    order: int  # when its ticks were drawn


def _distance(box: Box, frame: Box, side: int) -> float:
    """How far outside a side of the frame a box begins."""
    return frame[side] - box[side + 2] if side in (LEFT, BOTTOM) else box[side - 2] - frame[side]


def _anchor(text: Text, along: int, side: int) -> float:
    """Where along the axis a label points. A slanted one points with its nearer end."""
    if 0 in text.direction or along == 1:
        return text.box.centre[along]
    rising = text.direction[0] * text.direction[1] > 0
    return text.letters[-1 if rising == (side == BOTTOM) else 0].box.centre[0]


def _ticks(frame: Frame, side: int) -> tuple[list[Tick], float]:
    """A side's ticks, or else its grid lines, and how far they may reach out."""
    ticks = frame.ticks[side]
    return ticks if len(ticks) > 1 else frame.grid[1 - side % 2], max((x.length for x in ticks), default=0)


def _row(frame: Frame, side: int, texts: list[Text]) -> list[Text]:
    along, reach = 1 - side % 2, _ticks(frame, side)[1]
    low, high = frame.box.span(along)
    return [
        text
        for text in texts
        if -0.1 * text.size < _distance(text.box, frame.box, side) < reach + 1.6 * text.size
        and low - 0.6 * text.size < _anchor(text, along, side) < high + 0.6 * text.size
    ]


def labelled_ticks(frame: Frame, side: int, texts: list[Text]) -> list[tuple[Tick, Text]]:
    along, row, ticks = 1 - side % 2, _row(frame, side, texts), _ticks(frame, side)[0]
    if not (pairs := _paired(row, ticks, along, side)):
        return []
    # The title lies beyond the labels, and may be better centred on a tick than that tick's label.
    nearest = min((text.box for _, text in pairs), key=lambda box: _distance(box, frame.box, side))
    depth = _distance(nearest, frame.box, side) + (nearest.width if along else nearest.height)
    return _paired([text for text in row if _distance(text.box, frame.box, side) < depth], ticks, along, side)


def read_side(
    frame: Frame, side: int, pairs: list[tuple[Tick, Text]], texts: list[Text], glyphs: list[Shape]
) -> Side:
    """`texts` are those around the frame that label no tick, and `glyphs` the outlined letters there."""
    along, (ticks, reach) = 1 - side % 2, _ticks(frame, side)
    low, high = frame.box.span(along)
    if len(pairs) < 2:
        beside = [x for x in glyphs if 0 < _distance(x.box, frame.box, side) < reach + x.box.size]
        # Outlines on the far side of a frame are the title of the next panel.
        if side in (LEFT, BOTTOM) and sum(low < x.box.centre[along] < high for x in beside) > 1:
            raise Unreadable("seems to have its labels drawn as outlines, which we cannot read")
        # One that ends before an x axis begins labels the y axis of the panel below.
        row = [x for x in _row(frame, side, texts) if along or x.box.right > low]
        if sum(parse_number(text.text) is not None for text in row) > (side in (RIGHT, TOP)):
            raise Unreadable("has fewer than two labels that we can tie to a tick")
        raise Unlabelled("has no labels that we can read")
    used = [text for _, text in pairs]
    shares = (np.array([tick.place for tick, _ in pairs]) - low) / (high - low)
    others = (np.array([tick.place for tick in ticks]) - low) / (high - low)
    below = [_second_line(text, texts) if side == BOTTOM else None for text in used]
    try:
        axis = fit_scale(shares, [text.text for text in used], others)
    except Unreadable:
        if not any(below):
            raise
        labels = [f"{a.text} {b.text}" if b else a.text for a, b in zip(used, below, strict=True)]
        axis = fit_scale(shares, labels, others)
        used += [text for text in below if text]
    rest = [text for text in texts if text not in used]
    if axis.scale != "date":
        axis = _with_factor(axis, _corner(frame.box, side, used), rest, glyphs)
    title = _title(frame.box, side, used, rest)
    colours = {text.letters[0].colour for text in used + title}
    return Side(replace(axis, label=" ".join(x.text for x in title)), colours, ticks[0].shape.order)


def _paired(row: list[Text], ticks: list[Tick], along: int, side: int) -> list[tuple[Tick, Text]]:
    """Labels with their ticks. Long ticks are tried first, since a short one may be nearer to a label."""
    best: list[tuple[Tick, Text]] = []
    for length in sorted({round(tick.length, 1) for tick in ticks}, reverse=True)[:4]:
        chosen = [tick for tick in ticks if tick.length > length - 0.1]
        places = np.array([tick.place for tick in chosen])
        found: dict[int, tuple[float, Text]] = {}
        for text in row:
            offsets = abs(places - _anchor(text, along, side))
            index = int(offsets.argmin())
            slack = 0.6 if 0 in text.direction else 1.2
            # A title is set across the labels of a y axis.
            title = along == 1 and text.direction[0] == 0 and not any(map(str.isdigit, text.text))
            if not title and offsets[index] < min(slack * text.size, found.get(index, (np.inf,))[0]):
                found[index] = offsets[index], text
        if len(found) > len(best):
            best = [(chosen[index], text) for index, (_, text) in sorted(found.items())]
    return best


def _second_line(label: Text, texts: list[Text]) -> Text | None:
    """The year under a month."""
    for text in texts:
        centred = abs(text.box.centre[0] - label.box.centre[0]) < 0.6 * label.size
        drop = label.letters[0].origin[1] - text.letters[0].origin[1]
        if centred and 0.7 < drop / label.size < 1.7 and (text.text.isdigit() or len(text.text) == 3):
            return text
    return None


def _corner(frame: Box, side: int, labels: list[Text]) -> Box:
    """Where programs put the factor of an axis: above a y axis, and at the right end of an x axis."""
    size, row = labels[0].size, union(text.box for text in labels)
    if side == LEFT:
        return Box(row.left - size, frame.top, frame.left + 2 * size, frame.top + 1.6 * size)
    if side == RIGHT:
        return Box(frame.right - 2 * size, frame.top, row.right + size, frame.top + 1.6 * size)
    if side == BOTTOM:
        return Box(frame.right - 2 * size, row.bottom - 1.8 * size, frame.right + 2 * size, frame.bottom)
    return Box(frame.right - 2 * size, frame.top, frame.right + 2 * size, row.top + 1.8 * size)


def _with_factor(axis: Axis, corner: Box, texts: list[Text], glyphs: list[Shape]) -> Axis:
    there = [
        text
        for text in texts
        if text.direction == (1, 0)
        and corner.meets(text.box)
        and corner.bottom < text.box.centre[1] < corner.top
    ]
    factors = [found for text in there if (found := parse_factor(text.text))]
    if len(factors) == 1:
        factor, offset = factors[0]
        if offset == 0 or axis.scale == "linear":
            return replace(axis, limits=(axis.limits[0] * factor + offset, axis.limits[1] * factor + offset))
    unclear = any(len(text.text) < 12 and ("10^" in text.text or "1e" in text.text) for text in there)
    if factors or unclear or sum(corner.contains(glyph.box) for glyph in glyphs) > 2:
        raise Unreadable("may have a factor at its end, which cannot be read")
    return axis


def _title(frame: Box, side: int, labels: list[Text], texts: list[Text]) -> list[Text]:
    along = 1 - side % 2
    outer = union([frame, *(text.box for text in labels)])
    low, high = frame.span(along)
    found = [
        text
        for text in texts
        if abs(text.direction[along]) == 1
        and 0 < _distance(text.box, outer, side) < 2.5 * text.size
        and abs(text.box.centre[along] - (low + high) / 2) < 0.1 * (high - low)
        and not parse_factor(text.text)
    ]
    if along:  # where it may have two lines; under an x axis, a second one may be the caption
        return sorted(found, key=lambda text: text.box.left * text.direction[1])
    return sorted(found, key=lambda text: _distance(text.box, outer, side))[:1]

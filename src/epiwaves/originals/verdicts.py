"""One of our figures against its original: a verdict for each curve."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypedDict

from scipy.spatial import KDTree

from epiwaves.originals import gaps
from epiwaves.originals.digitizing import NoSuchFigure, digitize
from epiwaves.originals.drawn import drawn_panels
from epiwaves.originals.gaps import MATCH, Curve
from epiwaves.originals.geometry import UNIT, inside
from epiwaves.originals.limits import GIVEN, ON_GIVEN, GivenLimits
from epiwaves.originals.measures import Allowed, Chosen, chosen, on_same_clock, placed, shift_note
from epiwaves.originals.pairing import Pairing, pair_panels
from epiwaves.originals.panels import Panel, PrintedFigure, Series
from epiwaves.originals.pictures import find_ink
from epiwaves.support.errors import InputError

MATCHES, DIFFERS, NOT_COMPARED = "matches", "differs", "not compared"
_NO_INK = 0.1  # a curve that strays so far from all ink need not be in the picture at all
_TICKS = 0.03  # of the axes: the margin of a picture's frame, whose ink is ticks
# A printed line may be a piece that we failed to join. These are shares of our curve's range of x.
_WHOLE, _ENOUGH = 0.95, 0.5
_CROWD = 12  # among so many spare printed curves, one may fit by chance
_BY_SHAPE = "It was paired by its shape, and not by the legend."
_OTHER_RANGES = (
    "One of our axes shares too little of its range with the printed one for us to be sure that they show "
    "the same thing. The units may differ, or our figure may need the printed ranges."
)


class Row(TypedDict):
    panel: int | None
    series: str
    gap: float | None
    verdict: str
    why: str


@dataclass
class Laid:
    """One of our curves on the axes of a printed panel."""

    ours: Panel
    panel: Panel
    curve: Curve
    verdict: str


@dataclass
class FigureComparison:
    """`rows` has one for each of our curves, and `not_drawn` one for each printed curve that is left over."""

    ours: list[Panel]
    printed: list[PrintedFigure] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    not_drawn: list[Row] = field(default_factory=list)
    laid: list[Laid] = field(default_factory=list)
    why: str = ""  # if the original could not be read at all
    in_part: bool = False  # the caller has named only some of the printed panels
    # By row, for each of ours that misses: its key, the printed axes, and the curves that it may be.
    misses: dict[int, tuple[str, Panel, list[Curve]]] = field(default_factory=dict)


_Outcome = tuple[Curve | None, float | None, str, str]  # our curve as measured, its gap, verdict and why


def compare_figure(
    drawn: dict[str, Any],
    original: str | Path | Sequence[str | Path],
    *,
    figure: str | int | None = None,
    page: int | None = None,
    limits: GivenLimits = None,
    other_source: Chosen = False,
    unknown_start: Chosen = False,
    panels: Sequence[int] = (),
    own_number: str = "",
) -> FigureComparison:
    """Measure the curves that `figure_data` gave against an original, or several that hold its panels.

    `figure` is the number in the caption, if the original is a whole paper; without it, `own_number` picks
    one of several. `other_source` and `unknown_start` are True for all of our curves, or the labels of
    some. `panels` numbers the printed ones that go with ours. An original that cannot be read raises no
    error: each curve is then not compared, and says why.
    """
    result = FigureComparison(drawn_panels(drawn))
    allowed = Allowed(*([x] if isinstance(x, str) else x for x in (other_source, unknown_start)))
    try:
        for file in [original] if isinstance(original, str | Path) else original:
            result.printed += _printed(Path(file), figure, page, limits, own_number)
        every = [(printed, panel) for printed in result.printed for panel in printed.panels]
        if every and max(panels, default=0) > len(every):
            raise InputError(f"We find {len(every)} printed panels, and so no panel {max(panels)}.")
    except InputError as error:
        result.printed, result.why, every = [], str(error), []
    numbers = list(panels if every else ()) or list(range(1, len(every) + 1))
    meant = [every[number - 1] for number in numbers]
    result.in_part = len(set(numbers)) < len(every)
    paired = pair_panels(result.ours, [panel for _, panel in meant], allowed, in_order=bool(panels))
    # Ink does not say which panel it is, so a picture's go in order: all, or those that have limits.
    in_order = (
        meant if len(meant) == len(result.ours) else [x for x in meant if x[0].kind == "picture" and x[1].x]
    )
    used: set[tuple[int, int]] = set()
    for index, ours in enumerate(result.ours):
        beside = in_order[index] if len(in_order) == len(result.ours) else None
        if index in paired:
            place, pairing, sure = paired[index]
            target, outcomes = pairing.printed, list(_against_curves(pairing, sure))
            if GIVEN in target.notes:
                outcomes = [
                    (*x[:3], x[3] if x[1] is None else f"{x[3]} {ON_GIVEN}".strip()) for x in outcomes
                ]
            used |= {
                (place, pairing.pairs[i]) for i, outcome in enumerate(outcomes) if outcome[1] is not None
            }
            left = [curve for j, curve in enumerate(pairing.theirs) if (place, j) not in used]
            for i, (_, gap, verdict, _) in enumerate(outcomes):
                if verdict == DIFFERS or (gap is None and 0 < len(left) < _CROWD):
                    curves = [pairing.theirs[pairing.pairs[i]]] if verdict == DIFFERS else left
                    result.misses[len(result.rows) + i] = ours.series[i].key, pairing.axes, curves
        elif beside and beside[0].kind == "picture" and beside[1].x and beside[1].y:
            target, outcomes = beside[1], list(_against_ink(ours, *beside, allowed))
        else:
            why = result.why or _why_unpaired(beside and beside[1], result.printed)
            target, outcomes = ours, [(None, None, NOT_COMPARED, why)] * len(ours.series)
        for number, (curve, gap, verdict, why) in enumerate(outcomes):
            name = _name(ours.series, number)
            result.rows.append(Row(panel=index + 1, series=name, gap=gap, verdict=verdict, why=why))
            if curve:
                result.laid.append(Laid(ours, target, curve, verdict))
    own_panels = {place: index + 1 for index, (place, _, sure) in paired.items() if sure}
    for place, (_, panel) in enumerate(meant):
        why = f"We paired none of our curves with this one, in printed panel {numbers[place]}."
        names = [
            f"printed {_name(panel.series, i)}" for i in range(len(panel.series)) if (place, i) not in used
        ]
        result.not_drawn += [
            Row(panel=own_panels.get(place), series=name, gap=None, verdict=NOT_COMPARED, why=why)
            for name in names
        ]
    return result


def not_compared(drawn: dict[str, Any], why: str) -> FigureComparison:
    result = compare_figure(drawn, [])
    result.why = why
    for row in result.rows:
        row["why"] = why
    return result


def _printed(
    file: Path, number: str | int | None, page: int | None, limits: GivenLimits, own_number: str = ""
) -> list[PrintedFigure]:
    if number is None and own_number:
        with suppress(NoSuchFigure):  # a file of one figure needs no caption
            return _printed(file, own_number, page, limits)
    figures = digitize(file, figure=number, page=page, limits=limits).figures
    if not figures:
        raise InputError(f"No figure was found in {file}.")
    if number is None and len(figures) > 1:
        where = f"Page {page} of {file}" if page else file
        none = f", and we find none with the number {own_number}" if own_number else ""
        raise InputError(
            f"{where} has {len(figures)} figures{none}. Say which, by its number under `figure`."
        )
    # A figure may go on over the next page. One that comes later is a supplement's, which counts anew.
    pages, last = {x.page or 0 for x in figures}, figures[0].page or 0
    while last + 1 in pages:
        last += 1
    figures = [found for found in figures if (found.page or 0) <= last]
    return [found for found in figures if found.panels] or figures


def _name(series: list[Series], index: int) -> str:
    """A series' label, with its kind and number where the label alone does not tell it from the others."""
    label, numbered = series[index].label, f"{series[index].description} {index + 1}"
    if not label:
        return numbered
    return label if sum(other.label == label for other in series) == 1 else f"{label} ({numbered})"


def _why_unpaired(beside: Panel | None, figures: list[PrintedFigure]) -> str:
    if beside:
        return beside.why or "Only one of the two panels has an axis of dates."
    panels = [panel for figure in figures for panel in figure.panels]
    reasons = [x.why for x in figures if x.why] + [x.why for x in panels if x.why]
    return " ".join([f"No printed panel could be paired with it; {len(panels)} were found.", *reasons[:1]])


def _against_curves(pairing: Pairing, sure: bool) -> Iterator[_Outcome]:
    measures = {i: pairing.measured(i, j) for i, j in pairing.pairs.items()}
    matched = {i for i, found in measures.items() if found.gap < MATCH}
    for i, curve in enumerate(pairing.own):
        found, share = measures.get(i), 1.0
        if found and i in matched and not pairing.ours.series[i].reference:
            share = gaps.printed_share(pairing.theirs[pairing.pairs[i]], found.curve)
        if found and share < _WHOLE:
            found.notes.append(f"The printed line that we read spans only {share:.0%} of ours.")
        if found and found.covered == 0:
            yield curve, None, NOT_COMPARED, "Ours and the printed curve have no range of x in common."
        elif found and i in matched and share < _ENOUGH:
            yield found.curve, found.gap, NOT_COMPARED, " ".join([*found.notes, "Ours matches there."])
        elif found and i in matched and found.covered < 1 and not pairing.ours.series[i].reference:
            why = f"Ours covers only {min(found.covered, 0.99):.0%} of the printed range, and matches there."
            yield found.curve, found.gap, NOT_COMPARED, " ".join([why, *found.notes])
        elif found and i in matched:
            # Where others miss, ours may have met the printed curve of another case.
            notes = [_BY_SHAPE] * (len(matched) < len(measures) and pairing.by_shape(i))
            if pairing.by_shape(i) and len(pairing.theirs) - len(pairing.own) >= _CROWD:
                notes = [f"Among {len(pairing.theirs)} printed curves, one may fit by chance."]
            yield found.curve, found.gap, MATCHES, " ".join([*found.notes, *notes])
        elif found and gaps.is_part_of(pairing.theirs[pairing.pairs[i]], found.curve):
            yield (
                found.curve,
                found.gap,
                NOT_COMPARED,
                "Ours lies on the printed curve, but covers only a part of it.",
            )
        elif found and sure and pairing.believable(i, matched):
            name = _name(pairing.printed.series, pairing.pairs[i])
            why = f"It lies up to {found.gap:.1%} of the axes from the printed {name}."
            notes = [_BY_SHAPE] * pairing.by_shape(i)
            yield found.curve, found.gap, DIFFERS, " ".join([why, *found.notes, *notes])
        elif sure:
            # What was not read can be the reason only if each curve that was read has found its partner.
            notes = pairing.printed.notes if len(matched) == len(pairing.theirs) else []
            yield curve, None, NOT_COMPARED, " ".join(["We could pair no printed curve with ours.", *notes])
        elif pairing.same_ranges:
            yield (
                None,
                None,
                NOT_COMPARED,
                "We cannot tell which printed panel goes with ours. The option `panels` can say.",
            )
        else:
            yield None, None, NOT_COMPARED, _OTHER_RANGES


def _against_ink(ours: Panel, figure: PrintedFigure, panel: Panel, allowed: Allowed) -> Iterator[_Outcome]:
    assert panel.box
    ink = (find_ink(figure) - panel.box[:2]) / (panel.box.width, panel.box.height)
    interior = UNIT.grown(-_TICKS)
    curves = ink[inside(ink, interior)]
    x = curves[:, 0]
    axes = on_same_clock(ours, panel)
    if not len(x) or not axes or not axes.x:
        why = "The picture's frame is empty." if axes else "Only one of the two panels has an axis of dates."
        yield from [(None, None, NOT_COMPARED, why)] * len(ours.series)
        return
    tree, span = KDTree(ink[inside(ink, UNIT.grown(MATCH))]), UNIT._replace(left=x.min(), right=x.max())
    for series in ours.series:
        curve = placed(series, axes)
        gap = gaps.ink_gap(tree, span, curve)
        notes = ["Measured against the ink of a picture, on the limits that were given."]
        if gap is None:
            yield None, None, NOT_COMPARED, "Ours lies outside the limits that were given for the picture."
            continue
        if gap >= MATCH and chosen(allowed.unknown_start, series) and axes.x.scale != "log":
            by = gaps.best_ink_shift(tree, curve)
            if (moved := gaps.ink_gap(tree, span, curve.shifted(by))) is not None and moved < gap:
                notes.append(shift_note(by, axes.x, gap))
                curve, gap = curve.shifted(by), moved
        if gap >= MATCH and chosen(allowed.other_source, series):
            notes.append("Data from another source cannot be allowed for in a picture.")
            yield curve, gap, NOT_COMPARED, " ".join(notes)
        elif gap >= MATCH and (gaps.ink_gap(KDTree(curves), interior.within(span), curve) or 0) > _NO_INK:
            why = "No ink follows it. It may be far off, or the picture may lack it or print it too pale."
            yield curve, None, NOT_COMPARED, why
        else:
            yield curve, gap, MATCHES if gap < MATCH else DIFFERS, " ".join(notes)

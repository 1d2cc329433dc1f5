"""Whether a file's numbers are new cases, running totals, or a level such as a rate or a share."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from epiwaves.reading.notation import words
from epiwaves.series.cases import CADENCE_DAYS, Cadence
from epiwaves.support.errors import InputError

_ENOUGH_RISES = 5  # six numbers in random order all rise once in 720 times
_PLAIN = 15  # this many rises with hardly a fall, or falls among rises, settle a series on its own
_ONE_RISE = 30  # new cases can rise this many times in a row, on the way up to one peak
_OR_CUMULATIVE = "If they are a running total, give --counts cumulative."
_OR_NEW = "If they are the new cases of a growing epidemic, give --counts new."
_WINDOW = re.compile(r"(?<!\d)(7|14|28)[\W_]*(d|tage|jours|dias)")


@dataclass
class _Moves:
    """How all the regions of a file move from one date to the next."""

    rises: int = 0
    falls: int = 0
    slides: int = 0
    """Falls that follow a fall: corrections come singly, the end of a wave does not."""
    risen: float = 0.0
    fallen: float = 0.0
    stays: int = 0
    """Dates on which a number above zero is the same as before."""

    def add(self, values: np.ndarray) -> None:
        values = values[~np.isnan(values)]
        steps = np.diff(values)
        self.stays += int(((steps == 0) & (values[1:] > 0)).sum())
        down = steps[steps != 0] < 0
        self.rises += int((~down).sum())
        self.falls += int(down.sum())
        self.slides += int((down[1:] & down[:-1]).sum())
        if len(values) > 4:  # a zero typed for one day's total is no lasting fall
            steps = np.diff(np.median([values[:-2], values[1:-1], values[2:]], axis=0))
        self.risen += steps[steps > 0].sum()
        self.fallen -= steps[steps < 0].sum()

    @property
    def fall_share(self) -> float:
        return self.falls / max(1, self.falls + self.rises)

    @property
    def waver(self) -> bool:
        """Far more often than any running total is corrected."""
        return self.falls >= _PLAIN and self.fall_share > 0.3

    @property
    def plainly_fall(self) -> bool:
        return self.falls >= _PLAIN and self.go_both_ways and self.fallen > self.risen / 2

    @property
    def go_both_ways(self) -> bool:
        return self.fall_share > 0.15 or (self.slides >= 2 and self.slides >= self.falls / 2)


def only_rises(values: np.ndarray) -> bool:
    steps = np.diff(values[~np.isnan(values)])
    return bool((steps >= 0).all() and (steps > 0).sum() >= _ENOUGH_RISES)


def are_mixed(name: str, series: Iterable[tuple[str, np.ndarray]]) -> bool:
    """Whether a table plainly holds both running totals and other series, by their names or their numbers."""
    if words.tokens(name) & (words.CUMULATIVE | words.NEW):
        return False
    seen = set()
    for about, values in series:
        moves, said = _Moves(), words.tokens(about)
        moves.add(values)
        if said & words.CUMULATIVE or (moves.rises >= _PLAIN and moves.fall_share <= 0.02):
            seen.add("cumulative")
        elif (said & words.NEW and said & words.CASES) or moves.plainly_fall:
            seen.add("new")
    return len(seen) > 1


def check(values: np.ndarray, cumulative: bool, notes: list[str]) -> None:
    """Speak up if one series belies what was inferred for its table."""
    if not cumulative and only_rises(values):
        notes.append(f"These counts never fall. {_OR_CUMULATIVE}")
    moves = _Moves()
    moves.add(values)
    if cumulative and moves.waver:
        raise InputError(
            f"The counts should be cumulative, but fall {moves.falls} times and rise {moves.rises} times. "
            "If they are new cases, give --counts new; if not, --counts cumulative."
        )


def is_cumulative(
    name: str,
    usual: str | None,
    series: Iterable[np.ndarray],
    notes: list[str],
    alerts: list[str] | None = None,
) -> bool:
    """Decide from the column's `name`, from what is `usual` in the layout, and from the numbers.

    If they could well be read the other way, that goes into `alerts`, or without those into the notes.
    """

    def decide(cumulative: bool, reason: str) -> bool:
        notes.append(f"The counts are {'cumulative' if cumulative else 'new cases'}, {reason} (--counts).")
        return cumulative

    said, alerts = words.tokens(name), notes if alerts is None else alerts
    if said & words.CUMULATIVE or {"to", "date"} <= said:
        return decide(True, "as the column's name says")
    if usual == "new":
        return decide(False, "as is usual in this layout")
    if said & words.NEW and (said & words.CASES or said <= words.COUNTING | words.OTHER_MEASURE):
        return decide(False, "as the column's name says")

    moves = _Moves()
    for values in series:
        moves.add(values)
    if (words.names_a_level(name) or said & words.AVERAGE) and not (usual or said & words.TOTAL):
        if moves.rises >= _ONE_RISE and not moves.go_both_ways and not said & words.SHARE:
            alerts.append(words.Doubt(f"These rates hardly ever fall. {_OR_CUMULATIVE}"))
        return decide(False, "as the column's name says")
    if usual or said & words.TOTAL:  # a total may also be that of one day
        sinks = moves.go_both_ways and moves.falls >= 2 and moves.fallen > moves.risen / 5
        if sinks or (moves.waver and not usual):
            return decide(False, "because they rise and fall")
        return decide(True, "as is usual in this layout" if usual else "as the column's name says")
    if moves.rises and moves.stays > max(_PLAIN, 3 * moves.rises) and moves.fallen <= moves.risen / 4:
        return decide(True, "because they stay at each level that they reach")
    if moves.go_both_ways:
        return decide(False, "because they rise and fall")
    if moves.rises < _ENOUGH_RISES:
        return decide(False, "as they change too seldom to show otherwise")
    if (moves.falls <= 1 or moves.fall_share <= 0.05) and moves.fallen <= moves.risen / 4:
        if moves.rises < _ONE_RISE:
            alerts.append(words.Doubt(f"These counts only rise, so they were taken as cumulative. {_OR_NEW}"))
        return decide(True, f"because they {'hardly ever' if moves.falls else 'never'} fall")
    if moves.fall_share > 0.05 and moves.fallen > moves.risen / 4:
        return decide(False, "because they rise and fall")
    raise InputError(
        f"The counts rise {moves.rises} times and fall {moves.falls} times, so they may be new cases or a "
        "corrected running total. Say which with --counts new or --counts cumulative."
    )


def why_level(about: str, values: np.ndarray, cadence: Cadence) -> str:
    """The reason to take the numbers for a level, or nothing. `about` is all that the file calls them."""
    said = words.tokens(about)
    if words.names_a_level(about):
        return "as their name says"
    window = _WINDOW.search(words.fold(about))
    if window and int(window[1]) > CADENCE_DAYS[cadence] and not said & words.AVERAGE:
        return f"because each is of the last {window[1]} days, which overlap"
    filled = values[np.abs(values) > 0]
    counted = said & (words.CASES | words.NEW | words.CUMULATIVE | words.OTHER_MEASURE | {"count", "counts"})
    if not counted and filled.size and np.mean(filled % 1 != 0) > 0.1:
        return "because they are not whole numbers"
    return ""


def ceiling_of(about: str, values: np.ndarray) -> float:
    """The most that a level can be: 100 or 1 for a share, by its name and its numbers, and else no limit."""
    said, top = words.tokens(about), np.nanmax(values, initial=0)
    percent = "%" in about or bool(said & words.PERCENT)
    if top > 100 or not (percent or said & words.SHARE) or said & {"change", "growth"}:
        return np.inf
    return 100.0 if percent or top > 1 else 1.0

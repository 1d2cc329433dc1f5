"""Days without a report, whether blank or zero: were their cases reported later, lost, or really none?"""

import numpy as np

from epiwaves.series.repairs.reports import ReportLedger, neighbours

# Below this many cases a report, a zero is an ordinary count.
_FEW = 5
# Zeros that last longer are believed, however abruptly they begin.
_LONGEST_OUTAGE = 90
# A report that makes up for a silence keeps the level; one after a single lost report halves it.
_SHORTFALL = 0.7


def settle_gaps(ledger: ReportLedger) -> None:
    """Of new counts: mark the days of a gap as unknown, unless the next report holds their cases."""
    span, unit = ledger.span, ledger.unit
    plain = span <= 1.5 * unit
    # Among few plain reports, long steps are the rhythm of reporting and not gaps in it.
    gaps = np.flatnonzero(~plain & ((unit > 1) | (neighbours(plain).sum(axis=1) >= 3)))
    if not gaps.size or not plain.any():
        return
    if unit == 1:
        # The plain reports just after the gap, or on both sides if those are few.
        used = neighbours(plain)[gaps]
        used[used[:, 7:].sum(axis=1) >= 3, :7] = 0
        one_report = np.average(neighbours(ledger.rate)[gaps], axis=1, weights=used)
    else:
        one_report = np.interp(ledger.last_days[gaps], ledger.last_days[plain], ledger.rate[plain]) * unit
    # 0 if the report after the gap is of the usual size, 1 if it is as large as all the missing ones.
    fullness = np.log((ledger.amount[gaps] + ledger.case) / (one_report + ledger.case))
    fullness /= np.log(span[gaps] / unit)
    if unit == 1 and (short := span[gaps] <= 4).sum() > 8:
        # One weekend says little, and deciding each on its own would add noise.
        fullness[short] = np.median(neighbours(fullness[short], 4), axis=1)
    lost = gaps[fullness < 0.5]
    firsts, lasts = ledger.forget(lost, span[lost] - unit)
    ledger.tell(firsts, lasts - firsts, lambda i: _filled(ledger, "no count", firsts[i], lasts[i]), "gaps")


def settle_zeros(ledger: ReportLedger) -> None:
    """Join each run of zeros to the report after it, mark it as unknown, or leave it as it is."""
    span, amount, unit = ledger.span, ledger.amount, ledger.unit
    positive = np.flatnonzero(amount > 0)
    if positive.size == 0 or (positive.size == amount.size and (span <= unit).all()):
        return
    edges = np.cumsum(span)
    ends = edges[positive]
    reach = np.diff(ends, prepend=0)
    rate = amount[positive] / reach
    few = _FEW * ledger.case
    levels = _Levels(ends, amount[positive], max(7, unit))
    # Flowing: cases came steadily right up to the silence, or right from its end. A real lull is eased into.
    before, steady_before = levels.beside(np.append(0, ends), -1)
    after, steady_after = levels.beside(ends, 1)
    last_two = np.convolve(np.append(0, rate), [0.5, 0.5])[:-1] if unit == 1 else before
    flowing = steady_before & (np.minimum(before, last_two) * unit >= few)
    outage = flowing[:-1] & steady_after & (after * unit >= few) & (reach <= _LONGEST_OUTAGE + unit)

    silent = reach - span[positive]
    routine = np.sort(neighbours(reach), axis=1)[:, -2]
    unusual = (reach > 3) & (reach > 1.5 * routine) if unit == 1 else silent > 0
    lost = unusual & outage & (rate < _SHORTFALL * np.minimum(before[:-1], after))
    lost &= (silent > 0) | (unit == 1)
    # The days that a report stands for, at the level that follows it.
    worth = np.clip(np.rint(amount[positive] / np.maximum(after, rate)), 1, reach).astype(int)
    if lost.sum() > 1 and (reach - worth)[lost].sum() > edges[-1] / 4:
        # Outages are the exception. Zeros that return again and again are the series' own pattern.
        outage, lost = outage & ~lost, np.zeros_like(lost)
    covers = np.where(unusual & ~outage, np.maximum(worth, span[positive]), reach)
    if unit > 1:
        worth = np.maximum(worth, span[positive])
        covers = np.where(outage, reach, span[positive])
    sparse = (
        np.maximum(amount[positive], np.sort(neighbours(amount[positive]), axis=1)[:, 7] * ~unusual) < few
    )
    covers = np.where(sparse & ~outage, span[positive], covers)
    lost &= worth < reach

    # Redraw the reports: no edge is left inside a joined one, and one is put where it begins.
    is_edge = np.zeros(edges[-1] + 1, bool)
    is_edge[edges] = True
    joined = covers > span[positive]
    for end, days in zip(ends[joined], covers[joined], strict=True):
        is_edge[end - days + 1 : end] = False
    is_edge[ends - covers] = is_edge[0] = True
    stopped = ends[-1] < edges[-1] and flowing[-1]
    new_edges = np.flatnonzero(is_edge[: ends[-1] + 1] if stopped else is_edge)
    places = np.searchsorted(new_edges, ends) - 1
    ledger.span, ledger.amount = np.diff(new_edges), np.zeros(new_edges.size - 1)
    ledger.amount[places] = amount[positive]

    firsts, lasts = ledger.forget(places[lost], (reach - worth)[lost])
    ledger.tell(
        firsts, lasts - firsts, lambda i: _filled(ledger, "no cases", firsts[i], lasts[i]), "runs of zeros"
    )
    if stopped:
        last = ledger.last_days[-1]
        ledger.sentences.append(
            f"The counts drop abruptly to zero {ledger.dates(last + 1, ledger.known.size - 1)}, at the end "
            "of the series; this was read as no report, and the curve stops before it."
        )
        ledger.known = ledger.known[: last + 1]


def tell_pooled(ledger: ReportLedger) -> None:
    """Report the counts that stand for more than one day, week or month."""
    span, days = ledger.span, ledger.last_days
    pooled = (span > 1.5 * ledger.unit) & (ledger.amount > 0)
    rare = pooled & (span > 7) & (span > 1.5 * np.sort(neighbours(span), axis=1)[:, -2])
    ends, lengths = days[rare], span[rare]

    def sentence(i: int) -> str:
        return (
            f"After a gap in the reports, that of {ledger.date(ends[i])} was spread over the "
            f"{lengths[i]} days up to it."
        )

    ledger.tell(ends, lengths, sentence, "late reports")
    if not (common := pooled & ~rare).any():
        return
    ledger.sentences.append(
        f"Reports that follow a gap or zeros ({common.sum():,} {ledger.dates(*days[common][[0, -1]])}) "
        "were spread over the days that they cover."
    )
    weekly = np.convolve(span[ledger.amount > 0] == 7, np.ones(4)) == 4
    if ledger.unit == 1 and weekly.any():
        since = days[ledger.amount > 0][weekly.argmax() - 3]
        ledger.sentences.append(f"The rhythm of reporting changes: it turns weekly by {ledger.date(since)}.")


def _filled(ledger: ReportLedger, what: str, first: int, last: int) -> str:
    doubt = " A wave within it would be missed." if last - first >= max(28, 2 * ledger.unit) else ""
    return (
        f"The reports have a gap, with {what} {ledger.dates(first, last)}; the curve bridges it with "
        f"estimates, which the total leaves out.{doubt}"
    )


class _Levels:
    """Cases a day in blocks of a week or a month, with each report spread back to the one before it."""

    def __init__(self, ends: np.ndarray, amounts: np.ndarray, block: int) -> None:
        self.edges = np.append(0, ends)
        self.sums = np.append(0, np.cumsum(amounts))
        self.block = block

    def beside(self, days: np.ndarray, side: int) -> tuple[np.ndarray, np.ndarray]:
        """The level in the block next to `days`, and whether it is kept up in the block beyond."""
        marks = np.clip(days + side * self.block * np.arange(3)[:, None], 0, self.edges[-1])
        cases = np.abs(np.diff(np.interp(marks, self.edges, self.sums), axis=0))
        lengths = np.abs(np.diff(marks, axis=0))
        near, far = cases / np.maximum(lengths, 1)
        return near, (lengths[1] == 0) | (far > near / 5)

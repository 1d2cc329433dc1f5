"""Counts that belong to other days: corrections, which are negative, and backlogs."""

import numpy as np

from epiwaves.series.repairs.reports import MEDIAN, SECOND_HIGHEST, WEEK, ReportLedger, count_text, neighbours

# A lump is shared among enough reports to change each by at most this: far less than a wave's prominence.
_LARGEST_CHANGE = 0.05
# A backlog is this many times its neighbours, and beyond chance by this many Poisson deviations.
_OUTLIER_RATIO, _DEVIATIONS = 2, 5
# A report that covers longer than this may hold a whole wave, so it is never taken for a backlog.
_LONGEST_BACKLOG = 14
# A report of at least this many days is a weekly one, for holidays move its date.
_SHORTEST_WEEK = 4
# A low week is late if it lacks this share of its due, and this many times the series' usual scatter.
_LEAST_SHORTFALL, _SCATTERS = 0.15, 3
# A shortfall explains an excess of up to this many times its size.
_SLACK = 1.5
# With fewer reports there is no level against which one could stand out.
_FEWEST_REPORTS = 8
# Counting noise is judged as if there were this many more cases, so that a handful is no backlog.
_SPARE_CASES = 4
# A stall is sought in this many days before a backlog.
_LONGEST_STALL = 14


def undo_corrections(ledger: ReportLedger, cumulative: bool) -> None:
    """Give each negative report the level around it, and take the difference from other reports."""
    amount = ledger.amount
    falls = np.flatnonzero(amount < 0)
    if not falls.size:
        return
    days, sizes = ledger.last_days, -amount[falls]
    reach = WEEK if ledger.unit == 1 else 1
    usual = np.median(neighbours(np.maximum(ledger.rate, 0), reach), axis=1) * ledger.span
    amount[falls] = usual[falls]
    remedies = []
    for fall, owed in zip(falls, sizes + usual[falls], strict=True):
        # A mistyped count shows as a fall beside a jump of about the same size.
        first = max(0, fall - 2 * reach)
        near = amount[first : fall + 2 * reach + 1]
        jump, level = first + int(near.argmax()), np.median(near)
        remedy = []
        if amount[jump] - level >= owed / 2 and amount[jump] > _OUTLIER_RATIO * np.sort(near)[-3:][0]:
            taken = min(owed, amount[jump] - level)
            amount[jump] -= taken
            owed -= taken
            remedy.append(f"the jump on {ledger.date(days[jump])}")
        if owed > 0:
            remedy.append(_share(ledger, days, fall, -owed))
        remedies.append(" and from ".join(remedy))

    def sentence(i: int) -> str:
        size = count_text(sizes[i])
        fault = f"The cumulative count falls by {size}" if cumulative else f"The count is negative (-{size})"
        return f"{fault} on {ledger.date(days[falls[i]])}; this correction was taken from {remedies[i]}."

    ledger.tell(days[falls], sizes, sentence, "corrections")


def even_out_weeks(ledger: ReportLedger, lows: int) -> None:
    """Where `lows` low weeks are followed by a high one that makes up for them, move the late cases back."""
    span, rate = ledger.span, ledger.rate
    weekly = (span >= _SHORTEST_WEEK) & (span <= _LONGEST_BACKLOG)
    # Each row is a stretch of reports: an ordinary one, the low ones, the high one, an ordinary one.
    rows = np.flatnonzero(weekly[1 : -lows - 1])[:, None] + np.arange(lows + 3)
    rows = rows[weekly[rows[:, 1:-1]].all(axis=1)]
    if not rows.size:
        return
    low, high = rows[:, 1:-2], rows[:, -2]
    before, after = rate[rows[:, 0]], rate[rows[:, -1]]
    due = np.linspace(before, after, lows + 3, axis=1) * span[rows]
    short, over = due[:, 1:-2] - ledger.amount[low], ledger.amount[high] - due[:, -2]
    due = due[:, 1:-2] + ledger.case
    # Evening out mere noise would make the series look steadier than it is.
    least = np.maximum(
        max(_LEAST_SHORTFALL, _SCATTERS * np.median(np.abs(short / due))) * due,
        _DEVIATIONS * np.sqrt(ledger.case * due),
    )
    # No wave turns twice within a month, so a zigzag is a delay.
    zigzag = (rate[low].max(axis=1) < before) & (rate[high] > after)
    owed = short.sum(axis=1)
    late = zigzag & (short > least).all(axis=1) & (over > owed / 2)
    moved = np.minimum.reduce([(owed + over) / 2, _SLACK * owed, ledger.amount[high]])[late]
    ledger.amount[low[late]] += short[late] * (moved / owed[late])[:, None]
    ledger.amount[high[late]] -= moved
    days = ledger.last_days[high[late]]

    def sentence(i: int) -> str:
        return (
            f"The report of {ledger.date(days[i])} makes up for a shortfall just before it; "
            f"about {count_text(moved[i])} cases were moved back."
        )

    ledger.tell(days, moved, sentence, "delays")


def spread_backlogs(ledger: ReportLedger) -> None:
    """Cut each lone, outlying report to the level around it, and give the excess to other reports."""
    amount, span, rate = ledger.amount, ledger.span, ledger.rate
    if amount.size < _FEWEST_REPORTS:
        return
    around = neighbours(rate)
    ranked = np.sort(around, axis=1)
    # A week on either side holds the same weekday twice; the second highest lets two backlogs lie close.
    ceiling, level = ranked[:, SECOND_HIGHEST].copy(), ranked[:, MEDIAN].copy()
    # One week can be the top of a real wave, but then the weeks beside it are raised as well.
    coarse = np.flatnonzero(neighbours(span, 1).sum(axis=1) >= 2 * _SHORTEST_WEEK)
    earlier, beside, later = np.split(around[coarse], [WEEK - 1, WEEK + 1], axis=1)
    background = np.maximum(np.median(earlier, axis=1), np.median(later, axis=1))
    ceiling[coarse] = np.where(beside.max(axis=1) <= _OUTLIER_RATIO * background, beside.max(axis=1), np.inf)
    level[coarse] = beside.mean(axis=1)

    chance = _DEVIATIONS * np.sqrt(ledger.case * (ceiling * span + _SPARE_CASES * ledger.case))
    outlying = (rate > _OUTLIER_RATIO * ceiling) & (amount > ceiling * span + chance)
    backlogs = np.flatnonzero(outlying & (span <= _LONGEST_BACKLOG))
    days = ledger.last_days
    excess = ((rate - level) * span)[backlogs]
    amount[backlogs] -= excess
    remedies = []
    for backlog, left in zip(backlogs, excess, strict=True):
        remedy = []
        if given := _repay_stall(ledger, days, backlog, left):
            left -= given
            remedy.append("the low reports just before it")
        if left > 0:
            remedy.append(_share(ledger, days, backlog, left))
        remedies.append(" and over ".join(remedy))

    def sentence(i: int) -> str:
        return (
            f"The report of {ledger.date(days[backlogs[i]])} holds about {count_text(excess[i])} cases "
            f"more than those around it; this backlog was spread over {remedies[i]}."
        )

    ledger.tell(days[backlogs], excess, sentence, "backlogs")


def _repay_stall(ledger: ReportLedger, days: np.ndarray, backlog: int, excess: float) -> float:
    """Give `excess` to the reports that fell short just before a backlog; return the part that they took."""
    amount, span = ledger.amount, ledger.span
    # The level without a stall runs from the third week before the backlog to the week after it.
    marks = days[backlog] + np.array([-_LONGEST_STALL - WEEK, -_LONGEST_STALL, WEEK])
    old, first, last = np.searchsorted(days, marks, "right")
    sides = [side for side in (slice(old, first), slice(backlog + 1, last)) if side.stop > side.start]
    if not sides or first >= backlog:
        return 0
    logarithms = [np.log(max(amount[side].sum(), ledger.case) / span[side].sum()) for side in sides]
    level = np.exp(np.interp(days[first:backlog], [days[side].mean() for side in sides], logarithms))
    short = level * span[first:backlog] - amount[first:backlog]
    owed = np.cumsum(short[::-1])
    if owed.max() <= level[-1]:
        return 0
    shares = np.maximum(short[-int(owed.argmax()) - 1 :], 0)
    # A shortfall of about the backlog's size explains all of it.
    given = excess if excess < _SLACK * owed.max() else owed.max()
    amount[backlog - shares.size : backlog] += given * shares / shares.sum()
    return float(given)


def _share(ledger: ReportLedger, days: np.ndarray, report: int, change: float) -> str:
    """Add `change` to the reports before `report`, or else to all, keeping their shape; say where."""
    amount = ledger.amount
    earlier = np.cumsum(amount[:report][::-1])
    count = int(np.searchsorted(earlier, abs(change) / _LARGEST_CHANGE)) + 1
    if count <= report:
        amount[report - count : report] *= 1 + change / earlier[count - 1]
        return f"the counts since {ledger.date(days[report - count])}, in proportion"
    total = amount.sum()
    if change > total:
        # In proportion, a few stray cases would each swell into a wave.
        amount += change * ledger.span / ledger.span.sum()
        return "the whole series, evenly"
    amount *= max(0, 1 + change / total) if total else 0
    share = abs(change) / (total or 1)
    return "the whole series, in proportion" + (f" (by {share:.0%})" if share > _LARGEST_CHANGE else "")

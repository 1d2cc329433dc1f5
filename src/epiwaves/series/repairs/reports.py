"""A series under repair: a row of reports, each with its count and the number of days that it covers."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

_IN_FULL, _BY_DATE = 4, 12
DAY = np.timedelta64(1, "D")
WEEK = 7
# Columns of the 14 `neighbours` of each value, once they are sorted.
MEDIAN, SECOND_HIGHEST = 7, -2
# Counts are compared on a scale that is linear below this many cases a report and logarithmic above.
KNEE = 10
# A count that is stated to cover more days than this cannot show a wave.
COARSE = 45
# A gap of this many days could hide a wave.
_SHORTEST_WAVE = 28


@dataclass
class ReportLedger:
    """The reports lie end to end over the `known` days; no report covers the other days.

    `unit` is the nominal length of a report in days, and `case` the amount that stands for one case. On the
    `stated` days the file itself says what each report covers. `unplaced` are cases that count in the total
    and lie on no day; `voided` is the sum of the values that count nowhere. For a `level`, an amount is the
    value times its days.
    """

    first: np.datetime64
    known: np.ndarray
    span: np.ndarray
    amount: np.ndarray
    unit: int
    case: float
    sentences: list[str] = field(default_factory=list)
    stated: np.ndarray | None = None
    level: bool = False
    unplaced: float = 0.0
    voided: float = 0.0

    @property
    def knee(self) -> float:
        """In cases a day."""
        return KNEE * self.case / self.unit

    @property
    def stated_reports(self) -> np.ndarray:
        return np.zeros(self.span.size, bool) if self.stated is None else self.stated[self.last_days]

    @property
    def rate(self) -> np.ndarray:
        return self.amount / self.span

    @property
    def last_days(self) -> np.ndarray:
        """The day of each report, counted from the first day of the series."""
        return np.flatnonzero(self.known)[np.cumsum(self.span) - 1]

    def date(self, day: int) -> str:
        return str(self.first + day * DAY)

    def dates(self, first: int, last: int) -> str:
        return f"on {self.date(first)}" if first == last else f"from {self.date(first)} to {self.date(last)}"

    def forget(self, reports: np.ndarray, days: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Mark the first `days` of each of `reports` as unknown, and return the first and last of those."""
        calendar = np.flatnonzero(self.known)
        starts = (np.cumsum(self.span) - self.span)[reports]
        firsts, lasts = calendar[starts], calendar[starts + days - 1]
        for first, last in zip(firsts, lasts, strict=True):
            self.known[first : last + 1] = False
        self.span[reports] -= days
        return firsts, lasts

    def drop(self, reports: np.ndarray) -> None:
        """Take these reports out, and mark their days as unknown."""
        self.forget(reports, self.span[reports])
        self.span, self.amount = np.delete(self.span, reports), np.delete(self.amount, reports)

    def tell_gaps(self, firsts: np.ndarray, lasts: np.ndarray, what: str, kind: str) -> None:
        def sentence(i: int) -> str:
            long = lasts[i] - firsts[i] >= max(_SHORTEST_WAVE, 2 * self.unit)
            return (
                f"The reports have a gap, with {what} {self.dates(firsts[i], lasts[i])}; the curve "
                "bridges it "
                f"with estimates{'' if self.level else ', which the total leaves out'}."
                f"{' A wave within it would be missed.' if long else ''}"
            )

        self.tell(firsts, lasts - firsts, sentence, kind)

    def tell(self, days: np.ndarray, sizes: np.ndarray, sentence: Callable[[int], str], kind: str) -> None:
        """Report repairs of one `kind`: the largest by `sentence(i)`, and the others by their `days`."""
        order = np.argsort(-sizes, kind="stable")
        in_full = order.size if order.size <= _IN_FULL + 1 else _IN_FULL
        self.sentences += [sentence(i) for i in np.sort(order[:in_full])]
        if rest := np.sort(days[order[in_full:]]).tolist():
            more = f" and {len(rest) - _BY_DATE:,} more" if len(rest) > _BY_DATE else ""
            listed = ", ".join(map(self.date, rest[:_BY_DATE]))
            self.sentences.append(f"{len(rest):,} further {kind} were treated likewise: {listed}{more}.")


def neighbours(values: np.ndarray, reach: int = WEEK, of: np.ndarray | None = None) -> np.ndarray:
    """For each value, or each `of` some, the `reach` before it and after it.

    Near an end the other side serves twice, and a neighbour that neither side has is 0.
    """
    size, places = values.size, np.arange(values.size) if of is None else of
    rows = places[:, None] + np.concatenate([np.arange(-reach, 0), np.arange(1, reach + 1)])
    edge = np.flatnonzero((places < reach) | (places >= size - reach))
    near = np.where((rows[edge] >= 0) & (rows[edge] < size), rows[edge], rows[edge, ::-1])
    rows[edge] = np.where((near >= 0) & (near < size), near, size)
    return np.append(values, 0.0)[rows]


def usual_scatter(ledger: ReportLedger, reports: np.ndarray) -> np.ndarray:
    """The standard deviation of the logarithm of one report, judged from the weeks around each of these."""
    around = neighbours(np.log(np.maximum(ledger.rate, 0) + ledger.knee), 3 * WEEK, reports)
    # From the steps between them, so that a trend adds little. Their median is 0.95 deviations.
    return np.median(np.abs(np.diff(around, axis=1)), axis=1) / 0.95


def count_text(value: float) -> str:
    """A count as people write it: whole and grouped, unless it is small."""
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"

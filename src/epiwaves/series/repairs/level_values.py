"""The ledger of a level, such as a rate. Nothing is ever late or owed: a fault leaves days unknown."""

import numpy as np

from epiwaves.series.repairs.reports import WEEK, ReportLedger, count_text, neighbours, usual_scatter

# A step between two values is a gap if it is this many times those around it.
_GAP = 1.75
# A lone value is a fault if it is this many times both of its neighbours, and as many scatters above them.
_OUTLIER = 5


def settle_level(ledger: ReportLedger) -> None:
    _forget_gaps(ledger)
    rate, floor = ledger.rate, ledger.knee
    if rate.size < 2 * WEEK:
        return
    beside = neighbours(rate, 1).max(axis=1)
    high = np.flatnonzero((rate > _OUTLIER * (beside + floor)) & (ledger.span <= 2 * WEEK))
    high = high[np.log(rate[high] / (beside[high] + floor)) > _OUTLIER * usual_scatter(ledger, high)]
    days = ledger.last_days[high]
    ledger.drop(high)

    def sentence(i: int) -> str:
        return (
            f"The value of {ledger.date(days[i])}, {count_text(rate[high[i]])}, stands alone far above those "
            "beside it, and was left out of the curve."
        )

    ledger.tell(days, rate[high], sentence, "outliers")


def _forget_gaps(ledger: ReportLedger) -> None:
    span, rate = ledger.span, ledger.rate
    usual = np.maximum(np.median(neighbours(span, 3), axis=1), ledger.unit).astype(int)
    gaps = np.flatnonzero((span > np.maximum(_GAP * usual, WEEK)) & ~ledger.stated_reports)
    firsts, lasts = ledger.forget(gaps, (span - usual)[gaps])
    ledger.amount = rate * ledger.span
    ledger.tell_gaps(firsts, lasts, "no value", "gaps")

"""How far chance alone moves the smoothed curve, judged from the scatter of the reports around it."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from epiwaves.series.repairs.reports import COARSE, KNEE, ReportLedger
from epiwaves.series.windows import convolve, hann, smooth

# Fourth differences keep the variance of independent noise and next to nothing of a wave.
_DIFFERENCE = np.array([1, -4, 6, -4, 1]) / np.sqrt(70)
# However large the scatter, a fall to an eighth is no noise: it has the default 4.5 standard errors.
_LARGEST_ERROR = np.log(8) / 4.5
# The scatter is averaged over this many reports, or days of weekly means, so that it can change with time.
_REPORTS, _DAYS = 121, 365
# A year of weeks gives a variance about 16 degrees of freedom; twice the estimate is its upper 95% bound.
_CAUTION = 2
# A level under this share of another is a trace beside it.
_TRACE = 0.1


@dataclass(frozen=True)
class Noise:
    """A day at level m has the variance `case * m + scatter * m**2`: counting noise, and all the rest.

    Smoothing multiplies that by `damping`. Both arrays hold a value a day.
    """

    case: float
    scatter: np.ndarray
    damping: np.ndarray

    def variance(self, curve: np.ndarray) -> np.ndarray:
        """Of each single day."""
        return self.case * curve + self.scatter * curve**2

    def _relative(self, days: np.ndarray | int) -> np.ndarray:
        return self.scatter[days] * self.damping[days]

    def is_noisier(self, day: int, other: int) -> bool:
        """Whether the curve is markedly less certain on `day` than on the `other`."""
        return bool(
            self._relative(day) > 1.5 * self._relative(other) or self.damping[day] > 1.2 * self.damping[other]
        )

    def errors(self, curve: np.ndarray, peaks: np.ndarray, troughs: np.ndarray) -> np.ndarray:
        """The standard error of the fall from each peak to its trough."""
        high, low = curve[peaks], curve[troughs]
        counting = self.case * (high * self.damping[peaks] + low * self.damping[troughs])
        # Scatter multiplies, so it acts on the fall at the logarithmic mean of the two levels.
        ratio = np.clip(low / high, 1e-3, 1 - 1e-9)
        level = high * (ratio - 1) / np.log(ratio)
        relative = np.minimum(self._relative(peaks) + self._relative(troughs), _LARGEST_ERROR**2)
        return np.sqrt(counting + level**2 * relative)


def estimate_noise(ledger: ReportLedger, cases: np.ndarray, curve: np.ndarray, window: int) -> Noise:
    damping = _damping(window, curve.size)
    if ledger.span.size < _DIFFERENCE.size:
        return Noise(_counted(ledger), np.zeros(curve.size), damping)
    level = np.maximum(curve, ledger.case * 1e-6)
    # The days of one report err together, which weighs as much as that many times the variance on each.
    together = np.interp(np.arange(curve.size), ledger.last_days, ledger.span)
    scatter = _among_reports(ledger, level) * np.minimum(together, 1 / damping)
    if ledger.unit == 1 and curve.size >= _DAYS / 2:
        # Each estimate errs upwards: this one by sharp waves, the other by delays that smoothing undoes.
        weekly = _among_weeks(ledger, cases, level)
        # A daily level is mostly a running mean, whose noise shows only from week to week.
        either = np.maximum(scatter, weekly / _CAUTION) if ledger.level else np.minimum(scatter, weekly)
        scatter = np.where(together < 5, either, scatter)
    return Noise(_counted(ledger), smooth(scatter, window), damping)


def _counted(ledger: ReportLedger) -> float:
    """The amount that stands for one case in Poisson's noise, of which a level has none."""
    return 0.0 if ledger.level else ledger.case


@lru_cache(maxsize=16)
def _damping(window: int, size: int) -> np.ndarray:
    weights, ones = hann(window), np.ones(size)
    return convolve(ones, weights**2) / convolve(ones, weights) ** 2


def _among_reports(ledger: ReportLedger, curve: np.ndarray) -> np.ndarray:
    """The relative variance of one report, for each day."""
    level = curve[ledger.last_days - ledger.span // 2]
    knee = ledger.knee
    residual = np.convolve(np.log(np.maximum(ledger.rate, level / 8) + knee), _DIFFERENCE, "valid")
    level, span, days = level[2:-2], ledger.span[2:-2], ledger.last_days[2:-2]
    if ledger.stated is not None:  # yearly counts say nothing of the noise of finer ones
        widths = sliding_window_view(ledger.span, _DIFFERENCE.size)
        if (fine := widths.max(axis=1) <= COARSE).any():
            residual, level, span, days = residual[fine], level[fine], span[fine], days[fine]
    # What repeats from week to week is not noise: the smoothing removes it.
    week_ago = np.searchsorted(days, days - 7)
    repeats = (days[week_ago] == days - 7) & (np.arange(days.size) - week_ago >= 3)
    residual = np.where(repeats, (residual - residual[week_ago]) / np.sqrt(2), residual)
    # A few stalled reports must not pass for enormous scatter. Normal noise stays within this bound.
    weight = level / (level + knee)
    bound = 3.5 * weight * smooth(np.abs(residual), _REPORTS) / smooth(weight, _REPORTS)
    residual = np.minimum(np.abs(residual), bound)
    relative = _beyond_counting(residual, level, knee, _counted(ledger) / span, _REPORTS)
    if ledger.level:
        relative = np.minimum(relative, _above_traces(residual, level, knee))
    return np.interp(np.arange(curve.size), days, relative)


def _above_traces(residual: np.ndarray, level: np.ndarray, knee: float) -> np.ndarray:
    """The running relative variance of a level, without the reports that are mere traces beside each.

    Near its limit of detection a measurement scatters far more, as a small count does. No law says by how
    much, so it cannot be taken off as Poisson's noise is.
    """
    near = hann(_REPORTS)
    squares, levels = (
        sliding_window_view(np.pad(x, near.size // 2), near.size) for x in (residual**2, level)
    )
    weights = near * (levels / (levels + knee)) ** 2 * (levels >= _TRACE * level[:, None])
    return np.expm1(np.minimum(np.average(squares, axis=1, weights=weights), 4))


def _among_weeks(ledger: ReportLedger, cases: np.ndarray, curve: np.ndarray) -> np.ndarray:
    """The relative variance of one day that the differences between whole weeks imply, for each day."""
    knee = KNEE * ledger.case
    weekly = np.zeros(7 * _DIFFERENCE.size - 6)
    weekly[::7] = _DIFFERENCE
    residual = np.convolve(np.log(np.convolve(cases, np.full(7, 1 / 7), "valid") + knee), weekly, "valid")
    margin = (curve.size - residual.size) // 2
    relative = _beyond_counting(residual, curve[margin:-margin], knee, _counted(ledger) / 7, _DAYS)
    return 7 * _CAUTION * np.pad(relative, margin, "edge")


def _beyond_counting(
    residual: np.ndarray, level: np.ndarray, knee: float, counting: float | np.ndarray, width: int
) -> np.ndarray:
    """The running relative variance, less Poisson's. Low counts tell little about it, and weigh little."""
    weight = (level / (level + knee)) ** 2
    of_logarithm = smooth(residual**2 - weight * counting / level, width) / smooth(weight, width)
    # As for a log-normal count, up to a scatter that already hides any wave.
    return np.expm1(np.clip(of_logarithm, 0, 4))

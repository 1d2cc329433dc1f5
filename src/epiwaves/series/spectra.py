"""Time-frequency spectra of a daily signal: the Wigner-Ville transform, plain and smoothed.

The transform is the Fourier transform over the half-lag tau of x(t + tau) x*(t - tau). The lag is
2 tau, so bin k of n stands for k / (2 n) cycles a day, and not k / n.
"""

from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import ArrayLike
from scipy import fft

from epiwaves.series.windows import hann
from epiwaves.support.errors import InputError

# Values in one block of work: few enough to stay in the processor's cache.
_BLOCK = 2**14
_WIDEST = 100_000  # days


@dataclass(frozen=True)
class Spectrum:
    """Real `power[frequency, time]`, with `times` as sample indices and `frequencies` per day."""

    times: np.ndarray
    frequencies: np.ndarray
    power: np.ndarray


def analytic(signal: ArrayLike) -> np.ndarray:
    """The analytic signal of a real one, with the mean removed: its positive frequencies, doubled."""
    from scipy.signal import hilbert  # which takes half a second to load

    values = _checked(signal)
    return hilbert(values - values.mean())


def wigner_ville(
    signal: ArrayLike, *, max_frequency: float = 0.5, times: ArrayLike | None = None
) -> Spectrum:
    """The Wigner-Ville transform of `signal` as given, real or complex, at `times` (default: every day).

    It equals tftb's, but works through the days in blocks and keeps only the band that is asked for.
    """
    values = _checked(signal)
    n = values.size
    days = _days(times, n)
    # SciPy's hfft is twice as fast on complex input as on real.
    later, earlier = _shifted(values.astype(complex), (n + 1) // 2)

    def kernel(block: slice) -> np.ndarray:
        chosen = days[block]
        lags = int(np.minimum(chosen, n - 1 - chosen).max()) + 1
        return later[chosen, :lags] * earlier[chosen, :lags]

    return _transform(kernel, days, n, max_frequency)


def smoothed_wigner_ville(
    signal: ArrayLike,
    *,
    time_window: float,
    lag_window: float,
    max_frequency: float = 0.5,
    times: ArrayLike | None = None,
) -> Spectrum:
    """The smoothed pseudo Wigner-Ville transform, with Hann windows of the given full widths in days.

    `lag_window` removes the cross-terms between events further apart than itself, and blurs frequency.
    `time_window` removes those between tones that beat at least twice within it, and blurs time.
    """
    values = _checked(signal)
    n = values.size
    days = _days(times, n)
    if not (1 <= time_window <= _WIDEST and 1 <= lag_window <= _WIDEST):
        raise InputError(f"A window of a spectrum is out of range. Give from 1 to {_WIDEST:,} days.")
    time_weights, both_sides = hann(time_window), hann(lag_window)
    lag_weights = both_sides[both_sides.size // 2 :][: (n + 1) // 2] / both_sides.max()

    later, earlier = _shifted(values, lag_weights.size)
    size = fft.next_fast_len(n + time_weights.size - 1)
    response = fft.fft(time_weights, size)
    kernel = np.empty((days.size, lag_weights.size), complex)
    step = max(1, _BLOCK // size)
    for first in range(0, lag_weights.size, step):
        lags = slice(first, first + step)
        smooth = fft.ifft(fft.fft((later[:, lags] * earlier[:, lags]).T, size) * response)
        kernel[:, lags] = smooth[:, days + time_weights.size // 2].T * lag_weights[lags]
    return _transform(kernel.__getitem__, days, n, max_frequency)


def modulus_table(
    spectrum: Spectrum, dates: pd.DatetimeIndex, every: int, scale: float, bins: int = 1
) -> pd.DataFrame:
    """The modulus as a share of `scale`, on every `every`-th date, averaged over `bins` frequencies."""
    rows = len(spectrum.frequencies) // bins
    modulus = np.abs(spectrum.power[: rows * bins, ::every]).reshape(rows, bins, -1).mean(axis=1) / scale
    frequencies = spectrum.frequencies[: rows * bins].reshape(rows, bins).mean(axis=1)
    days = dates[spectrum.times[::every]].strftime("%Y-%m-%d")
    grid = pd.MultiIndex.from_product([frequencies.round(7), days], names=["frequency", "date"])
    # Rounding keeps the table the same whichever of the two transforms made it.
    return pd.Series(modulus.ravel().round(7), grid, name="modulus").reset_index()


def has_tftb() -> bool:
    return find_spec("tftb") is not None


def tftb_wigner_ville(signal: ArrayLike, *, max_frequency: float = 0.5) -> Spectrum:
    """The same as `wigner_ville`, computed by tftb."""
    from tftb.processing import WignerVilleDistribution

    values = _checked(signal)
    n = values.size
    frequencies = _band(n, max_frequency)
    # tftb raises IndexError when n % 4 == 1. With twice the bins it does not, and every other one is ours.
    stride = 2 if n % 4 == 1 else 1
    power = WignerVilleDistribution(values, n_fbins=stride * n).run()[0]
    return Spectrum(np.arange(n), frequencies, power[::stride][: frequencies.size].copy())


def _checked(signal: ArrayLike) -> np.ndarray:
    values = np.asarray(signal)
    if values.ndim != 1 or values.size < 2 or not np.isfinite(values).all():
        raise InputError("A spectrum needs one row of at least two finite daily values. Fill any gaps first.")
    return values.astype(complex if np.iscomplexobj(values) else float)


def _days(times: ArrayLike | None, n: int) -> np.ndarray:
    days = np.arange(n) if times is None else np.asarray(times)
    if days.ndim != 1 or not np.isin(days, np.arange(n)).all():
        raise InputError(f"The times of a spectrum are sample indices. Give whole numbers from 0 to {n - 1}.")
    return days.astype(int)


def _band(n: int, max_frequency: float) -> np.ndarray:
    if not max_frequency > 0:
        raise InputError("The highest frequency must be above zero. Give it in cycles a day, up to 0.5.")
    frequencies = np.arange(n) / (2 * n)
    return frequencies[frequencies <= max_frequency]


def _shifted(values: np.ndarray, lags: int) -> tuple[np.ndarray, np.ndarray]:
    """Views of x(t + tau) and x*(t - tau), indexed [t, tau], with zeros outside the signal."""
    later = sliding_window_view(np.pad(values, (0, lags - 1)), lags)
    earlier = sliding_window_view(np.pad(values[::-1].conj(), (0, lags - 1)), lags)[::-1]
    return later, earlier


def _transform(
    kernel: Callable[[slice], np.ndarray], days: np.ndarray, n: int, max_frequency: float
) -> Spectrum:
    """Fourier-transform a kernel that is given, for each block of `days`, at half-lags from zero up."""
    frequencies = _band(n, max_frequency)
    power = np.empty((days.size, frequencies.size))
    step = max(1, _BLOCK // n)
    for first in range(0, days.size, step):
        block = slice(first, first + step)
        power[block] = fft.hfft(kernel(block), n)[:, : frequencies.size]
    return Spectrum(days, frequencies, power.T)

import numpy as np
import pytest
from scipy.signal import hilbert

from epiwaves import InputError
from epiwaves.series import spectra


def ridge(spectrum):
    return spectrum.frequencies[spectrum.power[:, spectrum.times.size // 2].argmax()]


def smoothed(signal, **options):
    return spectra.smoothed_wigner_ville(signal, time_window=90, lag_window=200, **options)


@pytest.mark.parametrize("n", [2, 3, 5, 363, 364, 365, 366, 700])
@pytest.mark.parametrize("imaginary", [0, 1j])
def test_equals_tftb(n, imaginary):
    pytest.importorskip("tftb", reason="needs tftb, an optional extra")
    rng = np.random.default_rng(n)
    signal = 3 + rng.normal(size=n) + imaginary * rng.normal(size=n)
    ours, theirs = spectra.wigner_ville(signal), spectra.tftb_wigner_ville(signal)
    assert spectra.has_tftb()
    assert np.array_equal(ours.frequencies, theirs.frequencies)
    assert np.abs(ours.power - theirs.power).max() < 1e-10 * np.abs(theirs.power).max()


@pytest.mark.parametrize("n", [363, 364, 365, 366])
@pytest.mark.parametrize("transform", [spectra.wigner_ville, smoothed])
def test_ridge_of_a_28_day_cosine(n, transform):
    signal = spectra.analytic(np.cos(2 * np.pi * np.arange(n) / 28))
    assert abs(ridge(transform(signal)) - 1 / 28) <= 1 / (2 * n)


@pytest.mark.parametrize("transform", [spectra.wigner_ville, smoothed])
def test_period_is_neither_halved_nor_doubled_nor_lost_to_the_mean(transform):
    signal = spectra.analytic(1000 + 500 * np.cos(2 * np.pi * np.arange(512) / 64))
    assert 1 / ridge(transform(signal)) == pytest.approx(64)


@pytest.mark.parametrize("transform", [spectra.wigner_ville, smoothed])
def test_band_and_times_select_from_the_whole(transform):
    signal = np.random.default_rng(0).normal(size=301)
    whole, part = transform(signal), transform(signal, max_frequency=0.1, times=[300, 7, 150])
    assert part.frequencies.size == 61
    assert np.allclose(part.power, whole.power[:61, [300, 7, 150]])


@pytest.mark.parametrize("n", [100, 101])
def test_analytic_signal_equals_scipys(n):
    signal = np.random.default_rng(0).normal(5, size=n)
    assert np.allclose(spectra.analytic(signal), hilbert(signal - signal.mean()))


def test_smoothing_removes_the_cross_term_between_two_bursts():
    t = np.arange(900)
    signal = np.exp(2j * np.pi * t / 30) * sum(np.exp(-(((t - day) / 40) ** 2)) for day in (200, 700))
    plain, smooth = np.abs(spectra.wigner_ville(signal).power), np.abs(smoothed(signal).power)
    assert plain[:, 450].max() > plain[:, 200].max()
    assert smooth[:, 450].max() < 1e-3 * smooth[:, 200].max()


def test_smoothing_removes_the_cross_term_between_two_tones():
    t = np.arange(600)
    signal = np.exp(2j * np.pi * 0.02 * t) + np.exp(2j * np.pi * 0.08 * t)
    power = np.abs(smoothed(signal).power[:, 300])
    assert power[60] < 0.01 * min(power[24], power[96])


@pytest.mark.parametrize(
    ("signal", "options"),
    [([1.0], {}), ([1, np.nan, 2], {}), ([1, 2, 3], {"times": [3]}), ([1, 2, 3], {"max_frequency": 0})],
)
def test_bad_input_is_refused(signal, options):
    with pytest.raises(InputError):
        spectra.wigner_ville(signal, **options)

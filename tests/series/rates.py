"""Prints the rates in docs/analyze.md: false waves, waves found, the coverage of ranges, and false cycles."""

import numpy as np
from scipy.signal import lfilter

from epiwaves.series.cleaning import clean
from epiwaves.series.reporting import report
from epiwaves.series.wavelets import wavelet_spectrum
from epiwaves.series.waves import find_waves

RHYTHMS = {"daily": None, "weekly": 0}
DAYS = np.arange(400)


def count(expected, rng, **reporting):
    return len(find_waves(clean(report(expected, rng, **reporting))).waves)


def coverage(rng, lopsidedness, weekly_from, runs):
    """Of a wave that rises and falls as halves of bells, one `lopsidedness` times as wide as the other."""
    covered, widths = [], []
    for _ in range(runs):
        steep = rng.uniform(8, 25)
        sides = [steep, steep * lopsidedness][:: rng.choice([1, -1])]
        shape = np.exp(-0.5 * ((DAYS - 200) / np.where(DAYS < 200, *sides)) ** 2) + 0.02
        cleaned = clean(report(10 ** rng.uniform(1, 4) * shape, rng, weekly_from=weekly_from))
        if waves := find_waves(cleaned, uncertainty=True).waves:
            low, high = max(waves, key=lambda wave: wave.height).peak_range
            covered.append(low <= cleaned.dates[200] <= high)
            widths.append((high - low).days / 2)
    return np.mean(covered), np.median(widths)


def has_cycle(rng, years):
    """Whether red noise, counted and reported, is said to have a cycle."""
    memory = np.exp(-1 / rng.uniform(7, 200))
    level = lfilter([np.sqrt(1 - memory**2)], [1, -memory], rng.standard_normal(365 * years + 1000))[1000:]
    wavelet = wavelet_spectrum(clean(report(10 ** rng.uniform(0, 3) * np.exp(level), rng)))
    return bool(wavelet.cycles)


if __name__ == "__main__":
    rng, levels = np.random.default_rng(0), np.geomspace(0.1, 1e4, 500)
    for rhythm, weekly_from in RHYTHMS.items():
        for scatter in (0.15, 0.4, 1):
            made = [count(np.full(1150, x), rng, scatter=scatter, weekly_from=weekly_from) for x in levels]
            print(
                f"{rhythm}, scatter {scatter}: {np.mean(np.array(made) > 0):.1%} of level series get a wave"
            )
        for swing in (0.8, 0.3):
            expected = 1000 * (1 - swing * np.cos(2 * np.pi * np.arange(25 * 45) / 45))
            seen = [count(expected, rng, weekly_from=weekly_from) / 25 for _ in range(50)]
            print(f"{rhythm}, swing {swing}: {np.mean(seen):.0%} of 45-day waves are found")
        for lopsidedness in (1, 2, 4):
            share, width = coverage(rng, lopsidedness, weekly_from, 200)
            print(f"{rhythm}, lopsided by {lopsidedness}: {share:.0%} of ranges hold, at ±{width:g} days")
    for years in (3, 20):
        share = np.mean([has_cycle(rng, years) for _ in range(300)])
        print(f"{years} years of red noise: {share:.0%} get a cycle")

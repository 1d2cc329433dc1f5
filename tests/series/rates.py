"""Prints the rates in docs/analyze.md: how often noise makes a wave, and how many 45-day waves are seen."""

import numpy as np

from epiwaves.series.cleaning import clean
from epiwaves.series.reporting import report
from epiwaves.series.waves import find_waves


def count(expected, rng, **reporting):
    return len(find_waves(clean(report(expected, rng, **reporting))).waves)


if __name__ == "__main__":
    rng, levels = np.random.default_rng(0), np.geomspace(0.1, 1e4, 500)
    for rhythm, weekly_from in (("daily", None), ("weekly", 0)):
        for scatter in (0.15, 0.4, 1):
            made = [count(np.full(1150, x), rng, scatter=scatter, weekly_from=weekly_from) for x in levels]
            print(
                f"{rhythm}, scatter {scatter}: {np.mean(np.array(made) > 0):.0%} of level series get a wave"
            )
        for swing in (0.8, 0.3):
            expected = 1000 * (1 - swing * np.cos(2 * np.pi * np.arange(25 * 45) / 45))
            seen = [count(expected, rng, weekly_from=weekly_from) / 25 for _ in range(50)]
            print(f"{rhythm}, swing {swing}: {np.mean(seen):.0%} of 45-day waves are found")

"""What `analyze` says of the seasons, and of waves that may be more than one."""

import numpy as np
import pandas as pd
import pytest

from epiwaves import analyze
from epiwaves.analysis.text import describe
from epiwaves.reading import open_cases


@pytest.fixture(scope="module")
def world(dataset):
    return open_cases(dataset("world"))


@pytest.mark.parametrize(
    ("peaks", "seasonal"),
    [
        ((350, 745, 1070, 1470, 1815), True),
        ((350, 715, 1445, 1810), True),
        ((100, 650, 830, 1380, 1560), False),
        (range(100, 3000, 335), False),
    ],
)
def test_the_seasons_explain_only_peaks_that_keep_to_one(series, bells, peaks, seasonal):
    result = analyze(series(bells(peaks[-1] + 100, *peaks)), draws=0)
    assert len(result.waves) == len(peaks) and ("seasons" in str(result.remarks)) == seasonal


@pytest.mark.parametrize("country", ["China", "Tanzania"])
def test_a_mean_interval_of_a_year_is_not_enough(world, country):
    result = analyze(world.series(country), draws=0)
    assert result.major_interval == pytest.approx(365, rel=0.1) and "seasons" not in str(result.remarks)


@pytest.mark.parametrize("seed", range(5))
def test_the_noise_of_traces_does_not_merge_a_levels_waves(bells, seed):
    """As in wastewater: most of a year at the limit of detection, and then two waves, four months apart."""
    level = bells(910, 300, 425, width=22, height=1600, floor=700)[::7] * np.where(
        np.arange(130) < 36, 0.01, 1
    )
    scatter = np.where(np.arange(130) < 36, 1.2, 0.15) * np.random.default_rng(seed).standard_normal(130)
    dates = pd.date_range("2021-05-16", periods=130, freq="7D")
    peaks = analyze(pd.Series(level * np.exp(scatter), dates), kind="level", draws=0).found.peaks
    days = (peaks[peaks > dates[36]] - dates[0]).days
    assert days.tolist() == pytest.approx([300, 425], abs=14)


def test_a_peak_that_could_lie_in_two_places_is_marked(series, bells):
    counts = bells(500, 200, 275, width=25, height=np.array([1000, 970]))
    clear = analyze(series(counts))
    assert len(clear.waves) == 2 and "merged" not in describe(clear)
    result = analyze(series(counts), significance=100)
    (wave,) = result.summary()["waves"]
    (other,) = pd.to_datetime(wave["other_peaks"])
    assert abs((other - clear.found.peaks[1]).days) <= 2 and "1 (merged?)" in describe(result)


def test_spains_wave_of_july_2022_is_named_and_the_advice_finds_it(world):
    result = analyze(world.series("Spain"), draws=0)
    assert [x.other_peaks for x in result.found.waves] == [()] * 5 + [(pd.Timestamp("2022-07-03"),)]
    assert "may be more than one. It also peaks on 2022-07-03" in " ".join(result.warnings)
    lower = analyze(world.series("Spain"), draws=0, significance=2.25).found.peaks
    assert abs((lower[-1] - pd.Timestamp("2022-07-03")).days) <= 7

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from epiwaves import InputError, analyze, read_series
from epiwaves.series.cleaning import clean
from epiwaves.series.reporting import report
from epiwaves.series.wave_options import WaveOptions, checked_wave_options
from epiwaves.series.waves import find_waves

DAYS = np.arange(730)


def peaks(cases, **options):
    found = find_waves(clean(cases), WaveOptions(**options))
    return list((found.peaks - cases.counts.index[0]).days)


def test_a_bell_is_measured(series, bells):
    counts = bells(300, 150, width=25)
    (wave,) = find_waves(clean(series(counts))).waves
    assert wave.peak == pd.Timestamp("2021-05-31")
    assert wave.peak - wave.start == wave.end - wave.peak
    assert wave.height == pytest.approx(1000, rel=0.03)
    assert wave.size == pytest.approx(counts.sum(), rel=0.01)


def test_a_waves_size_leaves_out_the_estimated_days(series, bells):
    counts = bells(300, 150, width=25)
    counts[120:130] = np.nan
    (wave,) = find_waves(clean(series(counts))).waves
    assert wave.size == pytest.approx(np.nansum(counts), rel=0.01)


def test_the_prominence_decides_whether_a_shoulder_is_a_wave(series, bells):
    counts = series(bells(400, 150, 250, width=30, height=np.array([1e4, 8e3])))  # it falls by 45%
    assert [len(peaks(counts, prominence=share)) for share in (0.4, 0.5)] == [2, 1]


def test_the_mean_intervals_range_is_students_at_95_percent(series, bells):
    found = find_waves(clean(series(bells(800, 100, 200, 350, 550, 700))), uncertainty=True)
    half = 3.182446 * np.std([100, 150, 200, 150], ddof=1) / 2
    assert found.mean_interval_range == pytest.approx((150 - half, 150 + half))


def test_a_gap_does_not_move_the_peak(series, bells):
    counts = bells(120, 80, width=12, floor=10)
    counts[20:30] = np.nan
    assert peaks(series(counts)) == [80]
    assert any("gap" in sentence for sentence in clean(series(counts)).repairs)


def lose(counts, day):
    counts[day : day + 14] = np.nan


def zero(counts, day):
    counts[day : day + 21] = 0


def hold(counts, day):
    counts[day + 20] += counts[day : day + 20].sum()
    counts[day : day + 20] = 0


def dump(counts, day):
    counts[day] += 30_000


def correct(counts, day):
    counts[day] = -8000


def notch(counts, day):
    counts[day - 5 : day + 5] //= 2


def turn_weekly(counts, day):
    weeks = counts[day : day + (counts.size - day) // 7 * 7].reshape(-1, 7)
    weeks[:, 6] = weeks.sum(axis=1)
    weeks[:, :6] = 0


def turn_weekly_with_blanks(counts, day):
    turn_weekly(counts, day)
    counts[counts == 0] = np.nan


def drop_weekends(counts, day):
    counts[day:][DAYS[day:] % 7 >= 5] = np.nan


def stop(counts, day):
    counts[-day // 3 :] = 0


FAULTS = [lose, zero, hold, dump, correct, notch, turn_weekly, turn_weekly_with_blanks, drop_weekends, stop]


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("day", [150, 195, 240, 330])
def test_reporting_neither_makes_nor_hides_waves(series, bells, fault, day):
    waves, rising = bells(730, 200, 480, width=35, floor=50), 200.0 + DAYS
    fault(waves, day)
    fault(rising, day)
    assert peaks(series(waves)) == pytest.approx([200, 480], abs=8)
    assert peaks(series(rising)) == []


def test_a_flat_top_is_one_wave_dated_at_its_middle(series, bells):
    flat = np.minimum(bells(400, 200, width=40), 400)
    assert peaks(series(flat)) == [200]
    assert peaks(series(np.random.default_rng(0).poisson(flat))) == pytest.approx([200], abs=10)


def test_two_waves_45_days_apart_are_no_notched_top(series, bells):
    assert peaks(series(bells(300, 120, 165, width=13))) == pytest.approx([120, 165], abs=1)


def test_months_of_zeros_between_outbreaks_are_believed(series, bells):
    counts = bells(500, 100, 190, 400, width=8)
    assert peaks(series(counts)) == [100, 190, 400]
    assert not clean(series(counts)).estimated.any()


def test_zeros_that_keep_returning_are_believed(series):
    assert peaks(series(100 * (DAYS[:500] // 61 % 2)))[:3] == [91, 213, 335]


def test_a_dump_between_two_outbreaks_is_no_wave(series, bells):
    counts = bells(400, 100, 300, width=20)
    counts[200] = 20_000
    assert peaks(series(counts)) == [100, 300]


def test_a_peak_in_a_gap_is_flagged(series, bells):
    counts = bells(300, 150, width=30)
    counts[140:161] = np.nan
    assert any("lies in a gap" in warning for warning in analyze(series(counts)).warnings)


def test_a_small_wave_is_not_hidden_by_a_huge_one(series, bells):
    counts = bells(730, 100, 500, height=np.array([30, 1e6]))
    assert peaks(series(counts)) == [100, 500]
    assert peaks(series(counts), min_height=100) == [500]


def test_rates_are_not_mistaken_for_few_cases(series, bells):
    assert peaks(series(bells(400, 100, 300) / 1e5)) == [100, 300]


NO_WAVES = {
    "zeros": 0 * DAYS,
    "constant": 0 * DAYS + 50,
    "fraction": 0 * DAYS + 0.1,
    "growth": np.exp(DAYS / 50),
    "decline": 1000 - DAYS,
    "step": 100 + 400 * (DAYS > 300),
    "one report": 900 * (DAYS == 300),
    "weekends": np.where(DAYS % 7 < 5, 1000, 100),
    "sparse": np.random.default_rng(0).poisson(0.05, DAYS.size),
    "batches": 20 * np.random.default_rng(0).poisson(0.05, DAYS.size),
    "noise": np.random.default_rng(0).poisson(5, DAYS.size),
    "uniform": np.random.default_rng(0).integers(0, 200, DAYS.size),
}


@pytest.mark.parametrize("name", NO_WAVES)
def test_a_series_without_waves_gives_none(series, name):
    assert peaks(series(NO_WAVES[name])) == []


@pytest.mark.parametrize("weekly_from", [None, 400])
def test_noisy_reporting_seldom_makes_a_wave(weekly_from):
    rng = np.random.default_rng(0)
    runs = [report(level + 0 * DAYS, rng, weekly_from=weekly_from) for level in np.geomspace(0.1, 1e4, 100)]
    assert sum(bool(peaks(run)) for run in runs) <= 5


@pytest.mark.parametrize("rhythm", ["daily", "changing", "weekly"])
def test_known_peaks_are_recovered(bells, rhythm):
    """Noise can always mislead, so the property is one of rates: over 100 random epidemics."""
    rng = np.random.default_rng(0)
    miscounted, errors = 0, []
    for _ in range(100):
        true = np.cumsum(rng.integers(110, 220, rng.integers(1, 7)))
        shape = bells(true[-1] + 100, *true, width=18, height=rng.uniform(200, 1000, true.size), floor=10)
        weekly_from = {"daily": None, "changing": rng.integers(shape.size), "weekly": 0}[rhythm]
        found = peaks(
            report(shape * rng.choice([1, 100]), rng, weekly_from=weekly_from, cumulative=rng.random() < 0.5)
        )
        miscounted += len(found) != true.size
        errors += [np.abs(np.array(found) - day).min() for day in true]
    assert miscounted <= 5
    assert np.quantile(errors, 0.95) <= 4
    assert max(errors) <= 14


@pytest.mark.parametrize("period", [28, 45])
def test_short_waves_are_resolved(period):
    expected = 1000 - 700 * np.cos(2 * np.pi * DAYS / period)
    found = find_waves(clean(report(expected, np.random.default_rng(0), backlogs=0)))
    assert found.intervals == pytest.approx([period] * (730 // period - 1), abs=4)


@pytest.mark.parametrize(("cadence", "step"), [("weekly", "W"), ("monthly", "ME")])
@pytest.mark.parametrize("swing", [0.8, 6])
def test_forty_winters_are_forty_waves(cadence, step, swing):
    days = np.arange(round(40 * 365.25))
    expected = 200 * np.exp(-swing * (1 + np.cos(2 * np.pi * days / 365.25)))
    daily = report(expected, np.random.default_rng(0), start="1950-07-15")
    cases = replace(daily, counts=daily.counts.resample(step).sum(), cadence=cadence)
    found = find_waves(clean(cases))
    assert len(found.waves) == 40
    assert found.mean_interval == pytest.approx(365.25, abs=1)


def test_ranges_cover_the_truth_and_repeat(bells):
    true = np.array([100, 250, 400, 550])
    covered, widths = [], []
    for seed in range(30):
        cleaned = clean(report(bells(650, *true, width=25, floor=20), np.random.default_rng(seed)))
        found = find_waves(cleaned, uncertainty=True)
        for wave, day in zip(found.waves, true, strict=True):
            low, high = wave.peak_range
            covered.append(low <= cleaned.dates[day] <= high)
            widths.append((high - low).days)
        assert found.mean_interval_range[0] < found.mean_interval < found.mean_interval_range[1]
    assert np.mean(covered) >= 0.9
    assert np.median(widths) <= 14
    assert find_waves(cleaned, uncertainty=True).waves == found.waves
    assert find_waves(cleaned, WaveOptions(draws=0), uncertainty=True).waves == find_waves(cleaned).waves


def test_the_simulator_delays_cases_but_loses_none():
    expected = np.where(DAYS < 700, 500, 0)
    plain = report(expected, np.random.default_rng(0), weekend=1, backlogs=0)
    delayed = report(expected, np.random.default_rng(0), weekly_from=350)
    assert delayed.counts.sum() == plain.counts.sum() == pytest.approx(expected.sum(), rel=0.02)
    assert (delayed.counts.iloc[350:700] > 0).sum() <= 50


@pytest.mark.parametrize(
    ("options", "cause"), [({"windw": 7}, "'window'"), ({"prominence": 2}, "--prominence")]
)
def test_bad_options_are_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        checked_wave_options(**options)


def test_south_africa(dataset):
    known = pd.to_datetime(["2020-07-18", "2021-01-08", "2021-07-05", "2021-12-16", "2022-05-12"])
    found = find_waves(clean(read_series(dataset("world"), "South Africa"))).peaks
    assert abs((found[found < "2022-09-01"] - known).days).max() <= 7


@pytest.mark.parametrize(
    ("country", "known"),
    [
        ("france", "20201029 20210329 20210807 20220121 20220401 20220705 20221010 20221206 20230328"),
        ("germany", "20201215 20210418 20210904 20211127 20220320 20220712 20221012 20221215 20230220"),
    ],
)
def test_the_peaks_of_peyrards_curves_are_found(dataset, country, known):
    found = find_waves(clean(read_series(dataset(country)))).peaks
    found = found[(found > "2020-09-01") & (found < "2023-06-01")]
    assert abs((found - pd.to_datetime(known.split())).days).max() <= 7


@pytest.mark.parametrize("first", range(200, 207))
def test_a_gap_among_weekend_dips_leaves_a_level_series_level(series, first):
    counts = np.where(DAYS % 7 > 4, 40.0, 120.0)
    counts[first : first + 25] = np.nan
    curve = find_waves(clean(series(counts))).curve
    assert curve[30:-30] == pytest.approx(680 / 7, rel=0.005)

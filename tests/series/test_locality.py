"""A wave, and a repair, depend on their own surroundings."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from series.rates import coverage, has_cycle

from epiwaves import analyze
from epiwaves.series.cleaning import clean
from epiwaves.series.reporting import report
from epiwaves.series.waves import find_waves


def ragged(rng, bells):
    """An epidemic whose reports change rhythm, skip days, turn wild and are cut; and its tallest peak."""
    true = np.cumsum(rng.integers(120, 260, rng.integers(2, 6)))
    heights = rng.uniform(100, 400, true.size) * 10 ** rng.uniform(0, 2)
    heights[(tallest := rng.integers(true.size))] = 3 * heights.max()
    shape = bells(true[-1] + 400, *true, width=rng.uniform(14, 35), height=heights, floor=heights.min() / 20)
    made = report(shape, rng, scatter=rng.uniform(0.1, 0.5))
    total, kept = made.counts.cumsum(), np.ones(shape.size, bool)
    for start in rng.integers(0, shape.size, 3):
        stretch = np.arange(start, min(start + rng.integers(60, 400), shape.size))
        kept[stretch] = rng.choice([stretch % 7 == 0, stretch % 14 == 0, rng.random(stretch.size) < 0.25])
    total = total.where(kept).ffill().fillna(0) if rng.random() < 0.5 else total[kept]
    first, last = rng.integers(0, true[tallest] - 60), rng.integers(true[tallest] + 60, shape.size)
    dates = made.counts.index
    return replace(made, counts=total[dates[first] : dates[last]], cumulative=True), dates[true[tallest]]


def test_the_tallest_wave_is_never_lost(bells):
    for seed in range(300):
        series, peak = ragged(np.random.default_rng(seed), bells)
        found = find_waves(clean(series))
        assert min(abs((x.peak - peak).days) for x in (*found.waves, *found.open_waves)) <= 28, seed


def test_more_data_leave_the_waves_well_before_the_old_end_as_they_were(bells):
    compared = 0
    for seed in range(150):
        series, _ = ragged(np.random.default_rng(seed), bells)
        old = replace(series, counts=series.counts.iloc[: int(0.8 * len(series.counts))])
        before, after = (find_waves(clean(x)).peaks for x in (old, series))
        settled = old.counts.index[-1] - pd.Timedelta(days=200)
        for these, those in ((before, after), (after, before)):
            for peak in these[these < settled]:
                compared += 1
                assert min(abs((x - peak).days) for x in those) <= 2, seed
    assert compared > 200


@pytest.mark.parametrize("cumulative", [False, True])
@pytest.mark.parametrize("day", [0, 20, 350, 699])
@pytest.mark.parametrize("value", [-1e7, -4e4, 0, 17, 1e8])
def test_no_single_bad_value_rescales_a_series(series, bells, cumulative, day, value):
    new = bells(700, 200, 500, width=30, floor=40)
    counts = np.cumsum(new) if cumulative else new
    right = find_waves(clean(series(counts, cumulative=cumulative))).waves
    counts[day] = value
    found = find_waves(clean(series(counts, cumulative=cumulative))).waves
    assert [x.peak for x in found] == [x.peak for x in right]
    assert [x.height for x in found] == pytest.approx([x.height for x in right], rel=0.02)


def test_a_count_that_starts_again_each_year_keeps_all_its_cases(series, bells):
    new = bells(1095, 180, 545, 910, width=30)
    result = analyze(series(new.reshape(3, -1).cumsum(axis=1).ravel(), cumulative=True))
    assert (len(result.waves), result.total) == (3, new.sum())


@pytest.mark.parametrize("spike", [[1, 3, 30, 2, 1], [5, 40, 300, 60, 9]])
def test_the_spike_of_a_small_outbreak_stays_where_it_is(series, spike):
    counts = np.random.default_rng(0).poisson(0.5, 400)
    counts[300:305] = spike
    assert np.array_equal(clean(series(counts)).cases[301:305], spike[1:])


def test_the_spikes_of_a_noisy_weekly_series_stay_where_they_are(series):
    counts = np.random.default_rng(0).lognormal(5, 0.7, 300).round()
    assert not [x for x in clean(series(counts, "weekly")).repairs if "backlog" in x]


@pytest.mark.parametrize("apart", [28, 32, 36, 40, 70])
def test_two_peaks_are_never_dated_at_the_trough_and_a_marker_is_on_the_curve(series, bells, apart):
    result = analyze(series(bells(400, 150, 150 + apart, width=apart / 3.3, height=np.array([1000, 950]))))
    days = (result.found.peaks - result.cleaned.start).days
    assert len(days) and all(min(abs(day - 150), abs(day - 150 - apart)) <= apart / 4 for day in days)
    curve = result.daily.set_index("date")["smoothed"]
    assert result.waves["height"].tolist() == curve[result.waves["peak"]].tolist()


def test_it_is_said_if_much_of_the_total_lies_in_no_wave(series, bells):
    said = [" ".join(analyze(series(bells(900, 400, height=300, floor=x))).warnings) for x in (0, 100)]
    assert ["in no wave" in text for text in said] == [False, True]


@pytest.mark.parametrize("weekly_from", [None, 0])
def test_the_range_of_a_lopsided_wave_holds_its_peak(weekly_from):
    assert coverage(np.random.default_rng(1), 3, weekly_from, 60)[0] >= 0.9


def test_a_cycle_is_found_beside_a_huge_wave_and_red_noise_seldom_has_one(series, bells):
    days, rng = np.arange(1400), np.random.default_rng(0)
    (cycle,) = analyze(
        series(rng.poisson(50 * np.exp(np.cos(days / 10)) + bells(1400, 1200, height=1e5)))
    ).cycles
    assert (cycle.days, cycle.swing) == (
        pytest.approx(20 * np.pi, rel=0.03),
        pytest.approx(np.e**2, rel=0.15),
    )
    assert sum(has_cycle(rng, 3) for _ in range(60)) <= 6


def test_a_backlog_changes_no_day_more_than_three_months_before_it(series):
    counts = np.full(900, 100.0)
    counts[800] += 1200
    cleaned = clean(series(counts))
    assert np.array_equal(cleaned.cases[:708], counts[:708]) and cleaned.cases.sum() == pytest.approx(91_200)
    assert cleaned.cases[800] == 100


def test_a_level_of_small_whole_numbers_has_no_counting_noise(series):
    steps = series(np.tile(np.repeat([1, 2, 3, 2], 6), 4), "weekly")
    assert [len(analyze(replace(steps, kind=kind)).waves) for kind in ("counts", "level")] == [0, 4]


def test_a_cycle_keeps_to_the_cone_of_influence(series):
    result = analyze(series(np.rint(100 * np.exp(np.cos(2 * np.pi * np.arange(3000) / 300)))))
    (cycle,) = result.cycles
    margins = (cycle.start - result.cleaned.start).days, (result.cleaned.end - cycle.end).days
    assert margins == pytest.approx([300 * 2**0.5 / 1.033] * 2, abs=20)

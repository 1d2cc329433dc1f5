from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import example, given, settings, strategies as st

from epiwaves import InputError
from epiwaves.series.cases import CaseSeries
from epiwaves.series.cleaning import clean
from epiwaves.series.waves import find_waves


def said(cleaned, *words):
    return any(all(word in sentence for word in words) for sentence in cleaned.repairs)


def test_a_clean_series_is_left_alone(series, bells):
    counts = bells(500, 100, 400)
    cleaned = clean(series(counts))
    assert cleaned.repairs == ()
    assert np.array_equal(cleaned.cases, counts)


def test_a_fall_is_reported_and_the_total_kept(series):
    cleaned = clean(series([100, 150, 140, 200], cumulative=True))
    assert cleaned.total == 100
    assert cleaned.cases.sum() == pytest.approx(100)
    assert cleaned.cases.min() >= 0
    assert (cleaned.start, cleaned.end) == (pd.Timestamp("2021-01-01"), pd.Timestamp("2021-01-04"))
    assert said(cleaned, "falls by 10", "2021-01-03", "taken from")


@pytest.mark.parametrize("typo", [5, 500_000])
def test_a_mistyped_cumulative_count_cancels_itself(series, typo):
    counts = 100.0 * np.arange(200)
    counts[120] = typo
    cleaned = clean(series(counts, cumulative=True))
    assert np.allclose(cleaned.cases, 100)
    assert said(cleaned, "the jump on")


def test_zeros_amid_cumulative_counts_are_blanks(series):
    counts = 100.0 * np.arange(200)
    counts[120:150] = 0
    cleaned = clean(series(counts, cumulative=True))
    assert np.allclose(cleaned.cases, 100)
    assert said(cleaned, "falls to zero", "2021-05-01")


@pytest.mark.parametrize("missing", [np.nan, 0])
def test_lost_days_are_bridged_and_not_counted(series, missing):
    counts = np.full(200, 100.0)
    counts[50:70] = missing
    cleaned = clean(series(counts))
    assert np.allclose(cleaned.cases, 100)
    assert cleaned.total == 18_000
    assert np.flatnonzero(cleaned.estimated).tolist() == list(range(50, 70))
    assert said(cleaned, "gap", "2021-02-20 to 2021-03-11")


@pytest.mark.parametrize("held", [np.nan, 0, 30])
def test_cases_that_come_late_go_back_to_their_days(series, held):
    counts = np.full(200, 100.0)
    counts[50:60] = held
    counts[60] += 10 * (100 - np.nan_to_num(held))
    cleaned = clean(series(counts))
    assert np.allclose(cleaned.cases, 100)
    assert not cleaned.estimated.any()
    assert said(cleaned, "2021-03-02", "spread")


def test_a_change_to_weekly_reports_is_named(series):
    cleaned = clean(series([100] * 70 + [0, 0, 0, 0, 0, 0, 700] * 10 + [0, 0, 0]))
    assert np.allclose(cleaned.cases, 100)
    assert said(cleaned, "weekly", "2021-03-18")
    assert said(cleaned, "curve stops")


def test_a_week_that_comes_late_is_moved_back(series):
    cleaned = clean(series([700] * 10 + [300, 1100] + [700] * 10, "weekly"))
    assert np.allclose(cleaned.cases, 100)
    assert said(cleaned, "400 cases were moved back")


def test_two_weeks_that_come_late_are_moved_back(series):
    cleaned = clean(series([700] * 10 + [450, 450, 1200] + [700] * 10, "weekly"))
    assert np.allclose(cleaned.cases, 100)
    assert said(cleaned, "500 cases were moved back")


def test_a_weekend_dip_is_named(series):
    assert said(clean(series([100, 60, 40, 100, 100, 100, 100] * 20)), "Sundays")


def test_irregular_weeks_are_spread_over_the_days_that_they_cover():
    steps = np.array([7, 7, 7, 6, 8, 7, 14, 7, 5, 9, 7, 7])
    dates = pd.Timestamp("2021-01-01") + pd.to_timedelta(np.cumsum(steps), "D")
    cleaned = clean(CaseSeries("Test", pd.Series(100.0 * steps, dates), cadence="weekly"))
    assert np.allclose(cleaned.cases, np.full(steps.sum(), 100))


def test_short_months_are_no_dips(series):
    cleaned = clean(series(10 * pd.date_range("2021-01-01", periods=24, freq="ME").day, "monthly"))
    assert np.allclose(cleaned.cases, np.full(730, 10))


def test_a_list_of_days_with_cases_has_zeros_between(series):
    listed = series([1, 2, 1, 0, 0, 0, 0, 1, 3, 0, 1])
    cleaned = clean(replace(listed, counts=listed.counts[listed.counts > 0]))
    assert np.array_equal(cleaned.cases, listed.counts)
    assert said(cleaned, "read as zero")


counts = st.sampled_from([0, 0, 0, np.nan, 1, 0.25, -7, 100, 100, 1e6]) | st.integers(-50, 5000)
runs = st.lists(st.tuples(counts, st.sampled_from([1, 1, 1, 2, 6, 30])), min_size=1, max_size=40)


@settings(max_examples=250)
@example(
    runs=[(58, 1), (0, 6), (1, 1)], cadence="weekly", cumulative=False
)  # round-off made a count negative
@given(runs, st.sampled_from(["daily", "weekly", "monthly"]), st.booleans())
def test_any_series_keeps_its_total_or_is_refused_for_cause(series, runs, cadence, cumulative):
    new = np.repeat(*map(np.array, zip(*runs, strict=True))).astype(float)
    values = np.where(np.isnan(new), np.nan, np.nancumsum(new)) if cumulative else new
    known = values[~np.isnan(values)]
    total = -1 if known.size < 2 else known[-1] - known[0] if cumulative else known.sum()
    try:
        with np.errstate(divide="raise", invalid="raise"):
            cleaned = clean(series(values, cadence, cumulative))
            found = find_waves(cleaned)
    except InputError:
        assert total < 0
        return
    ledger = cleaned.ledger
    assert cleaned.total + ledger.voided == pytest.approx(total, abs=1e-6)
    assert bool(ledger.voided) <= said(cleaned, "left out of both") + said(cleaned, "further corrections")
    assert cleaned.cases[~cleaned.estimated].sum() + ledger.unplaced == pytest.approx(cleaned.total, abs=1e-5)
    assert np.isfinite(cleaned.cases).all() and cleaned.ledger.amount.min() >= 0
    assert all(wave.start <= wave.peak <= wave.end for wave in found.waves)
    assert sum(wave.size for wave in found.waves) <= cleaned.total - ledger.unplaced + 1e-5


@pytest.mark.parametrize(
    ("counts", "options", "cause"),
    [
        ([np.nan, 3, np.nan], {}, "fewer than two"),
        ([1, np.inf], {}, "infinite"),
        ([9, 5, 1], {"cumulative": True}, "--counts new"),
        ([1] * 1213, {"cadence": "monthly"}, "100 years"),
    ],
)
def test_unusable_series_are_refused(series, counts, options, cause):
    with pytest.raises(InputError, match=cause):
        clean(series(counts, **options))

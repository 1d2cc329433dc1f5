"""`forecast` where it matters most: surges, endings, late reports and bounds."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from epiwaves import forecast, read_series
from epiwaves.analysis.fit_outputs import write_forecast
from epiwaves.analysis.fit_text import describe_forecast
from epiwaves.fitting.ensemble import weekly_steps
from epiwaves.fitting.fit_options import ForecastOptions
from epiwaves.fitting.plausibility import departure
from epiwaves.fitting.scores import MEDIAN, NEARLY_ALL
from epiwaves.series.steps import Steps, in_steps

CASES = Path(__file__).parent.parent / "reading/cases"
LOW, HIGH = NEARLY_ALL


def case(name, **options):
    return forecast(CASES / f"{name}.csv", **options)


def weekly(values, name="new_cases"):
    return pd.Series(values, pd.date_range("2023-01-07", periods=len(values), freq="7D"), name=name)


QUIET = np.random.default_rng(0).poisson(30, 52).tolist()


@pytest.mark.parametrize("mechanism", [None, "inflow"])
@pytest.mark.parametrize("surge", [[95, 420], [60, 120, 240, 480]])
def test_two_surprises_in_a_row_are_followed(surge, mechanism):
    first = forecast(weekly(QUIET + surge), mechanism=mechanism).quantiles[-1, 0]
    assert surge[-1] < first[MEDIAN] < 4 * surge[-1] and 50 < first[LOW] < first[HIGH] / 3


def test_one_surprise_is_doubted_and_the_first_line_says_so():
    result = forecast(weekly([*QUIET, 400]))
    assert result.quantiles[-1, 0, MEDIAN] < 200
    assert describe_forecast(result).startswith("Warning: This forecast is far below the last weeks")


@pytest.mark.parametrize(("name", "least"), [("surge", 420), ("surge_daily", 365)])
def test_a_surge_goes_on(name, least):
    assert case(name).table["median"].min() > least


def test_the_days_of_an_unfinished_week_count():
    result = case("surge_partial_week")
    assert result.quantiles[-1, 0].min() >= 1570 and result.table["median"][1] > 1570


def test_an_ordinary_unfinished_week_narrows_the_first_week_and_leaves_the_rest():
    days = pd.Series(
        np.random.default_rng(1).poisson([20, 60, 60, 60, 60, 60, 30] * 20),
        pd.date_range("2023-01-01", periods=140),
    )
    whole, begun = (forecast(days[:count]).table for count in (133, 138))
    assert begun["median"].tolist() == pytest.approx(whole["median"], rel=0.1)
    assert (begun["high_95"] - begun["low_95"])[0] < (whole["high_95"] - whole["low_95"])[0]


def reported(week, end):
    """Twenty weeks from a Sunday, each with those counts, and then the days of another."""
    counts = week * 20 + end
    return pd.Series(counts, pd.date_range("2023-01-01", periods=len(counts)), name="new_cases")


@pytest.mark.parametrize(
    ("week", "end", "last_day"),
    [
        ([0, 0, 7000, 0, 0, 0, 0], [0, 0, 0], "2023-05-20"),
        ([0, 0, 7000, 0, 0, 0, 0], [0, 0, 90, 0], "2023-05-20"),
        ([0, 0, 3000, 0, 0, 4000, 0], [0, 0, 3000, 0, 0, 0], "2023-05-23"),
        ([1000] * 7, [1000, 1000, 0, 0], "2023-05-22"),
    ],
)
def test_a_zero_where_a_report_is_due_is_no_count(week, end, last_day):
    result = forecast(reported(week, end), mechanism="none")
    assert result.table["median"].tolist() == pytest.approx([7000] * 4, rel=0.05)
    assert result.summary()["last_day"] == last_day and f"reported after {last_day}" in str(result.warnings)


@pytest.mark.parametrize(
    ("week", "end"), [([0] + [1000] * 6, [0]), ([1, 0, 0, 1, 0, 1, 0], [0, 0, 0]), ([1000] * 7, [400, 400])]
)
def test_a_usual_zero_a_chance_one_and_a_fall_are_counts(week, end):
    assert in_steps(read_series(reported(week, end))).begun.days == len(end)


def test_a_weekly_report_that_has_come_settles_its_week():
    first = forecast(reported([0, 0, 70000, 0, 0, 0, 0], [0, 0, 50000]), mechanism="none").quantiles[-1, 0]
    assert 50000 <= first[0] < first[-1] < 60000


def test_costa_ricas_report_is_a_day_late(dataset):
    first = forecast(dataset("world"), "Costa Rica", as_of="2022-10-04").table.iloc[0]
    assert first["median"] == pytest.approx(5012, rel=0.15) and first["low_95"] < 5012 < first["high_95"]


def test_the_page_names_the_last_day_that_was_used(dataset, tmp_path):
    result = forecast(dataset("world"), "Germany", as_of="2021-11-10", mechanism="none")
    for text in (write_forecast(result, tmp_path, pdf=False).read_text(), describe_forecast(result)):
        assert "From the data up to 2021-11-10" in text


def test_the_last_day_is_none_that_was_left_out_or_never_reported():
    days = reported([50] * 7, [50, 50])
    assert (
        str(weekly_steps(read_series(days), ForecastOptions(incomplete_weeks=2)).last_day.date())
        == "2023-05-06"
    )
    assert str(in_steps(read_series(days[days.index.weekday < 5][:-1])).last_day.date()) == "2023-05-19"


def test_a_first_outbreak_after_nothing_but_zeros_is_forecast_and_so_are_the_zeros():
    assert forecast(weekly([0] * 40 + [6, 20, 55])).table["median"][0] > 55
    assert forecast(weekly([0] * 40)).quantiles[-1, :, HIGH].max() <= 2


@pytest.mark.parametrize("end", [[4], [7, 1]])
def test_cases_after_a_long_lull_are_not_forecast_to_stop_for_certain(end):
    first = forecast(weekly([3, *[0] * 70, *end]), mechanism="none").quantiles[-1, 0]
    assert first[LOW] == 0 and first[MEDIAN] == 1 and first[HIGH] >= 2


def test_a_chance_zero_in_an_unfinished_week_leaves_the_later_weeks_alone():
    whole, begun = (forecast(reported([1, 0] * 3 + [1], end), mechanism="none") for end in ([], [0, 0]))
    assert begun.steps.begun.days == 2 and (begun.quantiles[-1, 1:] == whole.quantiles[-1, 1:]).all()


def test_an_outbreak_that_has_ended_stays_so():
    table = case("outbreak_ended").table
    assert (table["median"] == 0).all() and table["high_95"].max() <= 5


def test_weeks_that_fall_away_from_a_steady_rise_are_suspected_of_being_incomplete():
    assert "--incomplete-weeks 3" in case("rise_backfill").warnings[0]
    told = case("rise_backfill", incomplete_weeks=3)
    assert told.alerts == () and told.table["low_95"][0] < 5725 < told.table["high_95"][0]
    assert str(told.table["date"][0].date()) == "2025-01-04"


def test_a_first_issue_is_raised_by_as_much_as_earlier_ones_were():
    result = case("vintages", as_of="2025-01-01")
    assert result.steps.values[-1] == pytest.approx(1009, rel=0.01) and "+67% for 2024-12-28" in str(
        result.warnings
    )
    assert case("vintages").steps.values[-1] == 1009


@pytest.mark.parametrize(("name", "scale"), [("percent_positive", 1), ("proportion", 0.01)])
def test_a_share_stays_within_its_bounds(name, scale):
    percents = pd.read_csv(CASES / "percent_only_rises.csv")["percent_positive"]
    quantiles = forecast(weekly(scale * percents.to_numpy(), name), weeks=12).quantiles[-1] / scale
    assert quantiles[0, MEDIAN] == pytest.approx(69, abs=3) and 0 <= quantiles.min() < quantiles.max() <= 100


def test_a_rise_goes_on_under_either_reading():
    total, new = case("cases_rise"), case("cases_rise", counts="new")
    assert "--counts" in total.warnings[0] and total.table["median"].is_monotonic_increasing
    assert total.table["median"][0] > 889 and new.table["median"][0] == pytest.approx(3600, rel=0.15)


def test_blank_weeks_at_the_end_are_named():
    assert case("blank_end").warnings[0].startswith("The data end on 2024-12-07")


def test_a_short_smooth_rise_has_no_absurd_quantile():
    counts = np.rint(5 * 1.4 ** np.arange(18))
    assert forecast(weekly(counts)).quantiles[-1].max() < 100 * counts[-1]


@pytest.mark.parametrize(("median", "said"), [(30, "far below"), (420, ""), (1500, ""), (9000, "far above")])
def test_the_check_allows_the_last_count_and_its_trend(median, said):
    found = departure(Steps("", weekly([0] * 3).index, np.array([30.0, 95, 420])), median)
    assert bool(found) == bool(said) and all(said in x for x in found)


def means(kind, rng):
    """Forty weeks, and the four that follow."""
    weeks, level, pace = np.arange(44), np.exp(rng.uniform(3, 7)), rng.uniform(0.1, 0.5)
    since = np.maximum(weeks - rng.integers(30, 38), 0)
    return {
        "quiet": level + 0 * weeks,
        "rising": level * np.exp(pace * since * rng.uniform(0.96, 1) ** since),
        "falling": level * np.exp(-pace * since),
        "ended": level * np.exp(-(((weeks - 15) / rng.uniform(2, 6)) ** 2)),
        "tiny": rng.uniform(0.5, 3) + 0 * weeks,
    }[kind] * rng.lognormal(0, rng.uniform(0, 0.2), 44)


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["quiet", "rising", "falling", "ended", "tiny"])
def test_the_ranges_hold_for_each_kind_of_series(kind):
    held = []
    for seed in range(20):
        rng = np.random.default_rng([seed, len(kind)])
        counts = rng.poisson(means(kind, rng))
        quantiles = forecast(weekly(counts[:40])).quantiles[-1]
        assert np.isfinite(quantiles).all() and (np.diff(quantiles) >= 0).all() and quantiles.min() >= 0
        held += [*((quantiles[:, LOW] <= counts[40:]) & (counts[40:] <= quantiles[:, HIGH]))]
    assert np.mean(held) >= 0.85

"""Files whose numbers or dates do not mean what they seem to, and others like them that do."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from epiwaves import InputError, analyze, read_series
from epiwaves.analysis.text import describe

CASES = Path(__file__).with_name("cases")
WEEKS = pd.date_range("2021-01-02", periods=130, freq="7D")


def case(name, region=None, **options):
    return analyze(CASES / f"{name}.csv", region, **options)


def table(values, name="cases", dates=WEEKS):
    return pd.DataFrame({"date": dates[: len(values)], name: values})


def days_off(result, *dates):
    return abs((result.found.peaks - pd.to_datetime(dates)).days).max()


@pytest.mark.parametrize(
    ("name", "total", "end", "said"),
    [
        ("sentinel99", 1169, "2024-12-28", "-99 was taken as a code for a missing value (--missing -99)"),
        ("ytd", 220_111, "2025-01-25", "starts again on 2023-01-07, 2024-01-06, 2025-01-04"),
        ("wrong_year", 37_155, "2022-11-27", "mistyped in row 122: 2023-06-01 was read as 2022-06-01"),
        ("season_to_date", 3055, "2017-12-30", "totals since then"),
        ("utc_midnights", 28_896, "2023-02-04", "local midnights"),
        ("calendar_year", 26_551, "2023-01-01", "week 53 of 2021 was read as 2020-W53"),
    ],
)
def test_the_total_is_right_and_the_reading_is_told(name, total, end, said):
    result = case(name)
    assert (result.total, str(result.cleaned.end.date())) == (total, end)
    assert said in " ".join([*result.notes, *result.warnings])


def test_no_date_is_lost_or_added():
    assert read_series(CASES / "utc_midnights.csv").counts.index.equals(
        pd.date_range("2022-01-01", periods=400)
    )
    assert read_series(CASES / "calendar_year.csv").counts.index.equals(
        pd.date_range("2019-01-06", periods=209, freq="7D")
    )


def test_totals_since_new_year_peak_in_august():
    assert days_off(case("season_to_date"), *(f"{year}-08-17" for year in range(2012, 2018))) <= 5


def test_a_share_that_only_rises_is_no_running_total():
    result = case("percent_only_rises")
    assert "highest on 2024-12-28" in result.remarks[0] and "64.4 as reported" in result.remarks[0]
    assert result.warnings == () and "cases" not in " ".join(result.notes)


@pytest.mark.parametrize(
    ("name", "count", "cumulative", "alerted"),
    [
        ("cases", 14, True, True),
        ("cases", 60, True, False),
        ("new_cases", 14, False, False),
        ("total_cases", 14, True, False),
        ("rate_per_100k", 14, False, False),
        ("rate_per_100k", 60, False, True),
        ("cumulative_rate", 60, True, False),
        ("total_cases_per_million", 60, True, False),
    ],
)
def test_a_rising_series_that_can_be_read_both_ways_says_so_first(name, count, cumulative, alerted):
    series = read_series(table(np.arange(1, count + 1) ** 2, name))
    first = " ".join(describe(analyze(series)).split())
    assert series.cumulative == cumulative and first.startswith("Warning:") == alerted
    assert not alerted or "--counts" in analyze(series).warnings[0]


@pytest.mark.parametrize(
    ("values", "blanks"),
    [
        ([900, -9, 800, -9, 950, -9, 700], 3),
        ([20, 30, -999, 25, 10], 1),
        ([20, 30, 9999, 25, 10], 1),
        ([900, 800, -99, 950, 700], 0),  # a correction
        ([900, -9, 800, -9, 950, -9, -4], 0),
        ([9000, 9999, 8000, 9500], 0),
    ],
)
def test_a_code_is_told_from_a_count(values, blanks):
    assert read_series(table(values, "new_cases")).counts.isna().sum() == blanks


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(("rows", "years"), [([20], 1), ([52, 53, 54], -1), ([129], -1), ([0], 2)])
def test_mistyped_years_are_found_in_either_order(rows, years, order):
    dates = [day + pd.DateOffset(years=years * (row in rows)) for row, day in enumerate(WEEKS)]
    series = read_series(table(np.arange(130) % 9, dates=dates)[::order])
    assert series.counts.index.equals(WEEKS) and "mistyped" in series.warnings[0]


def test_a_gap_of_a_year_is_no_mistyped_year():
    kept = table(np.arange(130) % 9).drop(range(70, 122))
    assert read_series(kept).counts.index.equals(pd.DatetimeIndex(kept["date"]))


def test_a_total_may_restart_each_season_but_a_correction_or_a_typed_zero_is_no_restart():
    new = 10 + np.arange(130) % 7
    seasons = pd.Series(new).groupby((np.arange(130) + 12) // 52).cumsum()
    assert read_series(table(seasons, "cumulative")).counts.diff()[1:].tolist() == new[1:].tolist()
    for changed in (
        np.where(np.arange(130) < 30, 0, -300),
        np.where(np.arange(130) == 52, -new[:53].sum(), 0),
    ):
        totals = new.cumsum() + changed
        assert read_series(table(totals, "cumulative")).counts.tolist() == totals.tolist()


def test_the_first_week_of_a_year_may_bear_the_old_years_number():
    rows = pd.DataFrame({"year": [2019, 2019, 2019, 2020], "week": [51, 52, 1, 2], "cases": [5, 3, 4, 1]})
    assert read_series(rows).counts.tolist() == [5, 3, 4, 1]


def test_a_fixed_time_of_day_leaves_the_date_as_written():
    dates = [f"2022-01-0{day}T23:00:00Z" for day in range(1, 6)]
    assert read_series(table([3, 1, 4, 1, 5], dates=dates)).counts.index[0] == pd.Timestamp("2022-01-01")


def test_repeats_do_not_change_what_the_columns_are():
    assert [case("split_reports", x, repeats="sum").total for x in ("eastland", None)] == [6947, 20_484]
    with pytest.raises(InputError, match="holds 3 regions"):
        case("split_reports", repeats="last")


def test_samples_below_the_limit_are_low_and_not_missing():
    assert days_off(case("below_limit"), "2023-05-02", "2024-02-06") <= 7
    samples = table(["800", "<500", "ND", "< 100", "", "900"], "copies_per_l")
    assert read_series(samples).counts.fillna(-1).tolist() == [800, 250, 50, 50, -1, 900]
    assert read_series(samples, missing="nd|<500").counts.isna().sum() == 3


def test_a_wave_that_began_before_the_file_is_a_wave():
    result = case("late_start")
    assert days_off(result, "2023-04-15") <= 31 and result.summary()["waves"][0]["begun_before"]
    assert "began before" in result.remarks[0] and not case("wrong_year").found.waves[0].begun_before


def test_each_date_gets_its_latest_issue_by_the_day_asked_for():
    file = CASES / "vintages.csv"
    assert read_series(file).counts.iloc[[0, -1]].tolist() == [1221, 1009]
    for day, last in (("2025-01-01", [871, 605]), ("2024-12-31", [815, 522])):
        read, cut = read_series(file, as_of=day), read_series(file).up_to(pd.Timestamp(day).date())
        assert read.counts.iloc[-2:].tolist() == last and cut.counts.equals(read.counts)


@pytest.mark.parametrize(
    "spell", [lambda x: (x - pd.Timestamp("1899-12-30")).dt.days, lambda x: x.dt.strftime("%Y%m%d")]
)
def test_issues_may_be_dated_by_bare_numbers(spell, tmp_path):
    rows = pd.read_csv(CASES / "vintages.csv", parse_dates=["time_value", "issue"])
    rows.assign(time_value=spell(rows["time_value"]), issue=spell(rows["issue"])).to_csv(
        tmp_path / "a.csv", index=False
    )
    assert read_series(tmp_path / "a.csv", as_of="2025-01-01").counts.iloc[-2:].tolist() == [871, 605]


@pytest.mark.parametrize("in_parts", [False, True])
def test_a_season_beside_the_weeks_is_not_taken_for_the_date(in_parts, tmp_path):
    days = pd.date_range("2012-10-07", periods=104, freq="7D")
    weeks = days.isocalendar().reset_index(drop=True)[["year", "week"]]
    if not in_parts:
        weeks = pd.DataFrame({"Kalenderwoche": days.strftime("%G-W%V")})
    rows = weeks.assign(Saison=["2012/13"] * 52 + ["2013/14"] * 52, cases=[5, 9, 7, 3] * 26)
    rows.to_csv(tmp_path / "a.csv", index=False)
    assert read_series(tmp_path / "a.csv").counts.index.tolist() == days.tolist()


def test_issues_beside_regions_in_a_column_of_no_known_name():
    one = pd.read_csv(CASES / "vintages.csv")
    both = pd.concat([one.assign(geo_value="ca"), one.assign(geo_value="ny", value=2 * one["value"])])
    assert read_series(both.sample(frac=1, random_state=0), "ny").counts.iloc[-1] == 2018


def test_columns_of_measures_are_not_called_regions():
    columns = table([1, 5, 2], "Kent cases").assign(**{"Kent deaths": 1, "Kent tests": 9})
    with pytest.raises(InputError, match="holds 3 columns"):
        read_series(columns, layout="wide")

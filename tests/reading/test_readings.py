"""Numbers and dates that stand for others: daily means, logarithms, seasons, reports in parts, and so on."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

from epiwaves import InputError, analyze, forecast, read_series
from epiwaves.analysis import text
from epiwaves.cli import cli
from epiwaves.reading import ReadOptions
from epiwaves.series.steps import in_steps

CASES = Path(__file__).with_name("cases")
TOTAL = 33_872


def rows(name):
    return pd.read_csv(CASES / f"{name}.csv")


def case(name, **options):
    return read_series(CASES / f"{name}.csv", **options)


def span(series):
    return tuple(series.counts.index[[0, -1]].strftime("%Y-%m-%d"))


@pytest.mark.parametrize(
    "name",
    ["cases_7day_average", "case_7d_avg", "Fälle 7-Tage-Mittel", "casos_media_7_dias", "deaths per day"],
)
def test_a_weeks_daily_mean_is_a_seventh_of_its_count(name):
    series = read_series(rows("weekly_mean").set_axis(["week_ending", name], axis=1))
    assert series.counts.sum() == in_steps(series).values.sum() == TOTAL and not series.alerts


@pytest.mark.parametrize("name", ["cases_avg", "new_cases_smoothed", "daily_cases"])
def test_a_mean_of_who_knows_what_gets_a_warning(name):
    table = rows("weekly_mean").set_axis(["week_ending", name], axis=1)
    assert "--counts daily-mean" in read_series(table).alerts[0]
    assert read_series(table, counts="daily-mean").counts.sum() == TOTAL
    assert not read_series(table, counts="new").alerts


def test_a_months_mean_has_its_own_days_and_a_days_or_a_rates_stays():
    months = pd.DataFrame({"month": ["2024-01", "2024-02", "2024-03"], "mean_daily_cases": [2, 3, 1]})
    assert read_series(months).counts.tolist() == [62, 87, 31]
    for step, name in (("D", "cases_7d_avg"), ("7D", "rate_7d_avg")):
        table = pd.DataFrame({"date": pd.date_range("2022-01-01", periods=3, freq=step), name: [2, 3, 1]})
        assert read_series(table).counts.tolist() == [2, 3, 1]


@pytest.mark.parametrize(
    "name", ["data_iniSE", "data_inise", "Wochenbeginn", "inizio_settimana", "weekstart"]
)
def test_a_weeks_first_day_is_known_by_its_name(name):
    series = read_series(rows("week_start").set_axis([name, "casos"], axis=1))
    assert span(series) == ("2022-01-08", "2023-12-30") and not series.alerts


def test_infodengue_dates_its_model_too():
    table = rows("week_start").assign(casos_est=9, versao_modelo="2025-05-19")
    table.loc[50:, "versao_modelo"] = "2025-06-02"
    assert read_series(table[::-1]).counts.equals(case("week_start").counts)


def test_sundays_may_start_or_end_their_weeks():
    series = case("sunday_weeks")
    assert "--date-marks start" in series.alerts[0] and in_steps(series).alerts == series.alerts
    assert text.describe(analyze(series, draws=0)).startswith("Warning: Each date is a Sunday")
    told = case("sunday_weeks", date_marks="start")
    assert told.counts.equals(case("week_start").counts) and not told.alerts


@pytest.mark.parametrize(
    ("name", "day", "warned"), [("date", 3, True), ("date", 8, False), ("week_ending", 2, False)]
)
def test_so_may_mondays_but_no_other_day(name, day, warned):
    table = pd.DataFrame(
        {name: pd.date_range(f"2022-01-0{day}", periods=4, freq="7D"), "cases": [3, 1, 4, 1]}
    )
    assert bool(read_series(table).alerts) == warned


def test_seasons_peak_in_february():
    result = analyze(CASES / "season_week.csv", draws=0)
    assert result.total == 14_280 and not result.cleaned.alerts
    assert (
        abs(result.found.peaks - pd.to_datetime([f"{x}-02-05" for x in (2017, 2018, 2019)])).days < 8
    ).all()


@pytest.mark.parametrize(
    ("name", "form"), [("Saison", "20{}/20{}"), ("temporada", "{}/{}"), ("year", "20{}\u2013{}")]
)
@pytest.mark.parametrize("order", [1, -1])
def test_other_ways_to_write_a_season(name, form, order):
    table = rows("season_week")
    table[name] = [form.format(x[2:4], x[5:]) for x in table.pop("season")]
    assert read_series(table[::order]).counts.equals(case("season_week").counts)


def test_a_season_opens_where_the_rows_show_it_or_else_with_a_warning():
    days = pd.date_range("2016-07-10", periods=104, freq="7D")
    seasons = {"season": ["2016-17"] * 52 + ["2017-18"] * 52, "week": days.isocalendar()["week"].to_numpy()}
    table = pd.DataFrame(seasons | {"cases": np.arange(104) % 9})
    assert read_series(table).counts.index.equals(days)
    assert read_series(table[:52]).counts.index.equals(days[:52])
    by_number = rows("season_week").sort_values(["season", "week"])
    assert read_series(by_number).counts.equals(case("season_week").counts)
    assert "week 40" in read_series(by_number).alerts[0]
    assert not read_series(by_number[~by_number["week"].between(21, 39)]).alerts
    months = pd.DataFrame({"season": "2016/17", "month": [11, 12, 1, 2], "cases": [1, 5, 3, 2]})
    assert span(read_series(months)) == ("2016-11-30", "2017-02-28")


def triangles():
    parts = rows("triangle")
    so_far = parts.assign(count=parts.groupby("reference_date")["count"].cumsum())
    across = parts.assign(report_date=[f"value_{i % 4}w" for i in parts.index])
    halves = [
        parts.assign(sex="f", count=parts["count"] // 2),
        parts.assign(sex="m", count=-(-parts["count"] // 2)),
    ]
    return {
        "parts": (parts, {}),
        "shuffled": (parts.sample(frac=1, random_state=0), {}),
        "in German": (parts.set_axis(["Refdatum", "Meldedatum", "Anzahl"], axis=1), {}),
        "named as issues": (parts.rename(columns={"report_date": "issue"}), {}),
        "added as asked": (parts, {"repeats": "sum"}),
        "so far": (so_far, {}),
        "a column a delay": (across.pivot_table("count", "reference_date", "report_date"), {}),
        "by sex": (pd.concat(halves), {"repeats": "sum", "region_column": "none"}),
    }


@pytest.mark.parametrize(("table", "options"), triangles().values(), ids=list(triangles()))
def test_a_triangle_gives_all_its_cases_or_those_known_by_a_day(table, options):
    known = rows("triangle").query("report_date <= '2022-06-05'").groupby("reference_date")["count"].sum()
    series = read_series(table, **options)
    assert series.counts.sum() == TOTAL
    assert read_series(table, as_of="2022-06-05", **options).counts.tolist() == known.tolist()
    assert series.up_to(pd.Timestamp("2022-06-05")).counts.tolist() == known.tolist()


def test_the_last_part_alone_gets_a_warning_and_so_does_a_sum_of_revisions():
    assert "--repeats sum" in case("triangle", repeats="last").alerts[0]
    assert "--repeats last" in case("vintages", repeats="sum").alerts[0]


def test_days_of_report_beside_their_weeks_are_no_triangle():
    days = pd.date_range("2022-01-03", periods=70)
    table = pd.DataFrame({"week": days[::7].repeat(7), "report_date": days, "cases": np.arange(70) % 9})
    assert read_series(table).counts.tolist() == table["cases"].tolist()


@pytest.mark.parametrize("labels", [[1, 2, 3], ["A", "B", "C"]])
def test_replicates_have_a_mean(labels):
    table = rows("replicates").assign(replicate=labels * 104)
    means = table.groupby("date")["concentration"].mean().tolist()
    assert read_series(table, repeats="mean").counts.tolist() == pytest.approx(means)
    for options in ({}, {"repeats": "sum"}):
        with pytest.raises(InputError, match="--repeats mean"):
            read_series(table, **options)


def test_logarithms_are_turned_back():
    result = analyze(CASES / "log_level.csv", draws=0)
    first, second, _ = result.waves["height"]
    assert (
        second > 2 * first and result.cleaned.unit == "concentration" and "base 10" in " ".join(result.notes)
    )


@pytest.mark.parametrize(
    ("name", "base", "options", "warned"),
    [
        ("Log10(copies/L)", 10, {}, False),
        ("ln_conc", np.e, {}, False),
        ("viral load (log2)", 2, {}, False),
        ("log_copies", 10, {}, True),
        ("log_rate", np.e, {}, True),
        ("load", 10, {"logarithm": 10}, False),
    ],
)
def test_a_logarithms_base_is_named_or_doubted(name, base, options, warned):
    levels = [0.5, 3000, 20_000, 900]
    table = pd.DataFrame(
        {"date": pd.date_range("2022-01-01", periods=4), name: np.log(levels) / np.log(base)}
    )
    series = read_series(table, **options)
    assert series.counts.tolist() == pytest.approx(levels) and bool(series.alerts) == warned
    assert read_series(table, logarithm="none").counts.tolist() == pytest.approx(table[name].tolist())


@pytest.mark.parametrize("name", ["Logan cases", "cases_logged", "virology_cases"])
def test_not_every_log_is_a_logarithm(name):
    table = pd.DataFrame({"date": pd.date_range("2022-01-01", periods=3), name: [3, 1, 4]})
    assert read_series(table).counts.tolist() == [3, 1, 4]


@pytest.mark.parametrize("form", ["%b %d", "%d %B", "%d-%b", "%m/%d", "%d.%m."])
@pytest.mark.parametrize("order", [1, -1])
def test_dates_without_a_year(form, order):
    table = rows("no_year").assign(date=pd.date_range("2021-11-01", periods=240).strftime(form))[::order]
    series = read_series(table, start_date="2021-11-01")
    assert (series.counts.sum(), *span(series)) == (17_235, "2021-11-01", "2022-06-28") and not series.alerts


def test_dates_without_a_year_in_regions_or_over_years():
    both = pd.concat([rows("no_year").assign(region=x) for x in ("North", "South")])
    assert span(read_series(both, "South", start_date="2021-01-31")) == ("2021-11-01", "2022-06-28")
    days = pd.date_range("2019-11-01", periods=800)
    table = pd.DataFrame({"date": days.strftime("%b %d"), "cases": np.arange(800) % 9})
    series = read_series(table, start_date="2019-11-01")
    assert series.counts.index.equals(days) and "order" in series.alerts[0]


@pytest.mark.parametrize(("name", "options"), [("biweek", {}), ("t", {"cadence": "fortnightly"})])
def test_numbered_fortnights(name, options):
    series = read_series(
        rows("biweeks").set_axis([name, "cases"], axis=1), start_date="2022-01-02", **options
    )
    assert (series.counts.sum(), *span(series)) == (TOTAL, "2022-01-15", "2023-12-30")


def test_numbers_of_periods_may_be_written_as_floats(write):
    assert (
        read_series(write(["day,cases", "1.0,3", "2.0,1", "3.0,4"]), start_date="2022-01-01").counts.size == 3
    )
    series = read_series(write(["season,week,cases", "2016-17,5.2E+01,3", "2016-17,1.0,1"]))
    assert span(series) == ("2017-01-01", "2017-01-08")


@pytest.mark.parametrize("start", ["2021-12-20", "2021-12-21"])
def test_numbered_weeks_may_pass_new_year_and_start_on_any_day(start):
    series = read_series(pd.DataFrame({"week": [51, 52, 1, 2], "cases": [3, 1, 4, 2]}), start_date=start)
    assert series.counts.tolist() == [3, 1, 4, 2] and not series.alerts
    assert series.counts.index[0] == pd.Timestamp(start) + pd.Timedelta(days=6)


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("óbitos", "deaths"),
        ("confirmed_deaths", "deaths"),
        ("admissions", "admissions"),
        ("positive tests", ""),
    ],
)
def test_what_is_counted(name, unit):
    assert read_series(rows("week_start").rename(columns={"casos": name})).unit == unit


def test_deaths_are_never_called_cases():
    table = rows("week_start").rename(columns={"casos": "new_deaths"})
    result, ahead = analyze(table, draws=0), forecast(table[:14])
    said = text.describe(result).partition("What could cause")[0] + " ".join(result.notes)
    assert "33,872 deaths" in said and "case" not in said and result.summary()["unit"] == "deaths"
    assert result.plot().axes[0].get_ylabel() == "New deaths a day"
    assert " deaths " in ahead.headline and text.unit_of(ahead.steps) == "Deaths a week"
    assert case("week_start", unit="visits").unit == "visits"


@pytest.mark.parametrize("name", ["week_start", "weekly_mean", "triangle", "ytd"])
def test_from_leaves_out_the_early_counts_and_no_others(name):
    def new(series):
        return series.counts.diff()[1:] if series.cumulative else series.counts

    whole, cut = case(name), case(name, since="2023-03-04")
    assert new(cut).equals(new(whole)["2023-03-04":])
    assert analyze(whole, since="2023-03-04", draws=0).total == new(cut).sum()


def test_from_leaves_the_early_part_no_say():
    series = case("yearly_then_monthly", since="2012-01-01")
    assert not any("coarse" in x for x in analyze(series, draws=0).warnings)
    with pytest.raises(InputError, match="earlier --from"):
        case("week_start", since="2030-01-01")
    with pytest.raises(InputError, match="--from cannot be 'soon'"):
        case("week_start", since="soon")


def test_from_in_a_command_and_in_the_config():
    words = ["analyze", str(CASES / "week_start.csv"), "--from", "2023-01-01", "--draws", "0", "--json"]
    assert (
        json.loads(CliRunner().invoke(cli, words).stdout)["total"] == rows("week_start")["casos"][52:].sum()
    )
    assert all("--from" in [x.opts[0] for x in cli.commands[name].params] for name in ("compare", "forecast"))
    options = ReadOptions.model_validate({"from": "2023-01-01"})
    assert str(options.since) == "2023-01-01" and ReadOptions(**options.model_dump(mode="json")) == options


def test_periods_may_be_dated_by_serials_and_named_in_capitals():
    table = rows("yearly_then_monthly")
    for name in table.columns[:2]:
        table[name] = (pd.to_datetime(table[name]) - pd.Timestamp("1899-12-30")).dt.days
    assert read_series(table).counts.equals(case("yearly_then_monthly").counts)
    capitals = rows("season_to_date").rename(columns=str.upper)
    assert read_series(capitals, value_column="countvalue").counts.sum() == 3055
    with pytest.raises(InputError, match="only blank cells"):
        read_series(rows("season_to_date").assign(CountValue=None))


def test_a_stray_spelling_is_no_region_although_dates_repeat():
    table = rows("split_reports")
    table.loc[0, "amt"] = "NORTHLAND"
    totals = [read_series(x, "northland", repeats="sum").counts.sum() for x in (table, rows("split_reports"))]
    assert totals[0] == totals[1]

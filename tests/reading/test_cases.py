"""Made-up files in `cases/`, each of a kind that real surveillance files have, with the right result."""

from pathlib import Path

import pandas as pd
import pytest

from epiwaves import InputError, analyze
from epiwaves.reading import open_cases

CASES = Path(__file__).with_name("cases")


def summary(name, region=None, **options):
    return analyze(CASES / f"{name}.csv", region, **options).summary()


def near(result, *dates, days=7):
    peaks = pd.to_datetime([wave["peak"] for wave in result["waves"]])
    return len(peaks) == len(dates) and abs((peaks - pd.to_datetime(dates)).days).max() <= days


def warned(result, words):
    return any(words in warning for warning in result["warnings"])


def test_noise_far_away_does_not_hide_the_tallest_wave():
    whole = summary("tallest_lost")
    cut = analyze(pd.read_csv(CASES / "tallest_lost.csv")[:440]).summary()
    assert near(whole, "2021-04-11", "2021-10-08", days=3)
    assert [x["peak"] for x in cut["waves"]] == [x["peak"] for x in whole["waves"]]


def test_wastewater_peaks_where_its_publisher_says(dataset):
    file = dataset("wastewater")
    result = analyze(file, where={"typ": "SARS-CoV-2"}, value_column="viruslast").summary()
    theirs = "20220330 20220713 20221012 20221221 20230301 20231213 20241016 20251008 20251203"
    assert near(result, *theirs.split(), days=14) and (result["kind"], result["total"]) == ("level", None)


def test_a_wave_that_the_file_starts_within():
    assert near(summary("starts_on_rise"), "2019-03-25")


def test_a_wave_that_the_file_ends_within_is_open():
    result = summary("ends_at_top")
    assert (len(result["waves"]), [x["side"] for x in result["open_waves"]]) == (1, ["end"])
    assert result["open_waves"][0]["size"] / result["total"] == pytest.approx(0.78, abs=0.02)


def test_bumps_between_tall_waves_are_minor():
    result = summary("trough_ripples")
    assert [wave["minor"] for wave in result["waves"]] == [False, True, True, False, True, True, False]
    assert result["major_interval"] == pytest.approx(1400, abs=7)


@pytest.mark.parametrize("columns", [None, ["calendar_start_date"], ["calendar_end_date"]])
def test_yearly_rows_hold_no_wave_and_hide_none_after_them(columns):
    table = pd.read_csv(CASES / "yearly_then_monthly.csv")
    result = analyze(table[[*columns, "dengue_total"]] if columns else table).summary()
    assert [wave["peak"][:7] for wave in result["waves"]] == [f"{year}-07" for year in range(2012, 2020)]
    assert warned(result, "too coarse") and result["total"] == table["dengue_total"].sum()
    assert any("seasons" in remark for remark in result["remarks"])


def test_a_part_that_lacks_the_last_day_rescales_nothing():
    assert summary("last_day_partial", region_column="none", repeats="sum")["total"] == pytest.approx(
        309e3, rel=0.01
    )


def test_the_whos_blanks_between_large_counts_are_a_gap():
    result = analyze(CASES / "who_blanks.csv")
    assert result.daily["estimated"].sum() == 350 and warned(result.summary(), "gap")


def test_daily_counts_under_a_cumulative_name_are_refused():
    with pytest.raises(InputError, match="--counts new"):
        summary("daily_in_cumulative")
    assert len(summary("daily_in_cumulative", counts="new")["waves"]) == 2


def test_a_list_of_cases_is_counted():
    assert summary("line_list")["total"] == 400


def test_stacked_indicators_are_named_and_no_sum_is_advised():
    with pytest.raises(InputError, match=r"'indicator'.*'age'") as refusal:
        summary("stacked_indicators", "Aland")
    assert "--repeats" not in str(refusal.value)
    chosen = {"where": {"indicator": "detections", "age": "total"}}
    assert [summary("stacked_indicators", x, **chosen)["total"] for x in ("Aland", "Borland")] == [2822, 2844]
    assert warned(summary("stacked_indicators", "Aland", repeats="sum"), "The sum may be wrong")


def test_n_beside_another_measure_is_a_question():
    with pytest.raises(InputError, match="'n', 'viruslast'"):
        summary("n_is_sites")
    assert len(summary("n_is_sites", value_column="viruslast")["waves"]) == 3


def test_new_and_cumulative_rows_in_one_table():
    totals = [summary("mixed_rows", f"Casos {x}")["total"] for x in ("totales", "nuevos", "activos")]
    assert totals == [7561, 7567, None]


def test_a_rate_is_a_level_unless_the_option_says_otherwise():
    result = summary("rate_as_cases")
    assert (result["kind"], result["total"], result["waves"][0]["size"]) == ("level", None, None)
    assert result["waves"][0]["height"] == pytest.approx(7, rel=0.05)
    assert summary("rate_as_cases", kind="counts")["total"] == pytest.approx(420.72)


def test_each_country_gives_the_same_as_a_pandas_series_as_from_its_file(dataset):
    file = open_cases(dataset("world"))
    for series in map(file.series, file.regions):
        if series.counts.nunique() > 1:
            ours, theirs = (analyze(x, draws=0) for x in (series.counts.rename(series.region), series))
            assert (ours.total, ours.found.waves) == (theirs.total, theirs.found.waves), series.region
    samoa = analyze(pd.read_csv(dataset("world"), index_col="Country/Region").loc["Samoa"].iloc[3:])
    assert (samoa.region, samoa.total, len(samoa.waves)) == ("Samoa", 16607, 2)


@pytest.mark.parametrize("columns", [slice(None), slice(2, None)], ids=["as FluView", "by their numbers"])
@pytest.mark.parametrize(
    ("name", "start", "end"),
    [("mmwr_week53", "2014-09-28", "2015-07-04"), ("mmwr_shifted", "2015-10-04", "2016-07-09")],
)
def test_mmwr_weeks(name, start, end, columns):
    table = pd.read_csv(CASES / f"{name}.csv").iloc[:, columns]
    result = analyze(table).summary()
    assert (result["start"], result["end"], result["total"]) == (start, end, table["ILITOTAL"].sum())
    assert not warned(result, "gap")


@pytest.mark.parametrize(
    ("name", "options", "start", "end"),
    [
        ("weekofyear", {}, "2001-01-01", "2001-12-30"),
        ("weekofyear", {"weeks": "mmwr"}, "2000-12-31", "2001-12-29"),
        ("decimal_year", {}, "1950-01-02", "1951-12-30"),
        ("day_numbers", {"start_date": "2021-03-01"}, "2021-03-01", "2021-10-26"),
    ],
)
def test_other_ways_to_write_time(name, options, start, end):
    result = summary(name, **options)
    assert (result["start"], result["end"]) == (start, end)
    assert result["total"] == pd.read_csv(CASES / f"{name}.csv").iloc[:, -1].sum()


def test_undated_cases_are_counted_in_a_warning():
    result = summary("undated_rows", "North")
    assert result["total"] == 2636 and warned(result, "add up to 12")


def test_a_region_by_name_or_code():
    assert [summary("code_not_name", x)["region"] for x in ("Northland", "01", "1")] == ["Northland"] * 3


def test_a_total_does_not_hide_its_regions():
    whole, *parts = (summary("total_hides_regions", x)["total"] for x in (None, "Northland", "Southland"))
    assert whole == sum(parts)


def test_londons_measles_turn_from_yearly_to_two_yearly(dataset):
    result = analyze(dataset("measles"), "London")

    def strongest(year):
        return next(x.days for x in result.cycles if x.start.year < year < x.end.year) / 365.25

    assert result.total == 518_181 and (strongest(1947), strongest(1957)) == pytest.approx((1, 2), rel=0.05)
    assert result.models["value"].isna().all() and not result.models["sentence"].str.contains(r"\d").any()

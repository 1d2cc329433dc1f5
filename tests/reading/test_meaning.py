"""What the numbers are: counts or a level, single cases, parts of a whole, and the period of each."""

import numpy as np
import pandas as pd
import pytest

from epiwaves import InputError, analyze, read_series

DAYS = pd.date_range("2021-01-01", periods=60)


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        *(
            (x, "level")
            for x in ("cases_per_100k", "% positive", "SARIrate", "copies/L", "Faelle_7-Tage", "Inzidenz")
        ),
        *(
            (x, "level")
            for x in ("ARE_Konsultationsinzidenz", "Positivenanteil", "positivenquote_sari", "Seroprävalenz")
        ),
        *((x, "counts") for x in ("cases_per_day", "new_cases_7day_avg", "moderate", "admissions", "value")),
    ],
)
def test_a_level_is_known_by_its_name(name, kind):
    assert read_series(pd.DataFrame({"date": DAYS, name: np.arange(60) % 9})).kind == kind


def test_a_level_keeps_its_unit_and_its_waves_at_any_scale():
    weeks = np.arange(104)
    values = (3 + 2 * np.cos(weeks / 4)) * np.random.default_rng(0).lognormal(0, 0.05, 104)
    level = pd.Series(values, pd.date_range("2021-01-03", periods=104, freq="7D"), name="rate")
    level.iloc[[30, 31, 32]], level.iloc[62] = np.nan, 90
    small, large = (analyze(level * scale) for scale in (1e-4, 1e5))
    assert small.found.peaks.equals(large.found.peaks) and len(small.waves) == 3
    assert small.waves["height"].tolist() == pytest.approx([5e-4] * 3, rel=0.1)
    assert "stands alone" in " ".join(small.warnings)


def test_a_places_name_says_nothing_of_its_numbers():
    table = pd.DataFrame({"date": DAYS, "New York": 0.5 + np.arange(60) % 9, "Texas": 1.5, "Ohio": 2.5})
    assert read_series(table, "New York").kind == "level"


def test_cells_with_a_percent_sign_are_a_level():
    series = read_series(pd.DataFrame({"date": DAYS[:3], "flu": ["12%", "", "7 %"]}))
    assert (series.kind, series.unit, series.counts.dropna().tolist()) == ("level", "flu (%)", [12, 7])


def test_levels_are_not_added_up():
    table = pd.DataFrame({"date": DAYS.repeat(2), "region": ["A", "B"] * 60, "rate": 2.5})
    with pytest.raises(InputError, match="cannot be added up"):
        read_series(table, region_column="none", repeats="sum")


@pytest.mark.parametrize(
    ("column", "values", "summable"),
    [
        ("sex", ["f", "m"], True),
        ("age", ["0-14", "15+"], True),
        ("age", ["0-64", "15+"], False),
        ("age", ["00+", "15-34"], False),
        ("pathogen", ["RSV", "flu"], False),
    ],
)
def test_a_sum_is_advised_only_for_parts_of_a_whole(column, values, summable):
    table = pd.DataFrame({"date": DAYS.repeat(2), "region": "A", column: values * 60, "cases": 3})
    with pytest.raises(InputError, match=f"differ in '{column}'") as refusal:
        read_series(table)
    assert ("--repeats sum" in str(refusal.value)) == summable


def people():
    rng = np.random.default_rng(0)
    onset = pd.Series(rng.choice(DAYS, 200))
    columns = {"case_id": range(200), "age": rng.integers(0, 90, 200), "died": rng.integers(0, 2, 200)}
    dates = {"date_report": onset + pd.Timedelta(days=4), "date_onset": onset.mask(onset.index < 9)}
    return pd.DataFrame(columns | dates | {"district": ["North", "South"] * 100})


def test_a_list_is_counted_by_onset_as_a_whole_and_by_region():
    whole, north = (read_series(people(), x) for x in (None, "North"))
    assert (whole.counts.sum(), north.counts.sum()) == (191, 95) and "9 of 200" in whole.warnings[0]
    assert whole.counts[whole.counts > 0].to_dict() == people()["date_onset"].value_counts().to_dict()
    assert read_series(people(), date_column="date_report").counts.sum() == 200


def test_the_dates_once_more_as_numbers_are_no_counts():
    table = people().assign(stamp=lambda x: x["date_report"].dt.strftime("%Y%m%d"), source_id=7)
    assert read_series(table).counts.sum() == 191


def test_a_list_of_dates_alone(read):
    assert read(["onset", *people()["date_report"].astype(str)]).counts.sum() == 200


@pytest.mark.parametrize("name", ["cases", "xyz"])
def test_a_ragged_table_with_numbered_rows_is_no_list(name):
    table = people()[["case_id", "date_report", "district"]].assign(**{name: np.arange(200) % 7})
    assert read_series(table.drop_duplicates(["date_report", "district"]), "North").counts.max() == 6


def test_fortnights_and_a_change_from_months_to_weeks_keep_the_level():
    fortnights = analyze(pd.Series(140, pd.date_range("2021-01-14", periods=30, freq="14D")))
    assert fortnights.cleaned.cadence == "fortnightly" and np.allclose(fortnights.daily["cleaned"], 10)
    months, weeks = (
        pd.date_range("2019-01-01", periods=24, freq="MS"),
        pd.date_range("2021-01-07", periods=30, freq="7D"),
    )
    mixed = analyze(pd.concat([pd.Series(10 * months.days_in_month, months), pd.Series(70, weeks)]))
    assert np.allclose(mixed.daily["cleaned"], 10) and not mixed.daily["estimated"].any()


def test_a_years_total_beside_its_months_is_not_counted_twice():
    months = pd.period_range("2020-01", periods=12, freq="M")
    table = pd.DataFrame({"start_date": months.start_time, "end_date": months.end_time, "cases": 10})
    table.loc[12] = [months[0].start_time, months[-1].end_time, 120]
    assert analyze(table).total == 120


def test_counts_of_overlapping_weeks_are_a_level():
    table = pd.DataFrame({"start_date": DAYS, "end_date": DAYS + pd.Timedelta(days=6), "cases": 70})
    assert analyze(table).total is None


@pytest.mark.parametrize(
    ("times", "last"),
    [(2001 + np.arange(30) / 12, "2003-06-30"), (2001 + np.arange(1, 13) / 100, "2001-12-31")],
)
def test_months_as_decimal_years(times, last):
    series = read_series(pd.DataFrame({"time": times, "cases": 5}))
    assert (series.cadence, series.counts.index[-1]) == ("monthly", pd.Timestamp(last))

"""Dates: their spellings, their order, and the periods that they stand for."""

from datetime import date, timedelta

import pandas as pd
import pytest
from hypothesis import given, strategies as st

from epiwaves import InputError
from epiwaves.reading import ReadOptions
from epiwaves.reading.tables.dates import read_dates, show


def table(dates, name="date"):
    return [f"{name};new_cases", *(f"{day};{3 + i % 4}" for i, day in enumerate(dates))]


def days(series):
    return [str(day) for day in series.counts.index.date]


@pytest.mark.parametrize(
    "written",
    [
        *("2021-03-14", "2021/3/14", "2021.03.14.", "14.03.2021", "14. 3. 2021", "3/14/21", "14-03-21"),
        *("14 March 2021", "Mar 14, 2021", "14-MAR-21", "14mar2021", "March 14th, 2021", "2021-Mar-14"),
        *("Sunday, 14 March 2021", "Sun 14/03/2021", "14. März 2021", "dim. 14 mars 2021", "14 mrt 2021"),
        *(
            "14 de marzo de 2021",
            "14 de março de 2021",
            "14 марта 2021 г.",
            "2021年3月14日",
            "２０２１-03-14",
        ),
        *("2021-03-14 23:59:59.5", "2021-03-14T00:00:00Z", "3/14/2021 11:05 PM", "2021-03-14 00:30+02:00"),
        *("44269", "44269.75", "20210314", "1615723200", "1615723200000", "X3.14.21", "2021-W10-7"),
        *("2021-W10", "2021W10", "KW 10/2021", "2021-S10", "2021-03-08/2021-03-14", "2021–03–14"),
    ],
)
def test_spellings(read, written):
    assert days(read(table([written]))) == ["2021-03-14"]


@given(
    st.dates(date(1955, 1, 1), date(2045, 1, 1)),
    st.sampled_from(["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%m-%d-%y", "%y/%m/%d", "%Y%m%d"]),
    st.sampled_from([1, 7]),
    st.integers(40, 200),
)
def test_a_regular_column_settles_its_own_order(start, pattern, step, count):
    truth = [start + timedelta(step * i) for i in range(count)]
    found = read_dates([day.strftime(pattern) for day in truth], "date", ReadOptions(), [])
    assert list(map(show, found.days)) == list(map(str, truth))


@pytest.mark.parametrize(
    ("written", "expected", "cadence"),
    [
        (["01/02/2021", "08/02/2021"], ["2021-02-01", "2021-02-08"], "weekly"),
        (["02/01/2021", "02/08/2021"], ["2021-02-01", "2021-02-08"], "weekly"),
        (["01/11/2020", "01/12/2020", "01/01/2021"], ["2020-11-30", "2020-12-31", "2021-01-31"], "monthly"),
        (["01.02.2021", "02.02.2021"], ["2021-02-01", "2021-02-02"], "daily"),
        (["2020-W53", "2021-W01"], ["2021-01-03", "2021-01-10"], "weekly"),
        (["2021-12", "2021-13", "2021-14"], ["2021-03-28", "2021-04-04", "2021-04-11"], "weekly"),
        (["2020-01", "2020-02"], ["2020-01-31", "2020-02-29"], "monthly"),
        (["Dec-99", "Jan-00"], ["1999-12-31", "2000-01-31"], "monthly"),
        (["janvier 2021", "février 2021"], ["2021-01-31", "2021-02-28"], "monthly"),
        (["2021M01", "2021M02"], ["2021-01-31", "2021-02-28"], "monthly"),
        (["2021-01-15", "2021-02-15"], ["2021-01-31", "2021-02-28"], "monthly"),
    ],
)
def test_periods_are_dated_by_their_last_day(read, written, expected, cadence):
    series = read(table(written))
    assert (days(series), series.cadence) == (expected, cadence)


def test_an_order_that_nothing_settles_is_asked_for(read):
    lines = table(f"{day:02}/01/2021" for day in range(1, 11))
    with pytest.raises(InputError, match=r"ambiguous.*--date-order dmy.*--date-order mdy"):
        read(lines)
    assert days(read(lines, date_order="dmy"))[-1] == "2021-01-10"
    assert days(read(lines, date_order="mdy"))[-1] == "2021-10-31"
    assert days(read(lines, cadence="daily"))[-1] == "2021-01-10"


def test_dates_that_a_spreadsheet_half_converted_are_swapped_back(read):
    written = [f"2021-{day:02}-01" if day <= 12 else f"{day}/01/2021" for day in range(1, 21)]
    series = read(table(written))
    assert days(series) == [f"2021-01-{day:02}" for day in range(1, 21)]
    assert "swapped back" in " ".join(series.notes)


@pytest.mark.parametrize(
    ("name", "options", "last"),
    [
        ("date", {}, "2021-01-11"),
        ("week_ending", {}, "2021-01-11"),
        ("week_start", {}, "2021-01-17"),
        ("week", {}, "2021-01-17"),
        ("date", {"date_marks": "start"}, "2021-01-17"),
        ("week_start", {"date_marks": "end"}, "2021-01-11"),
    ],
)
def test_what_a_weekly_date_marks(read, name, options, last):
    assert days(read(table(["2021-01-04", "2021-01-11"], name), **options))[-1] == last


@pytest.mark.parametrize(
    ("lines", "last"),
    [
        (["year,week,cases", "2020,53,4", "2021,1,2"], "2021-01-10"),
        (["MMWR Year,MMWR Week,cases", "2020,53,4", "2021,1,2"], "2021-01-09"),
        (["Jahr,Monat,Fälle", "2021,Januar,4", "2021,Februar,2"], "2021-02-28"),
        (["day,month,year,cases", "1,2,2021,4", "2,2,2021,2"], "2021-02-02"),
        (["year_week,cases", "202101,4", "202102,2"], "2021-01-17"),
        (["start,end,cases", "2021-01-04,2021-01-10,4", "2021-01-11,2021-01-17,2"], "2021-01-17"),
        (["updated,day,cases", "2024-01-01,2021-01-04,4", "2024-01-01,2021-01-05,2"], "2021-01-05"),
    ],
)
def test_dates_in_several_columns(read, lines, last):
    series = read(lines)
    assert (days(series)[-1], series.counts.tolist()) == (last, [4, 2])


def test_a_change_from_daily_to_weekly_rows_stays_daily(read):
    dates = [*pd.date_range("2021-01-01", periods=20), *pd.date_range("2021-02-01", periods=90, freq="7D")]
    series = read(table(dates))
    assert (series.cadence, len(series.counts)) == ("daily", 110)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (table(["2021-02-27", "2021-02-28", "2021-02-30"]), "Row 4: '2021-02-30' is not a valid date"),
        (table(["2021-02-27", "yesterday", "2021-03-01"]), "Row 3: 'yesterday'"),
        (table(["2021-02-27", "", "2021-03-01"]), "Row 3 has a count but no date"),
        (table(["2021-02-27", "2021-02-28", "2021-03-0x"]), "Row 4"),
        (table(["2021-02-27", "2021-02-28", "Mrach 1 2021"]), "Row 4"),
        (table(["13/01/2021", "14/01/2021", "01/15/2021"]), "Row 4.*--date-order"),
        (table(["2021-W52", "2021-W53"]), "'2021-W53' is not a valid date"),
        (table(["0221-01-01", "2021-01-02"]), "between 1700 and 2199"),
        (table(["Jan 21", "Jan 22", "Jan 23"]), "no year"),
        (table([1, 2, 3], "day"), "--start-date"),
        (table(["2021-01-01", "2021-01-21", "2021-02-10"]), "20 days apart.*--cadence"),
        (table(["1920-01-01", "1920-01-02", "2021-01-01"]), "limit of 100 years"),
        (["onset,report,cases", "2021-01-01,2021-01-03,4", "2021-01-02,2021-01-04,2"], "--date-column"),
        (["region,2021-01-01,2021-13-02,2021-01-03", "A,3,1,2"], "column 3, '2021-13-02'"),
        (["region,2021-01-01,2nd,2021-01-03", "A,3,1,2"], "column 3, '2nd'"),
    ],
)
def test_faulty_dates_are_named(read, lines, message):
    with pytest.raises(InputError, match=message):
        read(lines)

"""Publishers' layouts, with invented numbers, and the pipeline's real datasets."""

import pytest

from epiwaves.reading import open_cases, read_series

LONG = {
    "Our World in Data, until 2024": (
        "iso_code,continent,location,date,total_cases,new_cases,new_cases_smoothed,new_deaths",
        "ALA,Europe,{region},2021-01-{day:02},50.0,{n}.0,1.286,1.0",
    ),
    "Our World in Data": (
        "country,date,total_cases,new_cases,new_cases_smoothed,total_cases_per_million,code,continent",
        "{region},2021-01-{day:02},50,{n},1.2857143,0.5,ALA,Europe",
    ),
    "WHO": (
        "\ufeffDate_reported,Country_code,Country,WHO_region,New_cases,Cumulative_cases,New_deaths,Cumulative_deaths",
        "2021-01-{day:02},NA,{region},AFRO,{n},50,,0",
    ),
    "ECDC": (
        "dateRep,day,month,year,cases,deaths,countriesAndTerritories,geoId,popData2019,continentExp",
        "{day:02}/01/2021,{day},1,2021,{n},1,{region},AL,1000,Europe",
    ),
}


@pytest.mark.parametrize("publisher", LONG)
@pytest.mark.parametrize(("days", "cadence"), [((17, 16), "daily"), ((17, 10), "weekly")])
def test_long_layouts(write, publisher, days, cadence):
    header, row = LONG[publisher]
    rows = [
        row.format(region=r, day=day, n=day + n) for r, n in (("Aland", 0), ("Beland", 100)) for day in days
    ]
    file = open_cases(write([header, *rows]))
    series = file.series("Beland")
    assert file.regions == ("Aland", "Beland")
    assert dict(zip(series.counts.index.day, series.counts, strict=True)) == {day: day + 100 for day in days}
    assert (series.cadence, series.cumulative) == (cadence, False)
    assert publisher.split(",")[0] in file.notes[0]


def test_johns_hopkins_counties(read):
    lines = [
        "UID,iso2,iso3,code3,FIPS,Admin2,Province_State,Country_Region,Lat,Long_,Combined_Key,2/1/20,2/2/20",
        '1,US,USA,840,1.0,Lake,Ohio,US,1.5,2.5,"Lake, Ohio, US",1,4',
        '2,US,USA,840,2.0,Pike,Ohio,US,1.5,2.5,"Pike, Ohio, US",2,5',
    ]
    series = read(lines, "lake ohio us")
    assert (series.counts.tolist(), series.cumulative) == ([1, 4], True)
    assert span(series) == ("2020-02-01", "2020-02-02")
    assert read(lines, "Ohio", region_column="Province_State", repeats="sum").counts.tolist() == [3, 9]


def test_a_blank_of_the_who_is_zero(read):
    header, row = LONG["WHO"]
    lines = [header, *(row.format(region="Aland", day=day, n=n) for day, n in ((1, 4), (2, ""), (3, 2)))]
    assert read(lines).counts.tolist() == [4, 0, 2]
    assert read(lines, value_column="Cumulative_cases").cumulative


def test_weekly_ecdc(read):
    lines = [
        "country,country_code,continent,population,indicator,weekly_count,year_week,rate_14_day,cumulative_count",
        "Aland,ALA,Europe,1000,cases,40,2021-01,,40",
        "Aland,ALA,Europe,1000,cases,20,2021-02,1.5,60",
        "Aland,ALA,Europe,1000,deaths,2,2021-01,,2",
        "Aland,ALA,Europe,1000,deaths,1,2021-02,0.5,3",
    ]
    series = read(lines)
    assert (series.counts.tolist(), series.cadence) == ([40, 20], "weekly")
    assert str(series.counts.index[0].date()) == "2021-01-10"
    assert read(lines, where={"indicator": "deaths"}).counts.tolist() == [2, 1]


def span(series):
    return str(series.counts.index[0].date()), str(series.counts.index[-1].date())


def test_the_world_file(dataset):
    file = open_cases(dataset("world"))
    every = {name: file.series(name) for name in file.regions}
    assert len(every) == 201
    assert {(span(s), s.cumulative, s.cadence) for s in every.values()} == {
        (("2020-01-22", "2023-03-09"), True, "daily")
    }
    assert every["France"].counts.diff()["2021-05-20"] == -349_116
    assert "sum of its provinces" in " ".join(every["Canada"].notes)


def test_france(dataset):
    series = read_series(dataset("france"))
    assert (span(series), series.cumulative) == (("2020-05-13", "2023-06-27"), False)
    assert series.counts.sum() == 40_087_772


def test_germany(dataset):
    series = read_series(dataset("germany"))
    assert (series.counts.sum(), series.cumulative) == (39_200_992, False)
    assert "'00+'" in " ".join(series.notes)


def test_moscow(dataset):
    series = read_series(dataset("moscow"), region="Moscow")
    assert (span(series), series.cadence) == (("2020-02-04", "2024-04-07"), "weekly")
    assert (series.region, series.counts.sum(), series.cumulative) == ("Moscow", 3_744_362, False)

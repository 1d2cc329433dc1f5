"""Regions: their column, their names, their rows, and faults that stay within one of them."""

import numpy as np
import pytest

from epiwaves import InputError
from epiwaves.reading import ReadOptions, open_cases

WORLD = [
    "Province/State,Country/Region,Lat,Long,1/22/20,1/23/20",
    "East,Aland,1.5,2.5,3,30",
    "West,Aland,1.5,2.5,7,70",
    "Isle,Beland,1.5,2.5,2,20",
    ",Beland,1.5,2.5,50,500",
    ',"Korea, South",1.5,2.5,1,2',
    ",Taiwan*,1.5,2.5,3,4",
]
BY_AGE = [
    "date,region,age,cases",
    *(f"2021-01-0{d},A,{age},{n}" for d in (1, 2) for age, n in (("young", 3), ("old", 4))),
]


def test_a_country_without_its_own_row_is_the_sum_of_its_provinces(read):
    series = read(WORLD, "Aland")
    assert series.counts.tolist() == [10, 100]
    assert "sum of its provinces was used: 'East', 'West'" in " ".join(series.notes)


def test_a_country_with_its_own_row_leaves_its_territories_out(read):
    series = read(WORLD, "Beland")
    assert series.counts.tolist() == [50, 500]
    assert "own row was used; the rows of its territories were left out: 'Isle'" in " ".join(series.notes)
    assert read(WORLD, "Isle", region_column="Province/State").counts.tolist() == [2, 20]


@pytest.mark.parametrize("name", ["Unknown", "None", "Missing"])
def test_a_province_named_like_a_missing_value_is_not_the_countrys_own_row(read, name):
    lines = ["Province/State,Country/Region,1/22/20,1/23/20", "East,A,3,30", f"{name},A,7,70"]
    assert read(lines).counts.tolist() == [10, 100]


def test_a_blank_province_makes_a_gap_not_a_fall(read):
    lines = ["Province/State,Country/Region,1/22/20,1/23/20,1/24/20", "East,A,3,,5", "West,A,7,8,9"]
    np.testing.assert_array_equal(read(lines).counts, [10, np.nan, 14])


@pytest.mark.parametrize(("asked", "found"), [("taiwan", "Taiwan*"), ("KOREA SOUTH", "Korea, South")])
def test_names_match_whatever_their_case_and_punctuation(read, asked, found):
    assert read(WORLD, asked).region == found


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        ("South Korea", "Did you mean 'Korea, South'"),
        ("Alnad", "Did you mean 'Aland'"),
        (None, "--all-regions"),
    ],
)
def test_other_names_get_advice(read, asked, message):
    with pytest.raises(InputError, match=message):
        read(WORLD, asked)


def test_a_file_without_regions_has_one_named_all(write):
    file = open_cases(write(["date,cases", "2021-01-01,3"]))
    assert (file.regions, file.series().region) == (("all",), "all")
    assert set(file.notes) < set(file.series().notes)
    with pytest.raises(InputError, match="leave out --region"):
        file.series("France")


@pytest.mark.parametrize(
    ("header", "first", "second", "names"),
    [
        ("country", "NA", "007", ("NA", "007")),
        ("region", "=1+1", "<b>x</b>", ("=1+1", "<b>x</b>")),
        ("disease", "flu", "measles", ("flu", "measles")),
        ("fips", "01001", "01003", ("01001", "01003")),
        ("iso_code,country,continent", "AL,Aland,X", "BE,Beland,X", ("Aland", "Beland")),
        ("state,county,fips", "Ohio,Lake,1", "Utah,Lake,2", ("Ohio", "Utah")),
    ],
)
def test_the_column_of_regions_is_found(write, header, first, second, names):
    rows = [f"2021-01-0{day},{cells},{n}" for cells, n in ((first, 3), (second, 4)) for day in (1, 2)]
    file = open_cases(write([f"date,{header},cases", *rows]))
    assert file.regions == names
    assert file.series(names[1]).counts.tolist() == [4, 4]


def test_counties_of_one_name_are_told_apart_by_their_state(write):
    rows = [f"2021-01-01,{place},3" for place in ("Lake,Ohio", "Lake,Utah", "Pike,Ohio")]
    file = open_cases(write(["date,county,state,cases", *rows]))
    assert file.regions == ("Lake, Ohio", "Lake, Utah", "Pike, Ohio")


def test_spellings_of_one_region_are_joined(read):
    series = read(["date,region,cases", "2021-01-01,NORTH,3", "2021-01-02,North,1", "2021-01-03,North ,2"])
    assert (series.region, series.counts.tolist()) == ("North", [3, 1, 2])


def test_names_that_share_a_date_stay_apart(write):
    rows = [
        "2021-01-01,A+,3",
        "2021-01-01,A-,1",
        "2021-01-01,a+,2",
        "2021-01-01,B,5",
        "2021-01-02,<b>B</b>,2",
    ]
    file = open_cases(write(["date,region,cases", *rows]))
    assert {name: file.series(name).counts.sum() for name in file.regions} == {
        "A+": 3,
        "A-": 1,
        "a+": 2,
        "B": 7,
    }


def test_merged_cells_name_the_rows_below(read):
    lines = ["region,date,cases", "A,2021-01-01,3", ",2021-01-02,1", "B,2021-01-01,5", ",2021-01-02,2"]
    assert read(lines, "B").counts.tolist() == [5, 2]


def test_a_column_a_region_may_have_any_names(write):
    file = open_cases(write(["date,New York,Casey,ID,Total", "2021-01-01,3,1,2,6", "2021-01-02,1,1,0,2"]))
    assert file.regions == ("New York", "Casey", "ID", "Total")


def test_repeated_dates_name_the_column_that_tells_them_apart(read):
    with pytest.raises(
        InputError, match=r"2021-01-01 is repeated \(rows 2 and 3\).*--where 'age=VALUE'.*--repeats"
    ):
        read(BY_AGE)


@pytest.mark.parametrize(
    ("options", "count"),
    [
        ({"repeats": "sum"}, 7),
        ({"repeats": "first"}, 3),
        ({"repeats": "last"}, 4),
        ({"where": {"AGE": "Old"}}, 4),
    ],
)
def test_options_settle_repeated_dates(read, options, count):
    assert read(BY_AGE, **options).counts.tolist() == [count, count]


def test_a_filter_that_matches_nothing_gets_advice(read):
    with pytest.raises(InputError, match="Did you mean 'young'"):
        read(BY_AGE, where={"age": "yung"})


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (["2021-01-01,Bad,many"], "not a count"),
        (["2021-01-01,Bad,1", "2021-01-01,Bad,1"], "repeated"),
        (["1900-01-01,Bad,1", "2021-01-01,Bad,1"], "100 years"),
        (["2021-01-01,Bad,"], "no numbers"),
        (["2021-02-30,Bad,1"], "not a valid date"),
        (["2021-01-01,Bad,1,234"], "more cells"),
    ],
)
def test_a_fault_stays_within_its_region(write, rows, message):
    file = open_cases(write(["date,region,cases", "2021-01-01,Good,4", *rows, "2021-01-02,Good,2"]))
    assert file.regions == ("Good", "Bad")
    assert file.series("Good").counts.tolist() == [4, 2]
    with pytest.raises(InputError, match=f"^Bad: .*{message}"):
        file.series("Bad")


@pytest.mark.parametrize(
    "lines",
    [
        ["region,2021-01-01,2021-01-02", "Good,4,2", "Bad,1,x"],
        ["region,2021-01-01,2021-01-02", "Good,4,2", "Bad,,"],
        ["region,2021-01-01,2021-01-02", "Bad,1,1", "Good,4,2", "Bad,1,1"],
        ["date,Good,Bad", "2021-01-01,4,1", "2021-01-02,2,x"],
        ["date,Good,Bad,Other", "2021-01-01,4,,1", "2021-01-02,2,,1"],
        ["date,Bad,Good,Bad", "2021-01-01,1,4,1", "2021-01-02,1,2,1"],
    ],
)
def test_a_fault_stays_within_its_region_of_a_wide_table(write, lines):
    file = open_cases(write(lines))
    assert file.series("Good").counts.tolist() == [4, 2]
    with pytest.raises(InputError, match=r"^Bad: "):
        file.series("Bad")


def test_a_series_can_be_changed_without_changing_the_file(write):
    file = open_cases(write(["date,cases", "2021-01-01,3"]), ReadOptions())
    counts = file.series().counts
    counts.iloc[0] = 9
    assert file.series().counts.tolist() == [3]

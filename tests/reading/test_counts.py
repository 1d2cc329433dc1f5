"""Numbers: their marks, their blanks, their column, and whether they are cumulative."""

import numpy as np
import pandas as pd
import pytest

from epiwaves import InputError


def table(cells, name="new_cases"):
    dates = pd.date_range("2021-01-01", periods=len(cells)).date
    return [f"date;{name}", *(f"{day};{cell}" for day, cell in zip(dates, cells, strict=True))]


@pytest.mark.parametrize(
    ("cells", "options", "expected"),
    [
        (["950", "1,234", "12,345"], {}, [950, 1234, 12345]),
        (["950", "1.234"], {}, [950, 1234]),
        (["1.234", "2.5"], {}, [1.234, 2.5]),
        (["1,234", "0,125"], {}, [1.234, 0.125]),
        (["1.234", "1.234,5"], {}, [1234, 1234.5]),
        (["1,234", "1,234.5"], {}, [1234, 1234.5]),
        (["1.234", "1.234.567"], {}, [1234, 1234567]),
        (["1'234", "1 234", "1,23,456"], {}, [1234, 1234, 123456]),
        (["−5", "+7", "１２", "12*", "12¹", "1e3"], {}, [-5, 7, 12, 12, 12, 1000]),
        (["1.234", "5.678"], {"decimal": "."}, [1.234, 5.678]),
        (["1.234", "5.678"], {"thousands": "."}, [1234, 5678]),
        (["1,234", "5,678"], {"thousands": "none"}, [1.234, 5.678]),
        (["4", "", "NA", "n/a", "NaN", "-", "#N/A", "null"], {}, [4] + [np.nan] * 7),
        (["4", "<5", "-999"], {"missing": "<5|-999"}, [4, np.nan, np.nan]),
    ],
)
def test_numbers(read, cells, options, expected):
    np.testing.assert_array_equal(read(table(cells), **options).counts, expected)


@pytest.mark.parametrize(
    "cells", [["1.234", "5.678"], ["1,234", "5,678"], ["3", "2,125", "5"], ["1.234", "5,678"]]
)
def test_a_mark_that_reads_both_ways_is_asked_for(read, cells):
    with pytest.raises(InputError, match=r"ambiguous.*--thousands.*--decimal"):
        read(table(cells))


def test_three_decimals_throughout_a_comma_separated_file_are_decimals(read):
    values = np.round(100 + 50 * np.cos(np.arange(60) / 4), 3)
    lines = [line.replace(";", ",") for line in table([f"{value:.3f}" for value in values])]
    assert read(lines).counts.tolist() == values.tolist()


@pytest.mark.parametrize(
    "cell", ["about 12", "<5", "inf", "1e400", "9" * 400, "12%", "#DIV/0!", "1 2", "1_000"]
)
def test_a_cell_that_is_no_count_is_named(read, cell):
    with pytest.raises(InputError, match=r"Row 3, column 'new_cases'.*--missing"):
        read(table([4, cell, 5]))


def test_quoted_thousands_in_a_comma_separated_file(read):
    assert read(["date,cases", '2021-01-01,"5,678"', '2021-01-02,"1,234"']).counts.tolist() == [5678, 1234]


def test_thousands_commas_without_quotes_are_not_cut_off(read):
    with pytest.raises(InputError, match="Row 3 has more cells"):
        read(["date,cases", "2021-01-01,950", "2021-01-02,1,234"])


RISING = list(range(10, 400, 10))
WAVE = [1, 4, 9, 20, 31, 22, 12, 5, 2]


@pytest.mark.parametrize(
    ("name", "values", "cumulative"),
    [
        ("cases", WAVE, False),
        ("cases", [5] * 20, False),
        ("cases", [1, 2, 3], False),
        ("cases", [*RISING, 380, 370, 350], False),
        ("cases", RISING, True),
        ("cases", [*RISING[:20], 0, *RISING[20:]], True),
        ("new_cases", RISING, False),
        ("cumulative", [100, 150, 140, 200], True),
        ("total_cases", [100, 150, 140, 200], True),
        ("cumCasesByPublishDate", [1, 2], True),
        ("total", WAVE, False),
    ],
)
def test_new_or_cumulative_with_nothing_repaired(read, name, values, cumulative):
    series = read(table(values, name))
    assert (series.cumulative, series.counts.tolist()) == (cumulative, values)
    assert any("--counts" in note for note in series.notes)


def test_a_region_that_never_falls_among_new_cases_is_pointed_out(read):
    lines = table([f"{n};{i}" for i, n in enumerate(WAVE)], "A;B")
    assert ["never fall" in " ".join(read(lines, name).notes) for name in "AB"] == [False, True]


def test_a_total_that_starts_again_is_asked_about(read):
    lines = table(RISING * 3, "cases")
    with pytest.raises(InputError, match="--counts new or --counts cumulative"):
        read(lines)
    assert not read(lines, counts="new").cumulative
    assert read(lines, counts="cumulative").cumulative


@pytest.mark.parametrize(
    "names",
    [
        "deaths;cases;tests",
        "total_cases;new_cases;new_cases_smoothed",
        "new_cases_hospital;cases;active_cases",
        "Todesfälle;Fälle;Inzidenz",
        "population;flu;latitude",
        "cases_per_100k;count;id",
        "cases_7day_avg;daily cases;new_deaths",
    ],
)
def test_the_column_of_cases_is_found(read, names):
    assert read(table(["10;4;30", "10;2;30"], names)).counts.tolist() == [4, 2]


@pytest.mark.parametrize("names", ["deaths;tests", "cases_a;cases_b", "cases;cases", "flu;deaths"])
def test_rival_columns_are_asked_about(read, names):
    lines = table(["10;4", "11;2"], names)
    with pytest.raises(InputError, match="--value-column"):
        read(lines)
    assert read(lines, value_column=3).counts.tolist() == [4, 2]


@pytest.mark.parametrize("cell", ["", "few"])
def test_deaths_do_not_stand_in_for_unusable_cases(read, cell):
    with pytest.raises(InputError, match=r"no numbers|not a count"):
        read(table([f"{cell};4", f"{cell};2"], "cases;deaths"))

"""Whoever follows an error's advice gets the right total, more advice, or a warning."""

import re
from pathlib import Path

import pandas as pd
import pytest

from epiwaves import InputError, read_series

CASES = Path(__file__).with_name("cases")
OPTION = re.compile(r"--(repeats|counts|layout|date-order|start-date|value-column|where)\b(?: ([a-z-]+))?")


def rows(name):
    return pd.read_csv(CASES / f"{name}.csv", sep=None, engine="python")


def column_sum(name, column=-1):
    table = rows(name)
    return table, table.iloc[:, column].sum(), {}


def files():
    """Each table, its true total, and the values that its owner knows, for options that ask for one."""
    weeks, samples, split = rows("week_start"), rows("replicates"), rows("split_reports")
    halves = pd.concat([weeks.assign(casos=weeks["casos"] // 2), weeks.assign(casos=-(-weeks["casos"] // 2))])
    start, level = {"start_date": "2021-11-01"}, samples["concentration"].sum() / 3
    stacked = rows("stacked_indicators")
    chosen = {"where": {"indicator": "detections", "age": "total"}}
    return {
        **{name: column_sum(name) for name in ("season_week", "triangle", "daily_in_cumulative")},
        **{name: (*column_sum(name)[:2], start) for name in ("no_year", "biweeks", "day_numbers")},
        "replicates": (samples, level, {}),
        "bare replicates": (samples.drop(columns="replicate"), level, {}),
        "copied rows": (pd.concat([weeks, weeks[40:60]]), 33_872, {}),
        "parts": (halves, 33_872, {}),
        "parts by sex": (halves.assign(sex=[0] * 104 + [1] * 104), 33_872, {}),
        "a triangle in parts": (
            pd.concat([rows("triangle")] * 2).assign(sex=[0] * 416 + [1] * 416),
            67_744,
            {},
        ),
        "split_reports": (split[split["amt"] == "eastland"], 6947, {}),
        "stacked_indicators": (stacked[stacked.eq("Aland").any(axis=1)], 2822, chosen),
        "n_is_sites": (
            rows("n_is_sites"),
            rows("n_is_sites")["viruslast"].sum(),
            {"value_column": "viruslast"},
        ),
    }


def outcomes(table, known, options):
    """The series at the end of each chain of advice."""
    try:
        yield options, read_series(table, **options)
    except InputError as error:
        for flag, word in OPTION.findall(str(error)):
            name = flag.replace("-", "_")
            if name not in options and (name in known or name in ("repeats", "counts", "layout")):
                yield from outcomes(table, known, options | {name: known.get(name, word)})


@pytest.mark.parametrize(("table", "truth", "known"), files().values(), ids=list(files()))
@pytest.mark.parametrize("order", [1, -1])
def test_advice_leads_to_the_right_total(table, truth, known, order):
    ends = list(outcomes(table[::order], known, {}))
    wrong = [(options, x) for options, x in ends if x.counts.sum() != pytest.approx(truth)]
    assert len(wrong) < len(ends)
    for options, series in wrong:
        assert any(f"--{name}" in alert for name in options for alert in series.alerts), options


def test_every_case_that_is_refused_has_its_advice_followed():
    refused = set()
    for file in CASES.glob("*.csv"):
        try:
            read_series(file)
        except InputError as error:
            refused |= set() if "--region NAME" in str(error) else {file.stem}
    assert refused <= files().keys()

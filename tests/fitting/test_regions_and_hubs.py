"""`forecast --all-regions`, and the file that it writes for a hub."""

import html
import json
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from support import epiwaves

from epiwaves import InputError
from epiwaves.analysis.forecast_runs import JointRun
from epiwaves.analysis.forecasts import forecast_together
from epiwaves.analysis.hubs import read_hub
from epiwaves.fitting.fit_options import ForecastOptions
from epiwaves.reading import ReadOptions, open_cases

REGIONS = Path(__file__).parent.parent / "reading/cases/regions.csv"
SATURDAYS = pd.date_range("2024-11-30", periods=12, freq="7D").strftime("%Y-%m-%d").tolist()
SAID = []  # by the last submission


def optional(*values):
    return {"required": None, "optional": list(values)}


def hub(folder, origin="reference_date", due=-3, targets=("wk inc flu hosp",), value=None, units="", **ids):
    """A hub like FluSight, unless the arguments change it."""
    usual = {origin: optional(*SATURDAYS), "target": optional(*targets), "horizon": optional(-1, 0, 1, 2, 3)}
    usual |= {"location": optional("US", "01", "06", "72"), "target_end_date": optional(*SATURDAYS)}
    about = {"is_step_ahead": True, "time_unit": "week", "target_units": units}
    quantile = {
        "output_type_id": {"required": [0.025, 0.33, 0.5, 0.975]},
        "value": value or {"type": "double", "minimum": 0},
    }
    task = {"task_ids": usual | ids, "output_type": {"quantile": quantile}}
    task["target_metadata"] = [about | {"target_id": x, "target_keys": {"target": x}} for x in targets]
    entry = {"round_id_from_variable": True, "round_id": origin, "model_tasks": [task]}
    entry["submissions_due"] = {"relative_to": origin, "start": due - 3, "end": due}
    (folder / "hub-config").mkdir()
    (folder / "hub-config/tasks.json").write_text(json.dumps({"rounds": [entry]}))
    return folder


def submitted(folder, target=None, as_of=None, source=REGIONS, model="lab-model"):
    cases, run = (
        open_cases(source, ReadOptions(as_of=as_of)),
        JointRun(read_hub(folder, target, model), as_of),
    )
    run.examine(cases, cases.regions, ForecastOptions())
    SAID[:] = run.submit(folder, [], force=False)
    (file,) = folder.glob(f"model-output/{model}/*")
    return file.name, pd.read_csv(
        file, dtype={"location": str}
    ) if file.suffix == ".csv" else pd.read_parquet(file)


def test_the_command_has_one_reference_date_one_table_and_the_hubs_file(tmp_path):
    flags = (
        "--all-regions",
        "--json",
        "--hub",
        hub(tmp_path),
        "--model-id",
        "lab-model",
        "--out",
        tmp_path / "out",
    )
    done = epiwaves("forecast", REGIONS, *flags)
    found = {x["region"]: x for x in map(json.loads, done.stdout.splitlines())}
    assert {x["reference_date"] for x in found.values()} == {"2024-12-28"}
    assert [name for name, x in found.items() if "end on 2024-11-16" in str(x["alerts"])] == ["06"]
    assert len(pd.read_csv(tmp_path / "out/forecast.csv")) == len(found) * 4 * 23
    index = html.unescape((tmp_path / "out/index.html").read_text())
    assert all(text in index for x in found.values() for text in (x["headline"], *x["warnings"]))
    assert pd.read_csv(tmp_path / "out/summary.csv")["warnings"].str.contains("end on 2024-11-16").sum() == 1
    for page in (x.read_text() for x in (tmp_path / "out").glob("*/index.html")):
        assert 'href="../index.html"' in page and REGIONS.name in page and REGIONS.name in index
    table = pd.read_csv(
        tmp_path / "out/model-output/lab-model/2025-01-04-lab-model.csv", dtype={"location": str}
    )
    assert (
        " ".join(table)
        == "reference_date target horizon location target_end_date output_type output_type_id value"
    )
    assert set(table["location"]) == {"US", "01", "06"} and "has no location for" in done.stderr
    ends = pd.to_datetime(table["reference_date"]) + pd.to_timedelta(7 * table["horizon"], "D")
    assert (ends == table["target_end_date"]).all() and set(table["horizon"]) == {0, 1, 2, 3}
    first = table.query("location == 'US' and horizon == 0").set_index("output_type_id")["value"]
    assert first[0.5] == found["US"]["forecasts"][0]["quantiles"]["0.5"] and first.is_monotonic_increasing


def test_another_hubs_names_horizons_and_format(tmp_path):
    ids = {"horizon": optional(1, 6), "age_group": {"required": ["all"], "optional": None}}
    hub(tmp_path, "origin_date", 3, ("cases", "deaths"), {"type": "integer"}, **ids)
    (tmp_path / "hub-config/admin.json").write_text('{"file_format": ["parquet"]}')
    name, table = submitted(tmp_path, "deaths")
    assert name == "2024-12-28-lab-model.parquet" and table["value"].dtype.kind == "i"
    assert sorted(map(str, set(table["target_end_date"]))) == ["2025-01-04", "2025-02-08"]
    assert set(table["target"]) == {"deaths"} and set(table["age_group"]) == {"all"}


def test_percentages_by_name_become_shares_by_code(tmp_path):
    hub(tmp_path, value={"type": "double", "minimum": 0, "maximum": 1})
    (tmp_path / "auxiliary-data").mkdir()
    (tmp_path / "auxiliary-data/locations.csv").write_text("location,location_name\n01,Alabama\n")
    rows = pd.read_csv(REGIONS, dtype=str).query("location != '06'").drop(columns="value").assign(percent=4.0)
    table = submitted(tmp_path, source=rows.replace({"01": "Alabama"}))[1]
    assert set(table["location"]) == {"US", "01"} and table["value"].median() == pytest.approx(0.04, rel=0.05)


def level(name, value, places=("US", "01"), last="2024-12-28"):
    days = pd.date_range(end=last, periods=20, freq="7D")
    return pd.concat(pd.DataFrame({"date": days, "location": x, name: value}) for x in places)


@pytest.mark.parametrize(
    ("units", "name", "value", "expected", "said"),
    [
        ("proportion", "percent_visits", 0.4, 0.004, "multiplied by 0.01"),
        ("proportion", "proportion", 0.04, 0.04, "due by 2025-01-01"),
        ("proportion", "value", 0.04, 0.04, "Nothing was converted"),
        ("percentage", "proportion", 0.04, 4, "multiplied by 100"),
        ("cases per 100,000 population", "cases", 400, 400, "Nothing was converted"),
        ("count", "rate", 400.3, 400, "Nothing was converted"),
    ],
)
def test_the_numbers_are_in_the_hubs_unit(tmp_path, units, name, value, expected, said):
    values = submitted(hub(tmp_path, units=units), source=level(name, value))[1]["value"]
    assert values.median() == pytest.approx(expected, rel=0.05) and said in SAID[-1]
    assert units != "count" or values.dtype.kind == "i"


def european(folder):
    """Its rounds are on Wednesdays, its weeks end on Sundays, and horizon 1 is the week before the round."""
    rounds, ends = (
        optional(*pd.date_range(first, periods=9, freq="7D").strftime("%Y-%m-%d"))
        for first in ("2024-12-18", "2024-12-08")
    )
    ids = {"origin_date": rounds, "target_end_date": ends, "location": optional("AT", "BE")}
    hub(folder, "origin_date", 0, ("ILI",), horizon=optional(-1, 0, 1, 2, 3, 4), **ids)
    (tables := folder / "supporting-files").mkdir()
    (tables / "forecasting_weeks.csv").write_text(
        "origin_date,horizon,target_end_date\n2024-12-18,2,2024-12-22"
    )
    (tables / "locations_iso2_codes.csv").write_text("location_name,iso2_code\nAustria,AT\nBelgium,BE\n")
    return folder


@pytest.mark.parametrize("daily", [False, True])
def test_horizons_follow_the_hubs_calendar_and_days_make_its_weeks(tmp_path, daily):
    weeks = level("cases", 700, ("Austria", "BE"), "2024-12-29")
    days = pd.DataFrame({"date": pd.date_range(end="2024-12-29", periods=140), "Austria": 100, "BE": 100})
    name, table = submitted(european(tmp_path), source=days if daily else weeks)
    assert name == "2025-01-08-lab-model.csv" and set(table["location"]) == {"AT", "BE"}
    ends = dict(zip(table["horizon"], table["target_end_date"], strict=True))
    assert ends == {1: "2025-01-05", 2: "2025-01-12", 3: "2025-01-19", 4: "2025-01-26"}
    assert table["value"].median() == pytest.approx(700, rel=0.05) and len(SAID) == 1


def test_without_its_calendar_the_horizons_of_such_a_hub_are_doubted(tmp_path):
    (european(tmp_path) / "supporting-files/forecasting_weeks.csv").unlink()
    submitted(tmp_path, source=level("cases", 700, ("AT", "BE"), "2024-12-29"))
    assert "Warning: The hub's tasks.json does not say which week a horizon is" in SAID[1]


@pytest.mark.parametrize("form", ["csv", "parquet"])
def test_a_second_target_joins_the_first_and_each_replaces_its_own_rows(tmp_path, form):
    hub(tmp_path, targets=("cases", "deaths"))
    (tmp_path / "hub-config/admin.json").write_text(json.dumps({"file_format": [form]}))
    runs = [("cases", 900), ("deaths", 50), ("cases", 4000)]
    first, both, again = (submitted(tmp_path, x, source=level("new", y))[1] for x, y in runs)
    pd.testing.assert_frame_equal(both[: len(first)], first)
    assert len(again) == 2 * len(first) and set(again["location"]) == {"US", "01"}
    medians = again.groupby("target")["value"].median().to_dict()
    assert medians == pytest.approx({"cases": 4000, "deaths": 50}, rel=0.1)


def test_states_are_matched_by_their_abbreviations(tmp_path):
    (hub(tmp_path) / "auxiliary-data").mkdir()
    listed = "abbreviation,location,location_name\nUS,US,US\nAL,01,Alabama\nCA,06,California\n"
    (tmp_path / "auxiliary-data/locations.csv").write_text(listed)
    rows = pd.concat(level("cases", y, [x]) for x, y in {"AL": 100, "ca": 1000, "USA": 9000}.items())
    medians = submitted(tmp_path, source=rows)[1].groupby("location")["value"].median().to_dict()
    assert medians == pytest.approx({"01": 100, "06": 1000, "US": 9000}, rel=0.1)


@pytest.mark.parametrize(
    ("as_of", "first", "round_", "opens"),
    [
        (date(2024, 12, 30), 0, "2025-01-04", ""),
        (date(2025, 1, 2), 0, "2025-01-11", "2025-01-05"),
        (None, 0, "2025-01-04", ""),
        (None, 8, "2025-01-25", "2025-01-19"),
    ],
)
def test_a_round_that_is_not_yet_open_is_called_so(tmp_path, as_of, first, round_, opens):
    hub(tmp_path, reference_date=optional(*SATURDAYS[first:]))
    assert submitted(tmp_path, as_of=as_of, source=level("cases", 50))[0].startswith(round_)
    assert f"Warning: This round opens on {opens}" in SAID[-1] if opens else len(SAID) == 1


@pytest.mark.parametrize(
    ("changes", "options", "message"),
    [
        ({"targets": ("cases", "deaths")}, {}, "Choose one of 'cases', 'deaths'"),
        ({}, {"target": "wk inc flu hsp"}, "wk inc flu hosp"),
        ({}, {"model": "../x-y"}, "a team and a model"),
        ({"location": {"required": ["US", "72"], "optional": None}}, {}, "requires the location '72'"),
        ({"location": optional("FR", "DE")}, {}, "None of the regions"),
        ({"age_group": optional("young", "old")}, {}, "divides its tasks by 'age_group'"),
        ({"reference_date": optional("2020-01-04")}, {}, "no round that fits"),
        ({"units": "proportion"}, {}, "is a proportion, but the file's numbers reach"),
        ({"units": "count"}, {"source": level("percent", 4.5)}, "is a count, but the file has a share"),
        ({"horizon": 7}, {}, "not a hub's tasks.json"),
    ],
)
def test_what_a_hub_would_refuse_is_refused_with_the_reason(tmp_path, changes, options, message):
    with pytest.raises(InputError, match=message):
        submitted(hub(tmp_path, **changes), **options)
    assert not (tmp_path / "model-output").exists()


def seasonal_regions(weeks):
    rng, season = np.random.default_rng(0), np.exp(2.5 * np.cos(np.arange(170) * 2 * np.pi / 52.18) ** 3)
    counts = pd.DataFrame(
        rng.poisson(season[:, None] * rng.uniform(1, 8, 30)), columns=[f"place {x}" for x in range(30)]
    )
    return open_cases(counts.assign(date=pd.date_range("2021-01-02", periods=170, freq="7D"))[:weeks]), counts


def test_small_regions_are_forecast_better_with_many_others_than_with_one():
    cases, _ = seasonal_regions(170)

    def score(count):
        found = list(forecast_together(cases.regions[:count], cases.series, ForecastOptions()).values())
        return np.mean([x.record["score"].mean() for x in found[:2]])

    assert score(30) < 0.95 * score(2) < 0.95


def test_no_regions_later_weeks_reach_a_past_forecast():
    whole, cut = (seasonal_regions(weeks)[0] for weeks in (170, 120))
    late, early = (forecast_together(x.regions, x.series, ForecastOptions())["place 3"] for x in (whole, cut))
    np.testing.assert_array_equal(late.quantiles[119], early.quantiles[-1])

"""What a paper may ask of the stages, and what the console says of a job."""

import logging
import threading
from types import SimpleNamespace

import pytest
import yaml

from epiwaves import InputError
from epiwaves.dynamics.scenarios import Scenarios
from epiwaves.folders.papers import read_folder
from epiwaves.folders.stages import requests
from workflow import console

CONFIG = {"mine": {"model": {"xi": 5, "rho": 3}, "grid": {"tau0s": [4, 6], "window": 21}}}


def asked(stage, entry, tmp_path):
    (folder := tmp_path / "mine").mkdir()
    content = {"title": "A title", "authors": "Some authors", stage: {"a.csv": entry}}
    (folder / "paper.yaml").write_text(yaml.safe_dump(content, sort_keys=False))
    return requests([read_folder(folder)], stage, CONFIG)["tables/mine/a"]


def test_cases_cross_their_lists_and_calculate_from_the_settings(tmp_path):
    entry = {"model": "memory", "settings": ["model"], "with": {"alpha": "1 + xi * tau0"}}
    entry["for"] = {"stage": {"early": {}, "late": {"rho": "2 * model.rho"}}, "tau0": "grid.tau0s"}
    cases = Scenarios.checked(asked("sweeps", entry, tmp_path)).models({})
    assert [(x["stage"], model.rho, model.alpha) for model, x in cases] == [
        ("early", 3, 21),
        ("early", 3, 31),
        ("late", 6, 21),
        ("late", 6, 31),
    ]


def test_a_sweeps_columns(tmp_path):
    entry = {"model": "cluster", "for": {"rho": "2:4:2"}, "with": {"epsilon": 0.021}}
    sweep = Scenarios.checked(entry | {"columns": ["rho", "S_fixed", {"kind": "regime"}]})
    rows = [sweep.row(*case, {}, []) for case in sweep.models({})]
    assert rows == [{"rho": rho, "S_fixed": 1 / rho, "kind": "damped"} for rho in (2, 4)]


@pytest.mark.parametrize(
    ("stage", "entry", "message"),
    [
        (
            "lowess",
            {"series": ["x"], "window": "grid.widow"},
            "no setting 'grid.widow'. Did you mean 'grid.window'",
        ),
        ("lowess", {"series": ["x"], "windows": 5}, "Unknown key 'windows'"),
        ("wigner_ville", {"of": "b.csv", "max_frequency": 2}, "max_frequency cannot be 2"),
        ("runs", {"model": "memry"}, "Did you mean 'memory'"),
        ("runs", {"model": "memory", "settings": ["models"]}, "no section 'models'"),
        ("runs", {"model": "memory", "wth": {}}, "Unknown key 'wth'. Did you mean 'with'"),
        ("sweeps", {"model": "memory", "for": {"alfa": [3]}}, "has no 'alfa'. Did you mean 'alpha'"),
        ("sweeps", {"model": "memory", "for": {"rho": []}}, "for.rho"),
        ("runs", {"model": "memory", "with": {"rho": "1 / 0"}}, "rho cannot be inf"),
        ("runs", {"model": "memory", "with": {"rho": "len(2)"}}, "len"),
    ],
)
def test_a_mistake_names_the_file_the_table_and_the_remedy(stage, entry, message, tmp_path):
    with pytest.raises(InputError, match=rf"paper.yaml, line \d+, {stage}.a.csv.*{message}"):
        asked(stage, entry, tmp_path)


def test_a_job_that_goes_on_is_named_with_its_log(monkeypatch):
    said, event = threading.Event(), SimpleNamespace(value="job_info")
    monkeypatch.setattr(console, "_PATIENCE", 0.01)
    monkeypatch.setattr(console, "print", lambda text, **_: (lines.append(text), said.set()), raising=False)
    watching, lines = console.Console(verbose=False), []
    fields = {
        "event": event,
        "jobid": 1,
        "rule_name": "slow",
        "log": ["logs/slow.log"],
        "levelno": logging.INFO,
    }
    watching.follow(logging.makeLogRecord(fields))
    watching.start()
    assert said.wait(60) and lines[0] == "Still running after 0.01 s: slow (see logs/slow.log)."
    watching.stopped = True

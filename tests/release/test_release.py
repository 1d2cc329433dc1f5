"""Programs and configs written for each release keep working."""

import inspect
import shutil
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pandas as pd
import pytest
import yaml
from release import surface
from support import python, snakemake

HERE = Path(__file__).parent
RELEASES = {
    name: yaml.safe_load((HERE / f"{name}.yaml").read_text()) for name in ("d6fd728", "0.2.0", "0.3.0")
}


def lost(released, now):
    """The names, and the words under each name, that `now` lacks."""
    gone = {name: set(words.split()) - set(now.get(name, "").split()) for name, words in released.items()}
    return {name: words for name, words in gone.items() if words or name not in now}


@pytest.mark.parametrize(("release", "module"), [(x, y) for x in RELEASES for y in RELEASES[x]["python"]])
def test_each_function_and_class_takes_its_released_arguments(release, module):
    for name, released in RELEASES[release]["python"][module].items():
        thing = reduce(getattr, name.split("."), import_module(module))
        now = surface.signature(getattr(thing, "function", thing))
        assert (released is None) == (now is None), name
        if not released:
            assert all(word.endswith(("=", "*")) for word in (now or "").split()), name
            continue
        words, signature = released.split(), inspect.signature(getattr(thing, "function", thing))
        in_order = words[: words.index("*")] if "*" in words else [x for x in words if x != "**"]
        assert [x.strip("=") for x in now.split()[: len(in_order)]] == [x.strip("=") for x in in_order], name
        for word in words:
            assert word in now.split() or f"{word}=" in now.split(), (name, word)
        needed = {key for key, x in signature.parameters.items() if key in now.split()}
        assert needed <= set(words), name


@pytest.mark.parametrize(
    "line",
    [
        "import epiwaves; epiwaves.errors.InputError",
        "from epiwaves import sweeps, errors; sweeps.evaluate; assert errors.InputError",
        "from epiwaves.claims import ledger; ledger.Entry",
        "import epiwaves.series.reading.grid; epiwaves.series.reading.grid.Grid",
        "from epiwaves.series.reading import *; open_cases",
        "from epiwaves.series.reading.drafts import Draft",  # which has moved twice
        "from epiwaves.reading import dates, levels; dates.show, levels.names_a_level",
        "from epiwaves import *; forecast, what_if",
        "import pickle; assert pickle.loads(b'cepiwaves.series.repairs.ledger\\nLedger\\n.')",
    ],
)
def test_each_way_to_import_works_in_a_new_interpreter(line):
    done = subprocess.run(
        [sys.executable, "-W", "error", "-c", line], capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr


def test_the_flags_remain():
    for released in RELEASES.values():
        assert lost(released["flags"], surface.flags()) == {}


@pytest.mark.parametrize("command", surface.COMMANDS)
def test_a_commands_files_columns_and_keys_remain(command, tmp_path):
    now = surface.outputs(command, tmp_path, python(forked=True))
    for released in RELEASES.values():
        assert lost(released["outputs"].get(command, {}), now) == {}


def test_the_pipelines_files_columns_and_claims_remain(complete, ledger):
    for released in RELEASES.values():
        assert lost(released["results"], surface.files(complete / "results", 1)) == {}
        assert set(released["claims"].split()) <= set(ledger.index)


def test_the_released_config_gives_its_reference_values_and_accuses_nobody(complete, moved):
    shutil.copy(HERE / "config.yaml", moved)
    targets = "all", "gostiaux", "bos", "sokolov", "peyrard", "series", "sweeps"
    done = snakemake(moved, *targets, "--config", "sliders={steps: 3, together: 1}")
    assert done.returncode == 0, done.stdout[-3000:]
    ledger = pd.read_csv(moved / "results/claims.csv", index_col="id")
    names = [f"sokolov.{x}" for x in ("loses_stability", "regains_stability", "damped_period", "wave_decay")]
    values = ledger.loc[[*names, "peyrard.outburst_shape"], "value"].astype(float)
    assert values.tolist() == pytest.approx([1.17025, 3.5, 204.13 / 30.4375, 40.76, 5.89], rel=2e-4)
    assert ledger.loc[["sokolov.wave_decay", "sokolov.amplitude_at_3_6"], "verdict"].eq("inconclusive").all()
    report = (moved / "results/report.html").read_text()
    assert "sokolov.model.reading</code> from null to next_day" in report
    assert "a passing stage" not in report and "the best joint fit to the paper" not in report
    assert "Each wave is a little lower than the last" in report  # of a paper that the config leaves alone

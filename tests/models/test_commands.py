"""`simulate` and `sweep`, from the command line and from Python."""

import json
import os
import resource
import subprocess
import sys
from functools import partial

import pandas as pd
import pytest
from support import epiwaves, without_root

from epiwaves import InputError, sweep
from epiwaves.cli import main
from epiwaves.dynamics.grids import Grid
from epiwaves.dynamics.sweeps import evaluate


def test_simulate_prints_json_alone_and_writes_its_files(tmp_path):
    done = epiwaves("simulate", "memory", "alpha=31", "until=50", "--json", "--out", tmp_path / "a run")
    result = json.loads(done.stdout)
    assert (result["regime"], result["period"]) == ("damped", pytest.approx(9.9503, rel=1e-5))
    assert result["eigenvalue"][0] < 0 < result["eigenvalue"][1]
    assert set(result["peaks"][0]) == {"time", "height"} and result["warnings"] == []
    assert list(pd.read_csv(tmp_path / "a run/trajectory.csv")) == ["time", "S", "I", "R"]
    assert (tmp_path / "a run/trajectory.png").read_bytes().startswith(b"\x89PNG")


def test_sweep_writes_a_row_a_point(tmp_path):
    done = epiwaves(
        "sweep", "cluster", "epsilon=0:0.042:3", "rho=2.8:5:2", "i0=0.1", "--out", tmp_path / "s.csv"
    )
    table = pd.read_csv(tmp_path / "s.csv")
    assert done.returncode == 0 and list(table)[:4] == ["epsilon", "rho", "period", "regime"]
    assert table["regime"].tolist() == ["none"] * 2 + ["damped"] * 4
    assert table["period"][2:4].tolist() == pytest.approx([26.10399, 19.64995])


def test_a_sweep_is_the_same_however_it_is_split():
    axes = {"alpha": "11:61:7", "rho": [2, 3, 5]}
    whole, grid = sweep("memory", cores=1, **axes).table, Grid.of("memory", axes)
    assert set(whole["regime"]) == {"damped", "sustained"}
    parts = pd.concat(
        [evaluate(grid, grid.chunk(index, 4), cores=2) for index in range(4)], ignore_index=True
    )
    pd.testing.assert_frame_equal(whole, parts, check_exact=True)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("simulate memroy", "Did you mean 'memory'"),
        ("simulate memory alpah=3", "Did you mean 'alpha'"),
        ("simulate memory alpha", "NAME=VALUE"),
        ("simulate memory alpha=2 alpha=3", "twice"),
        ("simulate sbigr beta=nan", "beta"),
        ("simulate renewal infectivity=[1,", "no list"),
        ("simulate renewal i0=1e9", "population"),
        ("sweep memory alpha=3 --out x.csv", "one or two parameters"),
        ("sweep memory alpha=1:9 --out x.csv", "START:STOP:COUNT"),
        ("sweep memory alpha=1:inf:3 --out x.csv", "finite"),
        ("sweep memory alpha=-1:9:3 --out x.csv", "alpha cannot be -1"),
        ("sweep memory alpha=1:9:99999999999 --out x.csv", "2,000,000"),
        ("sweep memory alpha=1:9:5000 rho=1:9:5000 --out x.csv", "2,000,000"),
        ("sweep memory alpha=1:9:3", "--out"),
        ("sweep memory alpha=1:9:3 --out .", "is a folder"),
    ],
)
def test_bad_input_exits_2_with_one_plain_message(words, message, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(SystemExit, match="2"):
        main(words.split())
    out, err = capsys.readouterr()
    assert message in err and err.count("\n") == 1 and not out
    assert not list(tmp_path.iterdir())


def test_python_users_get_input_errors_too():
    with pytest.raises(InputError, match="one or more numbers"):
        sweep("memory", alpha=[])


@pytest.mark.slow
def test_a_failed_write_names_the_cause_and_keeps_the_old_file(tmp_path):
    (tmp_path / "s.csv").write_text(old := "rho,period,regime,growth_rate,warnings\n")
    done = epiwaves(
        *("sweep", "cluster", "epsilon=0.01:0.04:500", "--cores", "1", "--out", tmp_path / "s.csv"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
    )
    assert done.returncode == 2 and f"{tmp_path / 's.csv'}: File too large" in done.stderr
    assert [file.read_text() for file in tmp_path.iterdir()] == [old]


@pytest.mark.parametrize("words", [["simulate", "cluster"], ["reproduce"]])
def test_a_read_only_folder_is_named(tmp_path, words):
    tmp_path.chmod(0o555)
    command = [*without_root(), sys.executable, "-m", "epiwaves", *words, "--out", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 2 and "Permission denied" in done.stderr and "Traceback" not in done.stderr


def test_help_does_not_import_the_numerical_stack():
    command = [sys.executable, "-X", "importtime", "-m", "epiwaves", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.split()[-1] for line in done.stderr.splitlines()}
    assert "click" in imported and not imported & {
        "numpy",
        "scipy",
        "pandas",
        "matplotlib",
        "numba",
        "snakemake",
    }


def test_a_name_that_the_terminal_cannot_show_does_not_crash_a_command(tmp_path):
    western = os.environ | {"PYTHONIOENCODING": "latin-1"}
    done = epiwaves("sweep", "cluster", "rho=2:3:2", "--out", tmp_path / "Москва.csv", env=western)
    assert done.returncode == 0 and r"\u041c" in done.stdout


def test_on_windows_reproduce_asks_for_wsl_and_writes_nothing(tmp_path):
    """The other commands must not need what only Unix has."""
    code = (
        "import sys; sys.modules.update(fcntl=None, resource=None, pwd=None)\n"
        "from epiwaves.cli import main, pipeline\n"
        "pipeline.sys = type('sys', (), {'platform': 'win32'})\n"
        "main(sys.argv[1:])"
    )
    run = partial(subprocess.run, capture_output=True, text=True, cwd=tmp_path)
    done = run([sys.executable, "-c", code, "reproduce"])
    assert done.returncode == 2 and "needs WSL" in done.stderr and not list(tmp_path.iterdir())
    assert run([sys.executable, "-c", code, "analyze", "--example"]).returncode == 0

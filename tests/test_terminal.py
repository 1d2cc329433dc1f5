"""What a user sees besides the results: progress bars, warnings and the names of options."""

import io
import json
import os
import warnings

import pytest
from support import epiwaves

from epiwaves.reading.options import ReadOptions
from epiwaves.support.parallel import in_order
from epiwaves.support.progress import progress_bar


@pytest.mark.parametrize(("wanted", "terminal"), [(True, True), (True, False), (False, True)])
def test_a_bar_appears_on_a_terminal_only(wanted, terminal):
    stream = type("Stream", (io.StringIO,), {"isatty": lambda _: terminal})()
    assert list(progress_bar(wanted, iterable=range(3), file=stream)) == [0, 1, 2]
    assert bool(stream.getvalue()) == (wanted and terminal)


def test_spreading_work_over_cores_gives_no_warning(monkeypatch):
    """Python 3.11 does not warn, so the warning of later versions is raised here in its words."""
    fork = os.fork

    def warning_fork():
        words = "This process (pid=1) is multi-threaded, use of fork() may lead to deadlocks in the child."
        warnings.warn(words, DeprecationWarning, stacklevel=1)
        return fork()

    monkeypatch.setattr(os, "fork", warning_fork)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert list(in_order(abs, range(-5, 0), 2)) == [5, 4, 3, 2, 1]
    assert caught == []


@pytest.mark.parametrize("flag", ["--weeks-ahead", "--weeks"])
def test_both_names_set_the_length_of_a_forecast(flag):
    done = epiwaves("forecast", "--example", "--as-of", "2020-06-01", flag, 2, "--json")
    assert len(json.loads(done.stdout)["forecasts"]) == 2


@pytest.mark.parametrize("flag", ["--numbered-weeks", "--weeks"])
def test_both_names_say_how_weeks_are_numbered(flag, tmp_path):
    rows = "".join(f"2021-W{week:02},{50 + 40 * (week % 9)}\n" for week in range(1, 50))
    (tmp_path / "a.csv").write_text(f"week,cases\n{rows}")
    printed = epiwaves("analyze", tmp_path / "a.csv", flag, "MMWR").stdout
    assert "Sunday to Saturday (--numbered-weeks)" in printed
    assert ReadOptions(**{flag[2:].replace("-", "_"): "mmwr"}).weeks == "mmwr"


@pytest.mark.parametrize("command", ["analyze", "compare", "forecast"])
def test_the_help_offers_only_the_clear_names(command):
    offered = epiwaves(command, "--help").stdout.split()
    assert "--numbered-weeks" in offered and "--weeks" not in offered

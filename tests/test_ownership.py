"""A command replaces or removes only what we wrote and nobody has changed, and never an input."""

import json
import os
import shutil

import pytest
from support import contents

from epiwaves import InputError
from epiwaves.cli import main
from epiwaves.cli.outputs import results_in
from epiwaves.examples import EXAMPLE

SIMULATE = "simulate", "cluster", "until=20", "--out"


@pytest.fixture
def run(capsys):
    def command(*words):
        with pytest.raises(SystemExit) as ended:
            main(list(map(str, words)))
        return ended.value.code or 0, *capsys.readouterr()

    return command


def write(folder, names, inputs=(), force=False):
    with results_in(folder, list(inputs), force) as place:
        for name in names.split():
            (place / name).parent.mkdir(exist_ok=True)
            (place / name).write_text(f"our {name}")


def visible(folder):
    return {name for name in contents(folder) if not name.startswith(".")}


def test_analyze_does_not_write_over_its_input_even_by_force(run, tmp_path):
    shutil.copy(EXAMPLE, tmp_path / "daily.csv")
    code, printed, error = run("analyze", tmp_path / "daily.csv", "--out", tmp_path, "--json", "--force")
    assert (code, printed) == (2, "") and "daily.csv is an input" in error
    assert (
        list(contents(tmp_path)) == ["daily.csv"]
        and (tmp_path / "daily.csv").read_bytes() == EXAMPLE.read_bytes()
    )


@pytest.mark.parametrize(
    ("words", "name"),
    [
        (("analyze", "--example", "--out"), "index.html"),
        (("compare", "--example", "--out"), "summary.json"),
        (("forecast", "--example", "--out"), "index.html"),
        (SIMULATE, "peaks.csv"),
        (("sweep", "cluster", "rho=2:3:2", "--out"), "mine.csv"),
    ],
)
def test_each_command_refuses_to_replace_a_users_file(run, tmp_path, words, name):
    (tmp_path / name).write_text("mine")
    code, _, error = run(*words, tmp_path / name if words[0] == "sweep" else tmp_path)
    assert code == 2 and f"did not write {tmp_path / name}" in error and "--force" in error
    assert list(contents(tmp_path)) == [name] and (tmp_path / name).read_text() == "mine"


def test_force_and_an_edit_both_keep_the_file_and_say_where(run, tmp_path):
    for kept, flags in (("peaks.csv", ["--force"]), ("peaks-2.csv", [])):
        (tmp_path / "peaks.csv").write_text(kept)
        code, _, error = run(*SIMULATE, tmp_path, *flags)
        assert code == 0 and str(tmp_path / "your_files" / kept) in error
        assert (tmp_path / "your_files" / kept).read_text() == kept
        assert (tmp_path / "peaks.csv").read_text().startswith("time,")


def test_of_our_files_only_the_last_runs_remain_and_any_that_it_read(tmp_path):
    write(tmp_path, "a.csv b.csv read.csv north/a.csv south/a.csv")
    (tmp_path / "south/notes.txt").write_text("mine")
    write(tmp_path, "a.csv", inputs=[tmp_path / "read.csv"])
    assert visible(tmp_path) == {"a.csv", "read.csv", "south/notes.txt"} and not (tmp_path / "north").exists()


def test_an_input_is_known_under_another_name(tmp_path):
    write(tmp_path / "out", "a.csv")
    (tmp_path / "link.csv").symlink_to(tmp_path / "out/a.csv")
    with pytest.raises(InputError, match="is an input"):
        write(tmp_path / "out", "a.csv", inputs=[tmp_path / "link.csv"])


def test_a_failure_leaves_the_earlier_results_whole(tmp_path):
    write(tmp_path, "a.csv")
    before = contents(tmp_path)
    with pytest.raises(ZeroDivisionError), results_in(tmp_path, [], False) as place:
        (place / "a.csv").write_text("half")
        raise ZeroDivisionError
    assert contents(tmp_path) == before


def test_a_record_from_elsewhere_reaches_nothing_outside_its_folder(tmp_path):
    write(tmp_path, "a.csv")
    (tmp_path / "out").mkdir()
    checksum = contents(tmp_path)["a.csv"]
    (tmp_path / "out/.epiwaves-files").write_text(
        json.dumps({"../a.csv": checksum, str(tmp_path / "a.csv"): checksum})
    )
    write(tmp_path / "out", "b.csv")
    assert (tmp_path / "a.csv").exists()


def test_a_folder_of_an_earlier_release_is_ours_but_for_what_was_edited_or_added(tmp_path):
    (tmp_path / "north").mkdir()
    page = "<p>Made with epiwaves 0.1.0.</p>"
    files = {"north/summary.json": '{"waves": []}', "north/daily.csv": "", "north/waves.csv": "edited"}
    files |= {"north/index.html": page, "summary.csv": "region,folder\nNorth,north\n", "index.html": page}
    for name, text in (files | {"notes.csv": "mine"}).items():
        (tmp_path / name).write_text(text)
        os.utime(tmp_path / name, (0, 1e9 + 60 * (text == "edited")))
    write(tmp_path, "index.html")
    assert visible(tmp_path) == {"index.html", "notes.csv", "your_files/north/waves.csv"}


def test_earlier_runs_and_sweeps_need_no_force_and_sweeps_leave_each_other_alone(run, tmp_path):
    commands = [
        (*SIMULATE, tmp_path),
        *(("sweep", "cluster", "rho=2:3:2", "--out", tmp_path / x) for x in "ab"),
    ]
    for _ in range(2):
        assert [run(*words)[::2] for words in commands] == [(0, "")] * 3 and {"a", "b"} < visible(tmp_path)
        for record in tmp_path.glob(".*"):  # which no earlier release wrote
            record.unlink()

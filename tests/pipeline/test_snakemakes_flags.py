"""Snakemake's own flags and ways of use."""

import fcntl
import os
import re
import shutil

import pytest
from support import DEFAULT_DATASETS, ROOT, contents, lose, snakemake

from epiwaves.datasets.pins import read_sources
from workflow.mode import mode_of

SOURCES = read_sources(ROOT / "data/sources.yaml")
READ_ONLY = [
    ["-n"],
    ["--rulegraph"],
    ["--dag"],
    ["--summary"],
    ["--list-rules"],
    ["--delete-all-output", "-n"],
]


def test_a_fresh_clone_shows_the_whole_workflow_and_fetches_nothing(fresh):
    plan, graph = snakemake(fresh, "-n").stdout, snakemake(fresh, "--rulegraph").stdout
    assert len(re.findall(r"rule draw_(?:figure|schematic):", plan)) == 20
    assert all(
        f'"{x}"' in graph for x in ("download", "lowess", "wigner_ville", "run_model", "sweep_parameters")
    )
    assert "rule test_peyrard_on_world" in plan and "checkpoint" not in plan
    assert len(re.findall(r"rule download:", plan)) == len(DEFAULT_DATASETS)
    assert not (fresh / "resources").exists() and not (fresh / ".cache").exists()
    assert [file.name for file in (fresh / "data").iterdir()] == ["sources.yaml"]
    assert not (fresh / "results").exists()


def test_a_clean_run_prints_little_and_its_progress_only_rises(built):
    printed = (built / "printed.txt").read_text()
    steps = [tuple(map(int, x)) for x in re.findall(r"(\d+) of (\d+) steps", printed)]
    lines = [x for x in printed.splitlines() if not x.startswith("Still running")]  # on a busy machine
    assert len(lines) < 75 and len({total for _, total in steps}) == 1
    assert steps == sorted(set(steps)) and steps[-1][0] == steps[-1][1]


def test_commands_that_read_take_no_lock_and_delete_nothing(complete, moved, tmp_path):
    lose(moved, "world")
    (moved / "results/.live.epiwaves-partial").touch()
    before = contents(moved / "results")
    with (moved / ".snakemake/epiwaves.lock").open() as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        printed = {flags[0]: snakemake(moved, *flags, mirror=tmp_path) for flags in READ_ONLY}
        assert snakemake(moved, "--delete-all-output").returncode == 2
    assert [flag for flag, done in printed.items() if done.returncode] == []
    assert contents(moved / "results") == before
    assert all(f"results/{name}" in printed["--summary"].stdout for name in before if ".live" not in name)

    assert snakemake(moved, "--delete-all-output", mirror=tmp_path).returncode == 0
    assert contents(moved / "results") == {} and (moved / "data" / SOURCES["france"].file_name).exists()

    # Nor does a forced run cost a dataset, even offline and with data/ emptied.
    (moved / "data" / SOURCES["france"].file_name).unlink()
    done = snakemake(
        moved, "results/status/france.json", "--forceall", "--config", "strict=true", mirror=tmp_path
    )
    assert done.returncode == 0 and SOURCES["france"].is_in(moved / "resources/france")


@pytest.mark.parametrize(
    ("words", "kind"),
    [
        ("--cores all bos -k", "executes writes keeps_going"),
        ("-sSnakefile -c2 -d dry", "executes writes"),
        ("-np", "plans verbose"),
        ("--dry-run --delete-all-output", "plans verbose"),
        ("--delete-all-output", "writes plans"),
        ("--touch", "writes"),
        ("--executor dryrun", "plans verbose"),
        ("--print-compilation", "plans verbose"),
        ("--containerize", "plans verbose"),
        ("--archive all.tar", "plans verbose"),
        ("--conda-create-envs-only", "plans verbose"),
        ("--generate-unit-tests", "plans verbose"),
        ("-kn --profile nowhere", "plans verbose keeps_going"),
        ("-f -c2", "executes writes force"),
        ("--report=x.html", ""),
        ("--report x.html --report-after-run", "executes writes"),
        ("--target-jobs a: --mode remote", "in_job verbose"),
    ],
)
def test_what_a_command_will_do_follows_from_its_flags(words, kind):
    assert {name for name, value in vars(mode_of(words.split())).items() if value is True} == set(
        kind.split()
    )


def test_keep_going_builds_the_rest_past_a_bad_download(fresh, tmp_path):
    (tmp_path / SOURCES["world"].file_name).write_text("something else")
    done = snakemake(fresh, "gostiaux", "--keep-going", mirror=tmp_path)
    assert done.returncode == 1 and len(list(fresh.glob("results/figures/gostiaux/*.pdf"))) == 4
    assert "SHA-256" in done.stdout.splitlines()[-1] and "logs/download/world/" in done.stdout


def test_a_mirrors_password_is_in_no_output_and_no_file(fresh):
    # The address is refused for its port before any connection is tried.
    flags = ["--config", "mirror=http://reader:s3cret@127.0.0.1:99999/", "download={retries: 0}"]
    done = snakemake(fresh, "results/status/world.json", "-p", *flags)
    assert done.returncode == 0 and "Waiting for data" in done.stdout and "s3cret" not in done.stdout
    assert [x for x in fresh.rglob("*") if x.is_file() and b"s3cret" in x.read_bytes()] == []


@pytest.mark.parametrize("prefix", ["", "research/"])
def test_it_serves_as_a_module_beside_other_packages_of_the_same_names(fresh, tmp_path, prefix, dataset):
    dataset("world")
    theirs = tmp_path / "theirs"
    for name in ("scripts", "workflow"):
        (theirs / name).mkdir(parents=True)
        (theirs / name / "__init__.py").write_text("OWNER = 'them'\n")
    (theirs / "Snakefile").write_text(f"""
import scripts
module waves:
    snakefile: {str(fresh / "Snakefile")!r}
    config: {{}}
    {f"prefix: {prefix!r}" * bool(prefix)}
use rule * from waves as waves_*
import scripts as again
assert again is scripts and again.OWNER == "them"
""")
    figure = f"{prefix}results/figures/gostiaux/fig4.csv"
    options = {"environment": {"PYTHONPATH": str(theirs)}}
    done = snakemake(theirs, figure, "waves_bos", **options)
    assert done.returncode == 0 and (theirs / figure).exists(), done.stdout[-2000:]
    assert "rule waves_write_report" in snakemake(theirs, "waves_all", "-n", **options).stdout
    assert "Nothing to be done" in snakemake(theirs, figure, **options).stdout
    model = fresh / "src/epiwaves/models/sbigr.py"
    model.write_text(model.read_text() + "\n")
    os.utime(model, (1e9, 1e9))
    shutil.rmtree(theirs / prefix / "results/tables")
    assert "rule waves_draw_figure" in snakemake(theirs, figure, "-n", **options).stdout

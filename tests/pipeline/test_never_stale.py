"""Whatever target is asked for, after any change, equals a forced rebuild."""

import os
import random
import shutil

import pandas as pd
from support import contents, lose, snakemake

LEDGER = "results/claims.csv"
GOSTIAUX = ["results/tables/gostiaux/findings.json", "results/figures/gostiaux/fig3.csv"]


def replace(file, old, new, backdated=False):
    text = file.read_text()
    assert old in text
    file.write_text(text.replace(old, new))
    if backdated:  # as when a copy is restored
        os.utime(file, (1e9, 1e9))


def config(folder):
    replace(folder / "config.yaml", "zeta: 1.5e-4", "zeta: 1.4e-4")


def script(folder):
    replace(folder / "scripts/papers/gostiaux/claims.py", "} months", "} MONTHS", backdated=True)


def library(folder):
    replace(
        folder / "src/epiwaves/models/sbigr.py", "_SEPARATION = 200.0", "_SEPARATION = 2.0", backdated=True
    )


def dataset_lost(folder):
    lose(folder, "world")


def records_lost(folder):
    shutil.rmtree(folder / ".snakemake")
    replace(folder / "config.yaml", "beta: 0.36", "beta: 0.37")


def job_failed(folder):
    """The failure takes the job's outputs and Snakemake's record of it, and leaves what came after."""
    file = folder / "scripts/steps/run_model.py"
    replace(file, "    job.write_table(", "    raise SystemExit(3)\n    job.write_table(")
    assert snakemake(folder, GOSTIAUX[1]).returncode == 1
    replace(file, "    raise SystemExit(3)\n", "")
    replace(folder / "config.yaml", "i0: 1.0e-5 ", "i0: 2.0e-5 ")


def test_a_seeded_sequence_of_changes(complete, moved, tmp_path):
    twin, rng, empty = shutil.copytree(moved, tmp_path / "twin"), random.Random(9), tmp_path / "empty"

    def make_and_compare(change):
        targets = rng.choice([GOSTIAUX[:1], GOSTIAUX])
        before = (moved / targets[0]).read_bytes()
        for folder, flags in ((moved, []), (twin, ["--forceall"])):
            change(folder)
            done = snakemake(folder, *targets, *flags, mirror=empty)
            assert done.returncode == 0, done.stdout[-2000:]
        assert (twin / targets[0]).read_bytes() != before, f"{change.__name__} tests nothing"
        for target in targets:
            assert (moved / target).read_bytes() == (twin / target).read_bytes(), (change.__name__, target)

    for change in rng.sample([config, script, library, dataset_lost, job_failed], 5):
        make_and_compare(change)
    restored = shutil.copytree(moved, tmp_path / "restored")
    make_and_compare(records_lost)  # apart, since all of the four papers would then be made again

    # With the files and the dataset back, the default target gives the bytes of a clean run elsewhere.
    for name in ("config.yaml", "scripts/papers/gostiaux/claims.py", "src/epiwaves/models/sbigr.py"):
        shutil.copy2(complete / name, restored / name)
    assert snakemake(restored).returncode == 0
    assert contents(restored / "results") == contents(complete / "results")


def test_the_ledger_follows_the_config_with_a_dataset_missing_and_what_waits_is_gone(
    complete, moved, tmp_path
):
    dataset_lost(moved)
    assert snakemake(moved, mirror=tmp_path).returncode == 0
    assert not [*moved.glob("results/figures/gostiaux/fig4.*"), *moved.glob("results/tables/peyrard/world*")]
    assert (moved / "results/figures/sokolov/fig1.pdf").exists()
    before = pd.read_csv(moved / LEDGER, index_col="id")["value"]
    done = snakemake(moved, LEDGER, "--config", "sokolov={orbits: {r0_low: 1.12}}", mirror=tmp_path)
    after = pd.read_csv(moved / LEDGER, index_col="id")["value"]
    assert done.returncode == 0 and after["sokolov.stable_at_low_r0"] != before["sokolov.stable_at_low_r0"]

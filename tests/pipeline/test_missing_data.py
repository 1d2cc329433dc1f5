"""A run for which the datasets cannot be had."""

import json
import shutil

import pandas as pd
import pytest
from support import DEFAULT_DATASETS, OWN_PRELOAD, ROOT, snakemake

from epiwaves.datasets.pins import read_sources

SOURCES = read_sources(ROOT / "data/sources.yaml")


def test_sixteen_figures_are_built_and_the_last_lines_say_what_waits(offline, tmp_path, dataset):
    fresh, empty = shutil.copytree(offline, tmp_path / "copy"), offline.with_name("empty")
    assert len(list(fresh.glob("results/figures/*/*.pdf"))) == 16
    last = "\n".join((offline / "printed.txt").read_text().splitlines()[-3 * len(DEFAULT_DATASETS) :])
    assert all(
        name in last
        for name in ("gostiaux fig4", "sokolov fig1", "peyrard fig1, peyrard fig2", "afterwards", "causes")
    )
    assert all(
        x.url in last and str(offline / "data" / x.file_name) in last
        for x in map(SOURCES.get, DEFAULT_DATASETS)
    )
    verdicts = pd.read_csv(fresh / "results/claims.csv", index_col="id")["verdict"]
    assert (verdicts["peyrard.delta_signature"], verdicts["peyrard.memory_period"]) == (
        "untested",
        "reproduced",
    )
    assert (fresh / "results/report.html").read_text().count("This figure waits for data") == 18
    papers = json.loads((fresh / "results/conclusions.json").read_text())
    assert {papers["peyrard"][x]["answer"] for x in ("reproduces", "robust", "replicates")} == {"untested"}
    assert (papers["sokolov"]["robust"]["answer"], papers["sokolov"]["replicates"]["answer"]) == (
        "no",
        "untested",
    )
    assert pd.read_csv(fresh / "results/evidence.csv").empty
    premises = pd.read_csv(fresh / "results/robustness.csv")
    assert (premises["holds_share"].isna() == (premises["paper"] == "peyrard")).all()

    again = snakemake(fresh, mirror=empty).stdout
    assert "Nothing to be done" in again and "Waiting for data" in again
    assert snakemake(fresh, "--report", "snakemake.html", mirror=empty).returncode == 0
    changed = snakemake(
        fresh, "results/claims.csv", "-p", "--config", "peyrard={outburst: {i0: 0.002}}", mirror=empty
    )
    assert "rule judge_claims:" in changed.stdout

    # A file that is put where the run said is taken up.
    world = dataset("world")
    assert not (fresh / "results/figures/gostiaux/fig4.pdf").exists()
    shutil.copyfile(world, fresh / "data" / world.name)
    done = snakemake(fresh, "gostiaux", mirror=empty)
    assert (fresh / "results/figures/gostiaux/fig4.pdf").exists() and "Waiting" not in done.stdout


def test_strict_makes_it_an_error(fresh, tmp_path):
    done = snakemake(fresh, "results/status/world.json", "--config", "strict=true", mirror=tmp_path)
    assert done.returncode == 1 and SOURCES["world"].url in done.stdout


def test_a_wrong_checksum_is_an_error_even_without_strict(fresh, tmp_path):
    (tmp_path / SOURCES["world"].file_name).write_text("something else")
    done = snakemake(fresh, "results/status/world.json", mirror=tmp_path)
    assert done.returncode == 1 and "SHA-256" in done.stdout
    assert [file.name for file in (fresh / "data").iterdir()] == ["sources.yaml"]


@pytest.mark.parametrize(("answer", "cause"), [("page", "sign in"), ("stall", "stalled")])
def test_a_network_that_fails_during_a_download_counts_as_none(fresh, server, answer, cause):
    server.answers = [answer]
    targets = "results/status/france.json", "results/tables/bos/households.json"
    assert snakemake(fresh, *targets, "-n", mirror=server.url).returncode == 0 and not server.asked
    flags = "--config", "download={timeout: 0.2}"
    done = snakemake(fresh, *targets, *flags, mirror=server.url, environment=OWN_PRELOAD)
    assert done.returncode == 0 and all((fresh / target).is_file() for target in targets), done.stdout
    assert cause in done.stdout.splitlines()[-3] and "Error" not in done.stdout and len(server.asked) == 1

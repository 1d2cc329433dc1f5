"""A paper's folder holds ordinary rules, its results stay fresh, and no run loses a user's file."""

import json
import os
import re
import shutil

import pandas as pd
import pytest
from support import ROOT, contents, need, read_ledger, snakemake

from epiwaves.examples import EXAMPLE

pytestmark = [pytest.mark.pipeline, pytest.mark.usefixtures("preloaded")]

RULES = """
from pathlib import Path

rule run_model:  # which was free in 0.3.0, and is now a stage
    input: Path(source("numbers.txt"))
    output: "{s,first|second}/{s}.csv"
    params: "-r"
    shell: "sort {params} {input:q} > {output}"

checkpoint split:
    input: "first/first.csv"
    output: directory("parts")
    shell: "mkdir {output}; split -l1 {input} {output}/"

rule in_r:
    input: lambda _: sorted(Path(checkpoints.split.get().output[0]).glob("a?"))
    output: tables("sum.csv")
    script: "sum.R"

use rule step as scale with:
    input:
        lambda _: tables("sum.csv"),
        script=source("scale.py"),
    output: tables("scaled.csv")
    params: power=2
"""
SCALE = """
from pathlib import Path
from .SEIR import RATE

def main(job):
    print("chatter " * 500_000)
    factor = float(Path(__file__).with_name("factor.txt").read_text())
    job.write_table("scaled", RATE * factor * job.table("sum") ** job.settings["power"])
"""
SUM = """
total <- sum(sapply(unique(unlist(snakemake@input)), scan))
stopifnot(snakemake@config$smith$model$rho == 2.8)
write.csv(total, snakemake@output[[1]], row.names = FALSE)
"""


def released(folder):
    """A paper's folder as `new-paper` wrote it in 0.3.0."""
    shutil.copytree(ROOT / "tests/release/paper-0.3.0", folder)
    shutil.copy(EXAMPLE, folder / "cases.csv")
    return folder


def build(folder, paper, *words):
    quick = "sliders={steps: 1}", "robustness={steps: 3, samples: 4}"
    return snakemake(
        folder, *words, "-s", ROOT / "Snakefile", "--config", f"papers={json.dumps([str(paper)])}", *quick
    )


def test_a_folder_of_0_3_0_builds_unchanged_and_no_later_run_loses_a_file(tmp_path):
    paper, results = released(tmp_path / "smith"), tmp_path / "results"
    results.mkdir()
    (results / "claims.csv").write_text("mine")
    refused = build(tmp_path, paper)
    assert refused.returncode == 2 and "did not write results/claims.csv" in refused.stdout
    assert list(contents(results)) == ["claims.csv"] and (results / "claims.csv").read_text() == "mine"
    (elsewhere := tmp_path / "elsewhere").mkdir()
    done = build(elsewhere, paper, "--force", "--directory", tmp_path, "--quiet", "rules")
    assert contents(elsewhere) == {}
    assert done.returncode == 0 and (tmp_path / "your_files/results/claims.csv").read_text() == "mine", (
        done.stdout
    )
    assert read_ledger(tmp_path)["verdict"].tolist() == ["reproduced"] * 3

    # An edited report is kept, with our record and also without it, as in a folder of an earlier release.
    report = results / "referee/smith.docx"
    for name in ("smith.docx", "smith-2.docx"):
        report.write_text(name)
        done, kept = build(tmp_path, paper), tmp_path / "your_files/results/referee" / name
        assert done.returncode == 0 and str(kept) in done.stdout and kept.read_text() == name
        assert report.read_bytes().startswith(b"PK") and done.stdout.count("Warning") == 1
        if name == "smith.docx":
            (tmp_path / ".epiwaves-results").unlink()

    # Another paper's run takes the place of this one, but for the user's own files.
    (results / "figures/smith/notes.txt").write_text("mine")
    assert build(tmp_path, "bos", "figures").returncode == 0
    assert [name for name in contents(results) if "smith" in name or "cases" in name] == [
        "figures/smith/notes.txt"
    ]


@pytest.mark.parametrize("change", ["", "\n"])
def test_a_dataset_that_lies_where_a_job_would_write_is_refused_and_stays(tmp_path, change):
    paper = released(tmp_path / "smith")
    (paper / "resources/cases").mkdir(parents=True)
    file = (paper / "cases.csv").rename(paper / "resources/cases/cases.csv")
    file.write_text(text := file.read_text() + change)
    pins = paper / "datasets.yaml"
    pins.write_text(pins.read_text().replace("file: cases.csv", "file: resources/cases/cases.csv"))
    done = build(paper, ".", "--force")
    assert done.returncode == 2 and "is an input" in done.stdout and file.read_text() == text


def test_rules_from_snakemakes_manual_work_and_each_edit_is_rebuilt(tmp_path):
    need(shutil.which("Rscript"), "needs R")
    paper = released(tmp_path / "smith")
    files = {
        "scale.py": SCALE,
        "sum.R": SUM,
        "SEIR.py": "RATE = 1",
        "factor.txt": "1",
        "numbers.txt": "1\n2\n",
    }
    for name, text in (files | {"rules.smk": (paper / "rules.smk").read_text() + RULES}).items():
        (paper / name).write_text(text)
    table = "results/tables/smith/scaled.csv"
    # The run is inside the paper's folder, where its own outputs must not count as the paper's data.
    for name, text, expected in (("", "", 9), ("SEIR.py", "RATE = 10", 90), ("factor.txt", "2", 180)):
        if name:
            (paper / name).write_text(text)
            os.utime(paper / name, (1e9, 1e9))
        done = build(paper, ".", table)
        assert done.returncode == 0 and pd.read_csv(paper / table)["x"].tolist() == [expected], done.stdout[
            -3000:
        ]
        assert len(done.stdout) < 5000 and re.search(
            r"chatter ?\(From scale; see logs/scale.log", done.stdout
        )
        assert name or "Nothing to be done" in build(paper, ".", table).stdout


def test_the_manuals_example_of_each_stage_builds(tmp_path):
    paper = released(tmp_path / "smith")
    (paper / "rules.smk").write_text((ROOT / "template/python/rules.smk").read_text())
    (example,) = re.findall(r"(?s)```yaml\n(.*?)```", (ROOT / "docs/paper-folder.md").read_text())
    (paper / "paper.yaml").write_text((paper / "paper.yaml").read_text() + example)
    files = [f"results/tables/smith/{name}.csv" for name in ("spectra", "run", "periods")]
    done = build(tmp_path, paper, *files)
    assert done.returncode == 0, done.stdout[-3000:]
    spectra, run, periods = (pd.read_csv(tmp_path / file) for file in files)
    assert spectra["modulus"].max() == 1 and 0.019 < spectra["frequency"].max() <= 0.02
    assert list(run) == ["rho", "time", "S", "I"] and set(run["rho"]) == {2, 3}
    assert periods.set_index("tau0").at[22, "period"] == pytest.approx(33.368, abs=1e-3)  # Peyrard's point A

"""`epiwaves bundle`. All tests but the last start from a record that is written here, and run no pipeline."""

import hashlib
import json
import os
import re
import shlex
import shutil
import zipfile
from urllib.parse import unquote

import pytest
from support import ROOT, epiwaves

from epiwaves.cli import main
from epiwaves.datasets.pins import Dataset
from epiwaves.reports.bundle.runs import Recipe, Run, files_of_paper
from epiwaves.reports.verification import differences
from epiwaves.support.files import read_yaml, sha256, write_text
from epiwaves.support.ownership import Record

GAPS = "paper,figure,verdict\nsmith,fig1,{}\nsmith,fig2,not compared\n"
FILES = {
    "smith/paper.yaml": "title: Waves",
    "smith/own data.csv": "date,cases\n2021-01-01,1\n",
    "smith/copy.csv": "the pinned dataset",
    "smith/manuscript.pdf": "%PDF under review",
    "smith/mine.yaml": "mirror: https://me:secret@example.org/data",
    "smith/.env": "secret",
    "smith/.git/config": "secret",
    "elsewhere/figure.png": "a printed figure",
    "elsewhere/private.txt": "secret",
    "run/results/report.html": "<p>Made in {}/smith</p>",
    "run/results/referee/smith.md": "A report",
    "run/results/claims.csv": "id,value\nsmith.a,1\n",
    "run/results/originals.csv": GAPS.format("matches"),
    "run/results/originals/smith/fig1.png": "an overlay",
    "run/results/tables/series/world.csv": "date,cases\n2021-01-01,7\n",
    "run/results/chunks/inner.json": "[]",
}


def record(root):
    """As the pipeline would, after a run."""
    run, paper = root / "run", root / "smith"
    printed, own, config = root / "elsewhere/figure.png", paper / "own data.csv", paper / "mine.yaml"
    about = {"title": "<b>Waves</b> | *all*", "authors": "Smith", "reference": "", "doi": ""}
    recipe = Recipe(
        "1.0",
        "abc",
        {
            "papers": ["smith"],
            "originals": {"smith.fig1": {"file": [str(printed)], "page": 2}},
            "smith": {"model": {"label": "1e7", "rate": 1e-5}},
        },
        {"smith": about | {"folder": str(paper), "has_code": False, "has_commands": False}},
        {"smith/fig1": [str(printed)]},
        {str(x): sha256(x) for x in [*files_of_paper(paper, [config])[0], printed]},
    )
    pins = {
        "world": Dataset(
            "World", "", "", "w.csv", sha256(paper / "copy.csv"), "", "", "https://example.org/w"
        ),
        "own": Dataset("Own", "", "", str(own), sha256(own), "", "", "file:"),
    }
    written = Record(run, ".epiwaves-results")
    written.note(x.relative_to(run) for x in run.glob("results/**/*.*"))
    written.save()
    datasets, when = {name: vars(x) for name, x in pins.items()}, {"date": "2024-01-02"}
    made = Run(recipe, ["all"], written.files, datasets, [], {str(config): sha256(config)}, **when)
    made.versions = {"python": "3.11"}
    made.save(run)
    return made


@pytest.fixture
def root(tmp_path):
    for name, text in FILES.items():
        write_text(text.replace("{}", str(tmp_path)), tmp_path / name)
    (tmp_path / "smith/link.txt").symlink_to(tmp_path / "elsewhere/private.txt")
    (tmp_path / "smith/linked").symlink_to(tmp_path / "elsewhere")
    (tmp_path / "smith/env.txt").symlink_to(".env")
    record(tmp_path)
    return tmp_path


@pytest.fixture
def bundle(root, capsys):
    """Gives the files in the zip and the notes, or else the error."""

    def run(*flags, out="out.zip"):
        with pytest.raises(SystemExit) as stop:
            main(["bundle", str(root / "run"), "--out", str(root / out), "--json", *flags])
        said = capsys.readouterr()
        if stop.value.code:
            return said.err
        with zipfile.ZipFile(root / out) as archive:
            return {name: archive.read(name) for name in archive.namelist()}, json.loads(said.out)["notes"]

    return run


def test_it_holds_the_results_and_the_papers_files_and_nothing_private(root, bundle):
    files, notes = bundle()
    assert {name for name in files if "/" in name} == {
        *(f"papers/smith/{name}" for name in ("paper.yaml", "own data.csv")),
        *(f"results/{name}" for name in ("report.html", "referee/smith.md", "claims.csv", "originals.csv")),
        *(f"results/{name}" for name in ("originals/smith/fig1.png", "status/left_out.json")),
    }
    assert [name for name, data in files.items() if b"secret" in data or bytes(root) in data] == []
    assert files["results/report.html"] == b"<p>Made in papers/smith</p>"
    for words in (
        "env.txt, link.txt and linked",
        "own data.csv",
        "figure.png and manuscript.pdf",
        "copyright",
    ):
        assert words in " ".join(notes) and words.encode() in files["README.md"]
    assert rb"\<b\>Waves\</b\> \| \*all\*" in files["README.md"]


@pytest.mark.parametrize("flags", [[], ["--with-originals"]])
def test_the_config_names_originals_only_where_they_are_held(root, bundle, flags):
    files, _ = bundle(*flags)
    (root / "config.yaml").write_bytes(files["config.yaml"])
    assert read_yaml(root / "config.yaml") == {
        "papers": ["papers/smith"],
        "originals": {
            "smith.fig1": {"page": 2} | ({"file": ["originals/smith/figure.png"]} if flags else {})
        },
        "smith": {"model": {"label": "1e7", "rate": 1e-5}},
    }
    assert ("originals/smith/figure.png" in files) == ("papers/smith/manuscript.pdf" in files) == bool(flags)


def test_the_crate_describes_each_file_and_each_pin(bundle):
    files, _ = bundle()
    text = files.pop("ro-crate-metadata.json")
    graph = {x["@id"]: x for x in json.loads(text)["@graph"]}
    parts = {unquote(x["@id"]): graph[x["@id"]]["sha256"] for x in graph["./"]["hasPart"]}
    assert parts == {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    assert set(re.findall('"@id": "(.*)"', text.decode())) - set(graph) == {"https://w3id.org/ro/crate/1.1"}
    assert graph["#dataset-world"]["contentUrl"] == "https://example.org/w"
    assert files.pop("SHA256SUMS").decode().splitlines() == [f"{parts[name]}  {name}" for name in files]


def test_the_same_run_gives_the_same_bytes_even_beside_an_earlier_bundle(root, bundle):
    bundle(out="smith/first.zip")
    os.utime(root / "run/results/claims.csv", (1e9, 1e9))
    bundle()
    assert sha256(root / "out.zip") == sha256(root / "smith/first.zip")


def test_verify_knows_what_was_left_out(root, bundle):
    bundle()
    shutil.unpack_archive(root / "out.zip", root / "unpacked")
    again = root / "run/results"
    (again / "originals.csv").write_text(GAPS.format("not compared"))
    assert list(differences(again, root / "unpacked").moved) == ["originals.csv"]
    shutil.rmtree(again / "originals")
    assert vars(differences(again, root / "unpacked")) == {"compared": 3, "moved": {}}
    (again / "tables/series/world.csv").write_text("date,cases\n2021-01-01,8\n")
    assert list(differences(again, root / "unpacked").moved) == ["tables/series/world.csv"]


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("smith/paper.yaml", "title: Other", "paper.yaml has changed or gone"),
        ("smith/paper.yaml", None, "paper.yaml has changed or gone"),
        ("elsewhere/figure.png", "another", "figure.png has changed or gone"),
        ("run/results/claims.csv", "id,value\nsmith.a,2\n", "claims.csv was changed after the run"),
        ("run/results/claims.csv", None, "claims.csv is gone"),
        ("run/.epiwaves-run", None, "holds no finished run"),
        ("run/.epiwaves-run", "[1]", "holds no finished run"),
    ],
)
def test_stale_results_are_refused(root, bundle, file, text, message):
    (root / file).unlink() if text is None else (root / file).write_text(text)
    assert message in bundle() and not (root / "out.zip").exists()


def test_what_is_unfinished_is_refused_and_what_is_edited_or_missing_is_said(root, bundle):
    run = record(root)
    run.waiting, run.finished = ["moscow"], False
    run.save(root / "run")
    assert "has failed, was stopped, or is still going" in bundle()
    run.finished = True
    run.save(root / "run")
    for name in ("run/results/referee/smith.md", "smith/mine.yaml", "smith/new.txt"):
        (root / name).write_text("My own words")
    files, notes = bundle()
    assert files["results/referee/smith.md"] == b"My own words"
    for words in ("smith.md was edited", "mine.yaml was edited", "the run: new.txt", "datasets: moscow"):
        assert words in " ".join(notes)


@pytest.mark.parametrize(
    ("text", "message"),
    [("open('{}/smith/a.csv')", "names a folder of this machine"), ("https://me:pw@example.org", "password")],
)
def test_a_papers_file_that_gives_too_much_away_is_refused(root, bundle, text, message):
    (root / "smith/fig1.py").write_text("\n" + text.format(root))
    record(root)
    assert re.search(f"Line 2 of smith/fig1.py .*{message}", bundle()) and not (root / "out.zip").exists()


def test_it_replaces_only_a_bundle_of_its_own(root, bundle):
    (root / "out.zip").write_text("mine")
    assert "did not write" in bundle() and (root / "out.zip").read_text() == "mine"
    assert bundle("--force") == bundle() and (root / "your_files/out.zip").read_text() == "mine"


@pytest.mark.pipeline
def test_a_bundle_builds_again_with_its_own_command_and_nothing_moves(tmp_path, preloaded):
    paper = shutil.copytree(ROOT / "tests/release/paper-0.3.0", tmp_path / "work/smith")
    (tmp_path / "mirror").mkdir()
    (paper / "premises.yaml").unlink()
    (paper / "cases.csv").unlink(missing_ok=True)
    shutil.copy(ROOT / "src/epiwaves/examples/simulated.csv", tmp_path / "mirror/cases.csv")
    pins = (paper / "datasets.yaml").read_text()
    (paper / "datasets.yaml").write_text(pins.replace("file: cases.csv", "url: http://127.0.0.1:9/cases.csv"))
    mirrored = {"env": os.environ | {"EPIWAVES_MIRROR": str(tmp_path / "mirror")}}
    for target in ("all", "figures"):  # the second takes nothing from the record of the first
        flags = "--paper", ".", "--config", "smith={model: {epsilon: 1/40}}"
        done = epiwaves("reproduce", target, *flags, cwd=paper, **mirrored)
        assert done.returncode == 0, done.stderr[-3000:]
    assert epiwaves("bundle", "--out", tmp_path / "smith.zip", cwd=paper).returncode == 0
    shutil.unpack_archive(tmp_path / "smith.zip", unpacked := tmp_path / "unpacked")
    shutil.rmtree(tmp_path / "work")
    assert (unpacked / "results/report.html").is_file() and not list(unpacked.rglob("cases.csv"))
    for line in re.findall("^epiwaves (?:reproduce|verify) .*", (unpacked / "README.md").read_text(), re.M):
        done = epiwaves(*shlex.split(line)[1:], cwd=unpacked, **mirrored)
        assert done.returncode == 0, done.stdout + done.stderr[-3000:]
    assert "none moved" in done.stdout

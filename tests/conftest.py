"""Fixtures for the whole suite. No test contacts another host: the mirror is always set."""

import os
import shutil
from pathlib import Path

import pandas as pd
import pytest
import yaml
from hypothesis import settings
from support import DEFAULT_DATASETS, ROOT, copy_checkout, need, snakemake

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")

# Without a mirror, the tests use what `make` has downloaded. An address cannot serve as a folder.
_given = os.environ.get("EPIWAVES_MIRROR", "")
MIRROR = Path(_given).resolve() if _given and "://" not in _given else ROOT / "data"
os.environ["EPIWAVES_MIRROR"] = str(MIRROR)


@pytest.fixture(scope="session")
def dataset():
    """A real file in the mirror, by its name in data/sources.yaml. Without it the test is skipped."""
    sources = yaml.safe_load((ROOT / "data/sources.yaml").read_text(encoding="utf-8"))

    def path(name):
        file = MIRROR / Path(sources[name]["path"]).name
        need(file.is_file(), f"needs the real dataset {file.name}: run make data, or set EPIWAVES_MIRROR")
        return file

    return path


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A copy of the checkout, under an awkward name, after a run with whichever datasets there are."""
    folder = copy_checkout(tmp_path_factory.mktemp("whole") / "lab's wave study")
    done = snakemake(folder)
    assert done.returncode == 0, done.stdout[-3000:]
    (folder / "printed.txt").write_text(done.stdout)
    return folder


@pytest.fixture
def complete(built, dataset):
    """The same, for a test that needs all the datasets of the default run."""
    for name in DEFAULT_DATASETS:
        dataset(name)
    return built


@pytest.fixture
def moved(built, tmp_path):
    """A copy of that run for a test to change."""
    return shutil.copytree(built, tmp_path / "moved")


@pytest.fixture
def ledger(complete):
    return pd.read_csv(complete / "results/claims.csv", index_col="id", dtype=str, keep_default_na=False)


@pytest.fixture
def visit():
    """Opens a file in Chromium at some width. An error or an outside request fails the test."""
    from playwright.sync_api import sync_playwright

    chromium, faults = shutil.which("chromium") or shutil.which("chromium-browser"), []
    need(chromium, "needs Chromium on the PATH")
    quiet = [f"--disable-{x}" for x in ("background-networking", "component-update", "sync", "quic")]

    def open_page(path, width):
        page = browser.new_page(viewport={"width": width, "height": 800}, offline=True)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on("request", lambda x: x.url.startswith(("data:", "file:")) or faults.append(x.url))
        page.goto(path.as_uri())
        return page

    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=chromium, args=quiet)
        yield open_page
    assert faults == []


@pytest.fixture
def fresh(tmp_path):
    return copy_checkout(tmp_path / "fresh")


def pytest_collection_modifyitems(items):
    """Mark the tests that run the pipeline, which `make check` leaves out."""
    for item in items:
        if {"built", "fresh"} & set(item.fixturenames):
            item.add_marker("pipeline")

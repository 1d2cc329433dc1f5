"""Fixtures for the whole suite. No test contacts another host: the mirror is always set."""

import compileall
import fcntl
import gc
import os
import shutil
from pathlib import Path

import pytest
import yaml
from hypothesis import settings
from mirror import server  # noqa: F401
from support import DEFAULT_DATASETS, OWN_PRELOAD, ROOT, copy_checkout, need, read_ledger, snakemake

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")

# Without a mirror, the tests use what `make` has downloaded. An address cannot serve as a folder.
_given = os.environ.get("EPIWAVES_MIRROR", "")
MIRROR = Path(_given).resolve() if _given and "://" not in _given else ROOT / "data"
os.environ["EPIWAVES_MIRROR"] = str(MIRROR)
# Each worker has a core, for which further threads would only compete.
os.environ |= {f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL")}
# The tests start thousands of processes, which would otherwise each compile our code anew.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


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
def preloaded():
    """One preloading process for all of a worker's runs and later commands, which saves each some seconds."""
    from workflow import preload

    for name in ("src", "scripts", "workflow"):
        compileall.compile_dir(ROOT / name, quiet=2)
    preload.start("snakemake.cli", "snakemake.report", "snakemake_executor_plugin_slurm", "smart_open")


@pytest.fixture(scope="session")
def shared(tmp_path_factory, preloaded):
    """Makes a folder once for all the workers. Tests may read it or copy it, but not run in it."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def once(name, make):
        with (base / f"{name}.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (base / f"{name}.done").exists():
                assert not (base / name).exists(), f"the shared run {name} has failed in another test"
                make(base / name)
                (base / f"{name}.done").touch()
        return base / name

    return once


def run_and_keep(folder, **options):
    done = snakemake(folder, environment=OWN_PRELOAD, **options)
    assert done.returncode == 0, done.stdout[-3000:]
    (folder / "printed.txt").write_text(done.stdout)


@pytest.fixture(scope="session")
def offline(shared):
    """A copy of the checkout after a clean run with no dataset to be had."""
    return shared("offline", lambda x: run_and_keep(copy_checkout(x), mirror=shared("empty", Path.mkdir)))


@pytest.fixture(scope="session")
def built(shared, offline):
    """The same under an awkward name, after a second run with whichever datasets there are."""
    return shared("lab's wave study", lambda x: run_and_keep(shutil.copytree(offline, x)))


@pytest.fixture(scope="session")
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
    return read_ledger(complete)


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
def fresh(tmp_path, preloaded):
    return copy_checkout(tmp_path / "fresh")


def pytest_collection_modifyitems(items):
    """Mark the tests that run the pipeline, which `make check` leaves out."""
    for item in items:
        if {"shared", "fresh"} & set(item.fixturenames):
            item.add_marker("pipeline")
    # The long tests go first, so that neither worker is left alone with one at the end. One worker starts on
    # the shared run, while the other has tests that need not wait for it.
    first = next((item for item in items if "built" in item.fixturenames), None)
    items.sort(key=lambda x: "offline" in x.fixturenames)
    items.sort(key=lambda x: (x is not first, *(not x.get_closest_marker(y) for y in ("pipeline", "slow"))))
    gc.freeze()  # the collector would otherwise walk every library and every test, again and again

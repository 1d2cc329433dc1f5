"""One whole run of the pipeline, which the tests of this folder share."""

import shutil

import pandas as pd
import pytest
from support import copy_checkout, snakemake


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
    """The same, for a test that needs all four datasets."""
    for name in ("world", "france", "germany", "moscow"):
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
def fresh(tmp_path):
    return copy_checkout(tmp_path / "fresh")

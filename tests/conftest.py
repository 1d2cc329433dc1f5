"""Fixtures for the whole suite. No test contacts another host: the mirror is always set."""

import os
from pathlib import Path

import pytest
from hypothesis import settings
from support import ROOT, need

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")

# Without a mirror, the tests use what `make` has downloaded. An address cannot serve as a folder.
_given = os.environ.get("EPIWAVES_MIRROR", "")
MIRROR = Path(_given).resolve() if _given and "://" not in _given else ROOT / "data"
os.environ["EPIWAVES_MIRROR"] = str(MIRROR)


@pytest.fixture(scope="session")
def dataset():
    """The path of a real dataset, by its name in data/sources.yaml; the test is skipped without it."""
    import yaml

    sources = yaml.safe_load((ROOT / "data/sources.yaml").read_text(encoding="utf-8"))

    def path(name):
        file = MIRROR / Path(sources[name]["path"]).name
        need(file.is_file(), f"needs the real dataset {file.name}: run make, or set EPIWAVES_MIRROR")
        return file

    return path

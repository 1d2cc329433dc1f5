"""Fetches the example's eleven printed figures, which the tests read too. `make data` runs this file."""

import os
from pathlib import Path

from epiwaves.datasets.downloads import fetch
from epiwaves.folders.papers import read_folder

if __name__ == "__main__":
    for figure in read_folder(Path("examples/weitz")).data.downloads.values():
        fetch(figure, Path("data"), os.environ.get("EPIWAVES_MIRROR", ""), progress=False)

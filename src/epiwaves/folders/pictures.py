"""A figure or a plot of ours, and the files that go with it."""

import re
from pathlib import Path
from typing import Any

from epiwaves.folders.descriptions import FIGURE, PictureEntry, figure_number
from epiwaves.support.formulas import spelt_out


def table_path(folder: str, name: str) -> str:
    """A plain name is one of the folder's own tables, and `series/x.csv` one of another's."""
    if name.startswith(("results/", "/")):
        return name
    return f"results/tables/{name if '/' in name else f'{folder}/{name}'}"


class Picture(PictureEntry):
    """One of a paper's figures, named fig<N>, or an evidence plot. Its tables and parameters are in full."""

    paper: str
    name: str
    script: Path
    plot: dict[str, Any] | None = None  # what to draw, if paper.yaml describes it

    @property
    def is_figure(self) -> bool:
        return bool(re.fullmatch(FIGURE if self.plot else r"fig\d+", self.name))

    @property
    def number(self) -> str:
        return figure_number(self.name)

    @property
    def key(self) -> str:
        return f"{self.paper}/{self.name}"

    @property
    def labels(self) -> dict[str, str]:
        return {"picture": self.name, "title": spelt_out(self.title)}

    @property
    def plain_caption(self) -> str:
        return spelt_out(self.caption)

    @property
    def stem(self) -> str:
        return f"results/{'figures' if self.is_figure else 'evidence'}/{self.paper}/{self.name}"

    @property
    def files(self) -> list[str]:
        suffixes = ["png", *(["pdf", "py"] if self.is_figure else []), *(["csv"] if self.tables else [])]
        return [f"{self.stem}.{suffix}" for suffix in suffixes]


def place_of(picture: Picture) -> float:
    """Figures go by their numbers, wherever each is described, and other pictures follow."""
    number = re.match(r"fig(\d+)", picture.name)
    return int(number[1]) if number and picture.is_figure else float("inf")

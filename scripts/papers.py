"""The papers, each described by the files paper.yaml and inputs.yaml in its folder."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

from epiwaves.support.files import read_yaml
from scripts.job import ROOT


@dataclass(frozen=True)
class Picture:
    """One of a paper's figures, named fig<N>, or one of our evidence plots. Its script has its name.

    `caption` and `departures` are true of any run. `shows` says what is seen with the config that we ship.
    """

    paper: str
    name: str
    title: str
    caption: str
    shows: str = ""
    tables: list[str] = field(default_factory=list)  # under results/tables; none for a pure schematic
    datasets: list[str] = field(default_factory=list)
    parameters: list[str] = field(default_factory=list)  # keys or sections of the config
    departures: list[str] = field(default_factory=list)
    beside: str = ""  # the figure under which the report shows an evidence plot
    facts: list[str] = field(default_factory=list)  # tables that the report reads for this picture

    @property
    def is_figure(self) -> bool:
        return self.name.removeprefix("fig").isdigit()

    @property
    def stem(self) -> str:
        return f"results/{'figures' if self.is_figure else 'evidence'}/{self.paper}/{self.name}"

    @property
    def files(self) -> list[str]:
        suffixes = ["png", *(["pdf"] if self.is_figure else []), *(["csv"] if self.tables else [])]
        return [f"{self.stem}.{suffix}" for suffix in suffixes]

    @property
    def script(self) -> str:
        return f"{self.paper}/{self.name}.py"


@dataclass(frozen=True)
class Paper:
    name: str
    order: int
    authors: str
    title: str
    reference: str
    checked: str  # the version whose text we had
    conclusion: str
    rests_on: list[str]  # the claims that the conclusion needs
    pictures: dict[str, Picture]
    # Each file of findings, or with a remark from a test of our own, and the datasets that it needs.
    findings: dict[str, list[str]]
    sections: dict[str, str] = field(
        default_factory=dict
    )  # the ids and short titles of those in sections.html
    doi: str = ""
    given: dict[str, Any] = field(default_factory=dict)  # the config's keys that the paper fixes
    chosen: dict[str, Any] = field(default_factory=dict)
    calibrated: dict[str, Any] = field(default_factory=dict)
    fits: list[dict[str, Any]] = field(default_factory=list)

    @property
    def shipped(self) -> dict[str, Any]:
        """The value of each `section.key` in the config that we ship."""
        return self.given | self.chosen | self.calibrated

    @property
    def figures(self) -> list[Picture]:
        return [picture for picture in self.pictures.values() if picture.is_figure]


@cache
def read_papers() -> dict[str, Paper]:
    papers = []
    for path in ROOT.glob("scripts/*/paper.yaml"):
        name, entry = path.parent.name, read_yaml(path) | read_yaml(path.with_name("inputs.yaml"))
        pictures = {key: Picture(name, key, **picture) for key, picture in entry.pop("pictures").items()}
        papers.append(Paper(name, pictures=pictures, **entry))
    return {paper.name: paper for paper in sorted(papers, key=lambda paper: paper.order)}

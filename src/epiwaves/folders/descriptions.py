"""What the YAML files in a paper's or a study's folder may hold."""

import re
from datetime import date
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from epiwaves.folders.one_file.entries import (
    CommandEntry,
    Downloads,
    PanelEntry,
    ParameterEntry,
    Sentences,
    Words,
    WrittenClaim,
)
from epiwaves.review.claims import Claim
from epiwaves.review.explanations import Explanation
from epiwaves.support.errors import InputError
from epiwaves.support.validation import Validated, read_entries

Word = Annotated[str, Field(pattern=r"^\w+$")]
Key = Annotated[str, Field(pattern=r"^\w+\.\w+$")]  # a section of the config, and a key in it
Table = Annotated[str, Field(pattern=r"^(results/chunks/[\w-]+/)?[\w-]+\.csv$")]
FIGURE = r"fig[A-Z]{0,3}\d\w*"  # the name of a described plot that is one of the paper's figures
Wording = Annotated[dict[str, Any], Field(min_length=1, max_length=1)]


def figure_number(name: str) -> str:
    """As the paper prints it. A name has no dot, so fig3_1 is Fig. 3.1."""
    return re.sub(r"(?<=\d)_(?=\d)", ".", name.removeprefix("fig"))


class Original(Validated):
    """Where one printed figure is, and how to compare ours with it. A name alone is its `file`."""

    file: list[str] = []  # several, if each has some of its panels; by default the paper's PDF
    figure: str | int | None = None  # its number there
    page: int | None = Field(default=None, ge=1)
    panels: list[Annotated[int, Field(ge=1)]] = []  # the printed ones that go with ours, in order
    limits: Any = None  # of the axes that cannot be read
    other_source: bool | list[str] = (
        False  # true, or the labels of our curves whose data are not the authors' own copy
    )
    unknown_start: bool | list[str] = False  # the same for runs whose start the paper does not give
    caveat: str = ""  # a sentence on why a gap may be of our own making
    refit: bool = True  # whether to seek a value that explains a gap, which takes hundreds of runs

    @model_validator(mode="before")
    @classmethod
    def _from_names(cls, entry: Any) -> Any:
        entry = {"file": entry} if isinstance(entry, str | list) else entry
        return (
            entry | {"file": [entry["file"]]}
            if isinstance(entry, dict) and isinstance(entry.get("file"), str)
            else entry
        )

    @model_validator(mode="after")
    def _can_be_used(self) -> Self:
        if self.limits is not None:
            from epiwaves.originals.limits import parse_limits

            parse_limits(self.limits)
        return self


class PictureEntry(Validated):
    """`caption` and `departures` are true of any run. `shows` says what is seen with the usual values."""

    title: str
    caption: str
    shows: str = ""
    tables: list[str] = []  # none for a pure schematic
    datasets: list[str] = []
    parameters: list[str] = []  # keys or sections of its settings
    departures: list[str] = []
    beside: str = ""  # the figure under which the report shows an evidence plot
    facts: list[str] = []  # tables that the report reads for this picture
    original: Original = Original()


class FigureEntry(PanelEntry):
    """A picture that needs no script. It is one panel, or it hands its keys down to its `panels`."""

    panels: list[PanelEntry] = Field(default=[], max_length=24)
    columns: int = Field(default=1, ge=1, le=4)
    credit: str = ""  # for its data, if not that of their datasets
    caption: str = ""
    shows: str = ""
    datasets: list[str] = []
    parameters: list[str] = []
    departures: Sentences = []
    original: Original = Original()


class ChartsEntry(Validated):
    """What charts.py needs, besides the settings and the datasets of the conclusion's test."""

    tables: list[str] = []  # which are left out if one of the datasets cannot be had
    datasets: list[str] = []
    parameters: list[str] = []


class StudyFile(Validated):
    title: str
    pictures: dict[Word, PictureEntry]
    on_request: bool = False
    headline: str = ""  # a table whose key `headline` is shown on the console and at the top of the report
    caveat: str = ""  # what the headline does not say
    checks: str = ""  # a table of what speaks for or against each mechanism, for the papers that name one


class Explains(Validated):
    """The mechanism that a paper gives for the waves of COVID-19, and the time for which we test it."""

    mechanism: Literal["waning", "blob", "inflow", "escape"]
    start: date = date.min
    end: date = date.max
    because: str = ""  # sentences on why that time

    @property
    def span(self) -> str:
        """Its time in words, or nothing if it has no limits."""
        ends = ("from", self.start, date.min), ("up to", self.end, date.max)
        return " ".join(f"{word} {day:%B %Y}" for word, day, none in ends if day != none)

    @property
    def proviso(self) -> str:
        limit = f"Our study of the causes of waves tests the paper's mechanism only for the time {self.span}."
        return f"{limit} {self.because}".strip()

    def covers(self, start: date, end: date) -> bool:
        """Whether most of that span lies in the paper's time."""
        return self.start <= start + (end - start) / 2 <= self.end


class PaperFile(Validated):
    authors: str
    title: str
    reference: str = ""
    version: str = Field(default="", alias="checked")  # the version whose text was read
    conclusion: str = ""  # as strong as the abstract has it
    strength: Literal["can", "does", "always"] = "does"  # how strongly it is worded (docs/robustness.md)
    scope: str = ""  # what it is about: a model only, or observations
    rests_on: Words = []  # the claims that the conclusion needs
    left_out: str = ""  # sentences on what of the paper this review does not cover
    questions: Sentences = []  # the reviewer's own, for the authors
    # What needs no code. one_file/contents.py checks these against each other.
    parameters: dict[str, ParameterEntry] = {}
    model: Any = None
    models: Any = None
    commands: dict[Word, CommandEntry] = {}
    own_datasets: dict[str, dict[str, Any] | str] = Field(default={}, alias="datasets")
    downloads: Downloads | None = None
    plotted: dict[Word, FigureEntry] = Field(default={}, alias="figures")
    computed: dict[Word, WrittenClaim] = Field(default={}, alias="claims")
    pictures: dict[Word, PictureEntry] = {}  # those that a script draws
    cover: str = ""  # the figure that stands for the paper at the top of the report; by default its first
    # What it asks of each stage, by the table that it gets. stages.py checks these.
    lowess: dict[Table, dict[str, Any]] = {}
    wigner_ville: dict[Table, dict[str, Any]] = {}
    runs: dict[Table, dict[str, Any]] = {}
    sweeps: dict[Table, dict[str, Any]] = {}
    # Each file of findings, of checks on other data or of remarks, and the datasets that it needs.
    findings: dict[Annotated[str, Field(pattern=r"^(findings|checks|remark)\w*\.json$")], list[str]] = {}
    sections: dict[str, str] = {}  # the ids and short titles of those in sections.html
    offers: list[str] = []  # files under results/chunks/<paper>/ that a study may gather from every paper
    explains: Explains | None = None
    charts: ChartsEntry = ChartsEntry()
    chosen_by: str = "whoever prepared this review"  # who picked out the claims and wrote their tests
    doi: str = ""
    pdf: str = ""  # where a reader gets the paper's PDF
    order: int = 100


class FitEntry(Validated):
    how: str
    to: list[str]
    choices: list[str] = []


class InputsFile(Validated):
    given: dict[Key, Any] = {}
    chosen: dict[Key, Any] = {}
    calibrated: dict[Key, Any] = {}
    fits: list[FitEntry] = []


class ExplanationEntry(Validated):
    verdict: str
    text: str
    provided: dict[str, Wording] = {}
    cause: str = ""
    gist: str = ""
    reply: str = ""
    answer: str = ""


class ClaimEntry(Validated):
    """`Claim` says what each key means."""

    place: str
    figure: str = ""
    statement: str
    published: str
    measure: str
    test: Wording | list[Wording]
    datasets: list[str] = []
    plot: str = ""
    headline: str = ""
    restates: str = ""
    arithmetic: bool = False
    by_construction: bool = False
    unpublished: str = ""
    note: str = ""
    explanation: ExplanationEntry | None = None


def read_claims(path: Path) -> dict[str, Claim]:
    claims = {}
    for name, entry in read_entries(path, ClaimEntry).items():
        try:
            explanation = entry.explanation and Explanation(**dict(entry.explanation))
            fields: dict[str, Any] = dict(entry) | {"explanation": explanation}
            claims[name] = Claim(**fields)
            claims[name].check_published()
        except InputError as error:
            raise InputError(f"In {path}, {name}: {error}") from None
    return claims

"""What the pages say of each of our figures against the printed one."""

from collections import Counter
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from epiwaves.originals.limits import ON_GIVEN
from epiwaves.paper.job import Job
from epiwaves.review.tolerances import in_words

_MOST_LISTED = 3
_ALLOWANCES = {
    "Allowed for a start": "moved ours in time, since the paper does not give its start",
    "Allowed for data": "smoothed both and scaled ours, since our data come from another source",
}


@dataclass(frozen=True)
class Measured:
    """`rows` are those of originals.csv for our curves, and `not_drawn` for the printed ones left over."""

    rows: list[dict[str, Any]]
    not_drawn: list[dict[str, Any]]
    why: str  # if there is no original, or it cannot be read
    has_original: bool
    in_part: bool = False  # the review names only some of the printed panels
    caveat: str = ""  # on why a gap may be of our making

    @property
    def was_read(self) -> bool:
        return not self.why

    @property
    def lacking(self) -> list[dict[str, Any]]:
        """The printed curves that we do not draw, but for level and upright lines that guide the eye."""
        return [row for row in self.not_drawn if "reference line" not in row["series"]]

    @property
    def verdict(self) -> str:
        found = {row["verdict"] for row in self.rows}
        if "differs" in found:
            return "differs"
        if "matches" in found:
            lacking = any(row["panel"] for row in self.lacking)  # within a panel that we drew
            return "matches" if len(found) == 1 and not lacking else "matches in part"
        return "not compared"

    @property
    def noted(self) -> list[dict[str, Any]]:
        """The measured curves of which there is more to say than the figure's sentence does."""
        return [row for row in self.rows if row["gap"] is not None and row["why"] not in ("", ON_GIVEN)]

    @property
    def listed(self) -> list[dict[str, Any]]:
        """The rows for a page, where many spare printed curves of one panel share a row."""
        rows = list(self.rows)
        for _, group in groupby(self.not_drawn, lambda row: row["why"]):
            if len(spare := list(group)) > _MOST_LISTED:
                why = spare[0]["why"].replace("this one", "these")
                spare = [spare[0] | {"series": f"{len(spare)} printed curves", "why": why}]
            rows += spare
        return rows

    @property
    def questions(self) -> list[str]:
        """For the authors, on each other value that would explain a printed curve."""
        return list(dict.fromkeys(row["question"] for row in self.rows if row.get("question")))

    @property
    def _on_the_gaps(self) -> str:
        differing, text = [row for row in self.rows if row["verdict"] == "differs"], ""
        if count := sum("by its shape" in row["why"] for row in differing):
            which = "each that differs" if count == len(differing) else f"{count} of those that differ"
            text += f" For {which}, shape alone told us which printed curve to measure against."
        fitted = [row for row in differing if "would match" in row["why"]]
        asked = sum(bool(row.get("question")) for row in fitted)
        if asked:
            gaps = "each gap" if len(fitted) == len(differing) else f"{len(fitted)} of the gaps"
            text += f" We found another value of one parameter that would explain {gaps}."
        elif fitted:
            text += " The notes list other values that would fit, but we put none of them to the authors."
        return f"{text} {self.caveat}" if asked < len(differing) and self.caveat else text

    @property
    def sentence(self) -> str:
        if self.why:
            return f"This figure was not compared with the printed one. {self.why}"
        if not self.rows:
            return "Our figure has no curves to measure, so it is only shown beside the printed one."
        if self.verdict == "not compared":
            return f"No curve of ours could be judged. {self.rows[0]['why']}"
        counts, said = Counter(row["verdict"] for row in self.rows), []
        for verdict, one, many in (
            ("matches", "matches to within", "match to within"),
            ("differs", "differs by", "differ by up to"),
        ):
            if count := counts[verdict]:
                gap = max(row["gap"] for row in self.rows if row["verdict"] == verdict)
                said.append(f"{count} {one if count == 1 else many} {percent(gap)} of the axes")
        if counts["not compared"]:
            said.append(f"{counts['not compared']} could not be compared")
        text = f"Of our {_curves(len(self.rows))}, {in_words(said)}."
        if len(self.rows) == 1:
            text = f"Our curve {said[0].removeprefix('1 ')}."
        for start, words in _ALLOWANCES.items():
            if count := sum(start in row["why"] for row in self.rows):
                text += f" For {_curves(count)}, that is after we {words}."
        if any("limits that were given" in row["why"] for row in self.rows):
            text += " We typed in the limits of at least one printed axis."
        if count := sum("spans only" in row["why"] for row in self.rows):
            text += f" For {_curves(count)}, we read a printed line along only a part of ours."
        if any("by chance" in row["why"] for row in self.rows):
            text += " So many curves are printed that one may fit ours by chance."
        if any(row["why"].startswith("We could pair no") for row in self.rows):
            text += " A curve that we could not pair with a printed one may be further off."
        text += self._on_the_gaps
        if self.in_part:
            text += " We compared only a part of the printed figure."
        if self.lacking:
            where = "that part" if self.in_part else "the printed figure"
            text += f" In {where} we read {_curves(len(self.lacking))} that we paired with none of ours."
        return text


def measured(job: Job) -> dict[str, Measured]:
    """By `paper/figN`. A figure that waits for data is absent."""
    return {key: Measured(**found) for key, found in job.values("originals").items()}


def percent(gap: float) -> str:
    """Two digits, but none finer than a drawing can be read."""
    return f"{max(100 * gap, 0.01):.2g}%" if gap < 0.1 else f"{gap:.0%}"


def _curves(count: int) -> str:
    return f"{count} curve" if count == 1 else f"{count} curves"

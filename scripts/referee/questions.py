"""What to ask a paper's authors, from what we could not settle."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from epiwaves.review.answers import Check, failing
from epiwaves.review.claims import Entry
from epiwaves.review.premises import shown
from epiwaves.review.tolerances import in_words

_MOST_PREMISES, _MOST_OPEN = 2, 6


def questions_for(entries: Sequence[Entry], varied: Mapping[str, Any], checks: Sequence[Check]) -> list[str]:
    """The weightiest first. `entries` are the counted claims."""
    turning = [x for x in varied["premises"] if x["tipping_points"] and varied["holds"]]
    asked = [_about_premise(x) for x in turning[:_MOST_PREMISES]]
    if varied["holds"] is False:
        asked.append("With the stated inputs we do not reach the conclusion. Have we misread one of them?")
    if any(check.supports is False for check in checks):
        asked.append("How would the authors account for the other data that speak against the conclusion?")
    asked += [*_about_open([x for x in entries if x.verdict == "inconclusive"])][:_MOST_OPEN]
    if places := list(dict.fromkeys(x.claim.place for x in entries if x.verdict == "differs")):
        asked.append(
            f"Could the authors look again at what differs ({'; '.join(places)}), and tell us if we have "
            "misread the text?"
        )
    return asked


def _about_premise(premise: Mapping[str, Any]) -> str:
    value = f"{shown(premise['stated'], 3)} {premise['unit']}".strip()
    question = (
        f"What supports {value} for the {premise['label']}?"
        if premise["origin"] == "paper"
        else f"What do the authors take for the {premise['label']}? We used {value}."
    )
    return f"{question} The conclusion fails if it is {failing(premise)}, which we also find plausible."


def _about_open(entries: Sequence[Entry]) -> Iterator[str]:
    """One question for each thing that is needed, however many claims wait for it."""
    for needs in dict.fromkeys(x.needs for x in entries):
        waiting = [x.claim for x in entries if x.needs == needs]
        claims = in_words(f"“{x.statement.removesuffix('.')}” ({x.place})" for x in waiting)
        yield f"Could the authors supply {needs}? Without that we cannot settle {claims}."

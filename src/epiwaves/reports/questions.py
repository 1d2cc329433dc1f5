"""What to ask a paper's authors, from what we could not settle."""

from collections.abc import Mapping, Sequence
from typing import Any

from epiwaves.review.answers import Check, failing
from epiwaves.review.claims import Entry
from epiwaves.review.conclusions import Conclusion
from epiwaves.review.premises import shown

_MOST_PREMISES, _MOST_OPEN = 2, 6


def questions_for(conclusion: Conclusion, varied: Mapping[str, Any], checks: Sequence[Check]) -> list[str]:
    """The weightiest first."""
    entries, grounds = [x for x in conclusion.entries if x.counted], conclusion.grounds
    turning = [x for x in varied["premises"] if x["tipping_points"] and varied["holds"]]
    asked = [_about_premise(x) for x in turning[:_MOST_PREMISES]]
    if varied["holds"] is False:
        asked.append("With the stated inputs we do not reach the conclusion. Have we misread one of them?")
    if any(check.supports is False for check in checks):
        asked.append("How would the authors account for the other data that speak against the conclusion?")
    unsettled = sorted((x for x in entries if x.verdict == "inconclusive"), key=lambda x: x not in grounds)
    first = unsettled[:_MOST_OPEN]
    for needs in dict.fromkeys(x.needs for x in first):
        claims = " ".join(_claim(x, x in grounds) for x in first if x.needs == needs)
        asked.append(f"Could the authors supply {needs}? {claims}")
    if more := len(unsettled[_MOST_OPEN:]):
        asked.append(f"Could the authors help with the other open claims? The full report lists {more} more.")
    if any(x.verdict == "differs" for x in entries):
        asked.append("Could the authors look again at what differs, and tell us if we have misread the text?")
    return asked


def _about_premise(premise: Mapping[str, Any]) -> str:
    value = f"{shown(premise['stated'], 3)} {premise['unit']}".strip()
    value = f"“{value}”" if isinstance(premise["stated"], str) else value
    question = (
        f"What supports {value} for the {premise['label']}?"
        if premise["origin"] == "paper"
        else f"What do the authors take for the {premise['label']}? We used {value}."
    )
    fails = f"The conclusion fails if it is {failing(premise)}, which we also find plausible."
    return f"{question} {fails} Our note on that range reads: “{premise['source']}”"


def _claim(entry: Entry, needed: bool) -> str:
    weight = ", on which the conclusion rests," if needed else ""
    claim = f"We cannot yet settle a claim{weight} in {entry.claim.place}"
    found = f"Our measure: {entry.claim.measure}. We find: {entry.computed}."
    return f"{claim}, which we put as “{entry.claim.statement}” {found}"

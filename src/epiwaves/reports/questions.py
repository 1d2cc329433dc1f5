"""What to ask a paper's authors, from what we could not settle. A failure of ours is no question for them."""

from collections.abc import Mapping, Sequence
from typing import Any

from epiwaves.review.answers import Check, failing
from epiwaves.review.conclusions import Conclusion
from epiwaves.review.outcomes import amount, turning_premises
from epiwaves.review.tolerances import in_words

_MOST_PREMISES = 2


def questions_for(
    conclusion: Conclusion,
    varied: Mapping[str, Any],
    checks: Sequence[Check],
    numbers: Mapping[str, int],
    others: Sequence[str] = (),
    strength: str = "does",
) -> list[str]:
    """The weightiest first. `numbers` has the number of each claim in the report, by its id."""
    entries, grounds = [x for x in conclusion.entries if x.counted], conclusion.grounds
    turning = turning_premises(varied["premises"], True) if varied["holds"] else []
    # One setting is enough for a conclusion that something can happen.
    asked = [_about_premise(x) for x in turning[:_MOST_PREMISES] if strength != "can"]
    if varied["holds"] is False and not any(x.failed for x in grounds):
        asked.append("With our inputs we do not reach the conclusion. Have we misread the paper?")
    if any(check.supports is False and check.counted for check in checks):
        asked.append("How would the authors account for the other data that speak against the conclusion?")
    asked += [x for x in others if not any(y.startswith(x.partition("?")[0]) for y in asked)]
    unsettled = sorted((x for x in entries if x.verdict == "inconclusive"), key=lambda x: x not in grounds)
    for needs in dict.fromkeys(x.needs for x in unsettled):
        claims = claims_named([numbers[x.id] for x in unsettled if x.needs == needs])
        asked.append(f"Could the authors supply {needs}? That could settle {claims}.")
    if differing := [x for x in entries if x.verdict == "differs"]:
        places = "; ".join(dict.fromkeys(x.claim.place for x in differing if x.claim.place))
        claims = claims_named([numbers[x.id] for x in differing]) + (f" ({places})" if places else "")
        asked.append(f"Could the authors look again at {claims}, and tell us if we have misread the text?")
    return asked


def claims_named(numbers: Sequence[int]) -> str:
    """As in "claims 2 and 5"."""
    return f"{'claim' if len(numbers) == 1 else 'claims'} {in_words(map(str, sorted(numbers)))}"


def _about_premise(premise: Mapping[str, Any]) -> str:
    value, label = amount(premise, premise["stated"]), premise["label"]
    value = f"“{value}”" if isinstance(premise["stated"], str) else value
    question = (
        f"What supports {value} for the {label}?"
        if premise["origin"] == "paper"
        else f"What do the authors take for the {label}? We used {value}."
    )
    if premise["origin"] == "paper" and premise.get("elsewhere"):
        others = in_words(f"{amount(premise, x)} in {place}" for place, x in premise["elsewhere"].items())
        question = f"The paper has {value} for the {label}, but {others}. Which is meant?"
    what = "at least a part of the conclusion" if premise.get("still") else "the conclusion"
    fails = f"our test of {what} fails if it is {failing(premise)}"
    return f"{question} Among the values that this review takes as plausible, {fails}."

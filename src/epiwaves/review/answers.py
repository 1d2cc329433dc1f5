"""The three questions about a paper, and the rules that answer them (docs/robustness.md)."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from epiwaves.review.conclusions import Conclusion
from epiwaves.review.premises import shown
from epiwaves.review.tolerances import in_words
from epiwaves.support.capitals import capitalised

QUESTIONS = {
    "reproduces": "Do its numbers reproduce?",
    "robust": "Is its conclusion robust?",
    "replicates": "Does it replicate on other data?",
}
NEARLY_ALL, MOST = 0.9, 0.5
_SIDES = {
    True: ("supports it", "support it"),
    False: ("speaks against it", "speak against it"),
    None: ("cannot tell", "cannot tell"),
}


@dataclass(frozen=True)
class Answer:
    """`because` has the deciding number, and `brief` is short enough for a cell of a table."""

    answer: Literal["yes", "partly", "no", "untested"]
    because: str
    brief: str


@dataclass(frozen=True)
class Check:
    """A conclusion against other data. `supports` is None if they cannot tell, and `text` is a clause."""

    supports: bool | None
    text: str

    @property
    def word(self) -> str:
        return {True: "For", False: "Against", None: "Cannot tell"}[self.supports]

    @property
    def sentence(self) -> str:
        return f"{capitalised(self.text)}."


def reproduces(conclusion: Conclusion) -> Answer:
    counts = Counter(entry.verdict for entry in conclusion.entries if entry.counted)
    total, tested = counts.total(), counts.total() - counts["untested"]
    words = {
        "reproduced": ("is reproduced", "are reproduced"),
        "calibrated": ("holds with fitted or chosen inputs", "hold with fitted or chosen inputs"),
        "inconclusive": ("is inconclusive", "are inconclusive"),
        "differs": ("differs", "differ"),
        "untested": ("waits for data", "wait for data"),
    }
    tally = in_words(f"{counts[x]} {forms[counts[x] > 1]}" for x, forms in words.items() if counts[x])
    tally = f"Of its {total} claims, {tally}" if total != 1 else f"It makes 1 claim, which{tally[1:]}"
    brief = f"{counts['reproduced']} of {total} {'claim' if total == 1 else 'claims'} reproduced"
    short = words | {
        "calibrated": ("needs chosen inputs", "need chosen inputs"),
        "inconclusive": ("is open", "are open"),
    }
    brief += "".join(f", {counts[x]} {short[x][counts[x] > 1]}" for x in list(words)[1:] if counts[x])
    grounds = Counter(entry.verdict for entry in conclusion.grounds)
    if conclusion.holds is False:
        because = f"{tally}, and its conclusion fails with the stated inputs."
        return Answer("no", because, "Its conclusion fails with the stated inputs")
    if grounds["differs"]:
        return Answer("no", f"{tally}, and its conclusion rests on one that differs.", brief)
    if grounds["untested"]:
        return Answer("untested", f"{tally}.", brief)
    if counts["reproduced"] + counts["calibrated"] < MOST * tested:
        return Answer("no", f"{tally}.", brief)
    return Answer("yes" if counts["reproduced"] == total else "partly", f"{tally}.", brief)


def robust(varied: Mapping[str, Any]) -> Answer:
    """`varied` is what `robustness.vary` gives."""
    if varied["holds"] is None:
        return Answer("untested", varied["because"], varied["because"].removesuffix("."))
    share, premises = varied["holds_share"], varied["premises"]
    space = f"combinations of its {len(premises)} premises" if len(premises) > 1 else "values of its premise"
    held = f"holds in {share:.0%} of the plausible {space}"
    brief = f"Holds for {share:.0%} of plausible inputs"
    if not varied["holds"]:
        return Answer("no", f"It fails with the stated inputs, and {held}.", "Fails with the stated inputs")
    turning = [premise for premise in premises if premise["tipping_points"]]
    if not turning:
        answer: Any = "yes" if share >= NEARLY_ALL else "partly" if share >= MOST else "no"
        return Answer(answer, f"It {held}, and no premise alone overturns it.", brief)
    first, brief = turning[0], brief + (", but one input can overturn it" if share >= NEARLY_ALL else "")
    because = f"It {held}; {'with the others as stated, ' if len(premises) > 1 else ''}it fails if "
    because += f"the {first['label']} is {failing(first)}."
    return Answer("partly" if share >= MOST else "no", because, brief)


def failing(premise: Mapping[str, Any]) -> str:
    """The values of a varied premise at which the conclusion fails, such as "under 31 or over 41 days"."""

    def said(part: Mapping[str, Any]) -> str:
        if "option" in part:
            return shown(part["option"])
        start, end = shown(part["start"], 3), shown(part["end"], 3)
        ends = part["start"] == premise["low"], part["end"] == premise["high"]
        return {(True, False): f"under {end}", (False, True): f"over {start}"}.get(ends, f"{start} to {end}")

    parts = [said(part) for part in premise["parts"] if not part["holds"]]
    return f"{' or '.join(parts)} {premise['unit']}".strip() if parts else ""


def replicates(checks: Sequence[Check], waiting: int = 0) -> Answer:
    """`waiting` is the number of sets of checks that lack their dataset."""
    if not checks:
        reason = "Its checks wait for data." if waiting else "We have not tested its mechanism on other data."
        return Answer("untested", reason, reason.removesuffix("."))
    outcomes = [check.supports for check in checks] + [None] * waiting
    text = "; ".join(
        [*(check.text for check in checks), *(["other checks wait for data"] if waiting else [])]
    )
    answer: Any = (
        "yes" if all(outcomes) else "partly" if any(outcomes) else "no" if False in outcomes else "untested"
    )
    (count, verb), *rest = [(n, words[n > 1]) for x, words in _SIDES.items() if (n := outcomes.count(x))]
    brief = ", ".join(
        [f"{count} check{'s' if count > 1 else ''} {verb}", *(f"{n} {words}" for n, words in rest)]
    )
    return Answer(answer, f"{capitalised(text)}.", "No check can tell" if answer == "untested" else brief)

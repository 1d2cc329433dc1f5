"""What varying the premises found, in words. Each premise here is one of those that `vary` gives."""

from collections.abc import Mapping
from typing import Any

from epiwaves.review.premises import shown

Varied = Mapping[str, Any]


def values_with(outcome: bool | None, premise: Varied) -> str:
    """The values at which the conclusion has that outcome, such as "under 31 or over 41 days"."""

    def said(part: Varied) -> str:
        if "option" in part:
            return named(premise, part["option"])
        start, end = shown(part["start"], 3), shown(part["end"], 3)
        ends = part["start"] == premise["low"], part["end"] == premise["high"]
        return {(True, False): f"under {end}", (False, True): f"over {start}"}.get(ends, f"{start} to {end}")

    parts = [said(part) for part in premise["parts"] if part["holds"] is outcome]
    return f"{' or '.join(parts)} {premise['unit']}".strip() if parts else ""


def named(premise: Varied, value: Any) -> str:
    """A value, or an option by its name in words."""
    return str(premise.get("names", {}).get(value) or shown(value, 3))


def amount(premise: Varied, value: Any) -> str:
    return f"{named(premise, value)} {premise['unit']}".strip()


def condition(outcome: bool | None, premise: Varied) -> str:
    """As in "the duration is over 41 days"."""
    return f"the {premise['label']} is {values_with(outcome, premise)}"


def shares(varied: Varied) -> str:
    """The share of combinations in which the conclusion holds, and how far other ranges move it."""
    if varied.get("holds_share") is None:
        return ""
    answered = varied["samples"] - varied.get("unanswered", 0)
    text = f"It holds in {varied['holds_share']:.0%} of {answered} combinations of plausible inputs."
    low, high = (f"{x:.0%}" for x in varied.get("holds_share_range") or (0, 0))
    if low != high:
        text += f" That share depends on our ranges: halving any one of them gives {low} to {high}."
    return text

"""The study's names for things, and its answer in sentences."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from epiwaves.review.tolerances import in_words
from epiwaves.support.capitals import capitalised

from .rows import EARLY, LATE, OMICRON
from .verdicts import MECHANISMS

NAMES = {
    "waning": "waning immunity",
    "blob": "the blob",
    "inflow": "inflow",
    "escape": "escape by variants",
    "contact": "behaviour, measures or seasons",
    "neighbours": "clusters of neighbours",
}
WHEN = {EARLY: "before Omicron", OMICRON: "in 2022", LATE: "since 2023"}
SILENT = (
    "for the time that the paper speaks of, reinfections, antibodies, variants and neighbourhoods neither "
    "back its mechanism nor rule it out"
)
_CLAUSES = {
    "risk_ratio_change": "South Africa's relative risk of reinfection rose {} times",
    "infected_at_peak": "{} had been infected when waves peaked in US states",
    "depletion_share": "depletion explains {} of the turn of waves in US states",
    "growth_with_turnover": "growth and the turnover of variants have a correlation of {}",
    "timing_with_turnover": "countries' own growth and turnover of variants have a correlation of {}",
    "rank_correlation": "New York's areas have a rank correlation of {} from wave to wave",
    "peak_together": "{} of New York's areas peaked with the city",
    "unevenness": "the unevenness of New York's waves is {}",
}
SHARES = {"infected_at_peak", "depletion_share", "peak_together"}


def shown(value: float, measure: str) -> str:
    return f"{value:.0%}" if measure in SHARES else f"{value:z.2f}"


def span(row: Mapping[Any, Any], measure: str) -> str:
    low, high = shown(row["low"], measure), shown(row["high"], measure)
    return f"{low} to {high}" if row["low"] else f"at most {high}"


def clause(row: Mapping[Any, Any], cause: str, predicted: Mapping[str, Any]) -> str:
    """What a row found, beside what the cause predicts."""
    measure = row["measure"]
    when = (
        "with Omicron" if (row["test"], row["period"]) == ("reinfections", OMICRON) else WHEN[row["period"]]
    )
    found = _CLAUSES[measure].format(shown(row["value"], measure))
    return f"{when} {found}, where {NAMES[cause]} alone gives {span(predicted, measure)}"


def headline(cells: pd.DataFrame, waiting: Sequence[str]) -> str:
    """`cells` has the `verdict` on each `cause` in each `period`."""

    def said(period: str) -> str:
        own = cells[(cells["period"] == period) & cells["cause"].isin(MECHANISMS)]
        backed, opposed = (own.loc[own["verdict"] == x, "cause"].map(NAMES) for x in ("for", "against"))
        if backed.size:
            return f"points to {in_words(backed)}"
        return f"speaks {in_words(f'against {x} alone' for x in opposed)}" if opposed.size else "cannot tell"

    subjects = "the evidence beyond case counts", "it", "it"
    sentences = [
        f"{capitalised(WHEN[x])}, {subject} {said(x)}." for x, subject in zip(WHEN, subjects, strict=True)
    ]
    rest = f" It still lacks the data on {in_words(waiting)}." if waiting else ""
    return " ".join(sentences) + rest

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
    "our data on reinfections, antibodies, variants and neighbourhoods cannot tell its mechanism from "
    "other causes"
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
# A check of these would hold a mechanism to what it does not claim.
_ABOUT_VARIANTS = {
    "risk_ratio_change": "how the risk of reinfection changed with a new variant",
    "growth_with_turnover": "whether waves grow as variants replace each other",
    "timing_with_turnover": "whether each country's waves follow its own variants",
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


def why_not(row: Mapping[Any, Any], cause: str) -> str:
    """Why a row lies outside the scope of a paper that gives this cause for the waves, if it does."""
    if cause == "escape" or row["measure"] not in _ABOUT_VARIANTS:
        return ""
    checked = f"We checked {_ABOUT_VARIANTS[row['measure']]}, but a model of {NAMES[cause]} leaves"
    if cause == "inflow":  # a variant may change its reproduction number, but not who is immune
        return f"{checked} reinfection out."
    return f"{checked} variants out. The paper does not claim that they change nothing."


def headline(cells: pd.DataFrame, waiting: Sequence[str]) -> str:
    """`cells` has the `verdict` on each `cause` in each `period`, with its `evidence` and its `end`."""
    sentences, silent = [], []
    for period, when in (WHEN | {OMICRON: "with Omicron"}).items():
        own = cells[(cells["period"] == period) & cells["cause"].isin(MECHANISMS)]
        backed, opposed = (own[own["verdict"] == x] for x in ("for", "against"))
        speaking = opposed if backed.empty else backed
        if speaking.empty:
            silent.append(WHEN[period])
            continue
        names = speaking["cause"].map(NAMES)
        said = f"speak {in_words(f'against {x} alone' for x in names)}"
        said = said if backed.empty else f"point to {in_words(names)}"
        sentences.append(f"{capitalised(when)}, {in_words(speaking['evidence'].unique())} {said}.")
        if period == OMICRON and (end := pd.Timestamp(speaking["end"].max())) < pd.Timestamp("2022-10"):
            silent.append(f"in 2022 after {end:%B}" if end.year == 2022 else WHEN[period])
    if silent:
        sentences.append(
            f"The evidence beyond case counts cannot tell what caused the waves {' or '.join(silent)}."
        )
    rest = f" Our study still lacks the data on {in_words(waiting)}." if waiting else ""
    return " ".join(sentences) + rest


def evidence_in(rows: pd.DataFrame) -> str:
    """What was measured, where and when."""
    spans = rows.groupby(["test", "place"], sort=False).agg({"start": "min", "end": "max"}).reset_index()
    return in_words(
        f"{x['test']} in {x['place']} ({pd.Timestamp(x['start']):%B %Y} to {pd.Timestamp(x['end']):%B %Y})"
        for x in spans.to_dict("records")
    )

"""The generated parts of case-counts.md, from the results of `make mechanisms`."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from docs.causes import markdown
from epiwaves.folders.folder import ROOT
from epiwaves.support.home import import_from

ERAS = import_from(ROOT / "scripts/studies/mechanisms", "pooling").ERAS
TRUTHS = import_from(ROOT / "scripts/studies/mechanisms", "recovered").TRUTHS
_SCORES = {"natural": "Counts", "logarithmic": "Logarithms", "within_95": "Share within the 95% range"}


def _recovery(table: pd.DataFrame, like: dict[str, float]) -> str:
    lines: dict[str, dict[str, Any]] = {x: {"Truth": name.capitalize()} for x, name in TRUTHS.items()}
    for row in table.to_dict("records"):
        plausible, alone = (round(row[x] * row["series"]) for x in ("plausible", "alone"))
        lines[row["truth"]][row["setting"].capitalize()] = f"{plausible} ({alone})"
    wrong = (table["wrong_alone"] * table["series"]).groupby(table["setting"].str.capitalize()).sum()
    lines["wrong"] = {"Truth": "A wrong one stands alone, in all"} | wrong.round().astype(int).to_dict()
    return (
        f"{markdown(lines.values())}\nEach cell is from {table['series'].max()} series. "
        f"Those like the countries have {like['weeks']:.0f} weeks, noise of "
        f"{like['transmission_noise']:.0%} in transmission and "
        f"{like['reporting_noise']:.0%} in reporting, and a detected share that drifts by "
        f"{like['detection_drift']:.0%} a week.\n"
    )


def _best(table: pd.DataFrame, with_mechanism: bool) -> Any:
    return table[(table["mechanism"] != "none") == with_mechanism].nsmallest(1, "score").iloc[0]


def _known(table: pd.DataFrame) -> str:
    return markdown(
        (
            {"Series": case}
            | {
                heading: f"{row['title'].capitalize()}, {row['score']:.2f}"
                for heading, row in (("Best mechanism", _best(own, True)), ("Best rival", _best(own, False)))
            }
            | {"Verdict": own["verdict"].iloc[0]}
            for case, own in table.groupby("case", sort=False)
        ),
        words=4,
    )


def _pooled(table: pd.DataFrame, answer: dict[str, Any]) -> str:
    lines = []
    for era, words in ERAS.items():
        best, rival = (_best(table[table["era"] == era], x) for x in (True, False))
        line = {"Era": words[0].upper() + words[1:], "Best rival": rival["title"].capitalize()}
        line |= {"Best mechanism": best["title"].capitalize()}
        line["The rival's error over a flat forecast's"] = f"{rival['score']:.2f}"
        line["The mechanism's over the rival's"] = (
            f"{best['ratio']:.2f} ({best['low']:.2f} to {best['high']:.2f})"
        )
        lines.append(line)
    return (
        f"{markdown(lines, words=3)}\n{answer['headline']} Having no mechanism stays plausible in "
        f"{answer['none_plausible']} of them, and a mechanism stands alone in "
        f"{sum(answer['alone'].values()) or 'none'}.\n"
    )


def _hub(table: pd.DataFrame) -> str:
    rows = sorted(table.to_dict("records"), key=lambda row: list(_SCORES).index(row["measure"]))
    return markdown(
        (
            {"Score": _SCORES[row["measure"]], "Forecasts": row["forecasts"].capitalize()}
            | {f"Week {week}": f"{row[f'week_{week}']:.3f}" for week in (1, 2, 3, 4)}
            for row in rows
        ),
        words=2,
    )


def blocks(results: Path) -> dict[str, str]:
    def read(name: str) -> pd.DataFrame:
        return pd.read_csv(results / f"tables/mechanisms/{name}.csv")

    answer = json.loads((results / "tables/mechanisms/conclusion.json").read_text(encoding="utf-8"))
    return {
        "recovery": _recovery(read("recovery"), answer["like"]),
        "known": _known(pd.concat([read("known_measles"), read("known_dengue")])),
        "pooled": _pooled(read("pooled"), answer),
        "hub": _hub(read("hub_medians")),
    }

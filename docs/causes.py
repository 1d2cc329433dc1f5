"""The generated parts of which-mechanism.md, from the results of the default run."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd

from epiwaves.folders.folder import ROOT
from epiwaves.review.tolerances import in_words
from epiwaves.support.home import import_from

panels, verdicts, wording = (
    import_from(ROOT / "scripts/studies/causes", x) for x in ("panels", "verdicts", "wording")
)


def markdown(rows: Iterable[dict[str, Any]], words: int = 1) -> str:
    """A table whose first `words` columns are text, and whose others are numbers."""
    table = pd.DataFrame(list(rows)).fillna("")
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in [table.columns, *table.to_numpy()]]
    lines.insert(1, "|" + "---|" * words + "--:|" * (table.columns.size - words))
    return "\n".join([*lines, ""])


def _deciding(rows: pd.DataFrame, predictions: pd.DataFrame) -> str:
    """Each measure that decides, and the causes that it speaks against, each with its predicted range."""
    predicted, lines = verdicts.by_measure(predictions), []
    for row in rows[rows["role"] == "decides"].to_dict("records"):
        measure, ranges = row["measure"], predicted[tuple(row[x] for x in verdicts.KEY)]
        said = {verdict: [x for x in ranges if row[x] == verdict] for verdict in ("for", "against")}
        words = [
            f"{verdict.title()} {in_words(f'`{x}` ({wording.span(ranges[x], measure)})' for x in causes)}."
            for verdict, causes in said.items()
            if causes
        ]
        line = {"Measure": f"`{measure}`", "Period": row["period"]}
        line["Observed"] = f"{wording.shown(row['value'], measure)} ({wording.span(row, measure)})"
        lines.append(line | {"Verdict, with what the cause predicts": " ".join(words) or "Silent."})
    return markdown(lines, words=4)


def _details(rows: pd.DataFrame, predictions: pd.DataFrame, waves: int) -> dict[str, str]:
    """For each test, some sentences on the rows that do not decide."""

    def listed(measure: str, form: str, **where: str) -> str:
        chosen = rows[(rows[["measure", *where]] == [measure, *where.values()]).all(axis=1)]
        return in_words(format(value, form) for value in chosen["value"])

    def whole(measure: str) -> str:
        return f"{rows.loc[rows['measure'] == measure, 'value'].iloc[0]:.0%}"

    stated = predictions[predictions["measure"] == "infected_at_peak"].set_index("cause")["stated"]
    countries = rows[(rows["test"] == "variants") & (rows["role"] == "describes")]
    medians = (
        countries[~countries["place"].str.contains("'")].groupby("measure")["value"].agg(["median", "size"])
    )
    france = {"place": "France's own counts"}
    after = [listed(f"{x}_after_takeover", ".0%", **france) for x in ("peaks", "days")]
    peaks, days = (medians.loc[f"{x}_after_takeover"] for x in ("peaks", "days"))
    return {
        "reinfections": f"With Beta, Delta and Omicron, the ratio was {listed('risk_ratio', '.2f')}.",
        "antibodies": (
            f"There are {waves} waves. Season by season, from the summer of 2020, depletion explains "
            f"{listed('depletion_share', '.0%', role='detail')} of the turn. By the surveys alone, "
            f"{whole('infected_at_peak_by_surveys')} had been infected at a peak, and depletion explains "
            f"{whole('depletion_share_by_surveys')}. With the papers' own parameters, the share infected at "
            f"a peak would be {stated['waning']:.0%} under waning immunity and {stated['blob']:.0%} in "
            "the blob."
        ),
        "variants": (
            f"In France, {after[0]} of the peaks came 3 to 7 weeks after a takeover, and {after[1]} of all "
            f"days did. The medians of {peaks['size']:.0f} countries are {peaks['median']:.0%} and "
            f"{days['median']:.0%}."
        ),
        "neighbourhoods": (
            "From each wave to the next, the areas' rank correlation was "
            f"{listed('rank_correlation', '.2f', role='describes')}."
        ),
    }


def blocks(results: Path) -> dict[str, str]:
    tables, rows = results / "tables/causes", pd.read_csv(results / "evidence.csv")
    predictions = pd.read_csv(tables / "predicted.csv")
    details = _details(rows, predictions, len(pd.read_csv(tables / "turns.csv")))
    headline = json.loads((tables / "causes.json").read_text(encoding="utf-8"))["headline"]
    found = {x: f"{_deciding(rows[rows['test'] == x], predictions)}\n{details[x]}\n" for x in verdicts.TESTS}
    return found | {"causes": f"**{headline}**\n"}


def controls(results: Path) -> str:
    """From the target `slow_controls`."""
    shares, lines = (
        pd.read_csv(results / "tables/causes/slow_pointing.csv"),
        {x: {"True cause": panels.LABELS[x]} for x in panels.LABELS},
    )
    for row in shares.to_dict("records"):
        lines[row["truth"]][row["test"].title()] = (
            f"{row['right']:.0%} / {row['named']:.0%} / {row['wrong']:.1%}"
        )
    return f"Each cell is from {shares['runs'].max()} runs.\n\n{markdown(lines.values())}"

"""Judge the observed measures by the predictions, and say what follows for each cause in each period."""

from typing import Any

import pandas as pd

from epiwaves.paper import Job

from .rows import PERIODS, table
from .verdicts import CAUSES, KEY, MECHANISMS, TESTS, by_measure, by_period, evidence, pointing, wrong_shares
from .wording import NAMES, SILENT, WHEN, clause, evidence_in, headline, shown, why_not

COLUMNS = ["test", "measure", "place", "start", "end", "value", "low", "high", *CAUSES, "period", "role"]


def cells_of(rows: pd.DataFrame) -> pd.DataFrame:
    """Each cause in each period, with the tests that give its verdict."""
    deciding, cells = rows[rows["role"] == "decides"], []
    for cause in CAUSES:
        for period in PERIODS:
            verdict = by_period(rows, cause, period)
            giving = deciding[
                (deciding["period"] == period) & (deciding[cause] == verdict) & (verdict != "silent")
            ]
            cell = {"cause": cause, "period": period, "verdict": verdict}
            cell |= {"tests": ", ".join(giving["test"].unique()), "evidence": evidence_in(giving)}
            cells.append(cell | {"end": max(giving["end"], default="")})
    return pd.DataFrame(cells)


def checks_of(rows: pd.DataFrame, predictions: pd.DataFrame) -> dict[str, list[dict[str, Any]]]:
    """For each mechanism, what speaks for or against it: the first measure of each period."""
    predicted, deciding = by_measure(predictions), rows[rows["role"] == "decides"]
    return {
        cause: [
            {"start": row["start"], "end": row["end"], "supports": row[cause] == "for"}
            | {"text": clause(row, cause, predicted[tuple(row[x] for x in KEY)][cause])}
            | {"why_not": why_not(row, cause)}
            for row in deciding[deciding[cause] != "silent"]
            .drop_duplicates(["period", cause])
            .to_dict("records")
        ]
        for cause in MECHANISMS
    }


def main(job: Job) -> None:
    predictions, done = job.table("predictions"), [x for x in TESTS if job.has(f"observed_{x}")]
    waiting = [test for test in TESTS if test not in done]
    rows, shares = (
        table("", []).reindex(columns=COLUMNS),
        pd.DataFrame(columns=["test", "truth", "runs", "wrong"]),
    )
    if done:
        observed, controls = (
            pd.concat([job.table(f"{kind}_{test}") for test in done], ignore_index=True)
            for kind in ("observed", "controls")
        )
        shares = pointing(controls, predictions)
        rows = evidence(observed, predictions, shares)[COLUMNS]
    cells = cells_of(rows)
    for name, result in {
        "evidence": rows,
        "predicted": predictions,
        "pointing": shares,
        "cells": cells,
    }.items():
        job.write_table(name, result)
    checks = {"mechanisms": checks_of(rows, predictions), "silent": SILENT, "waiting": len(waiting)}
    job.write_values("checks_causes", checks)
    deciding = [
        row | {x: shown(row[x], row["measure"]) for x in ("value", "low", "high")}
        for row in rows[rows["role"] == "decides"].to_dict("records")
    ]
    answer = (
        headline(cells, waiting) if done else "Our tests of the mechanisms beyond case counts wait for data."
    )
    summary = {"headline": answer, "rows": deciding, "names": NAMES, "when": WHEN}
    job.write_values("causes", summary | {"wrong": wrong_shares(shares).to_dict() if done else {}})

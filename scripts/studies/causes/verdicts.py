"""The rule that turns a measure and its range into `for`, `against` or `silent` (docs/evidence.md)."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

MECHANISMS = ("waning", "blob", "inflow", "escape")
# `contact` is behaviour, measures and seasons. `neighbours` is the blob or inflow, if clusters are areas.
CAUSES = (*MECHANISMS, "contact", "neighbours")
TESTS = ("reinfections", "antibodies", "variants", "neighbourhoods")
KEY = ["test", "measure", "period"]
TAIL = 0.005  # of a model's runs lie beyond each end of its predicted range
# Two causes are told apart if the runs of one miss the other's range ten times as often as by chance.
LEAST_RIGHT = 10 * 2 * TAIL
MOST_WRONG = 0.05  # of a test's controls
# Both ranges come from samples, so a miss by under this share of the predicted range decides nothing.
NARROW = 0.05

Predicted = Mapping[str, Mapping[str, Any]]  # each cause's row of predictions.csv, for one measure and period


def by_measure(predictions: pd.DataFrame) -> dict[Any, Predicted]:
    groups = predictions.groupby(KEY)
    return {key: {row["cause"]: row for row in rows.to_dict("records")} for key, rows in groups}


def verdicts(low: float, high: float, predicted: Predicted, narrow: float = 0) -> dict[str, str]:
    """A cause fits unless the range from `low` to `high` lies clear of the one that it predicts.

    One that does not fit is spoken against, if the measure can tell it from a cause that does. So if nothing
    fits, the measure is silent. It speaks for a cause only if it speaks against all of the others.
    A cause that misses by under the share `narrow` of its range is not spoken against.
    """
    fitting = [cause for cause, x in predicted.items() if not (high < x["low"] or low > x["high"])]
    against = [
        cause
        for cause, x in predicted.items()
        if max(x["low"] - high, low - x["high"]) > narrow * (x["high"] - x["low"])
        and any(x[f"excluded_by_{other}"] >= LEAST_RIGHT for other in fitting)
    ]
    rest = "for" if against and len(against) == len(predicted) - 1 else "silent"
    return {x: "against" if x in against else rest if x in predicted else "silent" for x in CAUSES}


def judged(rows: pd.DataFrame, predictions: pd.DataFrame, narrow: float = 0) -> pd.DataFrame:
    """`rows` with a verdict on each cause. A measure with no prediction, or with no range, is silent."""
    predicted = by_measure(predictions)
    found = [
        verdicts(row["low"], row["high"], predicted.get(tuple(row[x] for x in KEY), {}), narrow)
        for row in rows.to_dict("records")
    ]
    return rows.join(pd.DataFrame(found, index=rows.index, columns=CAUSES))


def pointing(controls: pd.DataFrame, predictions: pd.DataFrame) -> pd.DataFrame:
    """For each test and true cause, the shares of the runs in which the test points each way.

    A run is `wrong` if any of its rows speaks against the truth, as one that speaks for another cause does
    too. Otherwise it is `right` if any speaks against another cause, and `named` if any speaks for the truth.
    """
    rows = judged(controls, predictions)
    own = pd.Series([row[row["truth"]] for row in rows.to_dict("records")], rows.index, str)
    rows = rows.assign(
        wrong=own == "against", right=(rows[list(CAUSES)] == "against").any(axis=1), named=own == "for"
    )
    runs = rows.groupby(["test", "truth", "run"], sort=False)[["right", "named", "wrong"]].any()
    runs.loc[runs["wrong"], ["right", "named"]] = False
    groups = runs.groupby(["test", "truth"], sort=False)
    return groups.size().rename("runs").to_frame().join(groups.mean()).reset_index()


def wrong_shares(shares: pd.DataFrame) -> pd.Series:
    """Of each test, from what `pointing` gives."""
    sums = (
        shares.assign(wrong=shares["wrong"] * shares["runs"])
        .groupby("test", sort=False)[["wrong", "runs"]]
        .sum()
    )
    return sums["wrong"].round() / sums["runs"]


def evidence(observed: pd.DataFrame, predictions: pd.DataFrame, shares: pd.DataFrame) -> pd.DataFrame:
    """The observed rows with their verdicts. A test that fails its controls is silent throughout.

    The controls are judged with no margin, which can only add to their errors.
    """
    rows = judged(observed, predictions, NARROW)
    trusted = rows["test"].map(wrong_shares(shares)) <= MOST_WRONG
    rows.loc[~trusted | (rows["role"] == "describes"), list(CAUSES)] = "silent"
    return rows


def by_period(rows: pd.DataFrame, cause: str, period: str) -> str:
    """What the rows that decide say together. If they contradict each other, they are silent."""
    said = set(rows.loc[(rows["role"] == "decides") & (rows["period"] == period), cause]) - {"silent"}
    return said.pop() if len(said) == 1 else "silent"

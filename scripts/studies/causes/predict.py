"""What each cause predicts for one test's measures, from simulations alone.

predictions.csv is this script's output for the four tests. It is committed, so that it stays as it was before
the data were measured. The target `slow_controls` computes it again.
"""

import pandas as pd

from epiwaves.paper import Job

from .trials import trials
from .verdicts import CAUSES, KEY, TAIL

RUNS, STATED_RUNS = 1000, 20
_OURS = ["escape", "contact"]  # which have no paper to state their parameters


def stated_values(test: str) -> pd.Series:
    """The median with the papers' own parameters."""
    runs = trials(test, STATED_RUNS, "stated", stated=True)
    return runs[~runs["truth"].isin(_OURS)].groupby([*KEY, "truth"])["value"].median()


def predicted_range(measured: pd.DataFrame, cause: str) -> tuple[float, float]:
    """From the runs for one measure and period. It takes in the range of each of the cause's models."""
    test, alike = measured["test"].iloc[0], measured["truth"] == cause
    if test == "neighbourhoods" and cause != "neighbours":
        alike = measured["truth"] != "neighbours"  # with no places in a model, only our noise sets them apart
    values = measured[alike].groupby("model")["value"]
    # No cause makes the risk of reinfection fall, so a fall has other reasons and must not count.
    return 0 if test == "reinfections" else values.quantile(TAIL).min(), values.quantile(1 - TAIL).max()


def predictions(runs: pd.DataFrame, stated: pd.Series) -> pd.DataFrame:
    """`excluded_by_<other>` is the share of another cause's runs that lie clear of this cause's range."""
    rows = []
    for key, measured in runs.groupby(KEY, sort=False):
        for cause, own in measured.groupby("truth", sort=False):
            low, high = predicted_range(measured, cause)
            clear = ((measured["high"] < low) | (measured["low"] > high)).groupby(measured["truth"]).mean()
            row = dict(zip(KEY, key, strict=True)) | {"cause": cause, "stated": stated.get((*key, cause))}
            row |= {"low": low, "median": own["value"].median(), "high": high}
            rows.append(row | {f"excluded_by_{other}": clear.get(other) for other in CAUSES})
    return pd.DataFrame(rows).apply(lambda x: x if x.name in (*KEY, "cause") else x.astype(float).round(4))


def main(job: Job) -> None:
    test = job.settings["test"]
    job.write_table(f"predicted_{test}", predictions(trials(test, RUNS, "predictions"), stated_values(test)))

"""R0 through time, identified from Moscow's counts."""

from typing import Any

import numpy as np
import pandas as pd

from epiwaves.models.renewal import Renewal
from epiwaves.paper import Job, known_curve

from .identification import replayed, reproduction_numbers
from .model import calibrated_model

SHARE_FACTORS = {
    "r0": 1,
    "low": 1.5,
    "high": 0.75,
}  # of the early detected share: the other readings of Fig. 1


def unaided(model: Renewal, rates: pd.DataFrame, how: dict[str, Any]) -> pd.DataFrame:
    """From all the counts, with a constant detected share, no imported cases and no R0 of the paper."""
    cases = known_curve(rates, rates["end"].max(), how["smoothing_days"])
    shares = {name: min(1, how["early_share"] * factor) for name, factor in SHARE_FACTORS.items()}
    found = {name: reproduction_numbers(model, cases.to_numpy() / x) for name, x in shares.items()}
    return pd.DataFrame({"date": cases.index, "panel": "unaided", "share": shares["r0"]} | found)


def behind(model: Renewal, past: pd.DataFrame, imports: float) -> pd.DataFrame:
    """The R0 that leads up to a forecast, and the cases of the model when it is run with that."""
    B = past["B"].to_numpy()
    r0, shares = reproduction_numbers(model, B, imports), past["cases"] / B
    cases = shares * replayed(model, B, r0, imports)
    return past[["date", "panel"]].assign(r0=r0, share=shares, cases=cases)


def main(job: Job) -> None:
    model, forecasts = calibrated_model(job), job.table("forecasts")
    own = unaided(model, job.table("rates").astype({"end": "datetime64[ns]"}), job.settings["reconstruction"])
    imports = job.values("forecasts")["imports"]
    pasts = [behind(model, rows[~rows["ahead"]], imports) for _, rows in forecasts.groupby("panel")]
    job.write_table("identified", pd.concat([own, *pasts]).replace(np.inf, np.nan))

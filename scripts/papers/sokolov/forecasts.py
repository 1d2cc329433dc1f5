"""Reconstruct the two forecasts for Moscow, and score them against what was reported afterwards."""

from contextlib import suppress
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.models.core.roots import crossings
from epiwaves.models.renewal import Renewal
from epiwaves.paper import (
    Detection,
    InputError,
    Job,
    Reconstruction,
    daily_rates,
    known_curve,
    mean,
    reconstruct,
)

from .model import calibrated_model, open_choices

LONG_RUN = 7300  # days: long enough for the waves to have settled
CHOICES: dict[str, tuple[str, list[float]]] = {
    "smoothing of the counts": ("smoothing_days", [3, 8]),
    "early detected share": ("early_share", [0.15, 0.3]),
    "number of imported cases": ("imports", [0, 1000]),
}


def predict(
    model: Renewal, rates: pd.DataFrame, panel: dict[str, Any], how: dict[str, Any]
) -> Reconstruction:
    cases = known_curve(rates, pd.Timestamp(panel["start"]), how["smoothing_days"])
    detection = Detection(how["early_share"], pd.Timestamp(how["share_midpoint"]), how["share_width_days"])
    return reconstruct(model.but(r0=panel["r0"]), cases, detection, how["imports"], LONG_RUN)


def describe(result: Reconstruction) -> dict[str, float]:
    """The forecast's long-run waves."""
    last_years = result.table["cases"].iloc[-LONG_RUN // 4 :]
    early, late = np.array_split(result.table["cases"].to_numpy()[-LONG_RUN:], 2)
    return {
        "period": mean(np.diff(result.peak_days[-4:])),
        "height": last_years.max(),
        "background": last_years.mean(),
        "persistence": round(np.ptp(late) / np.ptp(early), 4),
        "share": result.share,
        "most_immune": result.table["Imm"].max(),
    }


def fit_imports(model: Renewal, rates: pd.DataFrame, panel: dict[str, Any], how: dict[str, Any]) -> float:
    def excess(imports: float) -> float:
        return describe(predict(model, rates, panel, how | {"imports": imports}))["height"] - how["height"]

    # If no number of imports gives that height there are none, and the claim about the height fails.
    return round((crossings(excess, [0, 2000, 5000]) or [0.0])[0], 1)


def score(name: str, result: Reconstruction, rates: pd.DataFrame) -> list[dict[str, Any]]:
    """Errors over the weeks reported after the start, beside those of keeping the last known week."""
    ahead = result.table[result.table["ahead"]].set_index("date")["cases"]
    later, known = rates[rates["date"] >= ahead.index[3]], rates[rates["end"] < ahead.index[0]]
    guesses = {
        "reconstructed forecast": ahead.rolling(7, center=True).mean().reindex(later["date"]).to_numpy(),
        "constant forecast": np.full(len(later), known["cases"].iloc[-1]),
    }
    seen = later["cases"].to_numpy()
    return [
        {
            "panel": name,
            "forecast": label,
            "weeks": len(later),
            "mean_forecast": mean(guess),
            "mean_reported": mean(seen),
            "mean_absolute_error": mean(np.abs(guess - seen)),
            "typical_factor": float(np.exp(mean(np.abs(np.log(guess / seen))))),
        }
        for label, guess in guesses.items()
    ]


def main(job: Job) -> None:
    model, rates = calibrated_model(job), daily_rates(job.counts("moscow"))
    how, panels = job.settings["reconstruction"], {x: job.settings[f"forecast_{x}"] for x in "ab"}
    fitted = how["imports"] is None
    if fitted:
        how = how | {"imports": fit_imports(model, rates, panels["a"], how)}
    summary: dict[str, Any] = {
        "calibrated": {"sokolov.reconstruction.imports": how["imports"]} if fitted else {},
        "imports": how["imports"],
    }
    others = [
        (choice, f"{x:g}", model, {key: x}) for choice, (key, values) in CHOICES.items() for x in values
    ]
    for choice, models in open_choices(model, job.settings["curve_2021"]).items():
        others += [(choice, setting, other, {}) for setting, other in models.items()]
    tables, scores = [], []
    for name, panel in panels.items():
        result = predict(model, rates, panel, how)
        shown = result.table[result.table["date"] <= how["until"]]
        tables.append(shown.assign(panel=name, r0=panel["r0"]))
        scores += score(name, result, rates)
        choices: dict[str, Any] = {}
        for choice, setting, other, change in others:
            with suppress(InputError):  # a setting that gives no forecast has nothing to add to a range
                found = describe(predict(other, rates, panel, how | change))
                choices.setdefault(choice, {})[setting] = found
        summary[name] = describe(result) | {"midpoint": str(result.midpoint.date()), "choices": choices}
    job.write_table("rates", rates)
    job.write_table("forecasts", pd.concat(tables))
    job.write_table("scores", pd.DataFrame(scores))
    job.write_values("forecasts", summary)

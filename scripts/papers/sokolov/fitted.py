"""Forecasts for Moscow from the paper's two dates, fitted to the earlier counts alone, and their errors."""

from pathlib import Path

import numpy as np
import pandas as pd

from epiwaves.paper import ForecastOptions, Job, combine, read_series

WEEKS = 52
FITS = {"fitted, all candidates": None, "fitted, waning immunity": "waning"}


def fitted(file: Path, start: str, mechanism: str | None) -> pd.DataFrame:
    """In cases a day, dated by each week's middle, as the other forecasts are."""
    options = ForecastOptions.checked({"weeks": WEEKS, "mechanism": mechanism})
    table = combine(read_series(file, "Moscow", as_of=start), options).table()
    return (table.drop(columns="horizon").set_index("date").shift(-3, freq="D") / 7).reset_index()


def at(dates: pd.Series, table: pd.DataFrame, column: str) -> np.ndarray:
    days = [x.to_numpy().astype("datetime64[D]").astype(float) for x in (dates, table["date"])]
    return np.interp(days[0], days[1], table[column])


def main(job: Job) -> None:
    file, rates = job.dataset("moscow"), job.table("rates")
    tables, scores = [], []
    for panel in "ab":
        start = job.settings[f"forecast_{panel}"]["start"]
        fits = {name: fitted(file, start, mechanism) for name, mechanism in FITS.items()}
        tables += [table.assign(panel=panel, forecast=name) for name, table in fits.items()]
        later = rates[(rates["date"] > start) & (rates["date"] <= tables[-1]["date"].max())]
        paper = job.table("forecasts").query("panel == @panel")
        guesses = {name: at(later["date"], table, "median") for name, table in fits.items()}
        guesses["reconstructed"] = at(later["date"], paper, "cases")
        guesses["constant"] = np.full(len(later), rates.loc[rates["end"] <= start, "cases"].iloc[-1])
        for name, guess in guesses.items():
            errors = (np.log1p(guess) - np.log1p(later["cases"])).abs()
            row = {
                "panel": panel,
                "forecast": name,
                "weeks": len(later),
                "typical_factor": np.exp(errors.mean()),
            }
            if name in fits:
                ends = (at(later["date"], fits[name], end) for end in ("low_95", "high_95"))
                row["within_95"] = later["cases"].between(*ends).mean()
            scores.append(row)
    job.write_table("fitted", pd.concat(tables))
    job.write_table("first_year", pd.DataFrame(scores))

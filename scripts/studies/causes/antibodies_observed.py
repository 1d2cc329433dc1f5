"""How far each wave in the US states had used up the population when it turned."""

from dataclasses import replace

import numpy as np
import pandas as pd

from epiwaves.paper import Job

from .antibodies_measures import measure, turns
from .rows import table, widened


def from_surveys(surveys: pd.DataFrame) -> pd.DataFrame:
    """The share with antibodies by [state, week]: means of three rounds, joined by straight lines."""
    smoothed = surveys.apply(lambda x: x.dropna().rolling(3, center=True, min_periods=1).mean(), axis=1)
    return smoothed.reindex_like(surveys).interpolate(axis=1, limit_area="inside") / 100


def main(job: Job) -> None:
    estimates, states = (
        pd.read_csv(job.dataset(name), parse_dates=["week"], index_col=["state", "week"])
        for name in ("infected", "states")
    )
    cases = states["cases"].reindex(estimates.index).unstack()
    dates = cases.columns.to_numpy("datetime64[D]")
    shares = [estimates[f"prop_infected{end}"].unstack() for end in ("", "_lo", "_hi")]
    shares.append(from_surveys(states["seroprevalence"].unstack().reindex_like(cases)))
    found = [turns(dates, cases.to_numpy(float), share.to_numpy(float)) for share in shares]
    readings = [measure(reading) for reading in found]
    surveys = [replace(row, measure=f"{row.measure}_by_surveys", role="describes") for row in readings[-1]]
    job.write_table("observed_antibodies", table("antibodies", widened(*readings) + surveys))
    job.write_table("turns", pd.DataFrame(vars(found[0])).assign(state=np.array(cases.index)[found[0].state]))

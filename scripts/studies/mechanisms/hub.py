"""One chunk of the European hub's countries: our forecasts from each of its Mondays, over its baseline's."""

from functools import partial

import numpy as np
import pandas as pd

from epiwaves.fitting.ensemble import combine
from epiwaves.fitting.fit_options import ForecastOptions
from epiwaves.fitting.rolling_origin import outcomes
from epiwaves.fitting.scores import HALF, LEVELS, NEARLY_ALL, wis, within
from epiwaves.paper import Job
from epiwaves.reading import CaseFile, open_cases

from .pieces import Rows, write_chunk

COLUMNS = "country until horizon forecasts natural logarithmic within_50 within_95"
FIRST = "2021-03-06"  # the Saturday before the hub's first Monday
# The last weeks that are scored: in the published table, and in the hub's whole life.
UNTIL = ("2022-03-05", "2023-03-04")
WEEKS, RUNS = 4, 10_000


def baseline(past: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """The hub's: the last count plus a walk of past changes and their negatives, held there and cut at 0."""
    changes = np.diff(past)
    walks = rng.choice(np.append(changes, -changes), (WEEKS, RUNS)).cumsum(axis=0)
    quantiles = np.quantile(walks, LEVELS, axis=1).T
    return np.maximum(past[-1] + quantiles - np.median(walks, axis=1, keepdims=True), 0)


def rows_of(world: CaseFile, seed: int, country: str) -> Rows:
    """The truth is each week's count as the file has it, with no repair. A negative week is not scored."""
    series = world.series(country)
    ensemble = combine(series, ForecastOptions(weeks=WEEKS, seed=seed))
    dates, rng = ensemble.steps.dates, np.random.default_rng(seed)
    counts = series.counts.diff(7).reindex(dates).fillna(0).to_numpy()
    origins = np.flatnonzero((dates >= FIRST) & (counts >= 0))
    truth = outcomes(np.where(counts < 0, np.nan, counts), WEEKS)[origins]
    ours, theirs = ensemble.quantiles[origins], np.array([baseline(counts[: t + 1], rng) for t in origins])
    rows = []
    for until in UNTIL:
        for h in range(WEEKS):
            kept = (dates[origins] + pd.Timedelta(weeks=h + 1) <= until) & ~np.isnan(truth[:, h])
            a, b, seen = ours[kept, h], theirs[kept, h], truth[kept, h]
            logs = [wis(np.log1p(x), np.log1p(seen)).mean() for x in (a, b)]
            row = {"country": country, "until": until, "horizon": h + 1, "forecasts": seen.size}
            row |= {"natural": wis(a, seen).mean() / wis(b, seen).mean(), "logarithmic": logs[0] / logs[1]}
            row |= {
                "within_50": within(a, seen, HALF).mean(),
                "within_95": within(a, seen, NEARLY_ALL).mean(),
            }
            rows.append(row)
    return rows


def main(job: Job) -> None:
    countries = sorted(set(job.table("hub_published")["country"]))[: job.settings["hub_countries"]]
    write_chunk(
        job, countries, partial(rows_of, open_cases(job.dataset("world")), job.settings["seed"]), COLUMNS
    )

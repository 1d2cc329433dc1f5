"""One chunk of the countries: each candidate's score in each, before Omicron, after it, and in all."""

from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.fitting.candidates import NOISE
from epiwaves.fitting.fit_options import CompareOptions
from epiwaves.fitting.ranking import rank_candidates
from epiwaves.paper import Job
from epiwaves.reading import CaseFile, open_cases
from epiwaves.series.steps import Steps, in_steps
from epiwaves.support.errors import InputError

from .pieces import Rows, write_chunk

COLUMNS = "country weeks verdict candidate title mechanism plausible all before after " + " ".join(NOISE)


def meets(steps: Steps, rule: dict[str, Any]) -> bool:
    late, seen = steps.dates >= rule["divide"], steps.values > 0
    eras = (x.size and x.mean() >= rule["min_known"] for x in (seen[~late], seen[late]))
    return np.nansum(steps.values) >= rule["min_cases"] and all(eras)


def rows_of(world: CaseFile, settings: dict[str, Any], country: str) -> Rows:
    try:
        if not meets(in_steps(series := world.series(country)), settings["countries"]):
            return []
        ranking = rank_candidates(series, CompareOptions(seed=settings["seed"]))
    except InputError:  # too short, which the rule also asks
        return []
    steps, divide = ranking.steps, pd.Timestamp(settings["countries"]["divide"])
    # A forecast that starts before the divide and ends after it counts in neither era.
    start = np.arange(len(steps))[:, None] - steps.dates.searchsorted(divide)
    end, scored = start + np.arange(1, ranking.reach + 1), ~np.isnan(ranking.flat_scores)
    eras = {"all": scored, "before": scored & (end < 0), "after": scored & (start >= 0)}
    return [
        {
            "country": country,
            "weeks": len(steps),
            "verdict": " ".join(sorted(ranking.plausible)),
            "candidate": x.candidate.name,
            "title": x.candidate.title,
            "mechanism": x.candidate.mechanism,
            "plausible": x.plausible,
            **{era: x.scores[y].sum() / ranking.flat_scores[y].sum() for era, y in eras.items() if y.any()},
            **{p.name: p.value for p in x.parameters if p.name in NOISE},
        }
        for x in ranking.entrants
    ]


def main(job: Job) -> None:
    world = open_cases(job.dataset("world"))
    write_chunk(job, world.regions, partial(rows_of, world, job.settings), COLUMNS)

"""One chunk of the controls: what `compare` says of simulated series whose mechanism is known."""

from functools import partial
from itertools import product
from typing import Any

import numpy as np

from epiwaves.fitting.candidates import NOISE
from epiwaves.fitting.controls import TRUTHS, control_series
from epiwaves.fitting.fit_options import CompareOptions
from epiwaves.fitting.ranking import rank_candidates
from epiwaves.paper import Job

from .pieces import Rows, write_chunk

COLUMNS = "setting truth mechanism series verdict covered true_immunity immunity immunity_low immunity_high"


def settings_of(job: Job) -> dict[str, dict[str, Any]]:
    """The real series' length and noise are the medians over the countries' best candidates."""
    real = job.table("countries").drop_duplicates("country")[["weeks", *NOISE]].median().to_dict()
    real["weeks"] = round(real["weeks"])
    return {"five years": {}, "like the countries": real, "with a variant": real | {"variant": True}}


def rows_of(settings: dict[str, dict[str, Any]], seed: int, item: tuple[str, str, int]) -> Rows:
    setting, truth, number = item
    rng = np.random.default_rng([seed, list(settings).index(setting), list(TRUTHS).index(truth), number])
    control = control_series(truth, rng, **settings[setting])
    ranking = rank_candidates(control.series, CompareOptions(seed=seed))
    row = {"setting": setting, "truth": truth, "mechanism": TRUTHS[truth], "series": number}
    row |= {"verdict": " ".join(sorted(ranking.plausible)), "covered": ranking.table["covered"].iloc[0]}
    for x in ranking.best_of("waning").parameters if control.immunity_days else ():
        if x.name == "immunity_days":
            row |= {"true_immunity": control.immunity_days, "immunity": x.value}
            row |= {"immunity_low": x.low, "immunity_high": x.high}
    return [row]


def main(job: Job) -> None:
    settings = settings_of(job)
    items = list(product(settings, TRUTHS, range(job.settings["controls"]["series"])))
    write_chunk(job, items, partial(rows_of, settings, job.settings["seed"]), COLUMNS)

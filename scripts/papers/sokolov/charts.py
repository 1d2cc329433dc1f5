"""Beside the sliders: waves on both sides of the paper's threshold, and its second forecast for Moscow."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.models.renewal import Renewal
from epiwaves.paper import Chart, Detection, InputError, Job, Line, known_curve, reconstruct

from .conclusion import BEYOND, IMPORTS, ON_CYCLE, Test, runs_from_cycle

DAYS, EVERY = 3650, 10
KICK = 0.5  # as in Fig. 5


def either_side(model: Renewal, start: str) -> Chart:
    models = [model.but(r0=r0, kick=KICK, until=DAYS) for r0 in (ON_CYCLE, BEYOND)]
    if start == "cycle":
        runs, x_label = runs_from_cycle(model, IMPORTS), "Last ten years of each run"
    else:
        runs, x_label = [x.run().columns["B"] for x in models], "Years after a small disturbance"
    years = np.arange(0, DAYS, EVERY) / 365
    highest = [run[-DAYS:].reshape(-1, EVERY).max(axis=1) for run in runs]  # which misses no narrow peak
    lines = [
        Line(f"R0 of {x.r0:g}", years, run / (x.equilibrium() or {})["B"])
        for x, run in zip(models, highest, strict=True)
    ]
    caption = f"With the paper's curves, the waves last at an R0 of {ON_CYCLE}, and die away at {BEYOND}."
    return Chart("Do the waves of infections last?", x_label, "Times the equilibrium", lines, caption)


class Moscow:
    """Forecast (b) as in Fig. 1, but with the sliders' curves."""

    def __init__(self, job: Job) -> None:
        rates, found, how = job.table("rates"), job.values("forecasts"), job.settings["reconstruction"]
        self.r0, start = job.settings["forecast_b"]["r0"], pd.Timestamp(job.settings["forecast_b"]["start"])
        self.cases = known_curve(rates.assign(end=pd.to_datetime(rates["end"])), start, how["smoothing_days"])
        midpoint, self.imports = pd.Timestamp(found["b"]["midpoint"]), found["imports"]
        self.detection = Detection(how["early_share"], midpoint, how["share_width_days"])
        seen = rates[rates["date"] > start - pd.Timedelta(days=90)]
        self.reported = Line("Reported", seen["date"], seen["cases"], observed=True)
        self.days = max((rates["date"].max() - start).days, 365)

    def __call__(self, model: Renewal) -> Chart:
        lines, r0 = [self.reported], self.r0
        caption = (
            f"The model runs on from the reports, with the paper's R0 of {r0:g}. The test does not use this."
        )
        try:
            table = reconstruct(model.but(r0=r0), self.cases, self.detection, self.imports, self.days).table
        except InputError:
            caption = f"With these premises, we found no share of detected cases that gives an R0 of {r0:g}."
        else:
            ahead = table[table["ahead"]].iloc[::5]
            lines.append(Line("Model", ahead["date"], ahead["cases"]))
        return Chart("The paper's second forecast for Moscow", "Date", "Detected cases a day", lines, caption)


class Charts:
    def __init__(self, test: Test, job: Job) -> None:
        self.test, self.moscow = test, [cache(Moscow(job))] if job.has("rates") else []
        self.either_side = cache(either_side)

    def __call__(self, premises: Mapping[str, Any]) -> list[Chart]:
        model = self.test.model_of(premises)
        return [self.either_side(model, premises["start"]), *(chart(model) for chart in self.moscow)]

"""Beside the sliders: both models' intervals against the observed ones, and the smoothed cases."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.paper import Chart, Job, Line

from .conclusion import Test
from .observed import COUNTRIES


class Charts:
    def __init__(self, test: Test, job: Job) -> None:
        self.test = test

    def __call__(self, premises: Mapping[str, Any]) -> list[Chart]:
        intervals, cases = [], []
        for country in COUNTRIES:
            curve = self.test.curve(country, premises["window"])
            peaks = self.test.peaks(country, premises["window"], premises["peak_threshold"])
            days = np.diff(peaks.to_numpy()) / np.timedelta64(1, "D")
            intervals.append(Line(country.title(), peaks[:-1], days, observed=True, style="points"))
            cases.append(Line(country.title(), curve.index[::3], curve.iloc[::3], observed=True))
            cases.append(Line("Its peaks", peaks, curve[peaks], observed=True, style="points"))
        divide = pd.Timestamp(premises["divide"])
        dates = pd.DatetimeIndex([curve.index[0], divide, divide, divide, curve.index[-1]])
        models = [
            Line(f"{model.title()} model", dates, [early, early, math.nan, late, late])
            for model, (early, late) in self.test.periods(premises).items()
        ]
        return [
            Chart(
                "Which model gives the observed intervals?",
                "Date of the peak that starts the interval",
                "Days between peaks",
                [*intervals, *models],
                "In the cluster model susceptible people flow in, and in the memory model immunity ends. "
                "Each has one interval for each of the two stages.",
            ),
            Chart("The smoothed cases, and the peaks that count", "Date", "Cases a working day", cases),
        ]

"""Beside the sliders: the waves without waning against South Africa's, and whether they last with waning."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from epiwaves.paper import Chart, Job, Line, blob

from .conclusion import Test

YEARS = 20


class Charts:
    def __init__(self, test: Test, job: Job) -> None:
        self.model = test.model
        self.reports = (
            [blob.reports_from_first_peak(job.counts("south_africa"))] if job.has("south_africa") else []
        )

    def __call__(self, premises: Mapping[str, Any]) -> list[Chart]:
        model = blob.model_with(self.model, premises)
        run = model.but(chi=math.log(2) / premises["immunity_days"]).first_peaks(200, by=365.25 * YEARS)
        years = run.peak_times / 365.25
        peaks = Line("Peaks", years, 100 * run.peak_heights, style="points")
        troughs = Line("Troughs before them", years[1:], 100 * np.exp(run.trough_levels[1:]), style="points")
        caption = "The waves last if the peaks and the troughs stay apart. Slow changes take longer to show."
        return [
            blob.against_reports("If immunity lasts, do the waves recur?", model, self.reports),
            Chart("If it wanes, do they last?", "Years", "Infected (%)", [peaks, troughs], caption),
        ]

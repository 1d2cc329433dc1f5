"""Beside the sliders: the bursts. The abstract has no data, so we show those of the authors' paper."""

from collections.abc import Mapping
from typing import Any

from epiwaves.paper import Chart, Job, blob

from .conclusion import Test


class Charts:
    def __init__(self, test: Test, job: Job) -> None:
        self.model = test.model
        self.reports = (
            [blob.reports_from_first_peak(job.counts("south_africa"))] if job.has("south_africa") else []
        )

    def __call__(self, premises: Mapping[str, Any]) -> list[Chart]:
        model = blob.model_with(self.model, premises).but(chi=self.model.chi)
        return [blob.against_reports("Are the bursts nearly periodic?", model, self.reports)]

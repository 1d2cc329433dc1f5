"""Beside the sliders: the bursts. The abstract has no data, so we show those of the authors' paper."""

from collections.abc import Mapping
from typing import Any

from epiwaves.jobs.job import Job
from epiwaves.papers.bursts import against_reports, blob_model, reports_from_first_peak
from epiwaves.review.charts import Chart

from .conclusion import Test


class Charts:
    def __init__(self, test: Test, job: Job) -> None:
        self.model = test.model
        self.reports = (
            [reports_from_first_peak(job.counts("south_africa"))] if job.has("south_africa") else []
        )

    def __call__(self, premises: Mapping[str, Any]) -> list[Chart]:
        model = blob_model(self.model, premises).but(chi=self.model.chi)
        return [against_reports("Are the bursts nearly periodic?", model, self.reports)]

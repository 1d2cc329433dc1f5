"""What explore.html draws beside the sliders. Without this file it shows the answer alone."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from epiwaves.models.cluster import Cluster
from epiwaves.paper import RECOVERY_DAYS, Chart, Job, Line

from .conclusion import Test


class Charts:
    def __init__(self, test: Test, job: Job) -> None:
        self.settings, self.cases = test.settings, job.counts("cases")

    def __call__(self, premises: Mapping[str, Any]) -> list[Chart]:
        days = np.asarray((self.cases.index - self.cases.index[0]).days)
        model = Cluster.checked(self.settings["model"] | {"epsilon": premises["inflow"]})
        infected = model.states(days / RECOVERY_DAYS)["I"]
        lines = [
            Line("Simulated cases", days, self.cases / self.cases.max(), observed=True),
            Line("Model", days, infected / infected.max()),
        ]
        return [Chart("Are the waves as far apart?", "Days", "Share of the highest value", lines)]

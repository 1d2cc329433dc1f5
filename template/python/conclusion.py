"""Whether the conclusion holds under some premises. `epiwaves what-if` and the pipeline both use this."""

from collections.abc import Mapping
from typing import Any

from epiwaves.models.cluster import Cluster
from epiwaves.paper import Judgement

from .measures import mean_interval, peaks_of, period_days


class Test:
    def __init__(self, settings: Mapping[str, Any], counts: Mapping[str, Any]) -> None:
        self.settings, self.counts = settings, counts

    def stated(self) -> dict[str, Any]:
        """Each premise's value in the settings."""
        return {"inflow": float(self.settings["model"]["epsilon"])}

    def judge(self, premises: Mapping[str, Any]) -> Judgement:
        if "cases" not in self.counts:
            return Judgement(None, "It waits for the cases.")
        period = period_days(Cluster.checked(self.settings["model"] | {"epsilon": premises["inflow"]}))
        seen = mean_interval(peaks_of(self.counts["cases"], **self.settings["peaks"]).index.to_series())
        because = f"The model's waves are {period:.0f} days apart, and those in the series {seen:.0f}."
        return Judgement(bool(abs(period / seen - 1) < 0.15), because, {"period": period, "interval": seen})

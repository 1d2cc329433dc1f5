"""Our side of each claim in claims.yaml: the values that are tested, and the same in words."""

from epiwaves.models.cluster import Cluster
from epiwaves.paper import Finding, Findings, Job

from .measures import mean_interval, period_days


def find(job: Job) -> Findings:
    model = Cluster.checked(job.settings["model"])
    period, interval = period_days(model), mean_interval(job.table("peaks")["date"])
    yield "model_period", Finding([period], f"{period:.1f} days")
    yield "waves_fade", Finding([model.growth()], f"a root of {model.growth():.2g}")
    yield "observed_interval", Finding([interval], f"{interval:.0f} days")

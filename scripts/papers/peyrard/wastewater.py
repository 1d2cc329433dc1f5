"""The two models' late periods against Germany's wastewater, over the dates that the paper covers."""

from dataclasses import asdict

import pandas as pd

from epiwaves.paper import Check, Job, load_peaks, number as n

from .intervals import Intervals


def check(intervals: Intervals, cluster: float, memory: float) -> Check:
    if not intervals.enough:
        return Check(None, "Germany's wastewater has too few waves within the paper's dates")
    fits = intervals.fit([cluster]), intervals.fit([memory])
    which = {
        (True, False): f"the cluster model ({n(cluster, 2)} days) and not the memory model ({n(memory, 2)})",
        (False, True): f"the memory model ({n(memory, 2)}) and not the cluster model ({n(cluster, 2)})",
        (True, True): "both models",
        (False, False): "neither model",
    }[fits]
    text = "Germany's wastewater, which measures the same waves in another way, has them "
    text += f"{n(intervals.means[0], 2)} days apart, which fits {which}"
    return Check(None if all(fits) else fits[0], text)


def main(job: Job) -> None:
    peaks, days = load_peaks(job.dataset("wastewater")), job.settings["units"]["recovery_days"]
    intervals = peaks.loc[peaks["date"] <= job.settings["end"], "interval"].dropna().to_numpy()
    late = {model: days * job.table(f"{model}_points")["period"].iloc[-1] for model in ("memory", "cluster")}
    job.write_values("checks_wastewater", [asdict(check(Intervals((intervals,)), **late))])
    names = [f"Peyrard, {model} model" for model in late]
    job.write_table("omicron_periods", pd.DataFrame({"model": names, "days": late.values()}))

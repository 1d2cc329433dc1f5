"""The two models' late periods against Germany's wastewater, over the dates that the paper covers."""

from dataclasses import asdict

import pandas as pd

from epiwaves.paper import Check, Job, load_peaks, number as n

from .intervals import Intervals

NOT_NEW = "These are waves that the paper already has in Germany's cases, measured in another way."


def check(intervals: Intervals, cluster: float, memory: float, until: str = "") -> Check:
    if not intervals.enough:
        return Check(None, "Germany's wastewater has too few waves within the paper's dates", why_not=NOT_NEW)
    fits = intervals.fit([cluster]), intervals.fit([memory])
    which = {
        (
            True,
            False,
        ): f"the cluster model ({n(cluster, 2)} days) and not the memory model ({n(memory, 2)} days)",
        (
            False,
            True,
        ): f"the memory model ({n(memory, 2)} days) and not the cluster model ({n(cluster, 2)} days)",
        (True, True): "both models",
        (False, False): "neither model",
    }[fits]
    text = f"Germany's wastewater has waves {n(intervals.means[0], 2)} days apart"
    text += f"{until and ' up to '}{until}, which fits {which}"
    return Check(None if all(fits) else fits[0], text, why_not=NOT_NEW)


def main(job: Job) -> None:
    peaks, days = load_peaks(job.dataset("wastewater")), job.settings["units"]["recovery_days"]
    peaks = peaks[peaks["date"] <= job.settings["end"]]
    intervals = peaks["interval"].dropna().to_numpy()
    until = f"{peaks['date'].max():%B %Y}" if len(peaks) else ""
    late = {model: days * job.table(f"{model}_points")["period"].iloc[-1] for model in ("memory", "cluster")}
    job.write_values("checks_wastewater", [asdict(check(Intervals((intervals,)), until=until, **late))])
    names = [f"Peyrard, {model} model" for model in late]
    job.write_table("omicron_periods", pd.DataFrame({"model": names, "days": late.values()}))

"""Whether Gostiaux's own model changes its interval between the stages as the cluster model does."""

import math

from epiwaves.paper import ABOUT, Job, number as n

from .blob import blob_interval


def remark(blob: float, cluster: float) -> str:
    start = "The paper views its cluster model as a simplified version of Gostiaux's."
    if math.isnan(blob / cluster):
        return f"{start} We could not compare the two with these reproduction numbers."
    found = (
        f"{start} With the reproduction numbers of the two stages, the ratio of the intervals is "
        f"{n(blob, 2)} in Gostiaux's model, and {n(cluster)} in the cluster model."
    )
    if abs(blob / cluster - 1) <= ABOUT:
        return f"{found} The two agree."
    return f"{found} So what the data say of the one need not carry over to the other."


def main(job: Job) -> None:
    points, days = job.table("cluster_points"), job.settings["units"]["recovery_days"]
    early, late = (blob_interval(rho, days) for rho in points["rho"])
    text = remark(early / late, points["period"].iloc[0] / points["period"].iloc[1])
    job.write_values("remark_blob", {"section": "which-fits", "text": text})

"""Sweep the cluster model over epsilon, for Fig. 9 and its points A and B."""

from typing import Any

import pandas as pd

from epiwaves.models.cluster import Cluster
from scripts.job import Job, run
from scripts.peyrard.periods import periods


def row(rho: float, epsilon: float) -> dict[str, Any]:
    point = {"rho": rho, "epsilon": epsilon}
    return point | periods(Cluster.checked(point))


def main(job: Job) -> None:
    chosen = job.settings["cluster_periods"]
    rhos = {"A": chosen["rho_early"], "B": chosen["rho_late"]}
    rows = [row(rho, x) | {"point": name} for name, rho in rhos.items() for x in chosen["epsilons"]]
    job.write_table("cluster_periods", pd.DataFrame(rows))
    points = [row(rho, chosen["epsilon"]) | {"point": name} for name, rho in rhos.items()]
    job.write_table("cluster_points", pd.DataFrame(points))


if __name__ == "__main__":
    run(main)

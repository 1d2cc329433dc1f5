"""Put the outburst of Eq. (12) beside the run of Fig. 8."""

from epiwaves.models.cluster import Cluster
from epiwaves.paper import Job


def main(job: Job) -> None:
    table = job.table("slow_inflow")
    table["I_theory"] = Cluster.checked(job.settings["outburst"]).outburst(table["time"].to_numpy())
    # Every sample of the first outburst, and fewer of the slow rest.
    during = table["I_theory"] >= 0.001 * table["I_theory"].max()
    job.write_table("outburst", table[during | (table.index % 10 == 0)])

"""Tabulate the Erlang kernels of Fig. 3."""

import numpy as np
import pandas as pd

from epiwaves.models.memory import Memory
from epiwaves.paper import Job


def main(job: Job) -> None:
    point_a = Memory.checked({"alpha": job.settings["alpha"], "xi": job.settings["xi"], "until": 1})
    models = [point_a, point_a.with_tau0(job.settings["tau0"])]
    models += [point_a.but(alpha=alpha, xi=xi) for alpha, xi in job.settings["kernels"]["others"]]
    times = np.linspace(0, max((m.alpha + 3.5 * m.alpha**0.5) / m.xi for m in models), 801)[1:]
    curves = [
        {"alpha": m.alpha, "xi": m.xi, "tau0": m.tau0, "time": times, "K": m.kernel(times)} for m in models
    ]
    job.write_table("kernels", pd.concat(map(pd.DataFrame, curves)))

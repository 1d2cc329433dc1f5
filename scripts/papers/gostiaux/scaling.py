"""The appendix's estimates beside the model, as kappa varies."""

import numpy as np
import pandas as pd

from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import Job, nth


def estimates(model: Sbigr) -> dict[str, float]:
    """The first wave, and what Eqs. (13), (16), (18), (25) and (26) give for it with S = 1."""
    beta, gamma, kappa = model.beta, model.gamma, model.kappa
    first = model.first_peaks(2)
    times = first.peak_times
    wave = pd.DataFrame(model.but(until=times.mean() if len(times) else 365).run().columns)
    top = wave.loc[wave["I"].idxmax()]
    return {
        "kappa": kappa,
        "I_model": nth(first.peak_heights, 0),
        "I_estimate": kappa / gamma * ((beta - gamma) / beta) ** 2,
        "B_model": wave["B"].max(),
        "B_estimate": kappa / beta,
        "blob_model": wave[["B", "I", "G"]].sum(axis=1).max(),
        "blob_estimate": kappa / gamma,
        "T_model": nth(np.diff(times), 0),
        "T_estimate": kappa / (model.zeta * gamma),
        "G_per_I_model": top["G"] / top["I"],
        "G_per_I_estimate": gamma / (beta - gamma),
        "B_at_peak": top["B"],
    }


def main(job: Job) -> None:
    model = Sbigr.checked(job.settings["model"] | {"zeta": job.settings["zeta"]})
    # Half to four times the paper's kappa, with its zeta.
    factors = 2.0 ** (np.arange(-4, 9) / 4)
    rows = [{"factor": x} | estimates(model.but(kappa=min(model.kappa * x, 1))) for x in factors]
    job.write_table("estimates", pd.DataFrame(rows))

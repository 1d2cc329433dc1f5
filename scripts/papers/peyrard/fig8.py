"""Fig. 8: the cluster model with a slow inflow, and the outburst of Eq. (12)."""

from typing import Any

from epiwaves.paper import Drawing, Job, style

from .axes import LONG_DASHES, two_scales

THEORY: dict[str, Any] = {"color": "#bbbbbb", "linewidth": 4, "zorder": 1, "label": "Eq. (12)"}


def draw(job: Job) -> Drawing:
    run = job.table("outburst")
    fig = style.figure(3.3)
    left = fig.add_subplot()
    right = two_scales(left, run)
    left.axhline(
        run["S_fixed"].iloc[0], color=style.BLUE, lw=0.6, linestyle=LONG_DASHES, label=r"$\bar S = 1/\rho$"
    )
    right.plot(run["time"], run["I_theory"], **THEORY)
    left.set(xlim=(-0.02 * run["time"].max(), run["time"].max()), zorder=right.get_zorder() + 1)
    left.patch.set_visible(False)  # S lies over the thick line, which would hide it
    style.legend_above(fig, 4, handlelength=3)
    return fig, {"run": run}

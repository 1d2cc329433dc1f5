"""Fig. 8: the cluster model with a slow inflow, and the outburst of Eq. (12)."""

from typing import Any

from epiwaves.paper import Drawing, Job, style

from .axes import LONG_DASHES, two_scales

THEORY: dict[str, Any] = {"color": "#bbbbbb", "linewidth": 4.5, "zorder": 1}


def draw(job: Job) -> Drawing:
    run = job.table("outburst")
    first = run[run["I_theory"] >= 0.005 * run["I_theory"].max()]
    fig = style.figure(5.0)
    left, detail = fig.subplots(2, 1)
    right = two_scales(left, run)
    left.axhline(
        run["S_fixed"].iloc[0], color=style.BLUE, lw=0.6, linestyle=LONG_DASHES, label=r"$\bar S = 1/\rho$"
    )
    left.set(title="(a) The whole run", xlim=(-0.02 * run["time"].max(), run["time"].max()))
    detail.plot(first["time"], first["I_theory"], label="Eq. (12)", **THEORY)
    detail.plot(first["time"], first["I"], color=style.RED)
    detail.set(title="(b) The first outburst", xlabel=left.get_xlabel(), ylim=right.get_ylim())
    detail.margins(x=0)
    detail.set_ylabel("Infected share, $I$")
    style.legend_above(fig, 4, handlelength=3)
    return fig, {"run": run}

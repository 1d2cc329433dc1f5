"""Fig. 7: S and I in the cluster model, with its fixed point."""

from epiwaves.paper import Drawing, Job, style

from .axes import LONG_DASHES, two_scales


def draw(job: Job) -> Drawing:
    run = job.table("cluster_run")
    fig = style.figure(3.3)
    left = fig.add_subplot(ylim=(0, max(1, run["S"].max())))
    right = two_scales(left, run)
    for ax, name, colour, label in ((left, "S", style.BLUE, r"1/\rho"), (right, "I", style.RED, r"\epsilon")):
        level = run[f"{name}_fixed"].iloc[0]
        ax.axhline(
            level, color=colour, linewidth=0.6, linestyle=LONG_DASHES, label=rf"$\bar {name} = {label}$"
        )
    style.legend_above(fig, 4, handlelength=3)
    return fig, {"run": run}

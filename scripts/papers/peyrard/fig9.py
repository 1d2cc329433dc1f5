"""Fig. 9: the cluster model's period against epsilon."""

from epiwaves.paper import Drawing, Job, style

from .axes import PERIOD, mark_stages


def draw(job: Job) -> Drawing:
    table, points = job.table("cluster_periods"), job.table("cluster_points")
    fig = style.figure(3.5)
    ax = fig.add_subplot(
        xlabel=r"Inflow of susceptible people, $\epsilon$ (per recovery time)", ylabel=PERIOD
    )
    for (_, curve), look, stage in zip(
        table.groupby("point"), ("o-", "s-"), ("first", "second"), strict=True
    ):
        label = rf"$\rho$ = {curve['rho'].iloc[0]:g}, the {stage} stage"
        ax.plot(curve["epsilon"], curve["period"], look, linewidth=0.9, label=label)
    mark_stages(ax, points, "epsilon", {"A": (5, 13), "B": (-5, -14)})
    ax.set(xlim=(0, None), ylim=(0, None))
    ax.legend(loc="upper right")
    columns = ["point", "rho", "epsilon", "period", "regime"]
    # The straight lines are drawn by straight_lines.py, but are a released column of this CSV.
    return fig, {"curves": table[[*columns, "line"]], "points": points[columns]}

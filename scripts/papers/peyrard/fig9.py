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
        table.groupby("point"), ("o:", "s:"), ("first", "second"), strict=True
    ):
        label = rf"$\rho$ = {curve['rho'].iloc[0]:g}, the {stage} stage"
        ax.plot(curve["epsilon"], curve["period"], look, linewidth=0.9, label=label)
        ax.plot(curve["epsilon"], curve["line"], color=style.INK, linewidth=0.8, zorder=1)
    near = table.loc[table["line"].notna(), "epsilon"]
    if len(near):
        ax.axvspan(near.min(), near.max(), color="#eeeeee", zorder=0, label="a narrower range")
        ax.plot([], [], color=style.INK, linewidth=0.8, label="the best straight line over it")
    mark_stages(ax, points, "epsilon", {"A": (10, 26), "B": (-10, -26)})
    ax.set(xlim=(0, None), ylim=(0, None))
    style.legend_above(fig, 2)
    columns = ["point", "rho", "epsilon", "period", "regime"]
    return fig, {"curves": table[[*columns, "line"]], "points": points[columns]}

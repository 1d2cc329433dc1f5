"""Fig. 9: the cluster model's period against epsilon."""

from epiwaves.plots import style
from scripts.job import Job
from scripts.peyrard.axes import PERIOD, mark_stages
from scripts.picture import Drawing, render


def draw(job: Job) -> Drawing:
    table, points = job.table("cluster_periods"), job.table("cluster_points")
    fig = style.figure(3.5)
    ax = fig.add_subplot(
        xlabel=r"Inflow of susceptible people, $\epsilon$ (per recovery time)", ylabel=PERIOD
    )
    for (_, curve), look, stage in zip(
        table.groupby("point"), ("o-", "s--"), ("first", "second"), strict=True
    ):
        label = rf"$\rho$ = {curve['rho'].iloc[0]:g}, the {stage} stage"
        ax.plot(curve["epsilon"], curve["period"], look, linewidth=0.9, label=label)
    mark_stages(ax, points, "epsilon", {"A": (10, 20), "B": (-10, -20)})
    ax.set(xlim=(0, None), ylim=(0, None))
    ax.legend(loc="upper right")
    columns = ["point", "rho", "epsilon", "period", "regime"]
    return fig, {"curves": table[columns], "points": points[columns]}


if __name__ == "__main__":
    render(draw)

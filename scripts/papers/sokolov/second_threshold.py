"""Evidence: how the second threshold moves with the spread of the immunity curve."""

from epiwaves.paper import Drawing, Job, style


def draw(job: Job) -> Drawing:
    edge, points = job.table("spreads"), job.table("thresholds")
    fig = style.figure(3.3)
    ax = fig.add_subplot(xlabel="Spread of the immunity curve (days)", ylabel="Reproduction number $R_0$")
    left, right = edge["spread"].min() - 1, edge["spread"].max() + 1
    ax.fill_betweenx(
        edge["r0"], left, edge["spread"], color=style.RED, alpha=0.2, lw=0, label="unstable equilibrium"
    )
    ax.fill_betweenx(
        edge["r0"], edge["spread"], right, color=style.BLUE, alpha=0.2, lw=0, label="stable equilibrium"
    )
    ax.plot(edge["spread"], edge["r0"], color=style.INK)
    for row in edge.iloc[6::34].itertuples():
        text = f"here, waves of {row.period:.0f} days"
        ax.annotate(text, (row.spread, row.r0), (8, 5), textcoords="offset points")
    second = points[points["point"] == 2]
    ax.plot(
        edge["ours"][: len(second)],
        second["r0"],
        "o",
        color="white",
        mec=style.INK,
        ms=6,
        label="point 2 of this run",
    )
    ax.margins(0)
    style.legend_above(fig, 3)
    return fig, {"edge": edge}

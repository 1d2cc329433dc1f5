"""Beside Fig. 9: the best straight line through each curve, over a narrower range of epsilon."""

from epiwaves.paper import Drawing, Job, style

from . import fig9


def draw(job: Job) -> Drawing:
    fig, tables = fig9.draw(job)
    ax, near = fig.axes[0], tables["curves"].dropna(subset="line")
    for curve in ax.lines:
        curve.set_linestyle("none")
    for index, (_, line) in enumerate(near.groupby("point")):
        label = "_" * index + "the best straight line over a narrower range"
        ax.plot(line["epsilon"], line["line"], color=style.INK, linewidth=0.8, zorder=1, label=label)
    ax.legend(loc="upper right")
    return fig, tables

"""Beside Fig. 8: its first outburst, enlarged."""

from epiwaves.paper import Drawing, Job, style

from .axes import TIME
from .fig8 import THEORY


def draw(job: Job) -> Drawing:
    run = job.table("outburst")
    first = run.loc[run["I_theory"] >= 0.005 * run["I_theory"].max(), ["time", "I", "I_theory"]]
    fig = style.figure(2.8)
    ax = fig.add_subplot(xlabel=TIME, ylabel="Infected share, $I$", xmargin=0)
    ax.plot(first["time"], first["I"], color=style.RED, label="cluster model")
    ax.plot(first["time"], first["I_theory"], **THEORY)
    ax.set_ylim(0, None)
    ax.legend(loc="upper right")
    return fig, {"first": first}

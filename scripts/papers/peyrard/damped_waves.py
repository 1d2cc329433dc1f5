"""Beside Fig. 6: which of its periods are those of damped waves."""

from epiwaves.paper import Drawing, Job, style

from . import fig6


def draw(job: Job) -> Drawing:
    fig, tables = fig6.draw(job)
    ax, damped = fig.axes[0], tables["curves"].query("regime == 'damped'")
    ax.plot(damped["tau0"], damped["period"], "x", color=style.INK, ms=5.5, mew=0.8, label="damped waves")
    ax.legend(loc="upper left")
    return fig, tables

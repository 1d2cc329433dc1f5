"""Fig. 4: S and I in the memory model."""

from epiwaves.paper import Drawing, Job, style

from .axes import two_scales


def draw(job: Job) -> Drawing:
    run = job.table("memory_runs").query("run == 'long'")[["time", "S", "I"]]
    fig = style.figure(3.2)
    ax = fig.add_subplot(ylim=(0, 1.03))
    two_scales(ax, run)
    style.legend_above(fig, 2)
    return fig, {"run": run}

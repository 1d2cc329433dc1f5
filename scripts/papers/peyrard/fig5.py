"""Fig. 5: I in the memory model, for long and for short immunity."""

from epiwaves.paper import Drawing, Job, style

from .axes import TIME


def draw(job: Job) -> Drawing:
    runs = job.table("memory_runs").query("run != 'caption'")[["run", "alpha", "tau0", "time", "I"]]
    fig = style.figure(3.2)
    ax = fig.add_subplot(xlabel=TIME, ylabel="Infected share, $I$")
    for name, line, colour in (("long", "-", style.RED), ("short", "--", style.BLUE)):
        run = runs[runs["run"] == name]
        label = rf"$\tau_0$ = {run['tau0'].iloc[0]:g} ($\alpha$ = {run['alpha'].iloc[0]:g})"
        ax.plot(run["time"], run["I"], line, color=colour, label=label)
    ax.set(xlim=(0, runs["time"].max()), ylim=(0, None))
    style.legend_above(fig, 2)
    return fig, {"runs": runs}

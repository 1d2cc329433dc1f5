"""Fig. 5: the phase plane, with the line of equilibria, two spirals and a limit cycle."""

import pandas as pd
from matplotlib.axes import Axes

from epiwaves.paper import Drawing, Job, style

from .marks import mark_points


def draw_orbit(ax: Axes, orbit: pd.DataFrame) -> None:
    lasting = orbit["regime"].iloc[0] == "sustained"
    colour = style.SCARLET if lasting else style.BLUE
    # The first weeks only undo the disturbance that the orbit starts with.
    path = orbit[orbit["time"] >= min(20, orbit["time"].max() / 2)]
    name = f"$R_0$ = {orbit['r0'].iloc[0]:g}"
    label = f"{name}: {'out to a limit cycle' if lasting else 'into a stable focus'}"
    ax.plot(path["Imm"], path["B"], color=colour, linewidth=0.55, label=label)
    if lasting:
        last = path[path["time"] >= path["time"].max() - path["period"] - 1]
        ax.plot(last["Imm"], last["B"], color=colour, linewidth=1.8, label=f"_limit cycle at {name}")


def draw_equilibria(ax: Axes, line: pd.DataFrame) -> None:
    """Within the limits that `ax` has so far."""
    ax.set(xlabel="Immune share, Imm", ylabel="New infections a day, $B$")
    ax.set(xlim=ax.get_xlim(), ylim=ax.get_ylim())
    stable = pd.concat([pd.DataFrame({"Imm": [0.0], "B": [0.0]}), line.where(line["growth"] <= 0)])
    unstable = line.where(line["growth"] >= 0)
    ax.plot(stable["Imm"], stable["B"], color=style.BLUE, lw=1.5, label="stable equilibria")
    ax.plot(unstable["Imm"], unstable["B"], color=style.SCARLET, lw=1.5, label="unstable equilibria")
    style.count_axis(ax)


def draw(job: Job) -> Drawing:
    orbits, line, points = job.table("orbits"), job.table("stability"), job.table("thresholds")
    fig = style.figure(4.2)
    ax = fig.add_subplot()
    for _, orbit in orbits.groupby("r0"):
        draw_orbit(ax, orbit)
    mark_points(ax, points, "Imm", "B", [(-2, 10), (7, -7)])
    ax.set(xlim=(0, 1), ylim=(0, None))
    draw_equilibria(ax, line)
    ax.legend(loc="lower right")
    return fig, {
        "orbits": orbits,
        "equilibria": line[["r0", "B", "Imm"]],
        "points": points[["r0", "B", "Imm", "point"]],
    }

"""Fig. 5: trajectories in B, I, G space, below and above the critical rate of waning."""

from typing import Any

from matplotlib.ticker import MaxNLocator

from epiwaves.paper import Drawing, Job, style

ENDINGS = {"damped": "a spiral into a point", "sustained": "lasting waves", "none": "no waves"}


def draw(job: Job) -> Drawing:
    orbits, waning = job.table("orbits"), job.values("waning")
    fig = style.figure(4.8)
    fig.set_layout_engine("none")
    ax: Any = fig.add_axes((0, 0.04, 0.95, 0.98), projection="3d", computed_zorder=False)
    for letter, side, colour in (("a", "below", style.BLUE), ("b", "above", style.RED)):
        orbit, found = orbits[orbits["side"] == side], waning[side]
        path = orbit[["B", "G", "I"]]
        label = rf"({letter}) $\chi$ = {orbit['chi'].iloc[0]:g} a day: {ENDINGS[found['regime']]}"
        ax.plot(*path.to_numpy().T, color=colour, linewidth=0.45, label=label)
        if found["regime"] == "sustained" and found["period"]:
            last = path[orbit["time"] >= orbit["time"].max() - found["period"] - 1]
            ax.plot(*last.to_numpy().T, color=colour, linewidth=2, label=f"the limit cycle of ({letter})")
        elif found["point"]:
            point, label = [[found["point"][name]] for name in "BGI"], f"the stable point of ({letter})"
            ax.plot(*point, "o", color=colour, mec=style.INK, ms=5, zorder=3, label=label)
    ax.set(xlim=(0, orbits["B"].max()), ylim=(0, orbits["G"].max()), zlim=(0, orbits["I"].max()))
    for axis, name in ((ax.xaxis, "B"), (ax.yaxis, "G"), (ax.zaxis, "I")):
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5]))
        axis.set_label_text(f"${name}$ (share of the population)")
        axis.labelpad = 14 if name == "I" else 6
        axis.set_pane_color("white")
    ax.tick_params(axis="z", pad=7)
    ax.view_init(22, -40)
    fig.legend(loc="upper center", ncols=2)
    # The growth rates are drawn by critical_waning.py, but are a released column of this CSV.
    return fig, {"orbits": orbits, "growth": job.table("growth")}

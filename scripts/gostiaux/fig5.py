"""Fig. 5: trajectories in B, I, G space, below and above the critical rate of waning."""

from typing import Any

from matplotlib.ticker import MaxNLocator

from epiwaves.plots import style
from scripts.job import Job
from scripts.picture import Drawing, render

ENDINGS = {"damped": "a spiral into a point", "sustained": "a limit cycle", "none": "no waves"}


def draw(job: Job) -> Drawing:
    orbits, waning = job.table("orbits"), job.values("waning")
    fig = style.figure(3.3)
    fig.set_layout_engine("none")
    top = 1e3 * orbits[["B", "I", "G"]].max()
    for index, side in enumerate(("below", "above")):
        orbit, found = orbits[orbits["side"] == side], waning[side]
        path = 1e3 * orbit[["B", "G", "I"]]
        ax: Any = fig.add_axes(
            (0.5 * index - 0.015, 0.12, 0.46, 0.85), projection="3d", computed_zorder=False
        )
        ax.plot(*path.to_numpy().T, color=style.BLUE, linewidth=0.35, label="trajectory")
        if found["regime"] == "sustained" and found["period"]:
            last = path[orbit["time"] >= orbit["time"].max() - found["period"] - 1]
            ax.plot(*last.to_numpy().T, color=style.RED, linewidth=1.6, label="its last cycle")
        if found["point"]:
            point = [[1e3 * found["point"][name]] for name in "BGI"]
            ax.plot(*point, "o", color=style.INK, mec="white", ms=5, label="endemic point")
        ax.set(xlim=(0, top["B"]), ylim=(0, top["G"]), zlim=(0, top["I"]))
        for axis, name in ((ax.xaxis, "B"), (ax.yaxis, "G"), (ax.zaxis, "I")):
            axis.set_major_locator(MaxNLocator(4))
            axis.set_label_text(f"${name}$ (per 1,000)")
            axis.labelpad = 0 if name == "I" else -3
            axis.set_pane_color("white")
        ax.tick_params(pad=-2, labelsize=7)
        ax.tick_params(axis="z", pad=1)
        ax.set_box_aspect(None, zoom=0.9)
        ax.view_init(22, -40)
        title = rf"({'ab'[index]}) $\chi$ = {orbit['chi'].iloc[0]:g} a day: {ENDINGS[found['regime']]}"
        fig.text(0.03 + 0.5 * index, 0.94, title, fontsize=9)
    fig.legend(*ax.get_legend_handles_labels(), loc="lower center", ncols=3)
    return fig, {"orbits": orbits}


if __name__ == "__main__":
    render(draw)

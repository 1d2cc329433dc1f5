"""The world test: the ratio of the two stages' intervals in every country, beside the controls."""

import numpy as np
from matplotlib.ticker import NullFormatter

from epiwaves.paper import Drawing, Job, style

GROUPS = {
    "observed": ("Observed", style.GREY),
    "cluster": ("Simulated by the cluster model", style.BLUE),
    "memory": ("Simulated by the memory model", style.RED),
    "no change": ("Simulated with no change", style.GREEN),
}
EDGES = np.geomspace(0.35, 7, 46)


def draw(job: Job) -> Drawing:
    ratios, summary = job.table("world_ratios").query("included"), job.table("world").set_index("group")
    fig = style.figure(5.6)
    axes = fig.subplots(4, 1, sharex=True, height_ratios=[2.2, 1, 1, 1])
    for ax, letter, (name, (title, colour)) in zip(axes, "abcd", GROUPS.items(), strict=True):
        found = summary.loc[name]
        values = ratios.loc[ratios["group"] == name, "ratio"].clip(EDGES[0], EDGES[-1])
        ax.hist(values, EDGES, color=colour, alpha=0.55)
        top = 1.3 * ax.get_ylim()[1]
        ax.plot([found["low"], found["high"]], [0.9 * top] * 2, "|-", color=style.INK, markersize=6)
        ax.plot(
            found["median"], 0.9 * top, "o", color=style.INK, ms=3.5, label="median, with its 95% interval"
        )
        for model, line in (("cluster", "--"), ("memory", ":")):
            label = f"{model} model: {summary.loc[model, 'true_ratio']:.2f}"
            ax.axvline(
                summary.loc[model, "true_ratio"],
                color=GROUPS[model][1],
                linestyle=line,
                label=label,
                zorder=1,
            )
        counted = f"{found['included']:.0f} of {found['series']:.0f}"
        ax.set(title=f"({letter}) {title}: {counted} meet the rule", ylim=(0, top))
        ax.set_ylabel("Countries" if name == "observed" else "Series")
        ax.locator_params(axis="y", integer=True)
    ax.set(
        xscale="log",
        xlim=EDGES[[0, -1]],
        xlabel="Mean interval in the first stage, divided by that in the second",
    )
    ax.set_xticks([0.5, 0.7, 1, 1.5, 2, 3, 4, 6], ["0.5", "0.7", "1", "1.5", "2", "3", "4", "6"])
    ax.xaxis.set_minor_formatter(NullFormatter())
    style.legend_above(fig, 3, handles=ax.get_legend_handles_labels()[0])
    fig.supxlabel(" ", fontsize=3)  # room for the credit
    style.credit(fig, "Data in (a): Johns Hopkins University CSSE")
    return fig, {"ratios": ratios, "summary": summary.reset_index()}

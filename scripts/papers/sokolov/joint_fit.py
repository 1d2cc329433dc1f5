"""Evidence: the range of each published number over the family of curves, and the best joint fit."""

import numpy as np
from matplotlib.ticker import LogLocator, NullFormatter, ScalarFormatter

from epiwaves.paper import Drawing, Job, style

# For each claim: its title, its unit, and whether its values span so much that they need a logarithmic scale.
PANELS = {
    "loses_stability": ("Point 1", "$R_0$", False),
    "regains_stability": ("Point 2", "$R_0$", True),
    "damped_period": ("Period of the damped waves", "Months", False),
    "wave_decay": ("Their fall from wave to wave", "Percent", False),
    "amplitude_at_3": ("Height at $R_0$ = 3", "Thousands a day", True),
    "amplitude_at_3_6": ("Height at $R_0$ = 3.6", "Thousands a day", True),
}
BINS = 40


def draw(job: Job) -> Drawing:
    members, ranges = job.table("search").query("round == 0"), job.table("search_ranges").set_index("claim")
    fig = style.figure(5.2)
    axes = fig.subplots(3, 2)
    for ax, letter, (name, (title, unit, wide)) in zip(axes.flat, "abcdef", PANELS.items(), strict=True):
        found, values = ranges.loc[name], members[name].dropna()
        ends = found[["low", "least"]].min(), found[["high", "most"]].max()
        edges = (np.geomspace if wide else np.linspace)(*ends, BINS + 1)
        ax.axvspan(
            found["low"], found["high"], color=style.SKY, alpha=0.3, lw=0, label="within the tolerance"
        )
        shares = np.full(len(values), 100 / len(members))
        ax.hist(values, edges, weights=shares, color=style.GREY, label="the family")
        ax.axvline((found["low"] + found["high"]) / 2, color=style.BLUE, linestyle="--", label="the paper")
        ax.axvline(found["best"], color=style.RED, label="best joint fit")
        ax.set(title=f"({letter}) {title}: {found['share_held']:.0%} pass", xlabel=unit)
        if wide:
            ax.set_xscale("log")
            ticks = LogLocator(subs=(1, 2, 5) if ends[1] > 10 * ends[0] else (1, 2, 3, 5, 7))
            ax.xaxis.set(
                major_locator=ticks, major_formatter=ScalarFormatter(), minor_formatter=NullFormatter()
            )
    for ax in axes[:, 0]:
        ax.set_ylabel("Members (%)")
    style.legend_above(fig, 4, handles=ax.get_legend_handles_labels()[0])
    return fig, {"family": members, "ranges": ranges.reset_index()}

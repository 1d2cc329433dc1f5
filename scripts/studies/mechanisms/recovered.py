"""Evidence: what the comparison says of simulated series."""

from matplotlib.ticker import PercentFormatter

from epiwaves.paper import Drawing, Job, style

TRUTHS = {
    "waning": "waning immunity",
    "blob": "the blob",
    "inflow": "inflow",
    "seasons": "seasons, slow waning",
    "trend": "a random trend",
}


def draw(job: Job) -> Drawing:
    table = job.table("recovery")
    fig = style.figure(2.5)
    groups = table.groupby("setting", sort=False)
    for ax, letter, (setting, x) in zip(
        fig.subplots(1, len(groups), sharey=True), "abc", groups, strict=True
    ):
        parts = {
            "The truth stands alone": (x["alone"], style.BLUE),
            "It is among the plausible": (x["plausible"] - x["alone"], "#b5dcf3"),
            "It is left out": (1 - x["plausible"] - x["wrong_alone"], style.ORANGE),
            "A wrong one stands alone": (x["wrong_alone"], style.INK),
        }
        left = 0
        for label, (share, colour) in parts.items():
            ax.barh(x["truth"].map(TRUTHS), share, 0.7, left, color=colour, label=label)
            left += share
        ax.set(title=f"({letter}) {setting.capitalize()}", xlim=(0, 1), xticks=[0, 0.5, 1], ylim=(4.5, -0.5))
        ax.xaxis.set_major_formatter(PercentFormatter(1))
        ax.tick_params(axis="y", length=0)
    fig.axes[1].set_xlabel("Share of the series")
    style.legend_below(fig, 4, handles=ax.get_legend_handles_labels()[0], handlelength=1)
    return fig, {"recovery": table}

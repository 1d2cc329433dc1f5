"""Evidence: how far waves in US states had used up the population when they turned."""

from matplotlib.ticker import PercentFormatter

from epiwaves.paper import Drawing, Job, style

from . import panels
from .rows import EARLY


def draw(job: Job) -> Drawing:
    turns, (rows, predicted) = job.table("turns"), panels.tables_of(job, "antibodies")
    fig = style.figure(4.6)
    axes = fig.subplot_mosaic("ab;cd", height_ratios=[1.4, 1])
    for above, below, measure, title in (
        ("a", "c", "infected_at_peak", "Ever infected at the peak"),
        ("b", "d", "depletion_share", "Share of the turn from depletion"),
    ):
        ax = axes[above]
        ax.plot(turns["date"], turns[measure], "o", color=style.GREY, ms=3, mew=0, alpha=0.7)
        ax.set(title=f"({above}) {title}", xlabel="Date of the peak", ylim=(0, None))
        ax.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
        style.date_axis(ax, most=6)
        panels.compare(axes[below], rows, predicted, measure, EARLY)
        axes[below].set(title=f"({below}) The median of all waves", xlabel=title, xlim=(0, None))
    seasons = rows[rows["role"] == "detail"]
    axes["b"].hlines(seasons["value"], seasons["start"], seasons["end"], style.INK, lw=2)
    axes["d"].tick_params(labelleft=False)
    panels.key(fig)
    panels.credit(fig, "Data: García-Carreras and others (2023), CDC")
    return fig, {"waves": turns, "observed": rows, "predicted": predicted}

"""Fig. 1: daily cases in France and Germany, and their smoothed curves."""

from itertools import pairwise

import pandas as pd
from matplotlib.axes import Axes

from epiwaves.paper import Drawing, Job, style

from .axes import CREDIT


def mark_peaks(ax: Axes, peaks: pd.DataFrame, highest: float) -> None:
    """In a row above the data, with the days between the counted ones."""
    counted, others, level = peaks[peaks["counted"]], peaks[~peaks["counted"]], 1.08 * highest
    ax.vlines(counted["date"], counted["cases"], level, color=style.GREY, linewidth=0.5, linestyle=":")
    ax.plot(
        counted["date"],
        [level] * len(counted),
        "v",
        color=style.RED,
        label="counted peak, and days to the next",
    )
    ax.plot(
        others["date"],
        [level] * len(others),
        "v",
        color=style.RED,
        mfc="white",
        mew=0.6,
        label="too slight to count",
    )
    for before, after in pairwise(counted["date"]):
        ax.text(before + (after - before) / 2, 1.03 * level, (after - before).days, ha="center", fontsize=7.5)
    for divide in pd.to_datetime(peaks["divide"].unique()):
        ax.axvline(
            divide,
            ymax=0.86,
            color=style.GREEN,
            linewidth=0.9,
            linestyle="--",
            label="start of the second stage",
        )


def draw(job: Job) -> Drawing:
    counts, curves = job.table("counts"), job.table("curves")
    peaks = job.table("peaks")
    fig = style.figure(5.6)
    for ax, (country, curve) in zip(fig.subplots(2, 1, sharex=True), curves.groupby("country"), strict=True):
        days = counts[counts["country"] == country]
        ax.plot(days["date"], days["cases"], ".", color=style.SKY, markersize=3, label="working days")
        ax.plot(curve["date"], curve["cases"], color=style.INK, label="LOWESS, then a cubic spline")
        mark_peaks(ax, peaks[peaks["country"] == country], days["cases"].max())
        ax.set(title=country.title(), ylabel="New cases a day", ylim=(0, 1.2 * days["cases"].max()))
        style.count_axis(ax)
    ax.set(xlabel="Date", xlim=(curves["date"].min(), curves["date"].max()))
    style.date_axis(ax)
    style.legend_above(fig, 3, handles=ax.get_legend_handles_labels()[0])
    style.credit(fig, CREDIT)
    return fig, {"reported": counts, "smoothed": curves, "peaks": peaks}

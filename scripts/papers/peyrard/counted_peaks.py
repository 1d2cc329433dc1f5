"""Beside Fig. 1: the peaks on whose intervals the paper's case rests."""

from itertools import pairwise

import pandas as pd
from matplotlib.axes import Axes

from epiwaves.paper import Drawing, Job, style

from . import fig1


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
        ax.text(before + (after - before) / 2, 1.04 * level, (after - before).days, ha="center", fontsize=7.5)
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
    fig, tables = fig1.draw(job)
    for ax, (country, days) in zip(fig.axes, tables["reported"].groupby("country"), strict=True):
        mark_peaks(ax, tables["peaks"][tables["peaks"]["country"] == country], days["cases"].max())
        ax.set_ylim(0, 1.2 * days["cases"].max())
    fig.legends.clear()
    style.legend_above(fig, 3, handles=ax.get_legend_handles_labels()[0])
    return fig, tables

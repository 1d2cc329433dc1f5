"""Plots of how well each candidate forecasts."""

from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FormatStrFormatter, NullFormatter

from epiwaves.plots import style

MECHANISM_COLOURS = {"blob": style.GREEN, "inflow": style.RED, "waning": style.BLUE, "none": style.GREY}
_TICKS = np.array([1, 0.5, 2, 0.2, 5, 0.1, 10, 0.05, 0.02, 0.7, 1.5, 0.3, 3, 0.8, 1.2, 0.6, 0.9, 1.1, 0.4])


@style.styled()
def plot_scores(region: str, scores: pd.DataFrame, *paths: Path) -> Figure:
    """From the table `scores` of a Comparison."""
    fig = style.figure(3.2)
    ax = fig.subplots()
    draw_scores(ax, scores)
    ax.set(title=style.one_line_title(region), xlabel="Error over a flat forecast's, with its 95% range")
    score_key(fig)
    style.save(fig, *paths)
    return fig


def draw_scores(ax: Axes, scores: pd.DataFrame, ticks: int = 7) -> None:
    """A row for each `title`: the `score` with its range, filled if it is `plausible`."""
    for place, x in enumerate(scores.itertuples()):
        colour = MECHANISM_COLOURS[x.mechanism]
        if np.isnan(x.score):
            ax.text(0.02, place, "the fit failed", transform=ax.get_yaxis_transform(), va="center")
        ax.plot([x.score_low, x.score_high], [place, place], color=colour, lw=1.1)
        ax.plot(x.score, place, "o", color=colour, mfc=colour if x.plausible else "white", ms=5)
    ax.axvline(1, color=style.INK, lw=0.7, ls="--", zorder=0)
    ax.set_yticks(range(len(scores)), scores["title"])
    ax.set(xscale="log", ylim=(len(scores) - 0.5, -0.5))
    low, high = ax.get_xlim()
    chosen: list[float] = []
    for tick in _TICKS[(low <= _TICKS) & (high >= _TICKS)]:
        if all(abs(np.log(tick / x)) > np.log(high / low) / ticks for x in chosen):
            chosen.append(tick)
    ax.set_xticks(chosen)
    ax.xaxis.set_major_formatter(FormatStrFormatter("%g"))
    ax.xaxis.set_minor_formatter(NullFormatter())
    ax.tick_params(axis="y", length=0)


def score_key(fig: Figure) -> None:
    marks = {"Not separable from the best": style.INK, "Worse than the best": "white"}
    handles = [Line2D([], [], ls="", marker="o", color=style.INK, mfc=y, label=x) for x, y in marks.items()]
    flat = Line2D([], [], ls="--", lw=0.7, color=style.INK, label="Flat forecast")
    style.legend_below(fig, 3, handles=[*handles, flat])

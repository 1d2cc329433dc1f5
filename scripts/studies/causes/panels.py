"""The panel that every test's picture has: what each cause predicts, beside what was observed."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import PercentFormatter

from epiwaves.paper import Job, style

from .wording import SHARES

LABELS = {
    "waning": "Waning",
    "blob": "The blob",
    "inflow": "Inflow",
    "escape": "Escape",
    "contact": "Behaviour etc.",
    "neighbours": "Neighbours",
}
COLOURS = {"for": style.BLUE, "against": style.FAILS, "silent": "#c4c4c4"}
_OBSERVED = "#f7f0a0"


def tables_of(job: Job, test: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The test's observed rows, and its predictions."""
    rows, predicted = (x[x["test"] == test] for x in map(job.table, ("evidence", "predicted")))
    return rows.astype({"start": "datetime64[s]", "end": "datetime64[s]"}), predicted


def compare(ax: Axes, rows: pd.DataFrame, predicted: pd.DataFrame, measure: str, period: str) -> None:
    ranges, seen = (x[(x["measure"] == measure) & (x["period"] == period)] for x in (predicted, rows))
    row: Any = seen[seen["role"] == "decides"].iloc[0]
    places = range(len(ranges))
    colours = [COLOURS[row[cause]] for cause in ranges["cause"]]
    ax.barh(places, ranges["high"] - ranges["low"], 0.6, ranges["low"], color=colours)
    ax.plot(
        ranges["stated"], places, "D", color="white", mec=style.INK, mew=0.7, ms=3.5, clip_on=False, zorder=4
    )
    ax.axvspan(row["low"], row["high"], color=_OBSERVED, lw=0, zorder=0)
    ax.axvline(row["value"], color=style.INK, lw=1.1)
    ax.set_yticks(places, ranges["cause"].map(LABELS))
    ax.set_ylim(len(ranges) - 0.4, -0.6)
    ax.tick_params(axis="y", length=0)
    if measure in SHARES:
        ax.xaxis.set_major_formatter(PercentFormatter(1))


def key(fig: Figure) -> None:
    handles: list[Any] = [
        (Patch(color=_OBSERVED), Line2D([], [], color=style.INK, marker="|", ms=7, ls="")),
        Patch(color=COLOURS["silent"]),
        Patch(color=COLOURS["against"]),
        Patch(color=COLOURS["for"]),
        Line2D([], [], marker="D", color="white", mec=style.INK, mew=0.7, ms=3.5, ls=""),
    ]
    labels = [
        "observed, with its range",
        "predicted",
        "spoken against",
        "spoken for",
        "the papers' parameters",
    ]
    fig.legend(
        handles, labels, loc="outside lower left", ncols=5, columnspacing=1, handlelength=1.2, fontsize=7.5
    )


def credit(fig: Figure, text: str) -> None:
    """Above the panels, since the key is below them."""
    fig.suptitle(text, x=0.995, ha="right", fontsize=6, color=style.GREY)

"""Evidence: each cause against each period."""

import pandas as pd
from matplotlib.patches import Rectangle

from epiwaves.paper import Drawing, Job, style
from epiwaves.support.capitals import capitalised

from .panels import COLOURS
from .rows import PERIODS
from .verdicts import CAUSES
from .wording import NAMES

_WORDS = {"for": "For", "against": "Against", "silent": "Cannot tell"}


def draw(job: Job) -> Drawing:
    cells, fig = job.table("cells"), style.figure(3.3)
    ax = fig.subplots()
    for cell in cells.fillna("").to_dict("records"):
        x, y, verdict = list(PERIODS).index(cell["period"]), CAUSES.index(cell["cause"]), cell["verdict"]
        ax.add_patch(
            Rectangle(
                (x - 0.49, y - 0.46), 0.98, 0.92, color=(COLOURS | {"silent": "#efefef"})[verdict], lw=0
            )
        )
        ink = {"for": "white", "against": style.INK, "silent": "#555555"}[verdict]
        weight = "normal" if verdict == "silent" else "bold"
        ax.text(
            x,
            y - 0.15 * bool(cell["tests"]),
            _WORDS[verdict],
            ha="center",
            va="center",
            color=ink,
            weight=weight,
        )
        until = f", to {pd.Timestamp(cell['end']):%b %Y}" if cell["tests"] else ""
        ax.text(x, y + 0.22, cell["tests"] + until, ha="center", va="center", color=ink, fontsize=7.5)
    ax.set_xticks(range(len(PERIODS)), [capitalised(x) for x in PERIODS], fontsize=9)
    ax.set_yticks(
        range(len(CAUSES)), [NAMES[x].capitalize().replace(" or", "\nor") for x in CAUSES], fontsize=8.5
    )
    ax.set(xlim=(-0.5, len(PERIODS) - 0.5), ylim=(len(CAUSES) - 0.5, -0.5), frame_on=False)
    ax.tick_params(length=0, labeltop=True, labelbottom=False)
    ax.set_title("The evidence on each cause, as the only cause of the waves")
    return fig, {"cells": cells}

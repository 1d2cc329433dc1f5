"""Evidence: takeovers by variants against the waves in Europe."""

import pandas as pd
from matplotlib.axes import Axes

from epiwaves.paper import Drawing, Job, style

from . import panels
from .rows import EARLY, LATE, OMICRON


def timeline(ax: Axes, curve: pd.Series, takeovers: pd.DataFrame) -> None:
    curve = curve.dropna()
    ax.plot(curve, color=style.BLUE)
    marks = takeovers[(takeovers["place"] == curve.name) & takeovers["date"].between(*curve.index[[0, -1]])]
    for variant, day in zip(marks["variant"], marks["date"], strict=True):
        ax.axvline(day, color=style.GREY, lw=0.7, ls="--", zorder=0)
        name = style.literal(variant)
        ax.annotate(name, (day, 1), (2, 0), ("data", "axes fraction"), "offset points", va="top", fontsize=7)
    ax.set_ylim(0, 1.2 * curve.max())
    ax.margins(x=0.01)
    style.count_axis(ax)
    style.date_axis(ax)


def draw(job: Job) -> Drawing:
    curves, takeovers = job.table("curves").set_index("date"), job.table("takeovers")
    rows, predicted = panels.tables_of(job, "variants")
    fig = style.figure(5.6)
    axes = fig.subplot_mosaic("aaa;bbb;cde")
    timeline(axes["a"], curves["France's own counts"], takeovers)
    axes["a"].set(title="(a) France, with each variant's takeover", ylabel="Cases a day")
    timeline(axes["b"], curves.loc["2023":, "Germany's wastewater"], takeovers)
    axes["b"].set(title="(b) Germany's wastewater since 2023", ylabel="Gene copies a litre")
    for letter, measure, period, title, label in (
        ("c", "timing_with_turnover", EARLY, "Europe, late 2021", "Correlation of timing"),
        ("d", "timing_with_turnover", OMICRON, "Europe, 2022", "Correlation of timing"),
        ("e", "growth_with_turnover", LATE, "Germany since 2023", "Correlation of growth"),
    ):
        panels.compare(axes[letter], rows, predicted, measure, period)
        axes[letter].set(title=f"({letter}) {title}", xlabel=label, xlim=(-0.7, 1))
        axes[letter].tick_params(labelleft=letter == "c")
    panels.key(fig)
    panels.credit(fig, "Data: ECDC, Johns Hopkins University, Santé publique France, Robert Koch-Institut")
    return fig, {
        "curves": curves.reset_index(),
        "takeovers": takeovers,
        "observed": rows,
        "predicted": predicted,
    }

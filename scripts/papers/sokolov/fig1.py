"""Fig. 1: Moscow's detected cases, the two reconstructed forecasts, and the R0 behind them."""

import matplotlib.dates as mdates
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import NullFormatter

from epiwaves.paper import Drawing, Job, style

START_LINE = "#E6C200"  # the paper's yellow, dark enough to print


def draw_forecast(ax: Axes, rates: pd.DataFrame, past: pd.DataFrame, ahead: pd.DataFrame) -> None:
    start = past["date"].max()
    known = rates["end"] <= str(start.date())
    ax.plot(rates["date"][known], rates["cases"][known], "o", color=style.BLUE, ms=2.4, label="training data")
    ax.plot(rates["date"][~known], rates["cases"][~known], "D", color=style.GREEN, ms=2.1, label="later data")
    model = pd.concat([past, ahead])
    ax.plot(model["date"], model["cases"], color=style.SCARLET, linewidth=0.9, label="model")
    ax.axvline(start, color=START_LINE, linewidth=1.8, label="start of the forecast", zorder=1)
    title = (
        f"({past['panel'].iloc[0]}) Forecast from {start.day} {start:%B %Y}, $R_0$ = {ahead['r0'].max():g}"
    )
    ax.set(
        title=title,
        ylabel="Detected cases a day",
        ylim=(0, 1.05 * max(rates["cases"].max(), model["cases"].max())),
    )
    style.count_axis(ax)


def write_scores(ax: Axes, scores: pd.DataFrame) -> None:
    factors = scores.set_index("forecast")["typical_factor"]
    text = (
        f"Over the {scores['weeks'].iloc[0]} later weeks it is typically off by a\nfactor of "
        f"{factors['reconstructed forecast']:.1f}, and a constant by {factors['constant forecast']:.1f}"
    )
    ax.text(1, 1, text, transform=ax.transAxes, ha="right", va="top", fontsize=7.5)


def draw_r0(ax: Axes, identified: dict[str, pd.DataFrame]) -> None:
    own = identified["unaided"]
    label = f"{own['share'].iloc[0]:.0%} detected throughout"
    ax.fill_between(own["date"], own["low"], own["high"], color=style.PALE, linewidth=0)
    ax.plot(own["date"], own["r0"], color=style.INK, linewidth=1, label=label, zorder=3)
    for name, colour, line in (("a", style.PURPLE, "-"), ("b", style.RED, "--")):
        past, end = identified[name], identified[name].iloc[-1]
        label = f"falling to {end['share']:.1%}, for ({name})"
        ax.plot(past["date"], past["r0"], line, color=colour, linewidth=0.9, label=label)
        ax.plot(end["date"], end["r0"], "*", color=colour, mec=style.INK, mew=0.5, ms=9, zorder=4)
        text = f"{end['r0']:.3g}"
        ax.annotate(text, (end["date"], end["r0"]), (3, 6), textcoords="offset points", weight="bold")
    ax.set(title="(c) $R_0$ identified from the counts", ylabel="$R_0$ (logarithmic)", yscale="log")
    ticks = [0.5, 1, 2, 5, 10, 20, 50]
    ax.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
    top = 3 * max(identified[name]["r0"].iloc[-1] for name in "ab")
    ax.set_ylim(0.5, top)
    beyond = pd.concat([identified[name] for name in "ab"]).loc[lambda rows: rows["r0"] > top]
    if len(beyond):
        text = "off the scale while\nnearly all are immune"
        place = beyond["date"].min(), top
        ax.annotate(text, place, (-6, -2), textcoords="offset points", ha="right", va="top", fontsize=7.5)
    ax.yaxis.set_minor_formatter(NullFormatter())
    ax.legend(loc="upper right", title="Share of infections", alignment="left", borderaxespad=0)


def draw(job: Job) -> Drawing:
    rates, forecasts, scores = job.table("rates"), job.table("forecasts"), job.table("scores")
    identified = job.table("identified")
    parts = dict(list(identified.groupby("panel")))
    fig = style.figure(6.8)
    axes = fig.subplots(3, 1, sharex=True)
    for ax, (name, model) in zip(axes, forecasts.groupby("panel"), strict=False):
        draw_forecast(ax, rates, parts[name], model[model["ahead"]])
        write_scores(ax, scores[scores["panel"] == name])
    draw_r0(axes[2], parts)
    axes[2].set(xlabel="Date", xlim=(rates["date"].min(), forecasts["date"].max()))
    years = (forecasts["date"].max() - rates["date"].min()).days / 365
    axes[2].xaxis.set_major_locator(mdates.MonthLocator((1, 7)) if years < 8 else mdates.YearLocator(2))
    axes[2].xaxis.set_major_formatter(mdates.DateFormatter("%b\n%Y"))
    style.legend_above(fig, 4, handles=axes[0].get_legend_handles_labels()[0])
    style.credit(fig, "Data: official counts, collected by A. Kouprianov")
    return fig, {"reported": rates, "model": forecasts, "identified": identified}

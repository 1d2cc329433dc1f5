"""Fig. 1: Moscow's detected cases, and the two reconstructed forecasts."""

import matplotlib.dates as mdates
import pandas as pd
from matplotlib.axes import Axes

from epiwaves.paper import Drawing, Job, style

START_LINE = "#E6C200"  # the paper's yellow, dark enough to print
CREDIT = "Data: official counts, collected by A. Kouprianov (CC BY-SA)"


def draw_forecast(ax: Axes, rates: pd.DataFrame, past: pd.DataFrame, ahead: pd.DataFrame) -> None:
    start = past["date"].max()
    known = rates["end"] <= str(start.date())
    ax.plot(rates["date"][known], rates["cases"][known], "o", color=style.BLUE, ms=2.4, label="training data")
    if past["panel"].iloc[0] == "a":
        later = rates[~known]
        ax.plot(later["date"], later["cases"], "o", color=style.GREEN, ms=2.4, label="test data")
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


def draw(job: Job) -> Drawing:
    rates, forecasts, identified = job.table("rates"), job.table("forecasts"), job.table("identified")
    parts = dict(list(identified.groupby("panel")))
    fig = style.figure(5.2)
    axes = fig.subplots(2, 1, sharex=True)
    for ax, (name, model) in zip(axes, forecasts.groupby("panel"), strict=True):
        draw_forecast(ax, rates, parts[name], model[model["ahead"]])
    ax.set(xlabel="Date", xlim=(rates["date"].min(), forecasts["date"].max()))
    years = (forecasts["date"].max() - rates["date"].min()).days / 365
    ax.xaxis.set_major_locator(mdates.MonthLocator((1, 7)) if years < 8 else mdates.YearLocator(2))
    ax.xaxis.set_major_formatter(mdates.DateFormatter("%b\n%Y"))
    style.legend_above(fig, 4, handles=axes[0].get_legend_handles_labels()[0])
    style.credit(fig, CREDIT)
    # The identified R0 is drawn by identified_r0.py, but its columns are released in this CSV.
    return fig, {"reported": rates, "model": forecasts, "identified": identified}

"""Plots of forecasts with their ranges."""

import textwrap
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from epiwaves.plots import style

_DOTS: dict[str, Any] = {
    "marker": ".",
    "ls": "",
    "mew": 0,
    "color": style.INK,
    "label": "Reported",
    "zorder": 4,
}


def draw_fan(ax: Axes, table: pd.DataFrame, labelled: bool = True, colour: str = style.BLUE) -> None:
    """The `median` and the two ranges against `date`. A single week is drawn three days wide."""
    if len(table) == 1:
        table = pd.concat([table.assign(date=table["date"] + pd.Timedelta(hours=x)) for x in (-36, 36)])
    hide = "" if labelled else "_"
    ax.plot(table["date"], table["median"], color=colour, label=f"{hide}Forecast, median")
    for share, alpha in ((50, 0.3), (95, 0.15)):
        low, high, label = table[f"low_{share}"], table[f"high_{share}"], f"{hide}{share}% range"
        ax.fill_between(table["date"], low, high, color=colour, alpha=alpha, lw=0, label=label)


@style.styled()
def plot_fan(region: str, unit: str, observed: pd.Series, table: pd.DataFrame, *paths: Path) -> Figure:
    """The last weeks of `observed`, and the `table` of a Forecast."""
    fig = style.figure(3.2)
    ax = fig.subplots()
    observed = observed.iloc[-max(40, 3 * len(table)) :]
    ax.plot(observed.index, observed, ms=5, **_DOTS)
    draw_fan(ax, table)
    # On a linear scale, a far wider range would flatten the rest, and a far lower forecast would vanish.
    top = table["high_95"].max()
    if top > 4 * max(observed.max(), table["median"].max()) or table["high_95"].min() < observed.max() / 15:
        _log_scale(ax, np.append(observed, table[["low_95", "high_95"]]), 1.3)
    else:
        ax.set_ylim(bottom=0)
    return _finish(fig, region, unit, paths)


@style.styled()
def plot_past_forecasts(title: str, unit: str, fit: pd.DataFrame, past: pd.DataFrame, *paths: Path) -> Figure:
    """One candidate's fit, and those of its past forecasts that follow each other without overlap."""
    fig = style.figure(2.9)
    ax = fig.subplots()
    ax.plot(fit["date"], fit["observed"], ms=3.5 if len(fit) < 400 else 2, **_DOTS)
    ax.plot(fit["date"], fit["fit"], color=style.ORANGE, lw=0.8, label="Fit")
    reached = None
    for origin, table in past.dropna(subset="median").groupby("origin"):
        if reached is None or origin >= reached:
            draw_fan(ax, table, labelled=reached is None)
            reached = table["date"].max()
    _log_scale(ax, fit["observed"].to_numpy(), 3)
    return _finish(fig, title, unit, paths)


def _log_scale(ax: Axes, values: np.ndarray, room: float) -> None:
    """It turns linear below the least value if there are zeros."""
    least = values[values > 0].min()
    if (values == 0).any():
        ax.set_yscale("symlog", linthresh=10 ** np.floor(np.log10(least)), linscale=0.3)
        ax.set_ylim(0, room * np.nanmax(values))
    else:
        ax.set(yscale="log", ylim=(least / room, room * np.nanmax(values)))
    ax.yaxis.set_minor_formatter(NullFormatter())


def _finish(fig: Figure, title: str, unit: str, paths: tuple[Path, ...]) -> Figure:
    ax = fig.axes[0]
    label = style.one_line_title(unit) + (" (logarithmic)" if ax.get_yscale() != "linear" else "")
    ax.set(title=style.one_line_title(title), ylabel=textwrap.fill(label, 36))
    ax.margins(x=0.01)
    style.date_axis(ax)
    style.count_axis(ax)
    style.legend_below(fig, 5)
    style.save(fig, *paths)
    return fig

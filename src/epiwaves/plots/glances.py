"""Quick looks at a series as it was read, and at a sweep."""

import pandas as pd
from matplotlib.figure import Figure

from epiwaves.plots import style

_MOST_LINES = 6


@style.styled()
def plot_reports(region: str, unit: str, values: pd.Series) -> Figure:
    fig = style.figure(2.8)
    ax = fig.subplots()
    ax.plot(values.index, values, ".", ms=4, mew=0)
    ax.set(title=style.one_line_title(region), ylabel=style.one_line_title(unit))
    style.date_axis(ax)
    style.count_axis(ax)
    return fig


@style.styled()
def plot_sweep(model: str, swept: tuple[str, ...], table: pd.DataFrame) -> Figure:
    """The period against the parameter with more values: as lines, or as a map if the other has many too."""
    x, *others = sorted(swept, key=lambda name: -table[name].nunique())
    fig, label = style.figure(), "Period, in the model's time unit"
    ax = fig.subplots()
    ax.set(title=style.one_line_title(f"The {model} model"), xlabel=x, ylabel=label)
    if others and table[others[0]].nunique() > _MOST_LINES:
        grid = table.pivot_table("period", others[0], x, dropna=False)
        fig.colorbar(ax.pcolormesh(grid.columns, grid.index, grid, shading="nearest"), label=label)
        ax.set_ylabel(others[0])
        return fig
    for value, part in table.groupby(others[0]) if others else [(None, table)]:
        (line,) = ax.plot(part[x], part["period"], label=f"{others[0]} = {value:g}" if others else None)
        fills = [line.get_color() if regime == "sustained" else "white" for regime in part["regime"]]
        ax.scatter(part[x], part["period"], 16, fills, edgecolors=line.get_color(), zorder=3)
    for name, fill in (("sustained", style.INK), ("damped", "white")):
        ax.plot([], [], "o", color=style.INK, mfc=fill, label=name)
    style.legend_below(fig, 4)
    return fig

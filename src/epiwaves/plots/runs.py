"""Plots of a model's runs: one run, and a sweep."""

from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd
from matplotlib.figure import Figure

from epiwaves.plots import style

if TYPE_CHECKING:
    from epiwaves.dynamics.simulation import Simulation

_MOST_LINES = 6


@style.styled()
def plot_run(simulation: "Simulation", *paths: Path) -> Figure:
    model, table = simulation.model, simulation.trajectory
    fig = style.figure(4.4)
    top, bottom = fig.subplots(2, 1, sharex=True, height_ratios=[3, 2])
    top.plot(table["time"], table[model.signal], color=style.RED)
    top.plot(simulation.peaks["time"], simulation.peaks["height"], "o", color=style.INK, markersize=2.5)
    period = f", period {simulation.period:.5g} {model.time_unit}s" if simulation.period else ""
    title = f"Simulated {model.name} model: regime {simulation.regime}{period}"
    top.set(ylabel=style.literal(model.signal_label), title=style.literal(title))
    top.set_ylim(bottom=min(0, 1.05 * table[model.signal].min()))
    others = table.filter(["S", "R", "Imm"]).columns
    others = others if others.size else table.columns.drop(["time", model.signal])
    colours = {"S": style.BLUE, "R": style.GREEN, "Imm": style.GREEN}
    for name in others:
        bottom.plot(table["time"], table[name], label=style.literal(name), color=colours.get(name))
    # An inflow can take a share somewhat past 1; a user's model may count people.
    unit = "People" if (table[others] > 100).any(axis=None) else "Share"
    bottom.set(xlabel=style.literal(f"Time ({model.time_unit}s)"), ylabel=unit, xlim=(0, model.until))
    if others.size:
        bottom.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    style.save(fig, *paths)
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

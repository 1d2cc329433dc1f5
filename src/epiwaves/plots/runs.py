"""The plot of one model run."""

from pathlib import Path
from typing import TYPE_CHECKING

from matplotlib.figure import Figure

from epiwaves.plots import style

if TYPE_CHECKING:
    from epiwaves.dynamics.simulation import Simulation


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
    top.set_ylim(bottom=0)
    others = table.filter(["S", "R", "Imm"]).columns
    others = others if others.size else table.columns.drop(["time", model.signal])
    colours = {"S": style.BLUE, "R": style.GREEN, "Imm": style.GREEN}
    for name in others:
        bottom.plot(table["time"], table[name], label=style.literal(name), color=colours.get(name))
    # An inflow can take a share somewhat past 1; a user's model may count people.
    unit = "People" if (table[others] > 100).any(axis=None) else "Share"
    bottom.set(xlabel=style.literal(f"Time ({model.time_unit}s)"), ylabel=unit, xlim=(0, model.until))
    bottom.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    style.save(fig, *paths)
    return fig

"""The plot of one model run."""

from pathlib import Path
from typing import TYPE_CHECKING

from epiwaves.plots import style

if TYPE_CHECKING:
    from epiwaves.dynamics.simulation import Simulation


@style.styled()
def plot_run(simulation: "Simulation", *paths: Path) -> None:
    model, table = simulation.model, simulation.trajectory
    fig = style.figure(4.4)
    top, bottom = fig.subplots(2, 1, sharex=True, height_ratios=[3, 2])
    top.plot(table["time"], table[model.signal], color=style.RED)
    top.plot(simulation.peaks["time"], simulation.peaks["height"], "o", color=style.INK, markersize=2.5)
    period = f", period {simulation.period:.5g} {model.time_unit}s" if simulation.period else ""
    top.set(
        ylabel=model.signal_label, title=f"Simulated {model.name} model: regime {simulation.regime}{period}"
    )
    top.set_ylim(bottom=0)
    for name in [name for name in ("S", "R", "Imm") if name in table]:
        bottom.plot(table["time"], table[name], label=name, color=style.BLUE if name == "S" else style.GREEN)
    bottom.set(xlabel=f"Time ({model.time_unit}s)", ylabel="Share", xlim=(0, model.until))
    bottom.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    style.save(fig, *paths)

"""The manual's own pictures: the three mechanisms, and the tutorial's plots."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.ticker import PercentFormatter

import epiwaves
from epiwaves.examples import WANING_EXAMPLE
from epiwaves.plots import style
from epiwaves.plots.skill import MECHANISM_COLOURS

DAYS, DPI = 700, 130
MODELS = {
    "blob": ("sbigr", "The blob"),
    "inflow": ("cluster", "Inflow"),
    "waning": ("memory", "Waning immunity"),
}


def draw_run(mechanism: str, top: Axes, bottom: Axes | None = None) -> None:
    model = epiwaves.simulate(MODELS[mechanism][0]).model
    unit, colour = model.days_per_unit or 1, MECHANISM_COLOURS[mechanism]
    times = [day / unit for day in range(DAYS)]
    states, new = model.states(times), model.incidence(times) / unit
    top.fill_between(range(DAYS), new / new.max(), color=colour, alpha=0.25, lw=0)
    top.plot(new / new.max(), color=colour)
    top.set(title=MODELS[mechanism][1], xlim=(0, DAYS), ylim=(0, 1.05), yticks=[0, 0.5, 1])
    (bottom or top).set_xlabel("Days")
    if bottom:
        blob = mechanism == "blob"
        bottom.plot(
            states["B"] / (states["B"] + states["I"] + states["G"]) if blob else states["S"], color=style.INK
        )
        bottom.set(ylabel="Susceptible" + ("\nin the blob" if blob else ""), ylim=(0, 1.05))
        bottom.yaxis.set_major_formatter(PercentFormatter(1))


@style.styled()
def write_pictures(folder: Path) -> None:
    label, whole = "New infections,\nover the highest", style.figure(1.7)
    for mechanism, ax in zip(MODELS, whole.subplots(1, 3, sharey=True), strict=True):
        draw_run(mechanism, ax)
        fig = style.figure(2.9)
        draw_run(mechanism, *fig.subplots(2, sharex=True))
        fig.axes[0].set_ylabel(label)
        style.save(fig, folder / f"{mechanism}.png", dpi=DPI)
    whole.axes[0].set_ylabel(label)
    style.save(whole, folder / "mechanisms.png", dpi=DPI)
    plots = {
        "waves": epiwaves.analyze(WANING_EXAMPLE).plot(),
        "comparison": epiwaves.compare(WANING_EXAMPLE).plot(),
        "forecast": epiwaves.forecast(WANING_EXAMPLE, weeks_ahead=16, as_of="2024-06-01").plot(),
    }
    for name, fig in plots.items():
        style.save(fig, folder / f"tutorial-{name}.png", dpi=DPI)

"""Fig. 2: the modulus of the Wigner-Ville transform of the two curves of Fig. 1."""

import numpy as np
from matplotlib.colors import LinearSegmentedColormap

from epiwaves.plots import style
from scripts.job import Job
from scripts.peyrard.axes import CREDIT
from scripts.picture import Drawing, render

FILLED_FROM = 0.3
FILL = LinearSegmentedColormap.from_list(
    "highest", [(0, "white"), (FILLED_FROM - 1e-3, "white"), (FILLED_FROM, "#F07F00"), (1, "#FFF200")], 1000
)


def draw(job: Job) -> Drawing:
    table = job.table("spectra")
    levels = np.linspace(0, 1, job.values("spectra")["levels"] + 1)
    fig = style.figure(5.8)
    axes = fig.subplots(2, 1, sharex=True)
    for ax, (country, rows) in zip(axes, table.groupby("country"), strict=True):
        grid = rows.pivot(index="frequency", columns="date", values="modulus")
        filled = ax.contourf(grid.columns, grid.index, grid, levels, cmap=FILL, vmin=0, vmax=1)
        # The lines fade where the fill takes over, or they would hide it.
        lines = ["#0B3C68" if level < FILLED_FROM else "#B3590030" for level in levels[1:]]
        ax.contour(grid.columns, grid.index, grid, levels[1:], colors=lines, linewidths=0.25)
        ax.set(title=country.title(), ylabel="Frequency (cycles a day)")
        periods = [days for days in (365, 180, 120, 90, 60, 45, 35, 20, 10) if 1 / days <= grid.index.max()]
        side = ax.secondary_yaxis("right")
        side.set_yticks([1 / days for days in periods], [str(days) for days in periods])
        side.set_ylabel("Period (days)")
    ax.set(xlabel="Date", xlim=(table["date"].min(), table["date"].max()))
    style.date_axis(ax)
    label = "Modulus, as a share of the country's highest"
    fig.colorbar(filled, ax=axes, label=label, ticks=np.linspace(0, 1, 6), aspect=45, shrink=0.7)
    style.credit(fig, CREDIT)
    return fig, {"spectra": table}


if __name__ == "__main__":
    render(draw)

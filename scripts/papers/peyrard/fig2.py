"""Fig. 2: the modulus of the Wigner-Ville transform of the two curves of Fig. 1."""

import numpy as np
from matplotlib.colors import LinearSegmentedColormap

from epiwaves.paper import Drawing, Job, style

from .axes import CREDIT

# Eighty lines would run together, so all levels are filled, the highest in the paper's orange to yellow.
FILL = LinearSegmentedColormap.from_list(
    "modulus",
    [
        (0, "white"),
        (0.0125, "white"),
        (0.02, "#DDEBF7"),
        (0.1, "#7DB6DE"),
        (0.3, "#0B3C68"),
        (0.301, "#F07F00"),
        (1, "#FFF200"),
    ],
    1000,
)


def draw(job: Job) -> Drawing:
    table = job.table("spectra")
    levels = np.linspace(0, 1, job.values("spectra")["levels"] + 1)
    fig = style.figure(5.8)
    axes = fig.subplots(2, 1, sharex=True)
    for ax, (country, rows) in zip(axes, table.groupby("country"), strict=True):
        grid = rows.pivot(index="frequency", columns="date", values="modulus")
        filled = ax.contourf(grid.columns, grid.index, grid, levels, cmap=FILL, vmin=0, vmax=1)
        ax.contour(grid.columns, grid.index, grid, levels[1:2], colors="#7DA7C9", linewidths=0.3)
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

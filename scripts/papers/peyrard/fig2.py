"""Fig. 2: the modulus of the Wigner-Ville transform of the two curves of Fig. 1."""

import numpy as np
from matplotlib.colors import LinearSegmentedColormap

from epiwaves.paper import Drawing, Job, style

from .axes import CREDIT

FILL = LinearSegmentedColormap.from_list("highest", ["#F07F00", "#FFF200"])
FILLED_FROM = 0.3  # of the highest modulus


def draw(job: Job) -> Drawing:
    table = job.table("spectra")
    levels = np.linspace(0, 1, job.values("spectra")["levels"] + 1)
    fig = style.figure(5.8)
    axes = fig.subplots(2, 1, sharex=True)
    for ax, (country, rows) in zip(axes, table.groupby("country"), strict=True):
        grid = rows.pivot(index="frequency", columns="date", values="modulus")
        plane = grid.columns, grid.index, grid
        filled = ax.contourf(*plane, levels[levels >= min(FILLED_FROM, levels[-2])], cmap=FILL)
        ax.contour(
            *plane, levels[1:], colors="#0B3C68", linewidths=np.where(levels[1:] > FILLED_FROM, 0.06, 0.25)
        )
        ax.set(title=country.title(), ylabel="Frequency (cycles a day)")
    ax.set(xlabel="Date", xlim=(table["date"].min(), table["date"].max()))
    style.date_axis(ax)
    label = "Modulus, as a share of the country's highest"
    fig.colorbar(filled, ax=axes, label=label, ticks=np.linspace(0, 1, 11), aspect=45, shrink=0.7)
    style.credit(fig, CREDIT)
    return fig, {"spectra": table}

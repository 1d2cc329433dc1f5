"""Evidence: the feature of June 2021 stays without the Delta wave, and is absent with that wave alone."""

import pandas as pd
from matplotlib.colors import LogNorm
from matplotlib.dates import DateFormatter, MonthLocator

from epiwaves.paper import Drawing, Job, capitalised, style

from .axes import CREDIT

ROWS = {
    "whole": "the whole curve, as in Fig. 2",
    "without": "the Delta wave cut out",
    "alone": "March to September 2021 alone",
    "smoothed": "cross-terms suppressed",
}
JUNE = pd.to_datetime(["2021-06-01", "2021-06-30"])


def draw(job: Job) -> Drawing:
    spectra, curves = job.table("delta"), job.table("delta_curves")
    fig = style.figure(7.4)
    axes = fig.subplots(5, 2, sharex=True, sharey="row")
    for column, (country, curve) in zip(axes.T, curves.groupby("country"), strict=True):
        top = column[0]
        top.fill_between(
            curve["date"],
            curve["alone"] / 1e3,
            color=style.SKY,
            linewidth=0,
            label="March to September alone",
        )
        top.plot(curve["date"], curve["whole"] / 1e3, color=style.INK, linewidth=1, label="whole curve")
        top.plot(curve["date"], curve["without"] / 1e3, ":", color=style.RED, label="Delta wave cut out")
        top.set_title(country.title(), weight="bold")
        for ax, (variant, title) in zip(column[1:], ROWS.items(), strict=True):
            rows = spectra[(spectra["country"] == country) & (spectra["variant"] == variant)]
            grid = rows.pivot(index="frequency", columns="date", values="modulus").clip(lower=1e-9)
            mesh = ax.pcolormesh(grid.columns, grid.index, grid, norm=LogNorm(1e-4, 1), cmap="magma_r")
            ax.plot(
                JUNE[[0, 1, 1, 0, 0]],
                [1 / 150, 1 / 150, 0.048, 0.048, 1 / 150],
                color=style.BLUE,
                linewidth=1.2,
            )
            ax.set_title(capitalised(title), fontsize=8)
            ax.set_yticks([1 / 180, 1 / 60, 1 / 30, 1 / 21], ["180", "60", "30", "21"])
        ax.set(xlabel="Date", xlim=(spectra["date"].min(), spectra["date"].max()))
    ax.xaxis.set(major_locator=MonthLocator([1, 6]), major_formatter=DateFormatter("%b %Y"))
    axes[0, 0].set(ylabel="Cases a day (1,000)", yscale="log", ylim=(0.3, 600))
    style.count_axis(axes[0, 0])
    style.legend_above(fig, 3, handles=top.get_legend_handles_labels()[0])
    for ax in axes[1:, 0]:
        ax.set_ylabel("Period (days)")
    fig.colorbar(
        mesh, ax=axes[1:], label="Modulus, as a share of the highest in Fig. 2", aspect=45, shrink=0.8
    )
    fig.supxlabel(" ", fontsize=4)  # room for the credit
    style.credit(fig, CREDIT)
    return fig, {"spectra": spectra, "curves": curves}

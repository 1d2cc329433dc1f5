"""Fig. 1: daily cases in France and Germany, and their smoothed curves."""

from epiwaves.paper import Drawing, Job, style

from .axes import CREDIT


def draw(job: Job) -> Drawing:
    counts, curves = job.table("counts"), job.table("curves")
    fig = style.figure(5.2)
    for ax, (country, curve) in zip(fig.subplots(2, 1, sharex=True), curves.groupby("country"), strict=True):
        days = counts[counts["country"] == country]
        ax.plot(days["date"], days["cases"], ".", color=style.SKY, markersize=3, label="working days")
        ax.plot(curve["date"], curve["cases"], color=style.INK, label="LOWESS, then a cubic spline")
        ax.set(title=country.title(), ylabel="New cases a day", ylim=(0, 1.05 * days["cases"].max()))
        style.count_axis(ax)
    ax.set(xlabel="Date", xlim=(curves["date"].min(), curves["date"].max()))
    style.date_axis(ax)
    style.legend_above(fig, 3, handles=ax.get_legend_handles_labels()[0])
    style.credit(fig, CREDIT)
    # The peaks are drawn by counted_peaks.py, but their columns are released in this CSV.
    return fig, {"reported": counts, "smoothed": curves, "peaks": job.table("peaks")}

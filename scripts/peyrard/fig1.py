"""Fig. 1: daily cases in France and Germany, and their smoothed curves."""

from epiwaves.plots import style
from scripts.job import Job
from scripts.peyrard.axes import CREDIT
from scripts.picture import Drawing, render


def draw(job: Job) -> Drawing:
    counts, curves = job.table("counts"), job.table("curves")
    fig = style.figure(5.0)
    for ax, (country, curve) in zip(fig.subplots(2, 1, sharex=True), curves.groupby("country"), strict=True):
        days = counts[counts["country"] == country]
        ax.plot(days["date"], days["cases"], ".", color=style.SKY, markersize=3, label="working days")
        ax.plot(curve["date"], curve["cases"], color=style.INK, label="LOWESS, then a cubic spline")
        ax.set(title=country.title(), ylabel="New cases a day", ylim=(0, None))
        style.count_axis(ax)
    ax.set(xlabel="Date", xlim=(curves["date"].min(), curves["date"].max()))
    style.date_axis(ax)
    fig.axes[0].legend(loc="upper left", markerscale=2)
    style.credit(fig, CREDIT)
    return fig, {"reported": counts, "smoothed": curves}


if __name__ == "__main__":
    render(draw)

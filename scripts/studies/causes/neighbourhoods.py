"""Evidence: how evenly the waves fell on the areas of New York City."""

from matplotlib.ticker import NullFormatter

from epiwaves.paper import Drawing, Job, style
from epiwaves.support.capitals import capitalised

from . import panels
from .rows import PERIODS


def draw(job: Job) -> Drawing:
    city, areas = job.table("city"), job.table("areas")
    rows, predicted = panels.tables_of(job, "neighbourhoods")
    fig = style.figure(5.4)
    axes = fig.subplot_mosaic("aaa;bbb;cde")
    rates, sizes = axes["a"], axes["b"]
    rates.fill_between(
        city["date"],
        city["low"],
        city["high"],
        color=style.HOLDS,
        lw=0,
        label="nine in ten of the areas with a rate",
    )
    rates.plot(city["date"], city["city"], color=style.BLUE, label="the city")
    rates.set(title="(a) Cases a week", ylabel="Per 100,000", yscale="log", ylim=(5, 30_000))
    rates.legend(loc="upper right", ncols=2)
    rates.tick_params(labelbottom=False)
    rates.margins(x=0.01)
    sizes.sharex(rates)
    sizes.plot(areas["date"], areas.drop(columns="date"), color=style.INK, lw=0.4, alpha=0.2)
    sizes.set(title="(b) Each area's cases in each wave, at the date of its peak", yscale="log")
    sizes.set(ylabel="Over the mean", yticks=[0.25, 0.5, 1, 2, 4], ylim=(0.15, 5))
    sizes.yaxis.set_minor_formatter(NullFormatter())
    for ax in (rates, sizes):
        style.count_axis(ax)
    style.date_axis(sizes)
    for letter, period in zip("cde", PERIODS, strict=True):
        panels.compare(axes[letter], rows, predicted, "unevenness", period)
        axes[letter].set(title=f"({letter}) {capitalised(period)}", xlabel="Unevenness", xlim=(0, 3))
        axes[letter].tick_params(labelleft=letter == "c")
    panels.key(fig)
    panels.credit(fig, "Data: New York City Department of Health")
    return fig, {"city": city, "areas": areas, "observed": rows, "predicted": predicted}

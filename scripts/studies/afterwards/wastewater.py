"""Evidence: the waves in Germany's wastewater, against the models' periods for Omicron."""

from itertools import cycle

import pandas as pd

from epiwaves.paper import Drawing, Job, style


def draw(job: Job) -> Drawing:
    load, peaks, periods = job.table("load"), job.table("load_peaks"), job.table("omicron_periods")
    fig = style.figure(4.7)
    top, bottom = fig.subplots(2, sharex=True)
    top.plot(load["date"], load["reported"], ".", color=style.GREY, ms=3.5, mew=0, label="weekly mean")
    top.plot(load["date"], load["smoothed"], color=style.BLUE, label="smoothed")
    top.plot(peaks["date"], peaks["height"], "o", color=style.INK, ms=3.5, label="peak")
    top.set(title="(a) Viral load", ylabel="Gene copies a litre", ylim=(0, None))
    top.legend(loc="upper right")
    style.count_axis(top)
    ends = peaks["date"].iloc[:-1], peaks["date"].iloc[1:]
    bottom.hlines(
        peaks["interval"].iloc[1:], *ends, color=style.INK, lw=2.5, label="from peak to peak", zorder=3
    )
    lines = zip(periods.itertuples(), cycle((style.PURPLE, style.RED, style.GREEN)), cycle((":", "--", "-.")))
    for row, colour, dashes in lines:
        bottom.axhline(row.days, color=colour, ls=dashes, lw=1, label=f"{row.model}: {row.days:.0f} days")
    highest = pd.concat([peaks["interval"], periods["days"]]).max()
    bottom.set(title="(b) Intervals", ylabel="Days", xlabel="Date", ylim=(0, 1.08 * highest))
    bottom.margins(x=0.01)
    style.date_axis(bottom)
    style.legend_below(fig, 2, handles=bottom.get_legend_handles_labels()[0])
    style.credit(fig, "Data: Robert Koch-Institut")
    return fig, {"load": load, "peaks": peaks, "periods": periods}

"""Fig. 1: Moscow's detected cases, and the two reconstructed forecasts."""

from epiwaves.plots import style
from scripts.job import Job
from scripts.picture import Drawing, render

START_LINE = "#E6C200"  # the paper's yellow, dark enough to print


def draw(job: Job) -> Drawing:
    rates, forecasts = job.table("rates"), job.table("forecasts")
    fig = style.figure(5.2)
    axes = fig.subplots(2, 1, sharex=True, sharey=True)
    for ax, (name, model) in zip(axes, forecasts.groupby("panel"), strict=True):
        start = model.loc[~model["ahead"], "date"].max()
        known = rates["end"] <= str(start.date())
        ax.plot(
            rates["date"][known],
            rates["cases"][known],
            "o",
            color=style.BLUE,
            ms=2.4,
            label="training data",
            zorder=3,
        )
        if name == "a":
            later = rates[~known]
            ax.plot(
                later["date"], later["cases"], "D", color=style.GREEN, ms=2.1, label="later data", zorder=3
            )
        past, ahead = model[model["date"] <= start], model[model["date"] >= start]
        ax.plot(past["date"], past["cases"], color=style.GREY, linewidth=0.8, label="smoothed data")
        ax.plot(ahead["date"], ahead["cases"], color=style.SCARLET, linewidth=1.1, label="model")
        ax.axvline(start, color=START_LINE, linewidth=1.8, label="start of the forecast", zorder=1)
        title = f"({name}) Forecast from {start.day} {start:%B %Y}, $R_0$ = {model['r0'].iloc[0]:g}"
        ax.set(title=title, ylabel="Detected cases a day", xlim=(rates["date"].min(), model["date"].max()))
    ax.set(ylim=(0, None), xlabel="Date")
    style.date_axis(ax)
    style.count_axis(ax)
    style.legend_above(fig, 5, columnspacing=1.2, handles=axes[0].get_legend_handles_labels()[0])
    style.credit(fig, "Data: official counts, collected by A. Kouprianov")
    return fig, {"reported": rates, "model": forecasts}


if __name__ == "__main__":
    render(draw)

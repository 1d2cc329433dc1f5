"""Evidence: the two forecasts, a constant one and our fitted ones, against what Moscow then reported."""

from epiwaves.paper import Drawing, Job, style


def draw(job: Job) -> Drawing:
    rates, forecasts, scores = job.table("rates"), job.table("forecasts"), job.table("scores")
    forecasts = forecasts[forecasts["ahead"] & (forecasts["date"] <= rates["date"].max())]
    fitted = job.table("fitted")
    fig = style.figure(3.5)
    for ax, name in zip(fig.subplots(1, 2, sharey=True), "ab", strict=True):
        model = forecasts[forecasts["panel"] == name]
        later = rates[rates["date"] >= model["date"].min()]
        constant = scores.set_index(["panel", "forecast"]).loc[(name, "constant forecast"), "mean_forecast"]
        ax.plot(later["date"], later["cases"], "D", color=style.GREEN, markersize=2.1, label="reported")
        ax.plot(model["date"], model["cases"], color=style.SCARLET, label="reconstructed forecast")
        ax.axhline(constant, color=style.INK, linestyle="--", linewidth=0.9, label="constant forecast")
        (name_all, whole), (name_waning, waning) = fitted[fitted["panel"] == name].groupby("forecast")
        ax.plot(whole["date"], whole["median"], color=style.BLUE, label=name_all)
        band = whole["date"], whole["low_50"], whole["high_50"]
        ax.fill_between(*band, color=style.BLUE, alpha=0.18, linewidth=0, label="its 50% range")
        ax.plot(waning["date"], waning["median"], ":", color=style.BLUE, label=name_waning)
        ax.set(title=f"Forecast ({name})", xlabel="Date", yscale="log")
        ax.margins(x=0.01)
        style.date_axis(ax)
        style.count_axis(ax)
    fig.axes[0].set_ylabel("Detected cases a day (logarithmic)")
    style.legend_above(fig, 3, handles=ax.get_legend_handles_labels()[0])
    return fig, {"reported": rates, "model": forecasts, "fitted": fitted}

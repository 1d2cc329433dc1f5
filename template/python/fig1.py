"""Fig. 1: the series and the model. A script that draws returns its figure and the numbers in it."""

from epiwaves.paper import Drawing, Job, style


def draw(job: Job) -> Drawing:
    cases, peaks, model = job.table("cases"), job.table("peaks"), job.table("run")
    fig = style.figure(4.4)
    top, bottom = fig.subplots(2)
    weekly = cases.assign(cases=cases["cases"].rolling(7, center=True).mean())
    top.plot(weekly["date"], weekly["cases"], color=style.SKY, label="simulated cases, 7-day mean")
    top.plot(peaks["date"], peaks["cases"], "v", color=style.INK, label="peak of the smoothed series")
    top.set(title="(a) The simulated series", xlabel="Date", ylabel="Cases a day", ylim=(0, None))
    style.date_axis(top)
    bottom.plot(model["time"], model["I"], color=style.RED)
    bottom.set(title="(b) The model", xlabel="Time (recovery times)", ylabel="Infected share", ylim=(0, None))
    style.legend_above(fig, 2)
    return fig, {"cases": weekly, "peaks": peaks, "model": model}

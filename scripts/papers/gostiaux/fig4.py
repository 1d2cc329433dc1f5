"""Fig. 4: South Africa's daily cases, and the model's new infections for several kappa."""

from itertools import cycle

from epiwaves.paper import Drawing, Job, style


def draw(job: Job) -> Drawing:
    observed, modelled = job.table("observed"), job.table("modelled")
    fig = style.figure(3.6)
    ax = fig.add_subplot(xlabel="Date", ylabel="New cases a day")
    ax.plot(
        observed["date"],
        observed["cases"],
        ".",
        color="#aaaaaa",
        markersize=2.5,
        label="South Africa, reported",
    )
    for (kappa, run), line in zip(modelled.groupby("kappa"), cycle([":", "-", "--"]), strict=False):
        ax.plot(run["date"], run["cases"], line, label=rf"model, $\kappa$ = {kappa:g}")
    ax.set(ylim=(0, None), xlim=(observed["date"].min(), observed["date"].max()))
    ax.legend(loc="upper left", title=rf"$\kappa/\zeta$ = {modelled['ratio'].iloc[0]:g}", alignment="left")
    style.date_axis(ax)
    style.count_axis(ax)
    style.credit(fig, "Data: Johns Hopkins University CSSE")
    # The smoothed curve and the next wave are drawn by later_waves.py, but are released columns of this CSV.
    return fig, {"observed": observed, "model": modelled, "next_wave": job.table("next_wave")}

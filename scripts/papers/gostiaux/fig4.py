"""Fig. 4: South Africa's daily cases, and the model's new infections for several kappa."""

from itertools import cycle
from typing import Any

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
    ax.plot(observed["date"], observed["smoothed"], color=style.INK, label="smoothed")
    for (kappa, run), line in zip(modelled.groupby("kappa"), cycle([":", "-", "--"]), strict=False):
        ax.plot(run["date"], run["cases"], line, label=rf"model, $\kappa$ = {kappa:g}")
    later = job.table("next_wave")
    for wave in later.itertuples():
        text = f"Wave {wave.wave} of the model:\n{wave.model:,.0f} a day, when\n"
        text += f"{wave.reported:,.0f} were reported"
        arrow = {"arrowstyle": "->", "linewidth": 0.7, "relpos": (0.8, 0)}
        place: dict[str, Any] = {
            "xytext": (0.99, 0.55),
            "textcoords": "axes fraction",
            "ha": "right",
            "fontsize": 8,
        }
        ax.annotate(text, (wave.date, wave.model), arrowprops=arrow, **place)
    ax.set(ylim=(0, None), xlim=(observed["date"].min(), observed["date"].max()))
    ax.legend(
        loc="upper left", title=rf"$\kappa/\zeta$ = {modelled['ratio'].iloc[0]:g}", ncols=2, alignment="left"
    )
    style.date_axis(ax)
    style.count_axis(ax)
    style.credit(fig, "Data: Johns Hopkins University CSSE")
    return fig, {"observed": observed, "model": modelled, "next_wave": later}

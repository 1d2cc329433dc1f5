"""Beside Fig. 4: the smoothed reports, and the model's wave after the observed ones."""

from epiwaves.paper import Drawing, Job, style

from . import fig4


def draw(job: Job) -> Drawing:
    fig, tables = fig4.draw(job)
    ax, observed = fig.axes[0], tables["observed"]
    ax.plot(observed["date"], observed["smoothed"], color=style.INK, label="reported, smoothed")
    for wave in tables["next_wave"].itertuples():
        ax.annotate(
            f"Wave {wave.wave} of the model:\n{wave.model:,.0f} a day, when\n"
            f"{wave.reported:,.0f} were reported",
            (wave.date, wave.model),
            (0.99, 0.55),
            textcoords="axes fraction",
            ha="right",
            fontsize=8,
            arrowprops={"arrowstyle": "->", "linewidth": 0.7, "relpos": (0.8, 0)},
        )
    ax.legend(loc="upper left")
    return fig, tables

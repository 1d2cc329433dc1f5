"""Evidence: the risk of reinfection in South Africa, and how much each cause lets it rise."""

from epiwaves.paper import Drawing, Job, style

from . import panels
from .rows import EARLY, OMICRON


def draw(job: Job) -> Drawing:
    weeks, (rows, predicted) = job.table("registry"), panels.tables_of(job, "reinfections")
    fig = style.figure(5)
    axes = fig.subplot_mosaic("aa;bb;cd", height_ratios=[0.8, 1, 1.05])
    cases, ratio = axes["a"], axes["b"]
    cases.fill_between(weeks["date"], weeks["first"], color=style.PALE, lw=0, label="first")
    cases.plot(weeks["date"], weeks["second"], color=style.RED, label="second")
    cases.set(title="(a) Recorded infections", ylabel="A week", ylim=(0, None))
    cases.legend(loc="upper left")
    style.count_axis(cases)
    ratio.sharex(cases)
    ratio.plot(weeks["date"], weeks["risk_ratio"], ".", color=style.GREY, mew=0, ms=5, label="a week")
    waves = rows[rows["measure"] == "risk_ratio"]
    ratio.hlines(waves["value"], waves["start"], waves["end"], color=style.INK, lw=2, label="a wave")
    for name, (_, wave) in zip(weeks["wave"].dropna().unique(), waves.iterrows(), strict=True):
        above = weeks.loc[weeks["wave"] == name, "risk_ratio"].max() + 0.15
        ratio.text(
            wave["start"] + (wave["end"] - wave["start"]) / 2,
            above,
            f"{name} {wave['value']:.2f}",
            ha="center",
        )
    ratio.set(title="(b) The risk of a second over the risk of a first", ylabel="Ratio")
    ratio.set_ylim(0, 1.25 * weeks["risk_ratio"].max())
    ratio.legend(loc="upper left")
    cases.tick_params(labelbottom=False)
    cases.margins(x=0.02)
    style.date_axis(ratio)
    axes["d"].sharex(axes["c"])
    for letter, period, title in (
        ("c", EARLY, "From Beta to Delta"),
        ("d", OMICRON, "From Delta to Omicron"),
    ):
        panels.compare(axes[letter], rows, predicted, "risk_ratio_change", period)
        axes[letter].set(title=f"({letter}) {title}", xlabel="Factor by which the ratio changes")
    axes["d"].tick_params(labelleft=False)
    panels.key(fig)
    panels.credit(fig, "Data: Pulliam and others (2022)")
    return fig, {"weeks": weeks, "observed": rows, "predicted": predicted}

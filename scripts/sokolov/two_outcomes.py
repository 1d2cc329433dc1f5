"""Evidence: above point 2, the stable equilibrium coexists with a large cycle."""

from epiwaves.plots import style
from scripts.job import Job
from scripts.picture import Picture, render

PUBLISHED = {3: 700, 3.6: 80}  # thousands a day, at these R0


def draw(job: Job) -> Picture:
    runs, outcomes = job.table("two_starts"), job.table("outcomes")
    fig = style.figure(3.2)
    left, right = fig.subplots(1, 2, sharey=True)
    for (start, run), colour in zip(runs.groupby("start"), (style.RED, style.BLUE), strict=True):
        left.plot(run["time"], run["B"] / 1e3, color=colour, label=f"from {start}")
    left.set(
        title=f"(a) Two starts at $R_0$ = {runs['r0'].iloc[0]:g}",
        xlabel="Time (days)",
        ylabel="New infections (thousands a day)",
    )
    left.margins(x=0)
    r0, level, stable = outcomes["r0"], outcomes["B0"] / 1e3, outcomes["growth"] <= 0
    right.plot(r0, outcomes["peak"] / 1e3, color=style.RED, label="peak of the cycle")
    right.plot(r0, level, ":", color=style.GREY, label="unstable equilibrium")
    right.plot(r0, level.where(stable), color=style.BLUE, label="stable equilibrium")
    right.plot(list(PUBLISHED), list(PUBLISHED.values()), "*", color=style.INK, ms=8, label="the paper")
    right.set(title="(b) Outcomes in the long run", xlabel="Reproduction number $R_0$", ylim=(0, None))
    for ax in (left, right):
        ax.legend(loc="upper left")
    style.count_axis(left)
    return fig, {"runs": runs, "outcomes": outcomes}


if __name__ == "__main__":
    render(draw)

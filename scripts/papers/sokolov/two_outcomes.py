"""Evidence: near point 2, the height of the waves depends on the start."""

from epiwaves.paper import Drawing, Job, style

PUBLISHED = {3: 700, 3.6: 80}  # thousands a day, at these R0


def draw(job: Job) -> Drawing:
    runs, outcomes = job.table("two_starts"), job.table("outcomes")
    fig = style.figure(3.3)
    left, right = fig.subplots(1, 2, sharey=True)
    colours = (style.RED, style.BLUE)
    for (start, run), colour in zip(runs.groupby("start"), colours, strict=True):
        left.plot(run["time"] / 365, run["B"] / 1e3, color=colour, label=f"from {start}")
    left.set(
        title=f"(a) Two starts at $R_0$ = {runs['r0'].iloc[0]:g}",
        xlabel="Time (years)",
        ylabel="New infections (thousands a day)",
    )
    left.margins(x=0)
    for column, colour in zip(("peak", "peak_from_near"), colours, strict=True):
        right.plot(outcomes["r0"], outcomes[column] / 1e3, color=colour)
    right.plot(outcomes["r0"], outcomes["B0"] / 1e3, ":", color=style.GREY, label="equilibrium")
    right.plot(list(PUBLISHED), list(PUBLISHED.values()), "*", color=style.INK, ms=8, label="the paper")
    right.set(
        title=f"(b) Height after {outcomes['years'].iloc[0]} years",
        xlabel="Reproduction number $R_0$",
        ylim=(0, None),
    )
    style.legend_above(fig, 4)
    style.count_axis(left)
    return fig, {"runs": runs, "outcomes": outcomes}

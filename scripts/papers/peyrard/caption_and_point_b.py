"""Evidence: the alpha in the caption of Fig. 5, and the period at point B of Fig. 6."""

from epiwaves.paper import Drawing, Job, style

from .axes import PERIOD, TIME

PUBLISHED_B = 9.07


def draw(job: Job) -> Drawing:
    runs = job.table("memory_runs").query("run != 'long'")
    kernels, point = job.table("point_b"), job.table("memory_points").iloc[1]
    fig = style.figure(3.2)
    left, right = fig.subplots(1, 2, width_ratios=[3, 2])
    for name, colour, source in (
        ("caption", style.RED, "as captioned"),
        ("short", style.BLUE, "as described"),
    ):
        run = runs[runs["run"] == name]
        label = rf"$\alpha$ = {run['alpha'].iloc[0]:g} ($\tau_0$ = {run['tau0'].iloc[0]:g}), {source}"
        left.plot(run["time"], run["I"], color=colour, linewidth=1, label=label)
    left.set(title="(a) The dashed curve of Fig. 5", xlabel=TIME, ylabel="Infected share, $I$")
    left.set(xlim=(0, runs["time"].max()), ylim=(0, 1.2 * runs["I"].max()))
    left.legend(loc="upper right")
    right.axhline(PUBLISHED_B, color=style.INK, linestyle="--", linewidth=0.9, label="the paper's value")
    right.plot(kernels["xi"], kernels["period"], color=style.BLUE, label="period")
    right.plot(kernels["xi"], kernels["first_interval"], ":", color=style.GREEN, label="first interval")
    right.plot(point["xi"], point["period"], "P", color=style.INK, markersize=7, label="point B, as stated")
    right.set(
        title=rf"(b) Point B: $\rho$ = {point['rho']:g}, $\tau_0$ = {point['tau0']:g}",
        xlabel=r"Sharpness of the kernel, $\xi$",
        ylabel=PERIOD,
    )
    right.legend(loc="upper right")
    return fig, {"runs": runs, "point_b": kernels}

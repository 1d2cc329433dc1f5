"""Beside Fig. 5: its runs at the lowest and the highest R0, enlarged."""

from epiwaves.paper import Drawing, Job, style

from .fig5 import draw_equilibria, draw_orbit


def draw(job: Job) -> Drawing:
    runs = [orbit for _, orbit in job.table("orbits").groupby("r0")]
    low, high = runs[0], runs[-1]
    fig = style.figure(2.8)
    left, right = fig.subplots(1, 2)
    draw_orbit(left, low)
    draw_equilibria(left, job.table("stability"))
    left.set_title(f"(a) $R_0$ = {low['r0'].iloc[0]:g}")
    # In the first third of the run several modes are mixed.
    late, end = high[high["time"] >= high["time"].max() / 3], high.iloc[-1]
    draw_orbit(right, late.assign(Imm=1e6 * (late["Imm"] - end["Imm"]), B=late["B"] - end["B"]))
    right.set_title(f"(b) $R_0$ = {end['r0']:g}, from year {late['time'].min() / 365:.0f} on")
    right.set(xlabel="Imm less its last value (millionths)", ylabel="$B$ less its last value")
    return fig, {"low": low, "high": late}

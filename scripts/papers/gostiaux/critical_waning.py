"""Beside Fig. 5: how fast a small disturbance of the endemic point grows, against the rate of waning."""

from epiwaves.paper import Drawing, Job, style


def draw(job: Job) -> Drawing:
    growth, critical = job.table("growth"), job.values("waning")["critical_chi"]
    fig = style.figure(2.6)
    ax = fig.add_subplot(xscale="log", xlabel=r"Rate of waning, $\chi$ (a day)")
    ax.axhline(0, color=style.GREY, linewidth=0.7)
    ax.plot(growth["chi"], 1e3 * growth["growth"], color=style.INK, label="_growth")
    ax.set_ylabel("Growth ($10^{-3}$ a day)")
    ax.margins(x=0, y=0.15)
    for letter, chi in zip("ab", job.table("orbits").groupby("side", sort=False)["chi"].first(), strict=True):
        ax.axvline(chi, color=style.GREY, linewidth=0.7, linestyle=":")
        ax.annotate(f"Fig. 5({letter})", (chi, 1.02), xycoords=ax.get_xaxis_transform(), ha="center")
    if critical > 0:
        ax.plot(critical, 0, "o", color="white", mec=style.INK, ms=5)
        text = rf"critical $\chi$ = {critical:.3g}"
        ax.annotate(text, (critical, 0), (6, -26), textcoords="offset points", ha="center")
    return fig, {"growth": growth}

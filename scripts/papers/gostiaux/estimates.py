"""Evidence: the appendix's four estimates against the model, over a range of kappa."""

from epiwaves.paper import Drawing, Job, style

PANELS = {
    "I": ("(a) Highest $I$, Eq. (13)", "Per 1,000 people", 1e3),
    "B": ("(b) Highest $B$, Eq. (16)", "Per 1,000 people", 1e3),
    "blob": ("(c) Largest blob, Eq. (25)", "Per 1,000 people", 1e3),
    "T": ("(d) Interval, Eq. (26)", "Days", 1),
}


def draw(job: Job) -> Drawing:
    table = job.table("estimates")
    fig = style.figure(4.3)
    axes = fig.subplots(2, 2, sharex=True)
    for ax, (name, (title, unit, scale)) in zip(axes.flat, PANELS.items(), strict=True):
        ax.plot(
            1e3 * table["kappa"],
            scale * table[f"{name}_estimate"],
            "--",
            color=style.RED,
            label="the estimate",
        )
        ax.plot(
            1e3 * table["kappa"],
            scale * table[f"{name}_model"],
            "o-",
            color=style.BLUE,
            ms=3,
            label="the model",
        )
        ax.axvline(
            1e3 * table.loc[table["factor"] == 1, "kappa"].item(),
            color=style.GREY,
            lw=0.7,
            label=r"$\kappa$ of Fig. 3",
        )
        ax.set(title=title, ylabel=unit, xlim=(0, None), ylim=(0, None))
    for ax in axes[1]:
        ax.set_xlabel(r"$\kappa$ ($10^{-3}$ a day)")
    style.legend_above(fig, 3, handles=ax.get_legend_handles_labels()[0])
    return fig, {"estimates": table}

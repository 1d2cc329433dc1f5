"""Fig. 3: B, I and G stacked over time. Inset: the interval between peaks against kappa/zeta."""

from itertools import cycle

from epiwaves.paper import Drawing, Job, schematics, style


def draw(job: Job) -> Drawing:
    waves, peaks, intervals = job.table("waves"), job.table("wave_peaks"), job.table("intervals")
    fig = style.figure(4.3)
    ax = fig.add_subplot(xlabel="Time (days)", ylabel="Share of the population")
    layers = waves[["B", "I", "G"]].to_numpy().T
    labels = [f"${name}$: {schematics.NAMES[name]}" for name in "BIG"]
    ax.stackplot(waves["time"], layers, colors=[schematics.COLOURS[name] for name in "BIG"], labels=labels)
    ax.plot(peaks["time"], peaks["B"] + peaks["I"], "o", color=style.INK, label="peak of $I$")
    ax.set(xlim=(0, waves["time"].max()), ylim=(0, 1.85 * layers.sum(axis=0).max()))
    ax.legend(loc="upper left")

    inset = ax.inset_axes((0.6, 0.68, 0.38, 0.32), xlabel=r"$\kappa/\zeta$", ylabel="Interval $T$ (days)")
    looks = cycle([("o", 7, style.INK), ("s", 4, style.ORANGE), ("+", 4, style.PURPLE)])
    for (kappa, curve), (mark, size, colour) in zip(intervals.groupby("kappa"), looks, strict=False):
        inset.plot(
            curve["ratio"],
            curve["interval"],
            mark,
            color=colour,
            ms=size,
            mfc="none",
            mew=0.8,
            label=rf"$\kappa$ = {kappa:g}",
        )
    inset.set(xlim=(0, None), ylim=(0, 1.1 * intervals["interval"].fillna(1).max()))
    inset.legend(loc="lower right", fontsize=7, handletextpad=0.2, borderaxespad=0.1)
    return fig, {
        "stack": waves[["time", "B", "I", "G"]],
        "peaks": peaks,
        "inset": intervals[["kappa", "ratio", "interval"]],
    }

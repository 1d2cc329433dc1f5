"""Fig. 1: the five compartments and the flows between them."""

from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from epiwaves.paper import Drawing, Job, schematics, style

PLACES = {"S": 0.0, "B": 2.7, "I": 5.0, "G": 7.3, "R": 10.0}
WORDS = {"S": "susceptible", "B": "susceptible", "I": "infected", "G": "recovered", "R": "recovered"}
HALF = 0.55


def draw(job: Job) -> Drawing:
    fig = style.figure(2.5)
    ax = fig.add_subplot(xlim=(-0.9, 10.9), ylim=(-2.5, 1.8), aspect="equal")
    ax.set_axis_off()

    def arrow(start: tuple[float, float], end: tuple[float, float]) -> None:
        ax.add_patch(
            FancyArrowPatch(start, end, arrowstyle="-|>", mutation_scale=11, color=style.INK, linewidth=1.1)
        )

    ax.add_patch(
        FancyBboxPatch(
            (2.3, -0.9), 5.4, 2.15, "round,pad=0.4", facecolor=schematics.BLOB, edgecolor=style.ORANGE, lw=1.3
        )
    )
    ax.text(5, 1.2, "The blob: $N^* = B + I + G$", ha="center", va="center", fontsize=10)
    for name, x in PLACES.items():
        corner, side = (x - HALF + 0.1, 0.1 - HALF), 2 * HALF - 0.2
        ax.add_patch(
            FancyBboxPatch(
                corner, side, side, "round,pad=0.1", fc=schematics.COLOURS[name], ec=style.INK, lw=0.8
            )
        )
        ink = style.INK if name in "SR" else "white"
        ax.text(x, -0.03, f"${name}$", ha="center", va="center", fontsize=17, color=ink)
        ax.text(x, -0.85, WORDS[name], ha="center", va="center", fontsize=8)

    for left, right, label in (("B", "I", r"$\beta BI/N^*$"), ("I", "G", r"$\gamma I$")):
        arrow((PLACES[left] + HALF, 0), (PLACES[right] - HALF, 0))
        ax.text((PLACES[left] + PLACES[right]) / 2, 0.15, label, ha="center", va="bottom", fontsize=9)
    for left, right, x in (("S", "B", 1.2), ("G", "R", 8.8)):
        arrow((PLACES[left] + HALF, 0.16), (PLACES[right] - HALF, 0.16))
        arrow((PLACES[right] - HALF, -0.16), (PLACES[left] + HALF, -0.16))
        ax.text(x, 0.3, rf"$\phi_{{{left}{right}}}$", ha="center", va="bottom", fontsize=10)

    ax.plot(
        [10, 10, 0, 0], [-1.1, -1.85, -1.85, -1.3], color=style.INK, linewidth=1.1, linestyle=(0, (4, 2.5))
    )
    arrow((0, -1.4), (0, -1.02))
    ax.text(5, -2.0, r"loss of immunity, $\chi R$", ha="center", va="top", fontsize=9)
    return fig, {}

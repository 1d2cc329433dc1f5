"""Fig. 2: a blob that grows, and one that shrinks, among people who stay where they are."""

import numpy as np
from matplotlib.patches import Patch

from epiwaves.paper import Drawing, Job, schematics, style

INNER, OUTER = 0.56, 0.80
CHANGE = "#F3CF85"
ARROWS = np.radians([25, 115, 205, 295])


def outline(angles: np.ndarray, size: float | np.ndarray) -> np.ndarray:
    radius = size * (1 + 0.08 * np.sin(3 * angles + 0.6) + 0.05 * np.cos(2 * angles))
    return np.column_stack([1.15 * radius * np.cos(angles), radius * np.sin(angles)])


def crowd() -> tuple[np.ndarray, np.ndarray]:
    """People spread evenly but not regularly, clear of the lines, and each one's distance from the centre."""
    rng = np.random.default_rng(3)
    angles, sizes = rng.uniform(0, 2 * np.pi, 6000), 1.7 * np.sqrt(rng.uniform(size=6000))
    points = outline(angles, sizes)
    clear = (
        (np.abs(sizes - INNER) > 0.06) & (np.abs(sizes - OUTER) > 0.06) & (np.abs(points) < (1.2, 1)).all(1)
    )
    on_arrow = (np.abs(angles[:, None] - ARROWS) < 0.16).any(1) & (sizes > INNER) & (sizes < OUTER)
    kept: list[int] = []
    for index in np.flatnonzero(clear & ~on_arrow):
        if np.hypot(*(points[kept] - points[index]).T).min(initial=1) > 0.17:
            kept.append(index)
    return points[kept], sizes[kept]


def draw(job: Job) -> Drawing:
    fig = style.figure(3.45)
    points, sizes = crowd()
    # Multiples of the golden ratio mix the kinds evenly, where chance would clump so few.
    lot = np.argsort(np.argsort(sizes)) * 0.618034 % 1
    circle = np.linspace(0, 2 * np.pi, 300)
    panels = (
        ("(a) Many infected: the blob grows", INNER, OUTER, 0.42, 0.58),
        ("(b) Few infected: the blob shrinks", OUTER, INNER, 0.04, 0.66),
    )
    for ax, (title, before, after, infected, ever_infected) in zip(fig.subplots(1, 2), panels, strict=True):
        ax.set(xlim=(-1.28, 1.28), ylim=(-1.08, 1.08), aspect="equal", title=title, xticks=[], yticks=[])
        ax.spines[:].set(visible=True, color=style.GREY)
        ax.fill(*outline(circle, OUTER).T, color=CHANGE, linewidth=0)
        ax.fill(*outline(circle, INNER).T, color=schematics.BLOB, linewidth=0)
        (now,) = ax.plot(*outline(circle, before).T, color=style.INK, linewidth=1.1, label="edge at $t$")
        (later,) = ax.plot(
            *outline(circle, after).T, "--", color=style.INK, lw=1.1, label=r"edge at $t+\delta t$"
        )
        for start, end in zip(outline(ARROWS, before), outline(ARROWS, after), strict=True):
            ax.annotate(
                "",
                tuple(end),
                tuple(start),
                arrowprops={"arrowstyle": "-|>", "color": style.INK, "shrinkA": 0, "shrinkB": 0},
            )
        inside = np.where((lot < infected) & (sizes < INNER), "I", np.where(lot < ever_infected, "G", "B"))
        schematics.draw_people(ax, points, np.where(sizes < before, inside, np.where(lot < 0.16, "R", "S")))
    change = Patch(color=CHANGE, label=r"change of area, $\delta A$")
    style.legend_below(fig, 4, handles=[*schematics.legend_people(), change, now, later])
    return fig, {}

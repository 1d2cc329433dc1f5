"""Evidence: the candidates' scores on measles and on dengue."""

import pandas as pd

from epiwaves.paper import Drawing, Job, style
from epiwaves.plots.skill import draw_scores, score_key


def draw(job: Job) -> Drawing:
    table = pd.concat([job.table("known_measles"), job.table("known_dengue")])
    fig = style.figure(3.1)
    groups = table.groupby("case", sort=False)
    order = table["title"].unique()
    for ax, letter, (case, x) in zip(fig.subplots(1, len(groups), sharey=True), "abc", groups, strict=True):
        draw_scores(ax, x.set_index("title").loc[order].reset_index(), ticks=4)
        ax.set_title(f"({letter}) {case}")
    fig.axes[1].set_xlabel("Error over a flat forecast's, with its 95% range")
    score_key(fig)
    return fig, {"scores": table.drop(columns="verdict")}

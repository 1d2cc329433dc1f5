"""Evidence: the candidates on COVID-19, pooled over countries."""

from epiwaves.paper import Drawing, Job, style
from epiwaves.plots.skill import draw_scores

ERAS = {"before": "(a) Before Omicron", "after": "(b) After Omicron", "all": "(c) The whole time"}


def draw(job: Job) -> Drawing:
    table = job.table("pooled")
    fig = style.figure(2.9)
    order = table.loc[table["era"] == "all", "title"]
    for ax, (era, title) in zip(fig.subplots(1, 3, sharey=True), ERAS.items(), strict=True):
        x = table[table["era"] == era].set_index("title").loc[order].reset_index()
        draw_scores(
            ax, x.assign(score=x["ratio"], score_low=x["low"], score_high=x["high"], plausible=True), 4
        )
        ax.set_title(title)
    fig.axes[1].set_xlabel("Error over the best rival's, with its 95% range")
    return fig, {"pooled": table}

"""What the identified R0 and the forecasts' scores say of Fig. 1."""

import pandas as pd

from epiwaves.paper import Job, in_words, listed, number as n


def remark(own: pd.DataFrame, pasts: list[pd.DataFrame], scores: pd.DataFrame) -> str:
    ends = [past.iloc[-1] for past in pasts]
    there = own.set_index("date").reindex([end["date"] for end in ends])
    found = in_words(f"{n(x.r0, 2)} ({n(x.low, 2)} to {n(x.high, 2)})" for x in there.itertuples())
    errors = scores.pivot(index="panel", columns="forecast", values="typical_factor")
    weeks = scores.groupby("panel")["weeks"].first()
    scored = [
        f"Over all {weeks[panel]} later weeks, our reconstruction of forecast ({panel}) is typically off by "
        f"a factor of {n(ours, 2)}, which is {'better' if ours < flat else 'worse'} than a constant "
        f"({n(flat, 2)})."
        for panel, ours, flat in errors[["reconstructed forecast", "constant forecast"]].itertuples()
    ]
    needed = in_words(f"{end['share']:.1%}" for end in ends)
    return (
        f"If a constant {own['share'].iloc[0]:.0%} of infections were detected, Moscow's counts give an R0 "
        f"of {found} on the dates of the two forecasts, which have {listed(end['r0'] for end in ends)}. "
        f"Those values need a detected share of {needed}, and the counts cannot tell which is right. "
        f"{' '.join(scored)} The authors forecast with a fuller model, so these scores are not theirs."
    )


def main(job: Job) -> None:
    panels = dict(list(job.table("identified").groupby("panel")))
    text = remark(panels.pop("unaided"), list(panels.values()), job.table("scores"))
    job.write_values("remark_moscow", {"section": "sokolov-fig1", "text": text})

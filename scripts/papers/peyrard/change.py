"""How surely the intervals between the counted peaks changed."""

import pandas as pd

from epiwaves.paper import Job, in_words, stage_intervals

from .intervals import LEVEL, Intervals


def remark(peaks: pd.DataFrame, stages: dict[str, str]) -> str:
    counted = dict(list(peaks[peaks["counted"]].groupby("country")["date"]))
    said, every = [], []
    for day in map(pd.Timestamp, (stages["divide"], stages["delta"])):
        split = [Intervals(stage_intervals(dates, day)) for dates in counted.values()]
        every += (values := [x.change_p_value() if x.enough else 1.0 for x in split])
        said.append(f"{in_words(f'{p:.2f}' for p in values)} with the stages divided in {day:%B %Y}")
    text = (
        f"The change of interval is {'clear' if every and max(every) < LEVEL else 'itself uncertain'}: "
        f"a one-sided permutation test gives p = {', and '.join(said)}, "
        f"for {in_words(map(str.title, counted))}."
    )
    others = [f"{x.country.title()}'s of {x.date:%B %Y}" for x in peaks[~peaks["counted"]].itertuples()]
    return text + (f" Our rule for peaks does not count {in_words(others)}." if others else "")


def main(job: Job) -> None:
    text = remark(job.table("peaks"), job.settings["stages"])
    job.write_values("remark_change", {"section": "peyrard-fig1", "text": text})

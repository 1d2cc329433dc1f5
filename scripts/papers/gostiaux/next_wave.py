"""What the model's wave after the observed ones says of the fit to South Africa."""

import pandas as pd

from epiwaves.paper import Job, number as n


def remark(wave: pd.DataFrame, observed: int) -> str:
    text = f"South Africa had {observed} waves, to which the model was fitted"
    for x in wave.itertuples():
        return (
            f"{text}. The model goes on to another in {x.date:%B %Y}, of {n(x.model)} cases a day, when "
            f"{n(x.reported)} were reported. Testing had fallen by then."
        )
    return f"{text}, and the model has no more within the dates of the data."


def main(job: Job) -> None:
    text = remark(job.table("next_wave"), len(job.table("observed_peaks").query("choice == 'ours'")))
    job.write_values("remark_next_wave", {"section": "gostiaux-fig4", "text": text})

"""What the model's wave after the observed ones says of the fit to South Africa."""

import pandas as pd

from epiwaves.paper import Job, number as n


def remark(wave: pd.DataFrame, observed: int) -> str:
    text = f"We find {observed} {'wave' if observed == 1 else 'waves'} in South Africa's reports"
    for x in wave.itertuples():
        return (
            f"{text}. The model of Fig. 4 goes on to another in {x.date:%B %Y}, of {n(x.model)} cases a day, "
            f"when {n(x.reported)} were reported. Reports depend on testing, and the paper makes no forecast."
        )
    return f"{text}, and the model of Fig. 4 has no more within the dates of the data."


def main(job: Job) -> None:
    text = remark(job.table("next_wave"), len(job.table("observed_peaks").query("choice == 'ours'")))
    job.write_values("remark_next_wave", {"section": "gostiaux-fig4", "text": text})

"""The candidates on one disease whose mechanism is known."""

from dataclasses import replace

import pandas as pd

from epiwaves.fitting.fit_options import CompareOptions
from epiwaves.fitting.ranking import rank_candidates
from epiwaves.paper import Job
from epiwaves.reading import CaseFile, open_cases
from epiwaves.series.cases import CaseSeries


def series_of(disease: str, file: CaseFile) -> dict[str, CaseSeries]:
    if disease == "dengue":
        return {"Dengue, San Juan": file.series(None)}
    london, towns = file.series("London"), [file.series(town).counts for town in file.regions]
    return {
        f"Measles, {len(towns)} towns": replace(london, counts=sum(towns)),
        "Measles, London": london,
    }


def main(job: Job) -> None:
    disease, tables = job.outputs[0].stem.removeprefix("known_"), []
    options = CompareOptions(generation_days=job.settings["generation_days"], seed=job.settings["seed"])
    for case, series in series_of(disease, open_cases(job.dataset(disease))).items():
        ranking = rank_candidates(series, options)
        tables.append(ranking.table.assign(case=case, reach_weeks=ranking.reach, verdict=ranking.verdict))
    job.write_table(job.outputs[0].stem, pd.concat(tables))

"""Judge every claim, and write the ledger, the table of premises and each paper's three answers."""

from dataclasses import asdict

import pandas as pd

from epiwaves.paper import Job
from epiwaves.reports.answers import answers, papers_of, premise_table, varied
from epiwaves.reports.ledger import conclusions, entries, remarks
from epiwaves.support.formulas import spelt_out


def main(job: Job) -> None:
    ledger = entries(job)
    job.write_table("claims", pd.DataFrame(entry.row() for entry in ledger))
    job.write_table("robustness", premise_table(job))
    summary = {
        name: {
            "conclusion": spelt_out(conclusion.statement),
            "standing": conclusion.standing,
            "rests_on": conclusion.rests_on,
            "findings": [
                {
                    "id": entry.id,
                    "verdict": entry.verdict,
                    "cause": entry.cause,
                    "gist": spelt_out(entry.gist),
                }
                for entry in conclusion.findings
            ],
            "remarks": [remark["text"] for remark in remarks(job, name)],
            "scope": papers_of(job)[name].scope,
            "what_ifs": varied(job, name)["cases"],
        }
        | {question: asdict(answer) for question, answer in answers(job, name, conclusion).items()}
        for name, conclusion in conclusions(job, ledger).items()
    }
    job.write_values("conclusions", summary)

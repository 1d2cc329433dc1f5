"""Judge every claim, and write the ledger, the table of premises and each paper's three answers."""

from dataclasses import asdict

import pandas as pd

from epiwaves.paper import Job
from epiwaves.reports.answers import answers, checks, papers_of, premise_table, varied
from epiwaves.reports.ledger import conclusions, entries, remarks
from epiwaves.review.claims import Claim, Entry
from epiwaves.review.outcomes import shares
from epiwaves.support.formulas import spelt_out


def main(job: Job) -> None:
    ledger = entries(job)
    # A run with no claim still has the ledger's columns.
    columns = list(Entry("", Claim("", "", "", "", "", {"above": 0}), None).row())
    job.write_table("claims", pd.DataFrame((entry.row() for entry in ledger), columns=columns))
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
            "strength": papers_of(job)[name].strength,
            "shares": shares(varied(job, name)),
            "checks": [asdict(check) for check in checks(job, papers_of(job)[name])[0]],
        }
        | {question: asdict(answer) for question, answer in answers(job, name, conclusion).items()}
        for name, conclusion in conclusions(job, ledger).items()
    }
    job.write_values("conclusions", summary)

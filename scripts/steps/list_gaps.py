"""Write the table of our curves against the printed ones, and the same by figure for the pages."""

import json
import sys

import pandas as pd

from epiwaves.originals.verdicts import not_compared
from epiwaves.paper import Job
from epiwaves.support.formulas import spelt_out

COLUMNS = ["paper", "figure", "panel", "series", "gap", "verdict", "why"]


def main(job: Job) -> None:
    figures, rows = {}, []
    for path in job.inputs:
        key, found = f"{path.parent.name}/{path.stem}", json.loads(path.read_bytes())
        if absent := job.settings["absent"][key]:
            found = {"rows": not_compared(found, absent).rows, "not_drawn": [], "why": absent}
        for row in found["rows"]:
            row["series"] = spelt_out(row["series"])
        found.pop("misses", None)
        figures[key] = found | {"has_original": not absent}
        rows += [
            {"paper": path.parent.name, "figure": path.stem} | x for x in found["rows"] + found["not_drawn"]
        ]
    job.write_table("originals", pd.DataFrame(rows, columns=COLUMNS).astype({"panel": "Int64"}))
    job.write_values("originals", figures)
    for why in dict.fromkeys(x["why"] for x in figures.values() if x["has_original"] and x["why"]):
        print(f"Error: {why} The run goes on without that comparison.", file=sys.stderr)

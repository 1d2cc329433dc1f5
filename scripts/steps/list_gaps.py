"""Write the table of our curves against the printed ones, and the same by figure for the pages."""

import html
import json
import re
import sys

import pandas as pd

from epiwaves.originals.verdicts import not_compared
from epiwaves.paper import Job
from epiwaves.support.formulas import spelt_out

COLUMNS = ["paper", "figure", "panel", "series", "gap", "verdict", "why"]


def in_letters(label: str) -> str:
    """A legend's formula as plain text. HTML has TeX's names for the Greek letters."""

    def letter(command: re.Match[str]) -> str:
        sign = html.unescape(f"&{command[1]};")
        return sign if len(sign) == 1 else command[0]

    return spelt_out(re.sub(r"\\([A-Za-z]+)", letter, label))


def main(job: Job) -> None:
    figures, rows = {}, []
    for path in job.inputs:
        key, found = f"{path.parent.name}/{path.stem}", json.loads(path.read_bytes())
        if absent := job.settings["absent"][key]:
            found = {"rows": not_compared(found, absent).rows, "not_drawn": [], "why": absent}
        for row in found["rows"]:
            row["series"] = in_letters(row["series"])
        found.pop("misses", None)
        figures[key] = found | {"has_original": not absent}
        rows += [
            {"paper": path.parent.name, "figure": path.stem} | x for x in found["rows"] + found["not_drawn"]
        ]
    job.write_table("originals", pd.DataFrame(rows, columns=COLUMNS).astype({"panel": "Int64"}))
    job.write_values("originals", figures)
    for why in dict.fromkeys(x["why"] for x in figures.values() if x["has_original"] and x["why"]):
        print(f"Error: {why} The run goes on without that comparison.", file=sys.stderr)

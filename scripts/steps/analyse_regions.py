"""Analyse one batch of regions, each into a folder of its own."""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.analysis import Failure, analyze, write_analysis
from epiwaves.paper import Job
from epiwaves.series.cases import CaseSeries
from epiwaves.support.errors import InputError
from epiwaves.support.files import portable_name, write_text


def analyse(packed: dict[str, Any], folder: Path, options: dict[str, Any]) -> dict[str, Any]:
    page = packed.pop("page")
    if "error" not in packed:
        counts = pd.Series(packed["counts"], pd.to_datetime(packed.pop("days"), unit="D"), dtype=float)
        spans = None if packed["spans"] is None else np.array(packed["spans"])
        sentences = {name: tuple(packed[name]) for name in ("notes", "warnings")}
        fields: dict[str, Any] = packed | sentences | {"counts": counts, "spans": spans}
        series = CaseSeries(**fields)
        try:
            analysis = analyze(series, **options)
        except InputError as error:
            packed["error"] = str(error)
        else:
            write_analysis(analysis, folder / portable_name(analysis.region), **page)
            return analysis.summary()
    print(f"Skipped: {packed['error']}", file=sys.stderr)
    return Failure(packed["region"], packed["error"]).summary()


def main(job: Job) -> None:
    folder = job.outputs[0]
    batch = json.loads((job.inputs[0] / f"{folder.name}.json").read_text(encoding="utf-8"))
    summaries = [analyse(packed, folder, job.settings["waves"]) for packed in batch]
    write_text(json.dumps(summaries), folder / "summaries.json")

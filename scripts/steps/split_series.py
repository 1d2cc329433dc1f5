"""Read one of the user's files once, and deal its regions into batches."""

import json
from typing import Any

from epiwaves.paper import Job
from epiwaves.reading import CaseFile, ReadOptions, open_cases
from epiwaves.support.errors import InputError
from epiwaves.support.files import write_text


def packed(file: CaseFile, region: str) -> dict[str, Any]:
    """A region's series, or why it has none."""
    try:
        series = file.series(region)
    except InputError as error:
        return {"region": region, "error": str(error)}
    dates = series.counts.index.to_numpy().astype("datetime64[D]").astype(int).tolist()
    spans = None if series.spans is None else series.spans.tolist()
    return vars(series) | {"counts": series.counts.tolist(), "days": dates, "spans": spans, "issues": None}


def main(job: Job) -> None:
    file = open_cases(job.inputs[0], ReadOptions(**job.settings["read"]))
    regions, count = list(dict.fromkeys(job.settings["regions"] or file.regions)), job.settings["batches"]
    for batch in range(count):
        share = regions[len(regions) * batch // count : len(regions) * (batch + 1) // count]
        page = {"source": job.inputs[0].name, "has_index": len(regions) > 1}
        text = json.dumps([packed(file, region) | {"page": page} for region in share])
        write_text(text, job.outputs[0] / f"{batch}.json")

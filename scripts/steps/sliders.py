"""Compute one paper's conclusion, and its charts, at every position of its sliders."""

import json
from pathlib import Path
from typing import Any

from epiwaves.paper import Job
from epiwaves.review.arguments import Argument, read_premises
from epiwaves.review.sliders import explore
from epiwaves.support.files import write_text
from epiwaves.support.home import import_from


def main(job: Job) -> None:
    folder, varied = Path(job.settings["folder"]), job.values("robustness")
    found: dict[str, Any] = {"waiting": varied["because"]}
    if varied["holds"] is not None:
        argument = Argument(folder, job.settings, {x: job.counts(x) for x in read_premises(folder).datasets})
        drawn = (folder / "charts.py").is_file()
        charts: Any = import_from(folder, "charts").Charts(argument.test, job) if drawn else lambda _: []
        tipping = {x["premise"]: x["tipping_points"] for x in varied["premises"]}
        found = explore(argument, tipping, charts, **job.settings["sliders"])
    write_text(json.dumps(found, separators=(",", ":")), job.outputs[0])

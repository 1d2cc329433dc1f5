"""Compute one paper's conclusion, and its charts, at every position of its sliders."""

import json
from pathlib import Path
from typing import Any

from epiwaves.folders.arguments import argument_in
from epiwaves.folders.one_file.grounds import Grounds
from epiwaves.paper import Job
from epiwaves.review.sliders import explore
from epiwaves.support.files import write_text
from epiwaves.support.home import import_from


def main(job: Job) -> None:
    folder, varied = Path(job.settings["folder"]), job.values("robustness")
    found: dict[str, Any] = {"waiting": varied["because"]}
    if varied["holds"] is not None:
        argument = argument_in(job)
        charts: Any = argument.test.charts if isinstance(argument.test, Grounds) else lambda _: []
        if (folder / "charts.py").is_file():
            charts = import_from(folder, "charts").Charts(argument.test, job)
        tipping = {x["premise"]: x["tipping_points"] for x in varied["premises"]}
        found = explore(argument, tipping, charts, **job.settings["sliders"])
    write_text(json.dumps(found, separators=(",", ":")), job.outputs[0])

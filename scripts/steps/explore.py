"""Write explore.html: each paper's sliders, what was computed for them, and the library that draws it."""

import base64
import gzip
import json
from importlib.resources import files

from markupsafe import Markup

from epiwaves.paper import Job, style
from epiwaves.reports.answers import papers_of
from epiwaves.reports.parameters import changes
from epiwaves.support.files import write_text
from epiwaves.support.formulas import spelt_out, typeset
from epiwaves.support.pages import render


def packed(content: bytes) -> str:
    """Browsers can unpack gzip, which makes the curves several times smaller."""
    return base64.b64encode(gzip.compress(content, 6, mtime=0)).decode()


def main(job: Job) -> None:
    computed = {path.parent.name: path.read_bytes() for path in job.inputs if path.suffix == ".json"}
    papers, found = papers_of(job), {name: json.loads(content) for name, content in computed.items()}
    page = render(
        "explore.html",
        papers=papers,
        found=found,
        unanswered=any(x[0] is None for own in found.values() for x in own.get("outcomes", {}).values()),
        changed=changes(papers.values(), job.settings["config"]),
        packed={name: packed(content) for name, content in computed.items()},
        plotly=Markup((files("plotly") / "package_data/plotly.min.js").read_text(encoding="utf-8")),
        colours=style,
        typeset=typeset,
        spelt_out=spelt_out,
    )
    write_text(page, job.outputs[0])

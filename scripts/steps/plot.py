"""Draw a figure that a paper.yaml describes under `figures`. epiwaves.plots.described does it."""

from pathlib import Path

from epiwaves.paper import Drawing, Job
from epiwaves.plots.described import draw_described


def draw(job: Job) -> Drawing:
    tables = {path.name: job.table(path.stem) for path in job.inputs if path.suffix == ".csv"}
    plot, constants = job.settings["plot"], job.settings["constants"]
    fig = draw_described(plot, tables, lambda table: job.values(Path(table).stem), constants)
    return fig, {Path(name).stem: table for name, table in tables.items()}

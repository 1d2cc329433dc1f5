"""Compute one chunk of a sweep. The output's name, <index>of<count>.csv, says which."""

from epiwaves.dynamics.grids import Grid
from epiwaves.dynamics.sweeps import evaluate
from epiwaves.paper import Job
from epiwaves.support.files import write_table


def main(job: Job) -> None:
    grid = Grid.of(job.settings["model"], job.settings["parameters"])
    index, count = map(int, job.outputs[0].stem.split("of"))
    write_table(evaluate(grid, grid.chunk(index, count), job.threads), job.outputs[0])

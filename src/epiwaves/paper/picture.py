"""Running a script that draws: it returns a figure, and the numbers that the figure plots."""

import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING

from matplotlib.figure import Figure

from epiwaves.paper.job import Job, run
from epiwaves.plots import style
from epiwaves.support.files import atomic, write_table

if TYPE_CHECKING:
    import pandas as pd

Drawing = tuple[Figure, dict[str, "pd.DataFrame"]]


def run_drawing(draw: Callable[[Job], Drawing]) -> None:
    """Save the figure. Its tables go into one CSV file, where the column `part` tells them apart."""

    @wraps(draw)
    def main(job: Job) -> None:
        with style.styled():
            fig, tables = draw(job)
            style.save(fig, *(path for path in job.outputs if path.suffix not in (".csv", ".py")))
        for path in (
            path for path in job.outputs if path.suffix == ".py"
        ):  # which the page of figures links to
            with atomic(path) as partial:
                partial.write_bytes(Path(sys.argv[0]).read_bytes())
        for path in (path for path in job.outputs if path.suffix == ".csv"):
            import pandas as pd

            filled = {name: table.dropna(axis=1, how="all") for name, table in tables.items()}
            write_table(pd.concat(filled, names=["part"]).reset_index("part"), path)

    run(main)

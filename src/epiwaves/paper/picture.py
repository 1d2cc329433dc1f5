"""Running a script that draws: it returns a figure, and the numbers that the figure plots."""

import json
import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

from matplotlib.figure import Figure

from epiwaves.originals.drawn import figure_data
from epiwaves.paper.job import Job, run
from epiwaves.plots import style
from epiwaves.support.files import atomic, write_table, write_text

if TYPE_CHECKING:
    import pandas as pd

Drawing = tuple[Figure, dict[str, "pd.DataFrame"]]


def run_drawing(draw: Callable[[Job], Drawing]) -> None:
    """Save the figure. Its tables go into one CSV file, where the column `part` tells them apart."""

    @wraps(draw)
    def main(job: Job) -> None:
        with style.styled():
            fig, tables = draw(job)
            style.save(fig, *(path for path in job.outputs if path.suffix in (".png", ".pdf", ".svg")))
            for path in (path for path in job.outputs if path.suffix == ".json"):
                write_text(json.dumps(_curves(fig)), path)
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


def _curves(fig: Figure) -> dict[str, Any]:
    """For the comparison with the printed figure, which must not cost a paper an unusual picture."""
    try:
        return figure_data(fig)
    except Exception as error:
        print(
            f"Warning: this figure's curves cannot be compared with printed ones ({error!r}).",
            file=sys.stderr,
        )
        return {"panels": []}

"""How a script gets its inputs and settings, and writes its outputs.

A script can be run and debugged alone. `snakemake -n -p --force FILE` prints the command that makes FILE.
"""

import argparse
import json
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import write_table, write_text

if TYPE_CHECKING:
    import pandas as pd

_GUARDED = re.compile(r"'(\s*[=+\-@]|[\t\r])")


@dataclass(frozen=True)
class Job:
    """Inputs and outputs are known by their file names, without folder or suffix."""

    inputs: list[Path]
    outputs: list[Path]
    settings: dict[str, Any]
    threads: int

    def has(self, name: str, suffix: str = "") -> bool:
        return any(path.stem == name and path.name.endswith(suffix) for path in self.inputs)

    def table(self, name: str) -> "pd.DataFrame":
        import pandas as pd

        table = pd.read_csv(_find(self.inputs, f"{name}.csv"), keep_default_na=False, na_values=[""])
        table = table.rename(columns=_unguarded)
        for column in table.columns[[dtype.kind == "O" for dtype in table.dtypes]]:
            table[column] = table[column].map(_unguarded)
        return table.assign(date=pd.to_datetime(table["date"])) if "date" in table else table

    def counts(self, name: str) -> "pd.Series":
        """A tidy series of cases."""
        return self.table(name).set_index("date")["cases"]

    def dataset(self, name: str) -> Path:
        """A dataset's file, as it was downloaded."""
        for path in self.inputs:
            if path.parent.parts[-2:] == ("resources", name):
                return path
        raise EpiwavesError(f'This script needs a dataset: add dataset("{name}") to the input of its rule.')

    def values(self, name: str) -> Any:
        return json.loads(_find(self.inputs, f"{name}.json").read_text(encoding="utf-8"))

    def write_table(self, name: str, table: "pd.DataFrame") -> None:
        write_table(table, _find(self.outputs, f"{name}.csv"))

    def write_values(self, name: str, values: Any) -> None:
        """With 10 digits, as in a table: the last bits of a sum can depend on how memory is aligned."""
        exact = json.dumps(values, default=lambda number: number.tolist())
        rounded = json.loads(exact, parse_float=lambda number: float(f"{float(number):.10g}"))
        write_text(
            json.dumps(rounded, indent=1, ensure_ascii=False) + "\n", _find(self.outputs, f"{name}.json")
        )


def _unguarded(cell: Any) -> Any:
    """Without the apostrophe that `write_table` puts before text which a spreadsheet would run."""
    return cell[1:] if isinstance(cell, str) and _GUARDED.match(cell) else cell


def _find(paths: list[Path], name: str) -> Path:
    for path in paths:
        if path.name == name:
            return path
    raise EpiwavesError(f"This script needs {name}: add it to the rule, or to the command's files.")


def run(main: Callable[[Job], None]) -> None:
    parser = argparse.ArgumentParser(description=sys.modules[main.__module__].__doc__)
    parser.add_argument("inputs", nargs="*", type=Path)
    parser.add_argument("--outputs", nargs="+", type=Path, required=True)
    parser.add_argument("--settings", type=json.loads, default={}, help="a JSON object")
    parser.add_argument("--threads", type=int, default=1)
    job = Job(**vars(parser.parse_args()))
    job.settings.pop("lineage", None)  # which is for Snakemake to compare, as is the lock's age
    job.inputs[:] = [path for path in job.inputs if path.name != "epiwaves.lock"]
    try:
        main(job)
    except EpiwavesError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)

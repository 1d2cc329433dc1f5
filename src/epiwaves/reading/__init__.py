"""Reading case series from files as people have them.

NumPy and pandas load on first use, because the command line and the Snakefile import the options.
"""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from epiwaves.reading.options import ReadOptions, checked_options

if TYPE_CHECKING:
    from epiwaves.reading.casefile import CaseFile
    from epiwaves.series.cases import CaseSeries

__all__ = ["CaseFile", "ReadOptions", "open_cases", "read_series"]


def open_cases(path: str | Path, options: ReadOptions | None = None) -> "CaseFile":
    """Parse a CSV, TSV, xlsx or gzip file once; the result gives each region's series cheaply."""
    from epiwaves.reading.casefile import open_file

    return open_file(Path(path), options or ReadOptions())


def read_series(path: str | Path, region: str | None = None, **options: Any) -> "CaseSeries":
    """The unrepaired counts of one region of a file, with notes on what was inferred.

    `region` may be left out if the file holds one. The options are the fields of `ReadOptions`.
    Raises InputError if the file cannot be read, or could be read in two ways.
    """
    from epiwaves.reading.casefile import open_file

    return open_file(Path(path), checked_options(**options), only=region).series(region)


def __getattr__(name: str) -> Any:
    if name != "CaseFile":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from epiwaves.reading.casefile import CaseFile

    return CaseFile

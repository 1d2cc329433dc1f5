"""From a file, a CaseSeries or a pandas object to an analysis."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from epiwaves.analysis.result import Analysis, Failure
from epiwaves.reading import CaseFile, ReadOptions, read_series
from epiwaves.series.cases import CaseSeries
from epiwaves.series.cleaning import clean
from epiwaves.series.wave_options import WaveOptions, checked_wave_options
from epiwaves.series.waves import find_waves
from epiwaves.support.errors import InputError, suggest


def analyze(
    source: str | Path | CaseSeries | pd.Series | pd.DataFrame, region: str | None = None, **options: Any
) -> Analysis:
    """Clean one region's counts and find their waves.

    `source` is a file, a pandas Series or DataFrame, or a series from `read_series`. The options are the
    fields of `WaveOptions` and `ReadOptions`. Raises InputError if the counts or the options cannot be used.
    """
    known = ReadOptions.model_fields | WaveOptions.model_fields
    for name in sorted(options.keys() - known):
        raise InputError(f"There is no option {name!r}. {suggest(name, known)}")
    reading = {name: options.pop(name) for name in ReadOptions.model_fields if name in options}
    settings = checked_wave_options(**options)
    if not isinstance(source, CaseSeries):
        return _analysis(read_series(source, region, **reading), settings)
    for name in reading:
        raise InputError(f"The option {name!r} is for reading a file. Leave it out for a series.")
    if region not in (None, source.region):
        raise InputError(f"The series is of {source.region!r}, not {region!r}. Leave out the region.")
    return _analysis(source, settings)


def analyze_regions(
    cases: CaseFile, regions: Iterable[str] | None = None, options: WaveOptions | None = None
) -> Iterator[Analysis | Failure]:
    """Analyse `regions` (default: all) of an open file one by one. An unusable region gives a Failure."""
    for region in cases.regions if regions is None else regions:
        try:
            yield _analysis(cases.series(region), options or WaveOptions())
        except InputError as error:
            yield Failure(region, str(error))


def _analysis(series: CaseSeries, options: WaveOptions) -> Analysis:
    cleaned = clean(series)
    return Analysis(cleaned, find_waves(cleaned, options, uncertainty=True), options, series.notes)

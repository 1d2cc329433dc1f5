"""From a file, a CaseSeries or a pandas object to an analysis."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd

from epiwaves.analysis.result import Analysis, Failure
from epiwaves.reading import CaseFile, read_series
from epiwaves.reading.options import checked_options, split_options
from epiwaves.series.cases import CaseSeries
from epiwaves.series.cleaning import clean
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.waves import find_waves
from epiwaves.support.errors import InputError
from epiwaves.support.validation import Options

Input: TypeAlias = str | Path | CaseSeries | pd.Series | pd.DataFrame


def analyze(source: Input, region: str | None = None, **options: Any) -> Analysis:
    """Clean one region's counts and find their waves.

    `source` is a file, a pandas Series or DataFrame, or a series from `read_series`. The options are the
    fields of `WaveOptions` and `ReadOptions`. Raises InputError if the counts or the options cannot be used.
    """
    return analyze_series(*series_and_options(source, region, WaveOptions, options))


def series_and_options(
    source: Input, region: str | None, kind: type[Options], options: dict[str, Any]
) -> tuple[CaseSeries, Options]:
    """The series, read with those of the `options` that are for reading; and the others, checked."""
    reading, settings = split_options(kind, options)
    if not isinstance(source, CaseSeries):
        return read_series(source, region, **reading), settings
    for name in sorted(reading.keys() - {"as_of", "since"}):
        raise InputError(f"The option {name!r} is for reading a file. Leave it out for a series.")
    if region not in (None, source.region):
        raise InputError(f"The series is of {source.region!r}, not {region!r}. Leave out the region.")
    dates = checked_options(**reading)
    source = source.up_to(dates.as_of) if dates.as_of else source
    return source.since(dates.since) if dates.since else source, settings


def analyze_regions(
    cases: CaseFile, regions: Iterable[str] | None = None, options: WaveOptions | None = None
) -> Iterator[Analysis | Failure]:
    """Analyse `regions` (default: all) of an open file one by one. An unusable region gives a Failure."""
    for region in cases.regions if regions is None else regions:
        try:
            yield analyze_series(cases.series(region), options or WaveOptions())
        except InputError as error:
            yield Failure(region, str(error))


def analyze_series(series: CaseSeries, options: WaveOptions) -> Analysis:
    cleaned = clean(series)
    return Analysis(cleaned, find_waves(cleaned, options, uncertainty=True), options, series.notes)

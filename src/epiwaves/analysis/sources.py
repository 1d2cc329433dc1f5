"""From a file, a CaseSeries or a pandas Series to an analysis."""

from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.analysis.result import Analysis, Failure
from epiwaves.reading import CaseFile, ReadOptions, read_series
from epiwaves.reading.options import checked_options
from epiwaves.reading.regions import ALL
from epiwaves.series.cases import Cadence, CaseSeries
from epiwaves.series.cleaning import clean
from epiwaves.series.wave_options import WaveOptions, checked_wave_options
from epiwaves.series.waves import find_waves
from epiwaves.support.errors import InputError, suggest


def analyze(
    source: str | Path | CaseSeries | pd.Series, region: str | None = None, **options: Any
) -> Analysis:
    """Clean one region's counts and find their waves.

    `source` is a file, a series from `read_series`, or a pandas Series of counts on dates. The options are
    the fields of `WaveOptions` and, for a file, of `ReadOptions`; a pandas Series takes `counts` and
    `cadence` of those. Raises InputError if the counts or the options cannot be used.
    """
    known = ReadOptions.model_fields | WaveOptions.model_fields
    for name in sorted(options.keys() - known):
        raise InputError(f"There is no option {name!r}. {suggest(name, known)}")
    reading = {name: options.pop(name) for name in ReadOptions.model_fields if name in options}
    settings = checked_wave_options(**options)
    if isinstance(source, str | PathLike):
        series = read_series(Path(source), region, **reading)
    elif isinstance(source, pd.Series):
        _refuse_others(reading, "counts", "cadence")
        series = _from_pandas(source, region, checked_options(**reading))
    elif isinstance(source, CaseSeries):
        _refuse_others(reading)
        if region not in (None, source.region):
            raise InputError(f"The series is of {source.region!r}, not {region!r}. Leave out the region.")
        series = source
    else:
        raise InputError(
            f"Cannot analyse a {type(source).__name__}. Give a file's path, or a pandas Series on dates."
        )
    return _analysis(series, settings)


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


def _refuse_others(reading: dict[str, Any], *allowed: str) -> None:
    if others := sorted(reading.keys() - allowed):
        raise InputError(f"The option {others[0]!r} is for reading a file. Leave it out for a series.")


def _from_pandas(counts: pd.Series, region: str | None, options: ReadOptions) -> CaseSeries:
    index = counts.index
    if isinstance(index, pd.PeriodIndex):
        index = index.to_timestamp(how="end")
    if index.inferred_type not in ("datetime64", "datetime", "date") or index.hasnans:
        raise InputError("The series needs a date for each count. Set its index with pandas.to_datetime.")
    try:
        values = pd.to_numeric(counts).to_numpy(dtype=float, na_value=np.nan)
    except (TypeError, ValueError):
        raise InputError("The series holds values that are not numbers. Replace them with NaN.") from None
    dates = pd.DatetimeIndex(index).tz_localize(None).normalize()
    cadence = options.cadence or _cadence(dates)
    if cadence == "monthly" and dates.is_month_start.all():
        dates += pd.offsets.MonthEnd(0)

    given = pd.Series(values, dates).sort_index()
    steps = np.diff(given.dropna())
    if (
        options.counts is None
        and steps.size >= 10
        and (steps >= 0).mean() > 0.98
        and (steps > 0).mean() > 0.1
    ):
        raise InputError(
            "The counts hardly ever fall and may be cumulative. Give counts='cumulative' or counts='new'."
        )
    kind = options.counts or "new"
    name = region or (ALL if counts.name is None else str(counts.name))
    note = f"The counts were taken as {kind} and {cadence}, each up to its date (counts=, cadence=)."
    return CaseSeries(name, given, kind == "cumulative", cadence, (note,))


def _cadence(dates: pd.DatetimeIndex) -> Cadence:
    steps = np.diff(np.unique(dates.to_numpy().astype("datetime64[D]"))).astype(int)
    usual = np.quantile(steps, 0.25) if steps.size else 1
    return "monthly" if usual >= 28 else "weekly" if usual >= 6 else "daily"

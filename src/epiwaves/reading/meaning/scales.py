"""Numbers that stand for others, as logarithms and daily means do, and the word for what is counted."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from epiwaves.reading.notation import words
from epiwaves.reading.selection.raw_series import RawSeries
from epiwaves.series.cases import CADENCE_DAYS, CaseSeries

_DAYS = words.DAY | words.vocabulary("7 d days daily tage jours quotidien dias diario diarios giorni дней")
_A_DAY = re.compile(r"(?<![a-z])(per|pro|par|por|al)[\W_]*(day|tag|jour|dia|giorno)|/ ?day")
_LARGEST = 35  # the natural logarithm of more than is ever counted


def unlogged(draft: RawSeries, name: str, base: str | None, notes: list[str]) -> tuple[RawSeries, str]:
    """The numbers themselves and their name, if the `name` or a `base` says that they are logarithms."""
    found, top = words.LOGARITHM.search(name), np.nanmax(draft.values, initial=0)
    if base == "none" or not (base or found) or top > _LARGEST:
        return draft, name
    base = base or (found and (found[2] or {"ln": "e", "lg": "10"}.get(found[1].lower())))
    taken = (base or ("10" if words.names_a_concentration(name) and top < 12 else "e")).lower()
    said = f"The numbers were taken for logarithms to base {taken}, and turned back"
    doubt = words.Doubt(f"{said}. If the base is another, give --logarithm {'10' if taken == 'e' else 'e'}.")
    notes.append(f"{said} (--logarithm)." if base else doubt)
    values = (np.e if taken == "e" else float(taken)) ** draft.values
    return replace(draft, values=values), words.LOGARITHM.sub("", name).replace("()", "").strip("_ ")


def from_daily_means(series: CaseSeries, name: str, given: str | None, notes: list[str]) -> CaseSeries:
    """Each week's or month's cases, if its `name` or the `given` --counts says that it has a daily mean."""
    said, dates = words.tokens(name), pd.DatetimeIndex(series.counts.index)
    if series.kind == "level" or series.cumulative or series.cadence == "daily" or given == "new":
        return series
    if not (given or (said & words.AVERAGE and said & _DAYS) or _A_DAY.search(words.fold(name))):
        doubt = "Each number was taken as its whole period's. If it is a day's, give --counts daily-mean."
        notes += [words.Doubt(doubt)] if said & (words.AVERAGE | {"daily"}) else []
        return series
    notes.append("Each number is a mean a day, and was multiplied by the days of its period (--counts).")
    usual = dates.days_in_month if series.cadence == "monthly" else CADENCE_DAYS[series.cadence]
    days, issues = pd.Series(series.spans, dates, float).fillna(pd.Series(usual, dates)), series.issues
    if issues is not None:
        issues = issues.assign(value=(issues["value"] * issues["date"].map(days)).round())
    return replace(series, counts=(series.counts * days).round(), issues=issues)


def counted(name: str) -> str:
    """What is counted, or nothing if it is cases. Positive tests are cases."""
    said = words.tokens(name)
    found = next((unit for unit, names in words.UNITS.items() if said & names), "")
    return "" if found != "deaths" and said & (words.CASES - {"confirmed"}) else found

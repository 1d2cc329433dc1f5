"""Numbers that stand for others, as logarithms and daily means do, and the word for what is counted."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from epiwaves.reading.notation import words
from epiwaves.reading.selection.raw_series import RawSeries
from epiwaves.series.cases import CADENCE_DAYS, Cadence

_DAYS = words.DAY | words.vocabulary(
    "7 d days daily tage täglich jours quotidien dias diario diarios giorni дней"
)
_A_DAY = re.compile(r"(?<![a-z])(per|pro|par|por|al)[\W_]*(day|tag|jour|dia|giorno)|/ ?day")
_LARGEST = 35  # the natural logarithm of more than is ever counted


def unlogged(draft: RawSeries, name: str, base: str | None, notes: list[str]) -> tuple[RawSeries, str]:
    """The numbers themselves and their name, if the `name` or a given `base` says that they are logarithms."""
    found = words.LOGARITHM.search(name)
    if base == "none" or not (base or found):
        return draft, name
    base = base or (found and (found[2] or {"ln": "e", "lg": "10"}.get(found[1].lower())))
    top = np.nanmax(draft.values, initial=0)
    taken = (base or ("10" if words.names_a_concentration(name) and top < 12 else "e")).lower()
    factor = 1 if taken == "e" else np.log(int(taken))
    if top * factor > _LARGEST:
        notes.append(words.Doubt(f"The numbers reach {top:g}, so they were not taken for logarithms."))
        return draft, name
    said = f"The numbers were taken for logarithms to base {taken}, and turned back"
    doubt = words.Doubt(f"{said}. If the base is another, give --logarithm {'10' if taken == 'e' else 'e'}.")
    notes.append(f"{said} (--logarithm)." if base else doubt)
    plain = words.LOGARITHM.sub("", name).replace("()", "").strip("_ ")
    return replace(draft, values=np.exp(draft.values * factor)), plain


def are_daily_means(name: str, cadence: Cadence, notes: list[str]) -> bool:
    """Whether the number of a week or a month is its mean a day, by its `name`."""
    said = words.tokens(name)
    if (said & words.AVERAGE and said & _DAYS) or _A_DAY.search(words.fold(name)):
        return True
    if said & (words.AVERAGE | {"daily"}):
        period = cadence.removesuffix("ly")
        doubt = f"Each number was taken as a whole {period}'s. If it is a day's, give --counts daily-mean."
        notes.append(words.Doubt(doubt))
    return False


def days_covered(index: pd.DatetimeIndex, cadence: Cadence, spans: np.ndarray | None) -> pd.Series:
    usual = index.days_in_month if cadence == "monthly" else CADENCE_DAYS[cadence]
    return pd.Series(spans, index, float).fillna(pd.Series(usual, index))


def counted(name: str) -> str:
    """What is counted, or nothing if it is cases. Positive tests are cases."""
    said = words.tokens(name)
    found = next((unit for unit, names in words.UNITS.items() if said & names), "")
    return "" if found != "deaths" and said & (words.CASES - {"confirmed"}) else found

"""Concentrations that were too low to measure, such as `<500` or `ND`."""

import re
from collections.abc import Sequence

import numpy as np

from epiwaves.reading.notation import words
from epiwaves.reading.notation.numbers import UNREADABLE, Numbers

_BELOW = re.compile(r"\s*(?:<=?|≤)\s*(\d.*)")
_NOT_FOUND = words.vocabulary(
    "nd bdl bql lod loq blod bloq nondetect notdetected undetected belowlod belowloq"
)


def at_half_the_limit(
    cells: Sequence[str], values: np.ndarray, numbers: Numbers, missing: str, notes: list[str]
) -> np.ndarray:
    """`values` were read from `cells`. Those that --missing names stay blank."""
    blank = {part.strip().lower() for part in missing.split("|")}
    limits, unnamed = np.full(values.size, np.nan), np.zeros(values.size, bool)
    for row in np.flatnonzero(~np.isfinite(values)):
        if cells[row].strip().lower() not in blank:
            below = _BELOW.fullmatch(cells[row])
            limits[row] = numbers.read([below[1]])[0] if below else np.nan
            unnamed[row] = words.key(cells[row]) in _NOT_FOUND
    if unnamed.any():
        stated = limits[np.isfinite(limits)]
        limits[unnamed] = stated.min() if stated.size else values[values > 0].min(initial=UNREADABLE)
    low = np.isfinite(limits)
    if low.any():
        notes.append(
            f"{low.sum():,} values below the limit of detection, such as "
            f"{words.quote(cells[low.argmax()])}, were taken as half of that limit"
            f"{', or of the least that the column gives' if unnamed.any() else ''} "
            "(--missing makes them blank)."
        )
    return np.where(low, limits / 2, values)

"""Whether numbers count cases, or are a level: a rate, a share or a concentration."""

import re

import numpy as np

from epiwaves.reading import words
from epiwaves.series.cases import CADENCE_DAYS, Cadence

# As in `ILIconsultationrate`, but not in `governorate` or `moderate`.
_RATE = re.compile(r"(?<!governo)(?<!mode)(?<!emi)(?<!sepa)(?<!accu)rates?$")
_PER_HEAD = re.compile(
    r"%|/ ?(100|m?l\b)|(per|pro|por|pour|je)[\W_]*(100|1[\W_]?[0km]|mil|cap|hab|pop|lit|ml|hund)"
)
_WINDOW = re.compile(r"(?<!\d)(7|14|28)[\W_]*(d|tage|jours|dias)")


def names_a_level(name: str) -> bool:
    said = words.tokens(name)
    return bool(said & words.LEVEL or _PER_HEAD.search(words.fold(name)) or any(map(_RATE.search, said)))


def why_level(about: str, values: np.ndarray, cadence: Cadence) -> str:
    """The reason to take the numbers for a level, or nothing. `about` is all that the file calls them."""
    said = words.tokens(about)
    if names_a_level(about):
        return "as their name says"
    window = _WINDOW.search(words.fold(about))
    if window and int(window[1]) > CADENCE_DAYS[cadence] and not said & words.AVERAGE:
        return f"because each is of the last {window[1]} days, which overlap"
    filled = values[np.abs(values) > 0]
    counted = said & (words.CASES | words.NEW | words.CUMULATIVE | words.OTHER_MEASURE | {"count", "counts"})
    if not counted and filled.size and np.mean(filled % 1 != 0) > 0.1:
        return "because they are not whole numbers"
    return ""

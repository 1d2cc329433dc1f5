"""What a value without quotes means in our YAML files: a number, a date, true or false, nothing, or text.

Numbers follow YAML 1.2, so 1e7 is a number, 0130 is 130 and 2:30 is text. A fraction such as 1/60 is a number
too. YAML 1.1's yes, no, on, off and 1_000 keep their meaning.
"""

import re
from contextlib import suppress
from datetime import date, datetime
from typing import Any

_DIGITS = r"[0-9][0-9_]*"
_DECIMAL = rf"(?:{_DIGITS}(?:\.[0-9_]*)?|\.{_DIGITS})(?:[eE][-+]?[0-9]+)?"
_NUMBER = re.compile(rf"([-+]?{_DECIMAL})(?: ?/ ?({_DECIMAL}))?")
_WHOLE = re.compile(rf"[-+]?(?:({_DIGITS})|0x[0-9a-fA-F_]+|0o[0-7_]+|0b[01_]+)")
_NOT_FINITE = re.compile(r"[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN)")
# A season such as 2016/17, a day and a month, or a DOI.
_NO_FRACTION = re.compile(r"(19|20)\d\d/(19|20)?\d\d|0\d/\d+|\d+/0\d|10\.\d{4,}/.*")
_DATE = re.compile(r"\d{4}-\d\d-\d\d([Tt ]\d\d:\d\d:\d\d\S*)?")
_LONGEST_NUMBER = 200
WORDS = {
    spelling: value
    for value, words in ((True, "true yes on"), (False, "false no off"), (None, "null ~"))
    for word in words.split()
    for spelling in (word, word.title(), word.upper())
} | {"": None}


class _AsTyped:
    """A number whose `str` is what the file has. Where text is wanted, 5.80 and 1/6 thus stay as they are."""

    typed: str

    def __str__(self) -> str:
        return self.typed


class _Float(_AsTyped, float):
    pass


class _Int(_AsTyped, int):
    pass


def plain_value(text: str) -> Any:
    if text in WORDS:
        return WORDS[text]
    if text[0].isalpha():
        return text
    if found := _DATE.fullmatch(text):
        with suppress(ValueError):
            return datetime.fromisoformat(text) if found[1] else date.fromisoformat(text)
    return text if _NO_FRACTION.fullmatch(text) else number_or_text(text)


def number_or_text(text: str) -> float | str:
    if len(text) > _LONGEST_NUMBER:
        return text
    try:
        number = _number(text.replace("−", "-"))  # the minus that is copied from a PDF
    except (ValueError, ZeroDivisionError):
        return text
    if str(number) == text or _NOT_FINITE.fullmatch(text):
        return number
    kept = _Int(number) if isinstance(number, int) else _Float(number)
    kept.typed = text
    return kept


def _number(text: str) -> float:
    if found := _WHOLE.fullmatch(text):
        return int(text.replace("_", ""), 10 if found[1] else 0)
    if found := _NUMBER.fullmatch(text):
        return float(found[1].replace("_", "")) / float((found[2] or "1").replace("_", ""))
    if _NOT_FINITE.fullmatch(text):
        return float(text.replace(".", ""))
    raise ValueError(text)

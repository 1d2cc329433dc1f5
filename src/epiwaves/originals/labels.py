"""What a label says: a number, a factor for a whole axis, or a date."""

import math
import re
import unicodedata
from collections.abc import Sequence
from datetime import date, datetime

_DASHES = str.maketrans(dict.fromkeys("−–‐‑‒—", "-") | dict.fromkeys("·⋅∙*x", "×"))
_SUPERSCRIPT = re.compile("[⁻⁺⁰¹²³⁴-⁹]+")
_DECIMAL = r"(?:\d+\.?\d*|\.\d+)"
_PLAIN = re.compile(rf"([+-]?{_DECIMAL}(?:[eE][+-]?\d{{1,3}})?)(%|k|K|M|)")
_POWER = re.compile(rf"(?:([+-]?{_DECIMAL})?×|([+-]))?(10|2)\^([+-]?\d{{1,3}}(?:\.\d+)?)")
_OFFSET = re.compile(rf"(1e[+-]?\d{{1,2}})?([+-]{_DECIMAL}(?:e[+-]?\d{{1,2}})?)?")
_SUFFIXES = {"": 1, "%": 1, "k": 1e3, "K": 1e3, "M": 1e6}
_EPOCH = date(1970, 1, 1)
_WITH_YEAR = ["%Y", "%Y %m", "%m %Y", "%b %Y", "%Y %b", "%Y %m %d", "%d %m %Y", "%m %d %Y"]
_WITH_YEAR += ["%d %b %Y", "%b %d %Y", "%Y %b %d"]
_SHORT_YEAR = ["%b %y", "%m %y", "%d %m %y", "%m %d %y", "%y %m %d", "%d %b %y", "%b %d %y"]
_NO_YEAR = ["%b", "%d %b", "%b %d"]
_MONTH = re.compile(r"\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*", re.IGNORECASE)


def _plain(text: str) -> str:
    text = _SUPERSCRIPT.sub(lambda found: f"^{found[0]}", text)
    return unicodedata.normalize("NFKC", text).translate(_DASHES).strip()


def parse_number(text: str, comma: str = "") -> float | None:
    """`comma` is what a comma stands for: nothing, where it marks thousands, or a decimal point."""
    text = _plain(text)
    if comma:
        text = re.sub(r", ?", comma, text)
    text = re.sub(r"(?<=\d)(?:, ?|[ '’])(?=\d{3}(?!\d))", "", text)
    if re.search(r"\d \d", text):
        return None
    text = text.replace(" ", "")
    if found := _PLAIN.fullmatch(text):
        value = float(found[1]) * _SUFFIXES[found[2]]
    elif (found := _POWER.fullmatch(text)) and abs(float(found[4])) < 300:
        value = float(found[1] or f"{found[2] or ''}1") * float(found[3]) ** float(found[4])
    else:
        return None
    return value if math.isfinite(value) else None


def parse_numbers(texts: Sequence[str]) -> list[float] | None:
    """The labels of one axis. A comma marks thousands, unless one of the labels shows that it cannot."""
    decimal = any(re.search(r"(?<!\d)0,|,(?! ?\d{3}(?!\d))", text) for text in texts)
    values = [parse_number(text, "." if decimal else "") for text in texts]
    numbers = [value for value in values if value is not None]
    return numbers if len(numbers) == len(texts) else None


def parse_factor(text: str) -> tuple[float, float] | None:
    """The factor and the offset that stand at the end of an axis, such as ×10^4, 1e6 or 1e-3+2.5."""
    text = _plain(text).replace(" ", "").removeprefix("(").removesuffix(")")
    if found := re.fullmatch(r"×?10\^([+-]?\d{1,2})((?:[+-].+)?)", text):
        offset = parse_number(found[2] or "0")
        return None if offset is None else (10.0 ** int(found[1]), offset)
    if found := re.fullmatch(r"×(10{1,9})", text.replace(",", "")):
        return float(found[1]), 0.0
    if text and (found := _OFFSET.fullmatch(text.removeprefix("×"))) and found[0]:
        return float(found[1] or 1), float(found[2] or 0)
    if text.startswith(("+", "-")) and (offset := parse_number(text)) is not None:
        return 1.0, offset
    return None


def day_number(day: date) -> float:
    return float((day - _EPOCH).days)


def _parse_date(text: str, formats: Sequence[str]) -> date | None:
    for form in formats:
        try:
            day = datetime.strptime(text, form).date()
        except ValueError:
            continue
        if 1500 <= day.year <= 2200:
            return day
    return None


def parse_dates(texts: Sequence[str]) -> list[list[float]]:
    """Each way in which the labels of an axis can be read as rising dates, in days since 1970."""
    texts = [" ".join(re.split(r"[\s,./'’-]+", _MONTH.sub(r" \1 ", _plain(text)))).strip() for text in texts]
    # "Mar 20, Mar 21" could as well be days of an unknown year, so short years need more than one month.
    one_month = len({text[:3] for text in texts}) == 1
    readings = [
        [_parse_date(text, [form]) for text in texts]
        for form in _WITH_YEAR + _SHORT_YEAR
        if not (one_month and form == "%b %y")
    ]
    readings.append(_with_years_carried(texts))
    found = []
    for reading in readings:
        days = [day_number(day) for day in reading if day]
        if len(days) == len(texts) and days == sorted(set(days)) and days not in found:
            found.append(days)
    return found


def _with_years_carried(texts: Sequence[str]) -> list[date | None]:
    """Dates of which only some name their year, as in: Oct, 2021, Apr."""
    days = [_parse_date(text, ["%Y", "%b %Y", "%d %b %Y", "%b %d %Y"]) for text in texts]
    known = next((index for index, day in enumerate(days) if day), None)
    if known is None:
        return days
    for step, indices in ((1, range(known + 1, len(days))), (-1, range(known - 1, -1, -1))):
        for index in indices:
            if days[index] is None and (beside := days[index - step]):
                forms = [f"{form} %Y" for form in _NO_YEAR]
                tries = (_parse_date(f"{texts[index]} {beside.year + k}", forms) for k in (0, step))
                days[index] = next((day for day in tries if day and (day - beside).days * step > 0), None)
    return days

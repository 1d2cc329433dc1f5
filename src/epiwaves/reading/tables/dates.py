"""A column of written dates, read with the evidence of the whole column."""

from calendar import monthrange
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
from epiweeks import Week, Year

from epiwaves.reading.notation import words
from epiwaves.reading.notation.spellings import Spelling, spell, spell_number
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.tables.calendars import local_midnights, weeks_own_years
from epiwaves.reading.tables.time_axes import axis_of, spell_axis, step_of
from epiwaves.series.cases import Cadence
from epiwaves.support.errors import InputError

NO_DATE = np.iinfo(np.int32).min
YEARS = range(1700, 2200)  # well within what pandas can hold at any resolution
REGULAR = 0.8
"""The share of its days, weeks or months that a series must fill to count as regular."""

_EPOCH = date(1970, 1, 1)
_ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
_STEPS = {"daily": (1, 1), "weekly": (7, 7), "fortnightly": (14, 14), "monthly": (28, 31)}


@dataclass(frozen=True)
class Dates:
    """Days since 1970, or NO_DATE. Weeks and months that are named as such are given by their last day."""

    days: np.ndarray
    period: Cadence | None = None


def show(day: int) -> str:
    return str(np.datetime64(int(day), "D"))


def read_dates(
    cells: Sequence[str], name: str, options: ReadOptions, notes: list[str], usual: str | None = None
) -> Dates:
    """`name` is the column's, which may say that 2021-05 is a week. The `usual` order settles a tie."""
    cells = weeks_own_years(local_midnights(cells, notes), notes)
    written = {cell: spell(cell) for cell in dict.fromkeys(cells)}
    spelled = {cell: s for cell, s in written.items() if s}
    numbers = {cell: s for cell in written if cell not in spelled and (s := spell_number(cell))}
    if len(numbers) >= len(spelled) and numbers:  # among written dates, a lone number is a fault
        notes.append("Dates are bare numbers, read as spreadsheet serials, yyyymmdd or Unix time.")
        spelled |= numbers
    step: Cadence | None = None
    if not spelled and (axis := axis_of(cells, name)):
        spelled = spell_axis(cells, name, options.start_date, notes, options.cadence)
        step = step_of(name, options.cadence) if axis == "steps" else None
    elif lack_years(list(written)):
        return _with_years(cells, name, options, notes)
    elif options.start_date:
        raise InputError("The table has dates of its own. Leave out --start-date; --from cuts a series.")
    texts, spellings = list(spelled), list(spelled.values())

    spellings = _settle_pairs(spellings, name, options)
    period = _period(spellings)
    mmwr = (options.weeks or _week_system(spellings, name)) == "mmwr"
    if period == "weekly":
        system = "MMWR weeks, Sunday to Saturday" if mmwr else "ISO weeks, Monday to Sunday"
        notes.append(f"Dates are {system} (--numbered-weeks).")
    if any(s.form == "triple" for s in spellings):
        order = options.date_order or _find_order(texts, spellings, options.cadence, usual, notes)
        days = _unswapped(spellings, order, notes)
    else:
        days = _days(spellings, "ymd", mmwr)

    by_text = dict(zip(texts, days.tolist(), strict=True))
    days = np.fromiter((by_text.get(cell, NO_DATE) for cell in cells), np.int32, len(cells))
    return Dates(days, period or step)


def fill(days: np.ndarray, cadence: Cadence | None = None) -> float:
    """The share of the days, weeks or months in their span that these dates fill."""
    distinct = np.unique(days[days != NO_DATE])
    if len(distinct) < 2:
        return 0.0
    steps = np.diff(distinct)
    step = np.quantile(steps, 0.5, method="lower")
    for name, (least, most) in _STEPS.items():
        if least <= step <= most and cadence in (None, name):
            return float(min(np.mean(steps >= least), len(steps) * most / steps.sum()))
    return 0.0


def are_numeric_dates(cells: Sequence[str]) -> bool:
    """Whether bare numbers are dates, though no name says so: they must be recent and regular."""
    spellings = [spell_number(cell) for cell in dict.fromkeys(cells)]
    recent = [s for s in spellings if s and s.form == "day" and 1950 <= s.a < 2070]
    return len(recent) >= max(3, 0.8 * len(spellings)) and fill(_days(recent, "ymd")) >= REGULAR


def _settle_pairs(spellings: list[Spelling], name: str, options: ReadOptions) -> list[Spelling]:
    """2021-05 is a month, unless the option, the column's name or several numbers above 12 say week."""
    said = words.tokens(name)
    if options.cadence in ("weekly", "monthly"):
        weeks = options.cadence == "weekly"
    elif said & (words.WEEK | words.MONTH):
        weeks = bool(said & words.WEEK)
    else:
        pairs = [s for s in spellings if s.form == "pair"]
        high = sum(s.b > 12 for s in pairs)
        weeks = high > 1 or (high == 1 and len({s.a for s in pairs}) == 1)
    return [s._replace(form="week" if weeks else "month") if s.form == "pair" else s for s in spellings]


def _week_system(spellings: list[Spelling], name: str) -> str:
    """The two systems give week 53 to different years. Where that does not tell, the column's name does."""
    weeks = {(s.a, s.b) for s in spellings if s.form == "week" and s.a in YEARS}

    def misfits(system: str) -> tuple[int, int]:
        long = {year for year, week in weeks if week >= 52 and Year(year, system).totalweeks() == 53}
        skipped = [year for year in long if (year + 1, 1) in weeks and (year, 53) not in weeks]
        return sum(week == 53 and year not in long for year, week in weeks), len(skipped)

    named = any(word.startswith(("mmwr", "epi")) for word in words.tokens(name))
    return "mmwr" if min(("cdc", "iso") if named else ("iso", "cdc"), key=misfits) == "cdc" else "iso"


def _period(spellings: list[Spelling]) -> Cadence | None:
    """The period that most cells name. Others, such as 'March 2021' among days, are made invalid."""
    periods: list[Cadence | None] = [
        "monthly" if s.form == "month" else "weekly" if s.form == "week" and not s.c else None
        for s in spellings
    ]
    usual = max(dict.fromkeys(periods), key=periods.count, default=None)
    for i, period in enumerate(periods):
        if period != usual:
            spellings[i] = Spelling("day", 9999, 0)
    return usual


def _find_order(
    texts: list[str], spellings: list[Spelling], cadence: Cadence | None, usual: str | None, notes: list[str]
) -> str:
    """The order in which the most dates are valid, and among those the only one that is regular."""
    readings = {order: _days(spellings, order) for order in _ORDERS}
    valid = {order: int((days != NO_DATE).sum()) for order, days in readings.items()}
    fills = {order: fill(days, cadence) for order, days in readings.items()}
    orders = sorted((o for o in _ORDERS if valid[o] == max(valid.values())), key=lambda o: -fills[o])
    best = orders[0]
    # Year first with two digits is rare: it is a rival only where it is as regular as the best.
    rivals = [
        order
        for order in orders[1:]
        if (readings[order] != readings[best]).any()
        and (order != "ymd" or fills[order] >= fills[best] > 0)
        and not (fills[best] >= REGULAR and fills[order] <= fills[best] / 2)
    ]
    triples = [i for i, s in enumerate(spellings) if s.form == "triple"]
    if rivals:
        if all(texts[i].count(".") >= 2 for i in triples) and "ymd" not in (best, *rivals):
            usual = "dmy"  # nobody who writes dates with points puts the month first
        if usual is None or usual not in (best, *rivals):
            at = int(np.argmax(readings[best] != readings[rivals[0]]))
            either = " or ".join(f"{show(readings[o][at])} (--date-order {o})" for o in (best, rivals[0]))
            raise InputError(
                f"The order of day and month is ambiguous: {texts[at].strip()!r} may be {either}, "
                "and the other dates do not settle it. Give one of these options."
            )
        best = usual
    if (day := readings[best][triples[-1]]) != NO_DATE:
        notes.append(
            f"Dates are {_ORDERS[best]}: {texts[triples[-1]].strip()} is {show(day)} (--date-order)."
        )
    return best


def _unswapped(spellings: list[Spelling], order: str, notes: list[str]) -> np.ndarray:
    """The days, after undoing a spreadsheet's half conversion.

    A spreadsheet set to the other order turns 05/01/2021 into a date with day and month swapped, and
    leaves 13/01/2021 as text.
    """
    days = _days(spellings, order)
    converted = [s for s in spellings if s.form == "day"]
    if converted and all(s.c <= 12 for s in converted) and fill(days) < 1:
        swapped = _days([s._replace(b=s.c, c=s.b) if s.form == "day" else s for s in spellings], order)
        if fill(swapped) >= REGULAR and fill(swapped) > fill(days):
            notes.append("A spreadsheet had swapped day and month in some dates; they were swapped back.")
            return swapped
    return days


def lack_years(cells: Sequence[str]) -> bool:
    """'Jan-21' is a month only if the cells then run month by month; otherwise 21 is a day."""
    short = {x: s for x in cells if not (s := spell(x)) or (s.form == "month" and s.a < 100)}
    days = [x for x in short if (s := spell(f"{x.strip(' .')} 2000")) and s.form in ("day", "triple")]
    months = [*filter(None, short.values())]
    every_day = {s.a for s in months} == set(range(1, 32))
    return len(days) > len(cells) / 2 and (every_day or fill(_days(months, "ymd"), "monthly") < REGULAR)


def _with_years(cells: Sequence[str], name: str, options: ReadOptions, notes: list[str]) -> Dates:
    """They are read as of a leap year. The earliest is then the first such day from --start-date on."""
    if (start := options.start_date) is None:
        raise InputError(f"Dates such as {cells[0]!r} have no year. Give the first with --start-date.")
    plain = options.model_copy(update={"start_date": None})
    days = read_dates([f"{x.strip(' .')} 2000" for x in cells], name, plain, []).days
    if (known := days[days != NO_DATE]).size:
        distinct, stamps = np.unique(known), [_EPOCH + timedelta(x) for x in known.tolist()]
        first = distinct[np.diff(distinct, prepend=distinct[-1] - 366).argmax()]  # after the longest break
        times = np.unwrap(known + 366 * (known < first), 330, period=366)
        laps, at = (times - known) // 366, times.argmin()
        years = (laps - laps[at] + start.year + (f"{stamps[at]:%m%d}" < f"{start:%m%d}")).tolist()
        dates = [Spelling("day", y, x.month, x.day) for x, y in zip(stamps, years, strict=True)]
        days[days != NO_DATE] = _days(dates, "ymd")
        said = f"The dates have no year, and were taken to run from {min(years)} to {max(years)}"
        notes.append(words.Doubt(f"{said}, by the rows' order.") if np.ptp(times) > 365 else f"{said}.")
    return Dates(days)


def _days(spellings: Sequence[Spelling], order: str, mmwr: bool = False) -> np.ndarray:
    ordered = [
        Spelling("day", *(s[1:][order.index(part)] for part in "ymd")) if s.form == "triple" else s
        for s in spellings
    ]
    years = _full_years({s.a for s in ordered if s.a < 100})
    return np.array([_day(s._replace(a=years.get(s.a, s.a)), mmwr) for s in ordered], np.int32)


def _full_years(short: set[int]) -> dict[int, int]:
    """Years of two digits, as the shortest span that holds them all and ends between 1950 and 2049."""
    if not short:
        return {}
    years = sorted(short)
    last = max(zip(years, [*years[1:], years[0] + 100], strict=True), key=lambda gap: gap[1] - gap[0])[0]
    end = last + (2000 if last < 50 else 1900)
    return {year: end - (last - year) % 100 for year in years}


def _day(spelling: Spelling, mmwr: bool) -> int:
    form, year, number, day = spelling
    if year not in YEARS:
        return NO_DATE
    try:
        if form == "week":
            found = Week(year, number).enddate() if mmwr else date.fromisocalendar(year, number, day or 7)
        else:
            found = date(year, number, monthrange(year, number)[1] if form == "month" else day)
    except ValueError:
        return NO_DATE
    return (found - _EPOCH).days

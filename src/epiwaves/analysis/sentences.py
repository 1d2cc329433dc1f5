"""What the waves of a series amount to, in sentences."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from epiwaves.series.cases import YEAR_DAYS
from epiwaves.series.cleaning import Cleaned
from epiwaves.series.repairs.reports import count_text
from epiwaves.series.wavelets import Rhythm
from epiwaves.series.waves import Waves
from epiwaves.series.windows import smooth

_ABOUT_A_YEAR = 0.1  # as a share of one
_ONE_SEASON = 0.7  # the mean resultant length of dates that scatter by about seven weeks
_MUCH = 1 / 3  # of the total
_FIRST_COVID = pd.Timestamp("2019-12-01")
_MOST_TOLD = 4


def headline(found: Waves) -> str:
    count, minor = len(found.waves), sum(wave.minor for wave in found.waves)
    sides = " and the ".join(str(wave.side) for wave in found.open_waves)
    if not count and sides:
        return f"No whole wave, but the {sides} of the series cuts one off."
    if not count:
        return "No wave stands out from the noise."
    sentence = "One wave, so no interval"
    if count > 1:
        sentence = f"{count} waves, {found.mean_interval:,.0f} days apart{' on average' if count > 2 else ''}"
    if bounds := found.mean_interval_range:
        sentence += f" (95% range {bounds[0]:,.0f} to {bounds[1]:,.0f})"
    if minor and found.major_interval:
        sentence += f"; the {count - minor} major ones are {found.major_interval:,.0f} days apart"
    return sentence + (f"; another is open at the {sides}." if sides else ".")


def remarks(cleaned: Cleaned, found: Waves, cycles: Sequence[Rhythm]) -> tuple[str, ...]:
    said = [
        f"The wave of {wave.peak.date()} began before the series does, so its start and size are cut short."
        for wave in found.waves
        if wave.begun_before
    ]
    for wave in found.open_waves:
        share = ""
        if cleaned.total > 0:
            share = f", and holds {min(wave.size / cleaned.total, 1):.0%} of the {cleaned.unit or 'cases'}"
        if cleaned.kind == "level" and wave.peak == cleaned.dates[-1] and cleaned.reported[-1] > wave.height:
            share = f" as smoothed and {count_text(cleaned.reported[-1])} as reported"
        said.append(
            f"The {wave.side} of the series cuts off a wave, which counts in no interval. It is highest on "
            f"{wave.peak.date()}, at {count_text(wave.height)}{share}."
        )
    if is_yearly(found):
        said.append(
            "The waves are about a year apart, and keep to one time of the year. The seasons explain that, "
            "so it says nothing for any of the models."
        )
    said += [
        f"A cycle of {_length(x.days)} stands out from red noise, from {x.start:%Y-%m} to {x.end:%Y-%m}."
        for x in cycles[:_MOST_TOLD]
    ]
    return tuple(said)


def doubts(cleaned: Cleaned, found: Waves) -> list[str]:
    in_gap = smooth(cleaned.estimated.astype(float), 14) > 0.5
    said = [
        f"The peak of {peak.date()} lies in a gap, so its date and height are estimates."
        for peak in found.peaks
        if in_gap[cleaned.dates.get_loc(peak)]
    ]
    said += [
        f"The wave of {wave.peak.date()} may be more than one. It also peaks on "
        f"{' and on '.join(str(x.date()) for x in wave.other_peaks)}, but noise could explain the dip "
        "between (--significance)."
        for wave in found.waves
        if wave.other_peaks
    ]
    said += [
        f"The abrupt dip between {first.date()} and {last.date()} was taken for a lapse in reporting, "
        "and the curve bridges it (--notch)."
        for first, last in found.lapses
    ]
    if found.lone_peaks:
        dates = ", ".join(str(peak.date()) for peak in found.lone_peaks[:_MOST_TOLD])
        said.append(f"The curve is high around {dates}, but by one or two reports alone, so that is no wave.")
    if cleaned.cases.size < found.window:
        said.append(f"The series is shorter than the smoothing window of {found.window} days.")
    waves = (*found.waves, *found.open_waves)
    if cleaned.total > 0 and (outside := 1 - sum(wave.size for wave in waves) / cleaned.total) > _MUCH:
        said.append(f"{outside:.0%} of the {cleaned.unit or 'cases'} lie in no wave.")
    return said


def is_yearly(found: Waves) -> bool:
    """Whether the waves are about a year apart, and the major ones keep to a season.

    The interval is their mean, or the median of all, which a missed season leaves alone.
    """
    intervals = [found.major_interval, float(np.median(found.intervals))] if found.intervals else []
    if not any(days and abs(days / YEAR_DAYS - 1) <= _ABOUT_A_YEAR for days in intervals):
        return False
    years = np.array([wave.peak.day_of_year for wave in found.waves if not wave.minor]) / YEAR_DAYS
    return bool(abs(np.exp(2j * np.pi * years).mean()) >= _ONE_SEASON)


def may_be_covid(found: Waves) -> bool:
    """Not if there were waves before it existed, nor if they are a year or more apart."""
    too_slow = (found.major_interval or 0) > (1 - _ABOUT_A_YEAR) * YEAR_DAYS
    return found.waves[0].peak >= _FIRST_COVID and not (too_slow or is_yearly(found))


def _length(days: float) -> str:
    return f"{days / YEAR_DAYS:.1f} years" if days > (1 - _ABOUT_A_YEAR) * YEAR_DAYS else f"{days:.0f} days"

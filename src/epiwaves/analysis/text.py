"""An analysis in words, for the terminal and the page, and the titles and layout that all results share."""

import shutil
import textwrap

from epiwaves.analysis.result import Analysis, Failure
from epiwaves.analysis.sentences import may_be_covid
from epiwaves.reading.selection.regions import ALL
from epiwaves.series.cleaning import Cleaned
from epiwaves.series.repairs.reports import count_text
from epiwaves.series.steps import Steps

Rows = list[tuple[str, ...]]
WAVE_HEADINGS = ("Wave", "Peak", "95% range", "Interval", "Height", "Size", "Start", "End")
UNITS = "Intervals are in days since the last peak, heights in cases a day, and sizes in cases."
MATCH_CAVEAT = (
    "These numbers hold only if the disease is COVID-19: the rest of each model is as in its paper. "
    "Each model can be tuned to most intervals, so a match is no evidence for it. "
    "`epiwaves compare` tests the mechanisms by their forecasts."
)
_NO_NUMBERS = "No numbers are given, since the papers' are for COVID-19, whose waves these do not resemble."
_PLAIN_NAMES = {
    "sbigr": "The blob (saturated groups)",
    "memory": "Waning immunity",
    "cluster": "Inflow",
    "renewal": "Reinfection",
}


def title(analysis: Analysis) -> str:
    return name_of(analysis.cleaned)


def name_of(steps: Steps | Cleaned) -> str:
    if steps.region != ALL:
        return steps.region
    return f"All {steps.unit or 'cases'}" if steps.kind == "counts" else steps.unit or "Level"


def unit_of(steps: Steps) -> str:
    if steps.kind == "level":
        return steps.unit or "Level"
    counted, period = steps.unit or "cases", {1: "week", 2: "fortnight"}.get(steps.weeks(1), "month")
    return f"{counted[0].upper()}{counted[1:]} a {period}"


def wave_table(analysis: Analysis) -> Rows:
    """The headings and the rows, without the sizes that a level does not have."""
    kept = [i for i, name in enumerate(WAVE_HEADINGS) if name != "Size" or analysis.kind == "counts"]
    return [tuple(row[i] for i in kept) for row in (WAVE_HEADINGS, *wave_rows(analysis))]


def unit(analysis: Analysis) -> str:
    """Of the curve."""
    named = analysis.cleaned.unit
    return f"New {named or 'cases'} a day" if analysis.kind == "counts" else named or "Level"


def units(analysis: Analysis) -> str:
    if analysis.kind == "counts":
        return UNITS.replace("cases", analysis.cleaned.unit or "cases")
    return f"Intervals are in days since the last peak, and heights in the file's unit ({unit(analysis)})."


def model_rows(analysis: Analysis) -> list[tuple[str, str]]:
    return [
        (f"{_PLAIN_NAMES.get(x.model, 'Model')} ({x.model})", x.sentence)
        for x in analysis.models.itertuples()
    ]


def model_caveat(analysis: Analysis) -> str:
    return MATCH_CAVEAT if may_be_covid(analysis.found) else _NO_NUMBERS


def extent(analysis: Analysis) -> str:
    cleaned = analysis.cleaned
    if analysis.total is None:
        return f"A level, with no total, from {cleaned.start.date()} to {cleaned.end.date()}."
    what = f"{count_text(cleaned.total)} {cleaned.unit or 'cases'}"
    return f"{what} from {cleaned.start.date()} to {cleaned.end.date()}."


def wave_rows(analysis: Analysis) -> Rows:
    """The cells under `WAVE_HEADINGS`."""
    rows: Rows = []
    for i, wave in enumerate(analysis.found.waves):
        doubt = f"± {max(abs(day - wave.peak) for day in wave.peak_range).days} d" if wave.peak_range else ""
        interval = f"{analysis.intervals[i - 1]:,}" if i else ""
        start, peak, end = (str(day.date()) for day in (wave.start, wave.peak, wave.end))
        number = f"{i + 1}{' (minor)' if wave.minor else ''}{' (merged?)' if wave.other_peaks else ''}"
        size = "" if analysis.total is None else count_text(wave.size)
        rows.append((number, peak, doubt, interval, count_text(wave.height), size, start, end))
    return rows


def describe(analysis: Analysis) -> str:
    """The whole summary of one region."""
    lines = [
        *alerted(analysis.cleaned.alerts),
        f"{title(analysis)}: {extent(analysis)}",
        wrapped(analysis.headline),
    ]
    lines += [wrapped(remark) for remark in analysis.remarks]
    if analysis.found.waves:
        # Some consoles cannot encode the sign.
        rows = [tuple(cell.replace("± ", "+/-") for cell in row) for row in wave_table(analysis)]
        lines += ["", *aligned(rows), wrapped(units(analysis))]
    matches = [": ".join(row) for row in model_rows(analysis)]
    lines += section("What could cause such waves", matches)
    lines += [wrapped(model_caveat(analysis), "  ")] if matches else []
    lines += section("Inferred from the file", analysis.notes)
    lines += section("Repairs and warnings", analysis.warnings[len(analysis.cleaned.alerts) :])
    return "\n".join(lines)


def one_line(result: Analysis | Failure, width: int) -> str:
    """A region's line in a list of many, with its name padded to `width`."""
    if isinstance(result, Failure):
        return f"{result.region:<{width}}  Not analysed."
    count = len(result.warnings)
    warnings = f" {count} warning{'s' if count > 1 else ''}." if count else ""
    return f"{result.region:<{width}}  {result.headline}{warnings}"


def alerted(alerts: tuple[str, ...]) -> list[str]:
    return [wrapped(alert, "Warning: ") for alert in alerts]


def section(title: str, sentences: list[str] | tuple[str, ...]) -> list[str]:
    return ["", f"{title}:", *(wrapped(sentence, "  - ") for sentence in sentences)] if sentences else []


def aligned(rows: Rows, left: int = 0) -> list[str]:
    """The lines of a table whose first `left` columns are flush left."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(f"{cell:{'<' if i < left else '>'}{widths[i]}}" for i, cell in enumerate(row))
        for row in rows
    ]


def wrapped(sentence: str, lead: str = "") -> str:
    width = min(max(shutil.get_terminal_size((110, 24)).columns, 40), 110)
    return textwrap.fill(
        sentence, width, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False
    )

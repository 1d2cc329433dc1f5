"""An analysis in words, for the terminal and the page."""

import shutil
import textwrap

from epiwaves.analysis.result import Analysis, Failure
from epiwaves.reading.regions import ALL
from epiwaves.series.repairs.reports import count_text

WAVE_HEADINGS = ("Wave", "Peak", "95% range", "Interval", "Height", "Size", "Start", "End")
UNITS = "Intervals are in days since the last peak, heights in cases a day, and sizes in cases."
MATCH_CAVEAT = "Each model can be tuned to most intervals, so a match is no evidence for it."


def title(analysis: Analysis) -> str:
    return "All cases" if analysis.region == ALL else analysis.region


def extent(analysis: Analysis) -> str:
    cleaned = analysis.cleaned
    return f"{count_text(cleaned.total)} cases from {cleaned.start.date()} to {cleaned.end.date()}."


def wave_rows(analysis: Analysis) -> list[tuple[str, ...]]:
    """The cells under `WAVE_HEADINGS`."""
    rows: list[tuple[str, ...]] = []
    for i, wave in enumerate(analysis.found.waves):
        doubt = f"± {max(abs(day - wave.peak) for day in wave.peak_range).days} d" if wave.peak_range else ""
        interval = f"{analysis.intervals[i - 1]:,}" if i else ""
        start, peak, end = (str(day.date()) for day in (wave.start, wave.peak, wave.end))
        rows.append(
            (str(i + 1), peak, doubt, interval, count_text(wave.height), count_text(wave.size), start, end)
        )
    return rows


def describe(analysis: Analysis) -> str:
    """The whole summary of one region."""
    lines = [f"{title(analysis)}: {extent(analysis)}", analysis.headline]
    if waves := wave_rows(analysis):
        # Some consoles cannot encode the sign.
        rows = [[cell.replace("± ", "+/-") for cell in row] for row in (WAVE_HEADINGS, *waves)]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines += ["", *("  ".join(map(str.rjust, row, widths)) for row in rows), _wrap(UNITS, "")]
    matches = [f"{row.model}: {row.sentence}" for row in analysis.models.itertuples()]
    lines += section("What gives that interval in each model", matches)
    lines += [_wrap(MATCH_CAVEAT, "  ")] if matches else []
    lines += section("Inferred from the file", analysis.notes)
    lines += section("Repairs and warnings", analysis.warnings)
    return "\n".join(lines)


def one_line(result: Analysis | Failure, width: int) -> str:
    """A region's line in a list of many, with its name padded to `width`."""
    if isinstance(result, Failure):
        return f"{result.region:<{width}}  Not analysed."
    count = len(result.warnings)
    warnings = f" {count} warning{'s' * (count > 1)}." if count else ""
    return f"{result.region:<{width}}  {result.headline}{warnings}"


def section(title: str, sentences: list[str] | tuple[str, ...]) -> list[str]:
    return ["", f"{title}:", *(_wrap(sentence, "  - ") for sentence in sentences)] if sentences else []


def _wrap(sentence: str, lead: str) -> str:
    width = min(max(shutil.get_terminal_size((110, 24)).columns, 40), 110)
    return textwrap.fill(
        sentence, width, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False
    )

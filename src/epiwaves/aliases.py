"""Where a released name lives now. Each stays importable from its old place, through this one table."""

import sys
from functools import cache
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any


def _moved_into(folder: str, modules: str) -> dict[str, str]:
    """Modules that lay beside `folder`, and are now in it."""
    above = folder[: folder.rfind(".") + 1]
    return {above + name: f"{folder}.{name}" for name in modules.split()}


# A module, or a package with all that is in it, and its next place, from which it may have moved again.
# Both are below `epiwaves`.
MOVED = {
    **_moved_into("dynamics", "grids matching simulation sweeps"),
    **_moved_into("support", "errors files pages parallel validation"),
    **_moved_into("reading.notation", "cells numbers spellings words"),
    **_moved_into("reading.unpacking", "encoding source"),
    **_moved_into("reading.formats", "delimited records workbook"),
    **_moved_into("reading.tables", "count_cells dates header table time_axes"),
    **_moved_into("reading.selection", "columns grouping known layouts line_lists regions rows strata"),
    **_moved_into("reading.meaning", "counts periods sheet"),
    "analysis.outlook": "analysis.forecasts",
    "claims": "review",
    "claims.ledger": "review.claims",
    "downloads": "datasets.downloads",
    "fitting.contest": "fitting.ranking",
    "fitting.following": "fitting.trend_filter",
    "fitting.rolling": "fitting.rolling_origin",
    "forecasting": "dynamics.reconstruction",
    "jobs": "paper",
    "jobs.checks": "support.checks",
    "models.core.compiler": "models.core.jit",
    "papers": "paper",
    "papers.bursts": "paper.blob",
    "papers.forecasting": "dynamics.reconstruction",
    "papers.stages": "series.intervals",
    "plots.glances": "plots.runs",
    "reading.casefile": "reading.reader",
    "reading.drafts": "reading.selection.raw_series",
    "reading.levels": "reading.meaning.counts",
    "reading.months": "reading.notation.spellings",
    "review.datasets": "datasets.pins",
    "review.downloads": "datasets.downloads",
    "review.formulas": "support.formulas",
    "review.tidy": "datasets.tidy",
    "review.verification": "reports.verification",
    "review.what_if": "reports.what_if",
    "series.hills": "series.wave_shapes",
    "series.peaks": "series.prominence",
    "series.reading": "reading",
    "series.reading.grid": "reading.count_cells",
    "series.repairs.ledger": "series.repairs.reports",
    "series.repairs.lumps": "series.repairs.backlogs",
    "series.tops": "series.peak_detection",
    "stages": "series.intervals",
    "verification": "reports.verification",
}
# What was renamed too, or went elsewhere than its module.
RENAMED = {
    "fitting.contest.Contest": "fitting.ranking.Ranking",
    "fitting.contest.Entrant": "fitting.ranking.ScoredCandidate",
    "fitting.contest.hold_contest": "fitting.ranking.rank_candidates",
    "fitting.contest.judge_contest": "fitting.ranking.rank_forecasts",
    "fitting.following.Followed": "fitting.trend_filter.Trend",
    "fitting.following.follow": "fitting.trend_filter.filter_trend",
    "fitting.rolling.Rolled": "fitting.rolling_origin.RollingForecasts",
    "forecasting.Forecast": "dynamics.reconstruction.Reconstruction",
    "forecasting.forecast": "dynamics.reconstruction.reconstruct",
    "verification.Comparison": "reports.verification.Differences",
    "verification.compare": "reports.verification.differences",
    "models.core.compiler.Kernel": "models.core.jit.JitFunction",
    "models.core.compiler.kernel": "models.core.jit.jit",
    "papers.bursts.blob_model": "paper.blob.model_with",
    "papers.bursts.blob_premises": "paper.blob.premises_of",
    "plots.glances.plot_reports": "plots.series.plot_reports",
    "reading.drafts.Draft": "reading.selection.raw_series.RawSeries",
    "reading.levels.names_a_level": "reading.notation.words.names_a_level",
    "reading.sheet.read_sheet": "reading.reader.read_sheet",
    "series.hills.Hill": "series.wave_shapes.WaveShape",
    "series.hills.hills_of": "series.wave_shapes.shapes_of",
    "series.hills.join_notched": "series.lapses.join_notched",
    "series.hills.lapses_of": "series.lapses.lapses_of",
    "series.peaks.stage_intervals": "series.intervals.stage_intervals",
    "series.reading.grid.Grid": "reading.count_cells.CountCells",
    "series.reading.periods.describe": "reading.periods.cadence_note",
    "series.reading.words.listed": "reading.words.quoted_names",
    "series.repairs.ledger.Ledger": "series.repairs.reports.ReportLedger",
    "series.repairs.ledger.number": "series.repairs.reports.count_text",
    "series.tops.SHALLOW": "series.lapses.SHALLOW",
    "series.tops.Tops": "series.peak_detection.DetectedPeaks",
    "series.tops.find_tops": "series.peak_detection.detect_peaks",
    "stages.describe": "series.intervals.ratio_summary",
}
_TOP = "epiwaves."


def current_name(name: str) -> str:
    """The present full name of a module, or of a name in one."""
    return name if _next(name) == name else current_name(_next(name))


today = current_name  # its released name


@cache
def _next(name: str) -> str:
    short = name.removeprefix(_TOP)
    if short in RENAMED:
        return _TOP + RENAMED[short]
    for old in sorted(MOVED, key=len, reverse=True):
        if name.startswith(_TOP) and f"{short}.".startswith(f"{old}."):
            return _TOP + MOVED[old] + short.removeprefix(old)
    return name


class _Finder(Loader):
    """Answers an import of an old module with the new one itself, so that both share their state."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if _next(name) == name:
            return None
        try:
            new = import_module(_next(name))
        except ModuleNotFoundError as error:
            if error.name != _next(name):
                raise
            return None
        return ModuleSpec(name, self, is_package=hasattr(new, "__path__"))

    def exec_module(self, module: ModuleType) -> None:
        new = import_module(_next(module.__name__))
        if hasattr(module, "__path__"):
            # A package keeps its old name, for Python looks up its modules by that.
            vars(module)["__getattr__"] = lambda name: _member(module.__name__, new, name)
            return
        for old, place in RENAMED.items():
            if _TOP + old.rpartition(".")[0] == module.__name__:
                home, _, name = (_TOP + place).rpartition(".")
                setattr(new, old.rpartition(".")[2], getattr(import_module(home), name))
        sys.modules[module.__name__] = new


def _member(old: str, package: ModuleType, name: str) -> Any:
    member = getattr(package, name)
    return import_module(f"{old}.{name}") if isinstance(member, ModuleType) else member


def install() -> None:
    sys.meta_path.insert(0, _Finder())

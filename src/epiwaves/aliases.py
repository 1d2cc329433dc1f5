"""Where a released name lives now. Each stays importable from its old place, through this one table."""

import sys
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# A module, or a package with all that is in it, and its new place. Both are below `epiwaves`.
MOVED = {
    "claims": "review",
    "claims.ledger": "review.claims",
    "datasets": "review.datasets",
    "downloads": "review.downloads",
    "errors": "support.errors",
    "files": "support.files",
    "forecasting": "papers.forecasting",
    "grids": "dynamics.grids",
    "matching": "dynamics.matching",
    "models.core.compiler": "models.core.jit",
    "pages": "support.pages",
    "parallel": "support.parallel",
    "series.peaks": "series.prominence",
    "series.reading": "reading",
    "series.reading.grid": "reading.count_cells",
    "series.repairs.ledger": "series.repairs.reports",
    "simulation": "dynamics.simulation",
    "stages": "papers.stages",
    "sweeps": "dynamics.sweeps",
    "validation": "support.validation",
    "verification": "review.verification",
}
# What was renamed too, or went elsewhere than its module.
RENAMED = {
    "forecasting.Forecast": "papers.forecasting.Reconstruction",
    "forecasting.forecast": "papers.forecasting.reconstruct",
    "verification.Comparison": "review.verification.Differences",
    "verification.compare": "review.verification.differences",
    "models.core.compiler.Kernel": "models.core.jit.JitFunction",
    "models.core.compiler.kernel": "models.core.jit.jit",
    "series.peaks.stage_intervals": "papers.stages.stage_intervals",
    "series.reading.grid.Grid": "reading.count_cells.CountCells",
    "series.reading.periods.describe": "reading.periods.cadence_note",
    "series.reading.words.listed": "reading.words.quoted_names",
    "series.repairs.ledger.Ledger": "series.repairs.reports.ReportLedger",
    "series.repairs.ledger.number": "series.repairs.reports.count_text",
    "stages.describe": "papers.stages.ratio_summary",
}
_TOP = "epiwaves."


def today(name: str) -> str:
    """The present full name of a module, or of a name in one."""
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
        if not name.startswith(_TOP) or today(name) == name:
            return None
        try:
            new = import_module(today(name))
        except ModuleNotFoundError as error:
            if error.name != today(name):
                raise
            return None
        return ModuleSpec(name, self, is_package=hasattr(new, "__path__"))

    def exec_module(self, module: ModuleType) -> None:
        new = import_module(today(module.__name__))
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

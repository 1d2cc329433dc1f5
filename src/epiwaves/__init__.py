"""Why epidemics come in waves: four models, and the waves of any case series.

The public names load on first use, so that importing the package costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from epiwaves import aliases
from epiwaves.support.errors import EpiwavesError, InputError
from epiwaves.support.version import __version__ as __version__

if TYPE_CHECKING:
    from epiwaves.analysis import Analysis, analyze
    from epiwaves.analysis.comparison import Comparison, compare
    from epiwaves.analysis.forecasts import Forecast, forecast
    from epiwaves.dynamics.simulation import Simulation, simulate
    from epiwaves.dynamics.sweeps import Sweep, sweep
    from epiwaves.models.core.interface import Dial, Model
    from epiwaves.originals.digitizing import digitize
    from epiwaves.originals.panels import Digitized
    from epiwaves.reading import read_series
    from epiwaves.reports.what_if import WhatIf, what_if
    from epiwaves.series.cases import CaseSeries

__all__ = [
    "Analysis",
    "CaseSeries",
    "Comparison",
    "Dial",
    "Digitized",
    "EpiwavesError",
    "Forecast",
    "InputError",
    "Model",
    "Simulation",
    "Sweep",
    "WhatIf",
    "analyze",
    "compare",
    "digitize",
    "forecast",
    "read_series",
    "simulate",
    "sweep",
    "what_if",
]

_EXPORTS = {
    "analysis": "Analysis analyze",
    "analysis.comparison": "Comparison compare",
    "analysis.forecasts": "Forecast forecast",
    "dynamics.simulation": "Simulation simulate",
    "dynamics.sweeps": "Sweep sweep",
    "models.core.interface": "Dial Model",
    "originals.digitizing": "digitize",
    "originals.panels": "Digitized",
    "reading": "read_series",
    "reports.what_if": "WhatIf what_if",
    "series.cases": "CaseSeries",
}
HOMES = {name: f"epiwaves.{module}" for module, names in _EXPORTS.items() for name in names.split()}

aliases.install()


def __getattr__(name: str) -> Any:
    if name in HOMES:
        return getattr(import_module(HOMES[name]), name)
    if name in aliases.MOVED:
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module 'epiwaves' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__

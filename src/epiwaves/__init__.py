"""Why epidemics come in waves: four models, and the waves of any case series.

The public functions load on first use, so that importing the package costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from epiwaves.errors import EpiwavesError, InputError

if TYPE_CHECKING:
    from epiwaves.analysis import analyze
    from epiwaves.series.reading import read_series
    from epiwaves.simulation import simulate
    from epiwaves.sweeps import sweep

__version__ = "0.1.0"
__all__ = ["EpiwavesError", "InputError", "analyze", "read_series", "simulate", "sweep"]

_HOMES = {
    "analyze": "epiwaves.analysis",
    "read_series": "epiwaves.series.reading",
    "simulate": "epiwaves.simulation",
    "sweep": "epiwaves.sweeps",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'epiwaves' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__

"""The models, a file each. Every file here is found by its name and exports its class as `MODEL`."""

import pkgutil
from importlib import import_module
from typing import TYPE_CHECKING

from epiwaves.support.errors import InputError, suggest

if TYPE_CHECKING:
    from epiwaves.models.core.interface import Model


def names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.ispkg)


def load(name: str) -> "type[Model]":
    """Import one model alone, so that a result never depends on the code of another."""
    if name not in names():
        raise InputError(f"There is no model {name!r}. {suggest(name, names())}")
    return import_module(f"{__name__}.{name}").MODEL

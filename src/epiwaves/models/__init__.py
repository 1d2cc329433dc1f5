"""The models, a file each. Every file here is found by its name and exports its class as `MODEL`."""

import pkgutil
import runpy
import traceback
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from epiwaves.support.errors import InputError, suggest

if TYPE_CHECKING:
    from epiwaves.models.core.interface import Model


def names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.ispkg)


def load(name: "str | type[Model]") -> "type[Model]":
    """A model of the package by its name, or a user's as FILE.py, as FILE.py:CLASS, or as the class itself.

    It is imported alone, so that a result never depends on the code of another.
    """
    from epiwaves.models.core.interface import Model

    if isinstance(name, type) and issubclass(name, Model):
        return name
    if not isinstance(name, str):
        raise InputError(f"A model is a name, a file or a subclass of Model, not a {type(name).__name__}.")
    if name.endswith(".py"):
        return _from_file(Path(name), "")
    if ".py:" in name:
        file, _, chosen = name.rpartition(":")
        return _from_file(Path(file), chosen)
    if name not in names():
        raise InputError(f"There is no model {name!r}. {suggest(name, names())}")
    return import_module(f"{__name__}.{name}").MODEL


def _from_file(file: Path, chosen: str) -> "type[Model]":
    from epiwaves.models.core.interface import Model

    if not file.is_file():
        raise InputError(f"There is no file {file}.")
    module = f"model_in_{file.stem}"
    try:
        found = runpy.run_path(str(file), run_name=module)
    except Exception as error:
        lines = [x.lineno for x in traceback.extract_tb(error.__traceback__) if x.filename == str(file)]
        place = f", line {lines[-1]}" if lines else ""
        raise InputError(f"{file}{place}: {type(error).__name__}: {' '.join(str(error).split())}") from error
    classes = {key: x for key, x in found.items() if isinstance(x, type) and issubclass(x, Model)}
    own = {x.__name__: x for x in classes.values() if x.__module__ == module}
    if chosen and chosen not in classes:
        raise InputError(f"{file} has no model {chosen!r}. {suggest(chosen, own)}")
    if not chosen and "MODEL" not in classes and len(own) != 1:
        way_out = f"Name one, as in {file}:{next(iter(own))}." if own else "Subclass epiwaves.Model."
        raise InputError(f"{file} defines {len(own)} models. {way_out}")
    model = classes[chosen] if chosen else classes.get("MODEL") or own.popitem()[1]
    model.model_rebuild(_types_namespace=found)
    return model

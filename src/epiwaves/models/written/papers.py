"""The models of a `paper.yaml`, from its content to checked entries."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from epiwaves import models
from epiwaves.equations import parse, resolved
from epiwaves.equations.parameters import Parameters, check_name
from epiwaves.equations.systems import system_of
from epiwaves.models.core.interface import Model
from epiwaves.models.written.entries import ModelEntry
from epiwaves.support.errors import InputError, suggest, under
from epiwaves.support.files import read_yaml
from epiwaves.support.yaml_places import in_file

_KINDS = ("equations", "sbml", "python")


def load(name: "str | Path | type[Model]") -> type[Model]:
    """As `models.load`, and also a paper.yaml, its folder, or either with :NAME."""
    text = str(name) if isinstance(name, Path) else name
    if not isinstance(text, str) or not (paper := paper_and_name(text)):
        return models.load(text)
    file, chosen = paper
    if not file.is_file():
        raise InputError(f"There is no file {file}.")
    content = read_yaml(file)
    with in_file(file):
        entries = model_entries(content if isinstance(content, Mapping) else {}, file.parent)
        if not entries:
            raise InputError("There is no `model`.")
        if chosen and chosen not in entries:
            raise InputError(f"There is no model {chosen!r}. {suggest(chosen, entries)}")
        if not chosen and len(entries) > 1:
            first = next(iter(entries))
            raise InputError(
                f"There are several models: {', '.join(entries)}. Name one, as in {file}:{first}."
            )
        chosen = chosen or next(iter(entries))
        title = file.resolve().parent.name if chosen == "model" else chosen
        with under(*(("model",) if "model" in content else ("models", chosen))):
            return entries[chosen].model(parameters_of(content), title)


def paper_and_name(text: str) -> tuple[Path, str] | None:
    """The file that a command's MODEL means, and any name after it. None if it means no paper."""
    if text in models.names():
        return None
    before, _, after = text.rpartition(":")
    for place, name in ((text, ""), (before, after)):
        if place.endswith((".yaml", ".yml")):
            return Path(place), name
        if place and os.path.isdir(place):  # noqa: PTH112, which unlike Path takes a name of any length
            return Path(place, "paper.yaml"), name
    return None


def parameters_of(content: Mapping[str, Any]) -> dict[str, float | str]:
    """Each of a paper's parameters as its number or its formula."""
    found = {}
    with under("parameters"):
        for name, given in _mapping(content.get("parameters"), "beta: 0.5").items():
            with under(name):
                check_name(name)
                if isinstance(given, Mapping) and "value" not in given:
                    raise InputError(f"{name} needs a `value`.")
                found[name] = _formula(given["value"] if isinstance(given, Mapping) else given)
    return found


def model_entries(content: Mapping[str, Any], folder: Path) -> dict[str, ModelEntry]:
    """Each model by its name, with `like` resolved, its file's path made absolute, and its names checked."""
    if "model" in content and "models" in content:
        with under("models"):
            raise InputError("Give `model` or `models`, not both.")
    with under("models"):
        given = _mapping(content.get("models"), "seir: {equations: ...}")
    given = {"model": content["model"]} if "model" in content else {str(x): given[x] for x in given}
    if not given:
        return {}
    parameters = parameters_of(content)
    entries: dict[str, ModelEntry] = {}
    # A formula may use a parameter of a model in a file, which is not opened here.
    if not any(isinstance(x, Mapping) and (x.get("sbml") or x.get("python")) for x in given.values()):
        with under("parameters"):
            resolved(parameters)
    for name in given:
        for link in reversed(_chain(name, given, "model" in content)):
            if link not in entries:
                with under(*_keys(link, "model" in content)):
                    entries[link] = _entry(_mapping(given[link], "until: 365"), entries, parameters, folder)
    return {name: entries[name] for name in given}


def _keys(name: str, single: bool) -> tuple[str, ...]:
    return ("model",) if single else ("models", name)


def _chain(name: str, given: Mapping[str, Any], single: bool) -> list[str]:
    """A model, the one that it is like, and so on."""
    chain = [name]
    while isinstance(given[name], Mapping) and (other := str(given[name].get("like") or "")):
        with under(*_keys(name, single), "like"):
            if other in chain:
                raise InputError(f"A model cannot be like itself: {' is like '.join([*chain, other])}.")
            if other not in given:
                raise InputError(f"There is no model {other!r}. {suggest(other, given)}")
        chain.append(name := other)
    return chain


def _entry(
    given: Mapping[str, Any], others: Mapping[str, ModelEntry], parameters: Parameters, folder: Path
) -> ModelEntry:
    own = _checked_keys(given)
    for key in ("sbml", "python"):
        if own.get(key) and (key == "sbml" or ".py" in own[key]):
            with under(key):
                own[key] = _inside(folder, own[key], key)
    with under("equations"):
        system = system_of(own.get("equations", ""))
    if own.get("like"):
        base = others[own["like"]]
        system = system.replacing(system_of(base.equations))
        if system.equations:
            with under("equations"):
                system.check(parameters)  # now, while its lines have their rows
        kept = {name: x for name, x in base.start.items() if name not in system.quantities}
        own = base.model_dump() | own | {"equations": system.text, "start": kept | own.get("start", {})}
    entry = ModelEntry.checked(own)
    if len(kinds := [key for key in _KINDS if getattr(entry, key)]) != 1:
        found = f", but this has {' and '.join(kinds)}" if kinds else ""
        raise InputError(f"A model has one of `equations`, `sbml` and `python`{found}.")
    refused = {"sbml": ["population"], "python": ["population", "start", "signal", "time_unit"]}
    for key in refused.get(kinds[0], []):
        if key in given:
            with under(key):
                raise InputError(f"A model under `{kinds[0]}` takes no `{key}`, since it has its own.")
    entry.check(parameters)
    return entry


def _checked_keys(given: Mapping[str, Any]) -> dict[str, Any]:
    """One key at a time, so that a mistake gets its line."""
    own = {}
    for key, value in given.items():
        with under(key):
            if key == "start":
                value = dict(_mapping(value, "I: 1/N"))
                for name in value:
                    with under(name):
                        value[name] = _formula(value[name])
            elif key == "until":
                value = _formula(value)
            elif key == "time_unit" and isinstance(value, str):
                value = value.removesuffix("s")
            elif key == "equations" and not isinstance(value, str):
                raise InputError("Write `equations: |`, and below it an equation a line.")
            own[key] = getattr(ModelEntry.checked({key: value}), key)
    return own


def _formula(value: Any) -> float | str:
    """A finite number stays one. All else is text, which JSON can hold."""
    formula = parse(value)
    return formula.text if isinstance(value, str) or "inf" in formula.text else float(value)


def _mapping(value: Any, example: str) -> Mapping[str, Any]:
    if value is not None and not isinstance(value, Mapping):
        raise InputError(f"This should be names with their values, as in `{example}`.")
    return value or {}


def _inside(folder: Path, given: str, key: str) -> str:
    """A stranger's paper may name no file but its own, not even through a link."""
    name = re.sub(r":\w+$", "", given) if key == "python" else given
    try:
        file = (folder / name).resolve()
        exists = file.is_file()
    except (OSError, ValueError, RuntimeError):
        raise InputError(f"{given[:80]!r} is no file's name.") from None
    if Path(name).is_absolute() or ".." in Path(name).parts or not file.is_relative_to(folder.resolve()):
        raise InputError(f"{name} must lie inside the paper's folder. Copy it there, and give its name.")
    if not exists:
        raise InputError(f"There is no file {name} in the paper's folder.")
    return f"{file}{given.removeprefix(name)}"

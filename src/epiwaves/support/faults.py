"""What pydantic finds wrong with some settings, in a user's words and under the user's keys."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from epiwaves.support.errors import InputError, suggest
from epiwaves.support.home import NAME

_MOST_SHOWN = 8
_KINDS = {
    name: words
    for words, names in {
        "text": "string_type",
        "a number": "float_type float_parsing",
        "a whole number": "int_type int_parsing int_from_float",
        "true or false": "bool_type bool_parsing",
        "a date, as in 2021-03-31": "date_type date_parsing date_from_datetime_parsing",
        "a list, as in [a, b]": "list_type tuple_type set_type frozen_set_type",
        "keys with values, as in {name: value}": "dict_type model_type model_attributes_type dataclass_type",
    }.items()
    for name in names.split()
}
_PATTERNS = {
    r"^\w+$": "have letters, digits and _ alone, with _ for a dot or a space",
    f"^{NAME}$": "have letters, digits, - and _ alone",
    r"^\w+\.\w+$": "follow the pattern section.key",
    "^[0-9a-f]{64}$": "be the 64 digits and small letters that `sha256sum FILE` prints",
    "^$|^https?://[^/]+/.*[^/]$": "be the address of a file, starting with https://",
    "^https?://[^/]+/": "be the address of a folder, starting with https://",
    r"^\w[\w.-]*$": "be a file's name, with letters, digits, ., - and _ alone",
    r"^[\w][\w./-]*\.csv$": "be the name of a CSV file, such as table.csv",
    r"^(results/chunks/[\w-]+/)?[\w-]+\.csv$": "be the name of a CSV file, such as table.csv",
    r"^(findings|checks|remark)\w*\.json$": "start with findings, checks or remark, and end in .json",
}


@dataclass(frozen=True)
class Fault:
    """One mistake. Its `text` itself names the last `named` of the `keys` that lead to it."""

    text: str
    keys: tuple[str | int, ...] = ()
    named: int = 0
    row: int = 0

    @property
    def place(self) -> str:
        return ".".join(map(str, self.keys[: len(self.keys) - self.named]))

    def __str__(self) -> str:
        return f"In {self.place}: {self.text}" if self.place else self.text


class SettingsError(InputError):
    """All that is wrong with some settings. Its `keys` lead to the first fault."""

    faults: Sequence[Fault] = ()


def faults_of(error: InputError) -> list[Fault]:
    """Each with all of its keys, including those that `under` has noted since."""
    if not isinstance(error, SettingsError):
        return [Fault(str(error), error.keys, row=error.row)]
    outer = error.keys[: len(error.keys) - len(error.faults[0].keys)]
    return [replace(x, keys=(*outer, *x.keys), row=x.row or error.row) for x in error.faults]


def explained(error: ValidationError, root: type[BaseModel], values: Any) -> SettingsError:
    found = _of_likeliest_forms([_Finding(dict(x), root, values) for x in error.errors()])
    # A misspelt key is not missing as well.
    meant = {(*x.keys[:-1], name) for x in found for name in x.known if f"mean {name!r}" in x.nearest}
    kinds: dict[tuple[Any, ...], list[str]] = defaultdict(list)
    for x in found:
        kinds[x.keys] += [x.kind] if x.kind else []
    faults = [y for x in found if x.type != "missing" or x.keys not in meant for y in x.faults(kinds[x.keys])]
    faults = list(dict.fromkeys(faults))[:_MOST_SHOWN]
    result = SettingsError(" ".join(map(str, faults)))
    result.faults, result.keys, result.row = faults, faults[0].keys, faults[0].row
    return result


class _Finding:
    """One of pydantic's. Its path mixes keys with the names of the `forms` that it tried for a value."""

    def __init__(self, details: dict[str, Any], root: type[BaseModel], values: Any) -> None:
        self.details, self.type, self.input = details, details["type"], details["input"]
        self.keys: tuple[Any, ...] = ()
        self.forms: list[tuple[Any, ...]] = []
        self.is_name = details["loc"][-1:] == ("[key]",) or self.type == "invalid_key"
        path, sections = [x for x in details["loc"] if x != "[key]"], [root]
        for index, step in enumerate(path):
            self.known = list(_fields(sections))
            is_given = isinstance(values, Mapping) and (step in values or step in map(str, values))
            if is_given or isinstance(step, int) or step in self.known:
                self.keys, values = (*self.keys, step), _inside(values, step)
                if step in self.known and index < len(path) - 1:
                    sections = _sections_in(_fields(sections)[step])
            elif index == len(path) - 1 and self.type in ("missing", "extra_forbidden"):
                self.keys = (*self.keys, step)
            else:
                self.forms.append(tuple(path[: index + 1]))
                sections = [x for x in sections if x.__name__ in re.findall(r"\w+", step)] or sections
        self.is_unknown = self.type in ("extra_forbidden", "invalid_key")
        self.known = self.known if self.is_unknown else []
        self.nearest = suggest(str(self.keys[-1]), self.known) if self.known else ""

    @property
    def kind(self) -> str:
        """What the value should be, if it is of another kind altogether."""
        return self.details["ctx"]["expected"] if self.type == "literal_error" else _KINDS.get(self.type, "")

    def faults(self, kinds: list[str]) -> Iterator[Fault]:
        key, cause = ".".join(map(str, self.keys)), self.details.get("ctx", {}).get("error")
        if isinstance(cause, InputError) and (cause.keys or cause.row):
            for fault in faults_of(cause):
                yield replace(fault, keys=(*self.keys, *fault.keys))
        elif self.type == "value_error" and isinstance(self.input, dict):
            yield Fault(self._reason(kinds), self.keys)
        elif self.type == "missing" and isinstance(self.keys[-1], int):
            yield Fault("The list has too few entries.", self.keys[:-1])
        else:
            yield Fault(self._sentence(key, kinds), self.keys, len(self.keys))

    def _sentence(self, key: str, kinds: list[str]) -> str:
        if self.is_unknown:
            return f"Unknown key {key!r}. {self.nearest}".strip()
        if self.type == "missing":
            return f"The key {key!r} is missing."
        if self.is_name:
            return f"{key} cannot be a name: {self._reason(kinds)}"
        if self.input is None and key:
            return f"{key} has no value: {self._reason(kinds)}"
        shown = str(self.input) if isinstance(self.input, int | float | date) else repr(self.input)
        shown = shown.lower() if isinstance(self.input, bool) else shown
        return f"{key or 'The content'} cannot be {shown[:80]}: {self._reason(kinds)}"

    def _reason(self, kinds: list[str]) -> str:
        limits = self.details.get("ctx", {})
        if self.kind:
            kinds = [x for x in kinds if x != "a whole number" or "a number" not in kinds]
            return f"it should be {', or '.join(dict.fromkeys(kinds))}.{self._hint(kinds)}"
        if self.type == "string_pattern_mismatch":
            return f"it should {_PATTERNS.get(limits['pattern'], 'follow the pattern ' + limits['pattern'])}."
        if self.type in ("too_short", "too_long"):
            end, count = (
                ("least", limits["min_length"]) if "min_length" in limits else ("most", limits["max_length"])
            )
            return f"it should have at {end} {count} {'entry' if count == 1 else 'entries'}."
        reason = re.sub(
            r"^(Input|String) should", "it should", self.details["msg"].removeprefix("Value error, ")
        )
        return reason if reason.endswith((".", "?")) else f"{reason}."

    def _hint(self, kinds: list[str]) -> str:
        if "text" in kinds and isinstance(self.input, bool | date | dict):
            return " If it is meant as text, put it in quotes."
        if not isinstance(self.input, str):
            return ""
        if self.type == "literal_error":
            nearest = suggest(self.input, re.findall("'([^']*)'", self.kind))
            return f" {nearest}" if nearest.endswith("?") else ""
        if re.match(r"[^\W\d]\w*(:\S| *=)", self.input) and any("keys" in kind for kind in kinds):
            return " Each name needs a colon and then a space."
        if re.match(r"[-+]?\.?\d", self.input) and any("number" in kind for kind in kinds):
            return " Write it as in 1500, 0.25, 1e-4 or 1/60, with no unit."
        return ""


def _of_likeliest_forms(found: list[_Finding]) -> list[_Finding]:
    """Where a value may take several forms, the faults of the one that it comes nearest to."""
    by_form = defaultdict(list)
    for finding in found:
        for form in finding.forms:
            by_form[form].append(finding)
    near: dict[tuple[Any, ...], tuple[Any, ...]] = {}
    for form, its in sorted(by_form.items(), key=lambda pair: len(pair[1])):
        if not all(x.kind and x.details["loc"] == form for x in its):
            near.setdefault(form[:-1], form)
    return [x for x in found if all(near.get(form[:-1], form) == form for form in x.forms)]


def _inside(values: Any, step: Any) -> Any:
    if isinstance(values, Mapping):
        return values.get(step)
    return values[step] if isinstance(values, list | tuple) and step in range(len(values)) else None


def _fields(sections: list[type[BaseModel]]) -> dict[str, Any]:
    return {x.alias or name: x.annotation for kind in sections for name, x in kind.model_fields.items()}


def _sections_in(annotation: Any) -> list[type[BaseModel]]:
    kinds = [annotation]
    for kind in kinds:
        kinds.extend(get_args(kind))
    return [kind for kind in kinds if hasattr(kind, "model_fields")]

"""Settings that check themselves, with errors that name the key."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Self, TypeVar, get_args

from pydantic import AliasChoices, BaseModel, ConfigDict, ValidationError, field_validator

from epiwaves.support.errors import InputError, suggest
from epiwaves.support.files import read_yaml

Options = TypeVar("Options", bound=BaseModel)


class Validated(BaseModel):
    """Frozen settings that refuse unknown keys and numbers that are not finite."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, validate_default=True, defer_build=True
    )

    @field_validator("*", mode="before")
    @classmethod
    def _no_yes_for_one(cls, value: Any, info: Any) -> Any:
        if isinstance(value, bool) and bool not in (
            kind := cls.model_fields[info.field_name].annotation,
            *get_args(kind),
        ):
            raise ValueError("true or false is not a value for it")
        return value

    @classmethod
    def checked(cls, values: Mapping[str, Any]) -> Self:
        """Like the constructor, but bad values raise InputError."""
        try:
            return cls.model_validate(values)
        except ValidationError as error:
            raise InputError(" ".join(_explain(cls, fault) for fault in error.errors())) from None

    @classmethod
    def from_file(cls, path: Path) -> Self:
        """From a YAML file. A fault names the file, the key, and what was expected."""
        if not path.is_file():
            raise InputError(f"There is no file {path}.")
        values = read_yaml(path)
        try:
            return cls.checked({} if values is None else values)
        except InputError as error:
            raise InputError(f"In {path}: {error}") from None


Checked = Validated  # its released name


def fields_by_option(kind: type[BaseModel]) -> dict[str, str]:
    """Each field's name, under the name that users are offered: its first alias, if it has any."""
    aliases = {name: field.validation_alias for name, field in kind.model_fields.items()}
    return {str(x.choices[0]) if isinstance(x, AliasChoices) else name: name for name, x in aliases.items()}


def checked_flags(kind: type[Options], options: Mapping[str, Any]) -> Options:
    """Make options that are also flags. A fault is an InputError that names the flag."""
    try:
        return kind.model_validate(options)
    except ValidationError as error:
        fault = error.errors()[0]
    name, reason = "".join(map(str, fault["loc"][:1])), fault["msg"].removeprefix("Value error, ")
    if fault["type"] == "extra_forbidden":
        raise InputError(f"There is no option {name!r}. {suggest(name, fields_by_option(kind))}")
    raise InputError(
        f"--{name.replace('_', '-')} cannot be {fault['input']!r}. {reason}." if name else f"{reason}."
    )


def _explain(root: type[BaseModel], fault: Any) -> str:
    key = ".".join(map(str, fault["loc"]))
    if fault["type"] == "extra_forbidden":
        return f"Unknown key {key!r}. {suggest(str(fault['loc'][-1]), _keys(root, fault['loc'][:-1]))}"
    if fault["type"] == "missing":
        return f"The key {key!r} is missing."
    reason = fault["msg"].removeprefix("Value error, ").replace("Input should", "it should").rstrip(".")
    if isinstance(fault["input"], dict) and fault["type"] == "value_error":
        return f"In {key}: {reason}." if key else f"{reason}."
    return f"{key or 'The content'} cannot be {repr(fault['input'])[:80]}: {reason}."


def _keys(section: Any, path: tuple[Any, ...]) -> list[str]:
    """The keys that the section at `path` takes. A step that is no field indexes a list or a mapping."""
    for step in path:
        if step in section.model_fields:
            kinds = [section.model_fields[step].annotation]
            for kind in kinds:
                kinds.extend(get_args(kind))
            section = next((kind for kind in kinds if hasattr(kind, "model_fields")), section)
    return [field.alias or name for name, field in section.model_fields.items()]


def read_entries(path: Path, kind: type[Validated]) -> dict[str, Any]:
    """A YAML file that gives entries of one kind, each under its name."""
    if not path.is_file():
        raise InputError(f"There is no file {path}.")
    entries, found = read_yaml(path) or {}, {}
    if not isinstance(entries, dict):
        raise InputError(f"In {path}: each entry should stand under its name, as in `name: {{key: value}}`.")
    for name, entry in entries.items():
        try:
            found[str(name)] = kind.checked(entry)
        except InputError as error:
            raise InputError(f"In {path}, {name}: {error}") from None
    return found

"""Settings that check themselves, with errors that name the key."""

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any, Self, TypeVar, get_args

from pydantic import AliasChoices, BaseModel, ConfigDict, ValidationError, field_validator

from epiwaves.support.errors import InputError, suggest, under
from epiwaves.support.faults import explained
from epiwaves.support.files import read_yaml
from epiwaves.support.yaml_places import in_file
from epiwaves.support.yaml_values import number_or_text

Options = TypeVar("Options", bound=BaseModel)


class Validated(BaseModel):
    """Frozen settings that refuse unknown keys and numbers that are not finite."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        validate_default=True,
        defer_build=True,
        coerce_numbers_to_str=True,
    )

    @field_validator("*", mode="before")
    @classmethod
    def _as_wanted(cls, value: Any, info: Any) -> Any:
        """A fraction is a number, and a date is text, where only that is wanted. Yes is never 1."""
        if not isinstance(value, bool | str | date):
            return value
        kind = cls.model_fields[info.field_name].annotation
        kinds = kind, *get_args(kind)
        if isinstance(value, bool) and bool not in kinds:
            remedy = ". If it is meant as text, put it in quotes" if str in kinds else ""
            raise ValueError(f"true or false is not a value for it{remedy}")
        if isinstance(value, str) and "/" in value and float in kinds and str not in kinds:
            return number_or_text(value)
        return str(value) if isinstance(value, date) and kind in (str, str | None) else value

    @classmethod
    def checked(cls, values: Mapping[str, Any]) -> Self:
        """Like the constructor, but bad values raise InputError, whose `keys` lead to the first."""
        try:
            return cls.model_validate(values)
        except ValidationError as error:
            raise explained(error, cls, values) from None

    @classmethod
    def from_file(cls, path: Path) -> Self:
        """From a YAML file. A fault names the file, the line, the key, and what was expected."""
        values = _read(path)
        with in_file(path):
            return cls.checked(values)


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


def read_entries(path: Path, kind: type[Validated]) -> dict[str, Any]:
    """A YAML file that gives entries of one kind, each under its name."""
    entries, found = _read(path), {}
    with in_file(path):
        if not isinstance(entries, dict):
            raise InputError("each entry should stand under its name, as in `name: {key: value}`.")
        for name, entry in entries.items():
            with under(str(name)):
                found[str(name)] = kind.checked({} if entry is None else entry)
    return found


def _read(path: Path) -> Any:
    if not path.is_file():
        raise InputError(f"There is no file {path}.")
    values = read_yaml(path)
    return {} if values is None else values

"""The options that override the reader's guesses. Importing this module loads neither NumPy nor pandas."""

from datetime import date
from typing import Any, Literal, Self

from pydantic import AliasChoices, BaseModel, ConfigDict, Field, field_validator, model_validator

from epiwaves.support.errors import InputError, suggest
from epiwaves.support.validation import Options, checked_flags, fields_by_option

_MARK_NAMES = {
    "comma": ",",
    "point": ".",
    "dot": ".",
    "semicolon": ";",
    "tab": "\t",
    "\\t": "\t",
    "space": " ",
    "none": "",
}


def _option(description: str, *names: str, **limits: Any) -> Any:
    aliases = AliasChoices(*names) if names else None
    return Field(default=None, description=description, validation_alias=aliases, **limits)


class ReadOptions(BaseModel):
    """Each field overrides one guess; one that is left out is inferred from the file."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)

    date_column: str | None = _option("The column of dates, by name or by number from 1.")
    value_column: str | None = _option("The column of counts, by name or by number from 1.")
    region_column: str | None = _option("The column of regions, by name or by number from 1, or 'none'.")
    sheet: str | None = _option("The sheet of a workbook, by name or by number from 1.")
    encoding: str | None = _option("The text encoding, such as utf-8, cp1251 or shift_jis.")
    separator: str | None = _option("The character between columns, or 'tab' or 'space'.")
    decimal: str | None = _option("The decimal mark: '.' or ','.")
    thousands: str | None = _option("The thousands mark: ',', '.', \"'\", 'space' or 'none'.")
    missing: str | None = _option("Further cells to read as blank, separated by '|', as in '<5|-999'.")
    date_order: Literal["dmy", "mdy", "ymd"] | None = _option(
        "The order of day, month and year in dates such as 01/02/21."
    )
    layout: Literal["long", "wide", "list"] | None = _option(
        "long: one column holds the counts. wide: a column a date or a region. list: a row a case."
    )
    counts: Literal["new", "cumulative", "daily-mean"] | None = _option(
        "Whether a number is its period's cases, all so far, or their mean a day."
    )
    cadence: Literal["daily", "weekly", "fortnightly", "monthly"] | None = _option(
        "The period that one count covers."
    )
    date_marks: Literal["start", "end"] | None = _option(
        "Whether a date is the first or the last day of its week or month."
    )
    repeats: Literal["sum", "mean", "first", "last"] | None = _option(
        "What to do with rows of one region that share a date."
    )
    header_row: int | None = _option("The row of column names, counted from 1; 0 if the file has none.", ge=0)
    where: dict[str, str] | None = _option("Keep only the rows in which this column has this value.")
    kind: Literal["counts", "level"] | None = _option(
        "Whether the numbers count cases, or are a rate, a share or a concentration."
    )
    weeks: Literal["iso", "mmwr"] | None = _option(
        "Numbered weeks run from Monday (iso) or from Sunday (mmwr).", "numbered_weeks", "weeks"
    )
    start_date: date | None = _option("For numbered periods, or dates without a year: the first date.")
    member: str | None = _option("The table in a zip archive, by name or by number from 1.")
    as_of: date | None = _option("Use only the counts that were complete by this date, as 2021-01-31.")
    since: date | None = _option("Leave out the counts that end before this date.", "from", "since")
    logarithm: str | None = _option("The base of logarithms: 10, e, 2 or none.", pattern="^(10|e|2|none)$")
    unit: str | None = _option("What to call the numbers, such as deaths.")

    @field_validator("separator", "decimal", "thousands")
    @classmethod
    def _by_name(cls, mark: str | None) -> str | None:
        return mark and _MARK_NAMES.get(mark.lower(), mark)

    @model_validator(mode="after")
    def _usable(self) -> Self:
        if self.separator is not None and (len(self.separator) != 1 or self.separator in '"\r\n'):
            raise ValueError("--separator takes one character, such as ';', or 'tab' or 'space'")
        if self.decimal not in (None, ".", ","):
            raise ValueError("--decimal takes '.' or ','")
        if self.thousands not in (None, "", ",", ".", "'", " "):
            raise ValueError("--thousands takes ',', '.', \"'\", 'space' or 'none'")
        if self.decimal and self.decimal == self.thousands:
            raise ValueError("--decimal and --thousands must differ")
        if self.encoding is not None:
            try:
                "a".encode(self.encoding)
            except (LookupError, ValueError):
                raise ValueError(
                    f"--encoding {self.encoding!r} is not a text encoding; try utf-8, cp1252 or utf-16"
                ) from None
        return self


def checked_options(**options: Any) -> ReadOptions:
    return checked_flags(ReadOptions, {"from" if x == "since" else x: y for x, y in options.items()})


def reading_names(kind: type[BaseModel]) -> dict[str, str]:
    """The fields of ReadOptions, by their names beside the options of `kind`."""
    names = fields_by_option(ReadOptions) | {"since": "since"}  # Python reserves the word `from`
    return {x: y for x, y in names.items() if x not in fields_by_option(kind)}


def split_options(kind: type[Options], options: dict[str, Any]) -> tuple[dict[str, Any], Options]:
    """Those of the `options` that are for reading; and the others, checked as `kind`."""
    names, options = reading_names(kind), _with_clear_weeks(kind, dict(options))
    known = names | fields_by_option(kind)
    for name in sorted(options.keys() - known):
        raise InputError(f"There is no option {name!r}. {suggest(name, known)}")
    reading = {names[name]: value for name, value in options.items() if name in names}
    return reading, checked_flags(kind, {name: value for name, value in options.items() if name not in names})


def _with_clear_weeks(kind: type[BaseModel], options: dict[str, Any]) -> dict[str, Any]:
    """`weeks` is the released name of both `numbered_weeks` and a forecast's `weeks_ahead`."""
    if (value := options.pop("weeks", None)) is None:
        return options
    numbered = str(value).lower() in ("iso", "mmwr") or "weeks" not in kind.model_fields
    name = "numbered_weeks" if numbered else "weeks_ahead"
    if name in options:
        raise InputError(f"--weeks is an older name of --{name.replace('_', '-')}. Give only one of them.")
    return options | {name: str(value).lower() if numbered else value}

"""A table as the paper prints it, typed with a row a line and a bar between cells."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from epiwaves.dynamics.cases import Values
from epiwaves.equations.expressions import parse
from epiwaves.support.errors import InputError, under

_NUMBER = re.compile(r"([~≈]?)\s*([-+]?(?:\d{1,3}(?:,\d{3})+|\d*)\.?\d*(?:[eE][-+]?\d+)?)\s*%?")
_BLANK = ("", "-", "–", "—")


@dataclass(frozen=True)
class PrintedTable:
    """`tests` has a row for each of the `cases`, with a test or None for each of the `expressions`."""

    cases: list[Values]
    expressions: list[str]
    tests: list[list[dict[str, str] | None]]


def read_table(text: str, inputs: Collection[str]) -> PrintedTable:
    """A column that is headed by one of the `inputs` sets it. Any other is headed by what we compute."""
    lines = [(row, line.strip()) for row, line in enumerate(text.splitlines(), 1) if line.strip(" |-:")]
    if len(lines) < 2:
        raise InputError(
            "A table needs a line of headings, and a line for each row. Start it with `table: |`."
        )
    framed = lines[0][1].startswith("|")
    (first, headings), *rows = [
        (row, [x.strip() for x in (line.removeprefix("|").removesuffix("|") if framed else line).split("|")])
        for row, line in lines
    ]
    table = PrintedTable([], [x for x in headings if x not in inputs], [])
    with under(row=first):
        if len(set(headings)) < len(headings) or not table.expressions:
            raise InputError("Each column needs a heading of its own, and one must be a value to compute.")
        for heading in table.expressions:
            parse(heading)
    for row, cells in rows:
        with under(row=row):
            if len(cells) != len(headings):
                raise InputError(f"This row has {len(cells)} cells, and there are {len(headings)} headings.")
            by_heading = dict(zip(headings, cells, strict=True))
            table.cases.append({x: _setting(by_heading[x]) for x in headings if x in inputs})
            table.tests.append([_test(by_heading[x]) for x in table.expressions])
    if not any(map(any, table.tests)):
        raise InputError("The table has no number to check.")
    return table


def _setting(cell: str) -> float | str:
    found = _NUMBER.fullmatch(cell.replace("−", "-"))
    return float(found[2].replace(",", "")) if found and re.search(r"\d$", cell) else cell


def _test(cell: str) -> dict[str, str] | None:
    if cell in _BLANK:
        return None
    found = _NUMBER.fullmatch(cell.replace("−", "-"))
    if not found or not re.match(r"[-+]?\.?\d", found[2]):
        raise InputError(f"{cell!r} is no number. Write it as in 5.80, 1,200 or 3e-4, or ~130 for “about”.")
    return {"about" if found[1] else "plain": found[2].replace(",", "")}

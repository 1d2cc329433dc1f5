"""Points that someone has clicked in WebPlotDigitizer: one set of two columns, or several side by side."""

import csv
import math
import re
from datetime import date
from pathlib import Path

import numpy as np

from epiwaves.originals.labels import day_number
from epiwaves.originals.panels import Axis, Panel, Series
from epiwaves.support.errors import InputError

MOST_BYTES = 20_000_000
_DATE = re.compile(r"(\d{4})[/-](\d\d?)[/-](\d\d?)")


def read_clicked(file: Path) -> Panel:
    if file.stat().st_size > MOST_BYTES:
        raise InputError(
            f"{file} has over {MOST_BYTES // 10**6} MB, which is the limit for a table of points."
        )
    content = file.read_bytes()
    encoding = "utf-16" if content.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"
    lines = content.decode(encoding, errors="replace").splitlines()
    last = next((line for line in reversed(lines) if line.strip()), "")
    separator = next((mark for mark in ";\t," if mark in last), " ")
    try:
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"{file} is not a table of points: {error}.") from None
    names: list[str] = []
    sets: dict[int, list[list[float]]] = {}
    dated = set()
    for number, row in enumerate(rows, 1):
        cells = [cell.strip() for cell in row]
        values = [_value(cell) for cell in cells]
        # A set may be named by a number, but no heading has one in the column of y.
        if number < 3 and not sets and all(value is None for value in values[1::2]):
            names = names or cells
            continue
        for column in range(0, len(cells), 2):
            if any(cells[column : column + 2]):
                pair = [value for value in values[column : column + 2] if value is not None]
                if len(pair) < 2:
                    raise InputError(
                        f"Line {number} of {file} is not made of pairs of x and y. "
                        "Export the points from WebPlotDigitizer as CSV, with any dates as yyyy/mm/dd."
                    )
                sets.setdefault(column, []).append(pair)
                dated.add(bool(_DATE.fullmatch(cells[column])))
    if not sets:
        raise InputError(f"{file} holds no points. Export them from WebPlotDigitizer as CSV.")
    if len(dated) > 1:
        raise InputError(f"{file} has both dates and numbers for x. Give a file for each panel.")
    named = not any(names[1::2])
    series = [
        Series("points", np.array(points), names[column] if named and column < len(names) else "")
        for column, points in sorted(sets.items())
    ]
    every = np.vstack([found.points for found in series])
    x, y = zip(every.min(axis=0).tolist(), every.max(axis=0).tolist(), strict=True)
    return Panel(None, Axis("date" if True in dated else "linear", x), Axis("linear", y), series)


def _value(cell: str) -> float | None:
    try:
        if found := _DATE.fullmatch(cell):
            return day_number(date(*map(int, found.groups())))
        value = float(cell.replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None

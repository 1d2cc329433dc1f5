"""The curves of one panel of a described figure: their points, taken from its tables, and their names."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.mathtext import MathTextParser

from epiwaves.equations.expressions import parse
from epiwaves.equations.rows import selected
from epiwaves.plots import style
from epiwaves.support.errors import InputError
from epiwaves.support.formulas import FORMULA, spelt_out

_BLANK = re.compile(FORMULA.pattern + r"|\{(\w+)\}")


@dataclass(frozen=True)
class Trace:
    """`curve` is its entry in the file, `name` says what it shows, and `case` for which values.

    Its `key` is the number of that entry within the figure, and that of its case.
    """

    curve: Mapping[str, Any]
    key: str
    x: np.ndarray
    y: np.ndarray
    name: str
    case: str
    x_label: str
    y_label: str
    is_level: bool = False  # it is flat, and so are all the other cases of its curve


def traces_of(
    curves: Sequence[Mapping[str, Any]], first: int, tables: Mapping[str, pd.DataFrame], constants: Any
) -> list[Trace]:
    """Time is shown in dates if every curve has them."""
    rows = [selected(tables[x["table"]], x["rows"], x["series"], x["table"]) for x in curves]
    dated = all("date" in table for table in rows)
    traces: list[Trace] = []
    for number, (curve, table) in enumerate(zip(curves, rows, strict=True), first):
        own = list(_cases_of(curve, number, table, constants, dated))
        if all(len(x.y) > 1 and np.all(x.y == x.y[0]) for x in own):
            own = [replace(x, is_level=True) for x in own]
        if len(own) > 1 and all(x.is_level and x.y[0] == own[0].y[0] for x in own):
            own = [replace(own[0], case="")]  # such as a threshold that the cases share
        traces += own
    if not dated and (starts := [x["date"].min() for x in rows if "date" in x and "t" not in x]):
        label = f"Days from {starts[0].day} {starts[0]:%B %Y}"
        traces = [x if x.curve["x"] not in (None, "t") else replace(x, x_label=label) for x in traces]
    return traces


def _cases_of(
    curve: Mapping[str, Any], number: int, table: pd.DataFrame, constants: Any, dated: bool
) -> Iterator[Trace]:
    constants = constants | {x: values[0] for x, values in curve["rows"].items() if x not in table}
    if "t" not in table and ("time" in table or "date" in table):
        time = table["time"] if "time" in table else (table["date"] - table["date"].min()).dt.days
        table = table.assign(t=time)
    for name in (name for name in curve["by"] if name not in table):
        raise InputError(f"{curve['table']} has no column {name!r}. It has {', '.join(table.columns)}.")
    if not curve["x"] and "t" not in table:
        raise InputError(f"{curve['table']} has no column t, time or date. Say what to plot it `against`.")
    x = curve["x"] or ("date" if dated else "t")
    unit = "" if curve["observed"] else f" ({curve['time_unit']}s)"
    x_label = {"date": "Date", "t": f"Time{unit}"}.get(x) or _formula(x)
    is_series = curve["series"] and curve["y"] in ("cases", curve["series"])
    y_label = shown(curve["series"].replace("_", " ").capitalize()) if is_series else _formula(curve["y"])
    usual = f"LOWESS over {curve['lowess']} days" if curve["lowess"] else "Reported" if is_series else y_label
    for index, (values, rows) in enumerate(
        table.groupby(curve["by"], sort=False) if curve["by"] else [((), table)]
    ):
        known = dict(zip(curve["by"], values, strict=True))
        case = ", ".join(
            shown(y) if isinstance(y, str) else f"{_formula(z)} = {_number(y)}" for z, y in known.items()
        )
        case = shown(_filled(curve["case_label"], known)) if curve["case_label"] and known else case
        name = shown(curve["label"]) if curve["label"] else usual
        along, heights = (_values(text, rows, constants) for text in (x, curve["y"]))
        yield Trace(curve, f"{number}:{index}", along, heights, name, case, x_label, y_label)


def _values(text: str, rows: pd.DataFrame, constants: Any) -> np.ndarray:
    """A stage has made a column for each expression in a model. One in another table is worked out here."""
    for name in (text, f"'{text}"):  # a heading that starts like a spreadsheet's formula is marked as text
        if name in rows and rows[name].dtype.kind in "fiM":
            return rows[name].to_numpy(None if rows[name].dtype.kind == "M" else float)
    columns = {name: rows[name].to_numpy(float) for name in rows.select_dtypes("number")}
    return np.broadcast_to(parse(text).evaluate(constants | columns), len(rows))


def _filled(label: str, known: Mapping[str, Any]) -> str:
    """As in "$T_H$ = {T_H} days"."""
    return _BLANK.sub(lambda found: _number(known[found[2]]) if found[2] in known else found[0], label)


def _number(value: Any) -> str:
    if isinstance(value, str):
        return value
    return "∞" if value == np.inf else f"{value:,.10g}" if 1000 <= abs(value) < 1e9 else f"{value:.4g}"


def _formula(text: str) -> str:
    try:
        tex = parse(text).tex
    except InputError:  # a column's name may be anything
        return style.literal(text)
    return f"${tex}$" if _can_typeset(tex) else style.literal(text)


def shown(text: str) -> str:
    """A user's text for a plot. A formula between dollar signs is typeset if it can be."""
    pieces = FORMULA.split(text)
    pieces[::2] = map(style.literal, pieces[::2])
    pieces[1::2] = [f"${x}$" if _can_typeset(x) else style.literal(spelt_out(f"${x}$")) for x in pieces[1::2]]
    return "".join(pieces)


def _can_typeset(tex: str) -> bool:
    try:
        MathTextParser("path").parse(f"${tex}$")
    except (ValueError, RecursionError):
        return False
    return True

"""Comparing the tables of two runs, such as a reviewer's and an author's."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.support.errors import InputError
from epiwaves.support.files import sha256

# In a sentence, a date, a year and the number of an equation are words: no tolerance makes 2022 into 2023.
# Amounts from 1,000 up are written with commas, which tells them from years.
_WORD = (
    r"\d{4}-\d\d(?:-\d\d)?|\d\d? [A-Z][a-z]+ \d{4}|(?:Eqs?|Figs?|Secs?)\. \(?\d+|\d{4}(?!\d|\.\d|e[-+]?\d)"
)
_TOKEN = re.compile(rf"(?P<word>{_WORD})|-?\d+(?:,\d{{3}})*(?:\.\d+)?(?:e[-+]?\d+)?")
# Which files came, and which transform ran, say how a run was made and not what it found.
_NOT_RESULTS, _NOT_KEYS = ("status", "chunks"), ("engine",)
# A share of a column's largest value. Below it, as in a trough or at a zero of a spectrum, is round-off.
FLOOR = 1e-6
# In a bundle: the checksum of each table that it leaves out, and the figures whose originals it leaves out.
LEFT_OUT = "status/left_out.json"


@dataclass(frozen=True)
class Differences:
    compared: int
    moved: dict[str, list[str]]  # for each file, what differs


def differences(ours: Path, theirs: Path, tolerance: float = 1e-4) -> Differences:
    """Numbers agree within `tolerance` of their size, or FLOOR of their column's; all else must be equal."""
    left, right = _tables(ours), _tables(theirs)
    checksums, figures = _left_out(ours, theirs)
    moved = {}
    for name in sorted(left.keys() | right.keys()):
        if name not in left or name not in right:
            found = [f"only in {ours if name in left else theirs}"]
            if name in checksums:
                is_same = sha256((left | right)[name]) == checksums[name]
                found = [] if is_same else ["its checksum is not that of the table that the bundle left out"]
        elif left[name].read_bytes() == right[name].read_bytes():
            found = []
        else:
            try:
                tables = [_read(side[name]) for side in (left, right)]
                if name == "originals.csv" and figures:
                    tables = [x[~(x["paper"] + "/" + x["figure"]).isin(figures)] for x in tables]
                found = list(_differences(tables[0], tables[1], tolerance))
            except (ValueError, KeyError) as error:
                found = [f"cannot be read as a table ({str(error).strip()})"]
        if found:
            moved[name] = found
    compared = (left.keys() & right.keys()) | ((left.keys() | right.keys()) & checksums.keys())
    return Differences(len(compared), moved)


def _left_out(*folders: Path) -> tuple[dict[str, str], list[str]]:
    """If either is a bundle: its missing tables, and the figures that only one run could compare."""
    checksums, figures, roots = dict[str, str](), list[str](), list(map(_root, folders))
    for root in roots:
        with suppress(OSError, ValueError, KeyError, TypeError):
            found = json.loads((root / LEFT_OUT).read_bytes())
            checksums |= found["tables"]
            figures += found["originals"]
    return checksums, [
        x for x in figures if not all((root / f"originals/{x}.png").exists() for root in roots)
    ]


def _root(folder: Path) -> Path:
    return folder / "results" if (folder / "results").is_dir() else folder


def _tables(folder: Path) -> dict[str, Path]:
    root = _root(folder)
    paths = (path for suffix in ("csv", "json") for path in root.rglob(f"*.{suffix}") if path.is_file())
    tables = {path.relative_to(root).as_posix(): path for path in paths}
    tables = {name: path for name, path in tables.items() if name.split("/")[0] not in _NOT_RESULTS}
    if not tables:
        raise InputError(f"{folder} holds no tables. Give a run's results folder, or the folder above it.")
    return tables


def _read(path: Path) -> pd.DataFrame:
    if path.suffix == ".csv":
        # Read without a header, pandas refuses a row with more cells than names; else it shifts the columns.
        cells = pd.read_csv(path, dtype=str, keep_default_na=False, header=None)
        names = cells.iloc[0]
        names = names.where(~names.duplicated(), names + "." + names.index.astype(str))
        return cells.iloc[1:].set_axis(names.tolist(), axis=1).reset_index(drop=True)
    return pd.DataFrame([dict(_flatten(json.loads(path.read_text(encoding="utf-8")), ""))])


def _flatten(value: Any, key: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict | list) and value:
        for name, item in value.items() if isinstance(value, dict) else enumerate(value):
            if name not in _NOT_KEYS:
                yield from _flatten(item, f"{key}.{name}".lstrip("."))
    else:
        yield key, str(value)


def _differences(left: pd.DataFrame, right: pd.DataFrame, tolerance: float) -> Iterator[str]:
    if odd := sorted(set(left.columns) ^ set(right.columns)):
        yield f"in one run only: {', '.join(odd[:5])}{', ...' if len(odd) > 5 else ''}"
    named = all("id" in table and table["id"].is_unique for table in (left, right))
    if named:
        left, right = left.set_index("id"), right.set_index("id")
        yield from (f"{name}: in one run only" for name in left.index.symmetric_difference(right.index))
        left, right = left.align(right, join="inner", axis=0)
    elif len(left) != len(right):
        yield f"{len(left):,} rows against {len(right):,}"
        return
    for column in left.columns.intersection(right.columns):
        a, b = left[column], right[column]
        rows = np.flatnonzero(_moved(a, b, tolerance, one_scale=not named))
        for row in rows if named else rows[:1]:
            place = f"{left.index[row]}, {column}" if named else column
            if not named and len(left) > 1:
                place += f" in {rows.size:,} of {len(left):,} rows, first on line {row + 2}"
            yield f"{place}: {a.iloc[row][:70]!r} against {b.iloc[row][:70]!r}"


def _moved(a: pd.Series, b: pd.Series, tolerance: float, one_scale: bool) -> np.ndarray:
    """Which cells differ. The rows of the ledger have no common scale, so it has no floor."""
    x, y = (pd.to_numeric(cells, errors="coerce").to_numpy(dtype=float) for cells in (a, b))
    numeric = np.isfinite(x) & np.isfinite(y)
    moved = (a != b).to_numpy().copy()
    x, y = x[numeric], y[numeric]
    floor = min(FLOOR, tolerance) * np.abs(x).max(initial=0) if one_scale else 0
    moved[numeric] = np.abs(x - y) > np.maximum(tolerance * np.maximum(np.abs(x), np.abs(y)), floor)
    for row in np.flatnonzero(moved & ~numeric):
        moved[row] = not _same_words(a.iloc[row], b.iloc[row], tolerance)
    return moved


def _same_words(a: str, b: str, tolerance: float) -> bool:
    """Whether two sentences differ only in amounts that agree."""
    words = [_TOKEN.sub(lambda token: token["word"] or "#", text) for text in (a, b)]
    x, y = ([float(t[0].replace(",", "")) for t in _TOKEN.finditer(text) if not t["word"]] for text in (a, b))
    return words[0] == words[1] and len(x) == len(y) and bool(np.allclose(x, y, rtol=tolerance, atol=0))

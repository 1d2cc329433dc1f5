"""Which region each row belongs to."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from epiwaves.reading.notation import words
from epiwaves.reading.notation.words import quoted_names, tidy, tokens
from epiwaves.reading.tables.table import Table

ALL = "all"
BLANK = "(blank)"

_MARKUP = re.compile(r"</?[a-z]+>|&nbsp;")
_QUALIFIERS = words.FILLER | words.vocabulary("name names nom nombre denominazione and or territories")


@dataclass(frozen=True)
class Labels:
    """For each row, the position of its name in `names`."""

    names: list[str]
    codes: np.ndarray

    def groups(self) -> dict[str, np.ndarray]:
        """Each name's rows, in the order of the file."""
        order = np.argsort(self.codes, kind="stable")
        ends = np.cumsum(np.bincount(self.codes, minlength=len(self.names)))
        return {
            name: rows for name, rows in zip(self.names, np.split(order, ends[:-1]), strict=True) if len(rows)
        }


def label(cells: Sequence[str]) -> Labels:
    """Cells that differ in their spacing only share a name."""
    names: dict[str, int] = {}
    codes = {cell: names.setdefault(tidy(cell), len(names)) for cell in dict.fromkeys(cells)}
    return Labels(list(names), np.fromiter(map(codes.__getitem__, cells), np.int32, len(cells)))


def repeats(days: np.ndarray, *codes: np.ndarray) -> int:
    """The number of rows that share their date and labels with an earlier one."""
    keys = np.array([days, *codes])
    keys = keys[:, np.lexsort(keys)]
    return int((keys[:, 1:] == keys[:, :-1]).all(axis=0).sum())


def whole_of(names: Collection[str]) -> str | None:
    """The region that is taken if none is asked for."""
    return ALL if ALL in names else None


def given_regions(table: Table, wanted: str | None) -> list[int] | None:
    if wanted is None:
        return None
    return [] if wanted.lower() == "none" else [table.locate(wanted, "--region-column")]


def aliases(table: Table, free: Sequence[int], groups: dict[str, np.ndarray]) -> dict[str, str]:
    """The names and codes in other columns that each belong to one region alone."""
    found: dict[str, str] = {}
    for i in free if len(groups) > 1 else ():
        if tokens(table.names[i]) & (words.REGION | words.CODE | {"name", "abbreviation"}):
            labels = label(table.cells(i))
            owners: dict[str, list[str]] = {}
            for region, rows in groups.items():
                for code in np.unique(labels.codes[rows])[:2]:
                    owners.setdefault(labels.names[code], []).append(region)
            if len(owners) <= len(groups):
                found |= {name: regions[0] for name, regions in owners.items() if name and len(regions) == 1}
    return found


def named_regions(table: Table, free: Sequence[int]) -> list[int]:
    """The columns whose names say that they hold regions, finest first, without those that add nothing."""
    found = []
    for i in free:
        said = tokens(table.names[i]) - _QUALIFIERS
        if said and said <= words.REGION and not table.is_empty(i):
            found.append((max(n for n, level in enumerate(words.REGION_LEVELS) if said & level), i))
    columns = [i for _, i in sorted(found)]
    if len(columns) > 1:
        together = len(set(zip(*map(table.cells, columns), strict=True)))
        names_first = sorted(columns, key=lambda i: not tokens(table.names[i]) & {"name"})
        return next(([i] for i in names_first if len(set(table.cells(i))) == together), columns)
    return columns


def dividing_column(table: Table, free: Sequence[int], days: np.ndarray, codes: np.ndarray) -> int | None:
    """The column of labels, if there is one, that tells apart nearly all the rows that share a date."""
    before = repeats(days, codes)
    if not before:
        return None
    left = {}
    for i in free:
        said = tokens(table.names[i])
        is_text = table.share(i, "text") >= 0.5
        if (is_text or said & (words.CODE | words.REGION | {"age"})) and not said <= words.REPLICATE:
            labels = label(table.cells(i))
            # In a long table a label comes back; one that does not is a remark or a record's number.
            if days.min() == days.max() or len(labels.names) <= len(table) / 2:
                left[i] = (repeats(days, codes, labels.codes), not is_text, bool(said & words.CODE))
    best = min(left, key=left.__getitem__, default=None)
    # One repeated row with a remark of its own does not make the remarks regions.
    return best if best is not None and left[best][0] <= before / 5 and before >= len(table) / 10 else None


def label_rows(table: Table, columns: Sequence[int], days: np.ndarray, notes: list[str]) -> Labels:
    """The regions that these columns name, joined as 'county, state' if there are several."""
    if not columns:
        return Labels([ALL], np.zeros(len(table), np.int32))
    notes.append(f"Regions are in {quoted_names(table.names[i] for i in columns)} (--region-column).")
    if len(columns) == 1:
        labels = _filled_down(label(table.cells(columns[0])), days, notes)
    else:
        rows = zip(*map(table.cells, columns), strict=True)
        labels = label([", ".join(filter(None, map(str.strip, row))) for row in rows])
    labels = _joined(labels, days, notes)
    return Labels([name or (BLANK if len(labels.names) > 1 else ALL) for name in labels.names], labels.codes)


def _joined(labels: Labels, days: np.ndarray, notes: list[str]) -> Labels:
    """Names that differ in case, accents, punctuation or markup are one, if stray or on other dates."""
    alike: dict[str, list[str]] = {}
    groups = labels.groups()
    for name in groups:
        alike.setdefault(words.key(_MARKUP.sub("", name)), []).append(name)
    codes, joined = labels.codes.copy(), []
    for key, names in alike.items():
        dates = [np.unique(days[groups[name]]) for name in names] if key and len(names) > 1 else []
        stray = sum(map(len, dates)) < 1.1 * max(map(len, dates), default=0)
        if stray or (dates and not repeats(np.concatenate(dates))):
            usual = max(names, key=lambda name: len(groups[name]))
            codes[np.concatenate([groups[name] for name in names])] = labels.codes[groups[usual][0]]
            joined.append(usual)
    if joined:
        notes.append(f"Several spellings were taken as one region for {quoted_names(joined)}.")
    return Labels(labels.names, codes)


def _filled_down(labels: Labels, days: np.ndarray, notes: list[str]) -> Labels:
    """Merged cells name a region once, at the top of its rows."""
    if "" not in labels.names[1:] or days.min() == days.max():
        return labels
    named = labels.codes != labels.names.index("")
    if named.sum() >= len(labels.names) or named.mean() > 0.5:
        return labels
    notes.append("A row that names no region belongs to the region above it.")
    last_named = np.maximum.accumulate(np.where(named, np.arange(len(named)), 0))
    return Labels(labels.names, labels.codes[last_named])


def provinces_used(provinces: list[str]) -> tuple[np.ndarray, str]:
    """Which of a country's rows to use, and a sentence that says so: its own if any, else all provinces'."""
    own = np.array([not province for province in provinces])
    names = [province for province in dict.fromkeys(provinces) if province]
    listed = quoted_names(names, 40)
    if not own.any():
        return ~own, f"It has no row of its own; the sum of its provinces was used: {listed}."
    left_out = f"; the rows of its territories were left out: {listed}" if names else ""
    return own, f"Its own row was used{left_out}."

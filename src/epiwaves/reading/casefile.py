"""A parsed file, from which each region's series is taken."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from epiwaves.reading.delimited import open_text
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.records import json_rows, pandas_rows, parquet_rows
from epiwaves.reading.regions import ALL
from epiwaves.reading.sheet import Sheet, read_sheet
from epiwaves.reading.source import Source, inspect
from epiwaves.reading.table import NoTable
from epiwaves.reading.words import key, quoted_names, tidy, tokens
from epiwaves.reading.workbook import open_sheets
from epiwaves.series.cases import CaseSeries
from epiwaves.support.errors import InputError, suggest

_Home = tuple[Sheet, str] | str
"""Where a region's numbers are (a sheet, and its name there), or else why its sheet cannot be read."""


class CaseFile:
    """The regions of a file. `notes` are sentences on what was inferred about the file as a whole."""

    def __init__(
        self,
        homes: dict[str, _Home],
        notes: tuple[str, ...],
        default: str | None = None,
        aliases: dict[str, str] | None = None,
    ) -> None:
        self.regions = tuple(homes)
        self.notes = notes
        self._homes, self._default = homes, default
        self._aliases = {key(alias).lstrip("0"): name for alias, name in (aliases or {}).items()}
        self._by_key: dict[str, list[str]] = {}
        for name in homes:
            self._by_key.setdefault(key(name), []).append(name)

    def __repr__(self) -> str:
        return f"<CaseFile of {quoted_names(self.regions, 3)}>"

    def find(self, region: str | None = None) -> str:
        """The file's own spelling of a region's name or code, whatever its case, accents and punctuation."""
        if region is None:
            if self._default or len(self.regions) == 1:
                return self._default or self.regions[0]
            raise InputError(
                f"The file holds {len(self.regions)} regions: {quoted_names(self.regions)}. "
                "Choose with --region NAME, or take them all with --all-regions."
            )
        region = tidy(str(region))
        if region in self._homes:
            return region
        alike = self._by_key.get(key(region), []) if key(region) else []
        alike = [name for name in alike if name.casefold() == region.casefold()] or alike
        if len(alike) == 1:
            return alike[0]
        if not alike and (name := self._aliases.get(key(region).lstrip("0"))):
            return name
        if region == ALL and self._default:
            return self._default
        alike = alike or [name for name in self.regions if tokens(region) and tokens(region) <= tokens(name)]
        if self.regions == (ALL,):
            advice = (
                "The file has no column of regions: leave out --region, or give --region-column; if each "
                "region has a column, give --layout wide."
            )
        elif alike:
            advice = f"Did you mean {'one of ' if len(alike) > 1 else ''}{quoted_names(alike)}?"
        else:
            advice = suggest(region, self.regions)
        raise InputError(f"There is no region {region!r}. {advice}")

    def series(self, region: str | None = None) -> CaseSeries:
        """A region's unrepaired counts. A fault of this region raises InputError, and spares the others."""
        name = self.find(region)
        home = self._homes[name]
        try:
            if isinstance(home, str):
                raise InputError(home)
            series = home[0].series(home[1])
        except InputError as error:
            raise InputError(str(error) if name == ALL else f"{name}: {error}") from None
        return replace(series, region=name, notes=tuple(dict.fromkeys(self.notes + series.notes)))


def open_file(path: Path, options: ReadOptions, only: str | None = None) -> CaseFile:
    """If `only` one region is wanted and a sheet of that name holds it, the other sheets are not read."""
    source = inspect(path, options.member)
    if source.format == "workbook":
        return _open_workbook(source, options, only)
    if options.sheet is not None:
        raise InputError(f"{path} is a {source.format} file, which has no sheets. Leave out --sheet.")
    notes = [f"The table is {source.member!r} in the archive (--member)."] if source.member else []
    if source.format != "text":
        rows = json_rows(source) if source.format == "json" else parquet_rows(source)
        return _of_sheet(read_sheet(rows, None, options.model_copy(update={"header_row": 1}), notes))
    with open_text(source, options, notes) as (rows, separator):
        return _of_sheet(read_sheet(rows, separator, options, notes))


def open_pandas(table: pd.Series | pd.DataFrame, options: ReadOptions) -> CaseFile:
    """The same inference as for a file. A Series on dates is one region, with its name."""
    for name in ("sheet", "member", "encoding", "separator", "header_row"):
        if getattr(options, name) is not None:
            raise InputError(f"The option {name!r} is for reading a file. Leave it out for a pandas object.")
    implied: dict[str, object] = {"header_row": 1}
    if alone := isinstance(table, pd.Series) and table.index.nlevels == 1:
        implied |= {"date_column": "1", "value_column": "2", "region_column": "none", "layout": "long"}
    sheet = read_sheet(pandas_rows(table), None, options.model_copy(update=implied), [])
    return _of_sheet(sheet, str(table.name) if alone and table.name is not None else ALL)


def _of_sheet(sheet: Sheet, unnamed: str = ALL) -> CaseFile:
    layout = sheet.layout
    homes: dict[str, _Home] = {unnamed if name == ALL else name: (sheet, name) for name in layout.drafts}
    return CaseFile(homes, sheet.notes, unnamed if layout.default == ALL else layout.default, layout.aliases)


def _open_workbook(source: Source, options: ReadOptions, only: str | None) -> CaseFile:
    """Sheets without a table are passed over. Several sheets of one series each are regions."""
    tables: dict[str, Sheet | str] = {}
    passed: dict[str, str] = {}
    with open_sheets(source, options.sheet) as sheets:
        for title, rows in sorted(sheets.items(), key=lambda sheet: sheet[0] != only):
            name = tidy(title)
            try:
                tables[name] = read_sheet(rows, None, options, [f"The sheet is {name!r} (--sheet)."])
            except NoTable as error:
                passed[name] = str(error)
            except InputError as error:
                tables[name] = str(error)
            found = tables.get(name)
            if title == only and isinstance(found, Sheet) and list(found.layout.drafts) == [ALL]:
                return _of_sheet(found, name)

    readable = {name: sheet for name, sheet in tables.items() if isinstance(sheet, Sheet)}
    if not readable:
        for name, fault in (tables or passed).items():
            others = f" The sheets are {quoted_names(sheets)} (--sheet)." if len(sheets) > 1 else ""
            raise InputError(f"Sheet {name!r}: {fault}{others}")
        raise InputError(f"{source.path} has no visible sheet. Name a hidden one with --sheet.")
    if len(tables) == 1:
        [(name, sheet)] = readable.items()
        return _of_sheet(sheet, ALL if options.sheet is None else name)
    if any(len(sheet.layout.drafts) > 1 for sheet in readable.values()):
        raise InputError(f"Several sheets hold tables: {quoted_names(tables)}. Choose one with --sheet.")

    notes = [f"Each of {len(tables)} sheets was taken as a region (--sheet)."]
    if passed:
        notes.append(f"Sheets without a table of dates were left out: {quoted_names(passed)}.")
    homes: dict[str, _Home] = {
        name: table if isinstance(table, str) else (table, next(iter(table.layout.drafts)))
        for name, table in tables.items()
    }
    return CaseFile(homes, tuple(notes))

"""The sheets of an xlsx workbook, as rows of text."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import date
from typing import Any

import openpyxl

from epiwaves.reading.cells import Row
from epiwaves.reading.source import Source, check_size
from epiwaves.reading.words import locate
from epiwaves.support.errors import InputError


@contextmanager
def open_sheets(source: Source, wanted: str | None) -> Iterator[dict[str, Iterator[Row]]]:
    """The rows of the wanted sheet, or else of every visible one, by the sheet's name."""
    with source.open() as stream, warnings.catch_warnings():
        # openpyxl warns of styles and extensions that it drops, none of which holds a value.
        warnings.filterwarnings("ignore", module="openpyxl")
        packed: Any = io.BytesIO(stream.read()) if source.gzipped else stream
        with _damage_reported(source):
            members = zipfile.ZipFile(packed).infolist()
            check_size(source.path, sum(member.file_size for member in members))
            if not any(member.filename.endswith("workbook.xml") for member in members):
                raise InputError(
                    f"{source.path} is a zip archive but not an xlsx workbook. "
                    "Unpack it, or save the table as CSV or xlsx."
                )
            book = openpyxl.load_workbook(packed, read_only=True, data_only=True, keep_links=False)
        with closing(book):
            sheets = book.worksheets
            if wanted is None:
                sheets = [sheet for sheet in sheets if sheet.sheet_state == "visible"]
            else:
                sheets = [sheets[locate(wanted, [sheet.title for sheet in sheets], "sheet", "--sheet")]]
            yield {sheet.title: _rows(sheet, source) for sheet in sheets}


@contextmanager
def _damage_reported(source: Source) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever the zip and XML layers raise
        raise InputError(
            f"{source.path} is a workbook that is cut short or damaged. Download or save it again."
        ) from error


def _rows(sheet: Any, source: Source) -> Iterator[Row]:
    with _damage_reported(source):
        sheet.reset_dimensions()  # many programs declare a wrong size, which would cut the table short
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            cells = [_text(value) for value in values]
            while cells and not cells[-1]:
                cells.pop()
            yield number, cells


def _text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, float):
        # With an exponent, a true 1.234 cannot be taken for a thousand and more.
        return f"{value:.0f}" if value.is_integer() else f"{value:.16e}"
    return str(value)

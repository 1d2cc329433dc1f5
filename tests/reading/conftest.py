"""Fixtures that write the small files of the reader's tests."""

import openpyxl
import pytest

from epiwaves.reading import read_series


@pytest.fixture
def write(tmp_path):
    """Write text or bytes, or a list of lines, and give the path."""

    def writer(content, name="cases.csv"):
        if isinstance(content, list):
            content = "\n".join(content) + "\n"
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return writer


@pytest.fixture
def read(write):
    """The series of a file with this content."""
    return lambda content, region=None, **options: read_series(write(content), region, **options)


@pytest.fixture
def workbook(tmp_path):
    """Write an xlsx file from lists of rows, by the name of their sheet."""

    def writer(**sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "cases.xlsx")
        return tmp_path / "cases.xlsx"

    return writer

"""One table, saved in the ways that people and their programs save it, always reads the same."""

import csv
import gzip
import io
import random
import unicodedata
from datetime import date, timedelta

import pytest

from epiwaves.reading import open_cases

DAYS = [date(2021, 1, 25) + timedelta(i) for i in range(12)]
TRUTH = {
    "Île Verte": [812, 950, 1204, 1830, 2400, 1975, 1500, 1100, 990, 640, 300, 0],
    "Korea, South": [5, 9, 4, 30, 22, 41, 12, 18, 7, 3, 8, 2],
}
LAYOUTS = {
    "long": [["date", "region", "cases"]]
    + [[day, name, n] for name, counts in TRUTH.items() for day, n in zip(DAYS, counts, strict=True)],
    "a column a date": [["region", *DAYS]] + [[name, *counts] for name, counts in TRUTH.items()],
    "a column a region": [["date", *TRUTH], *map(list, zip(DAYS, *TRUTH.values(), strict=True))],
}


def each(kind, change):
    return lambda rows: [[change(cell) if isinstance(cell, kind) else cell for cell in row] for row in rows]


def with_total(rows):
    columns = list(zip(*rows[1:], strict=True))[1:]
    return [*rows, ["Total", *(sum(c) if isinstance(c[0], int) else "" for c in columns)]]


CHANGES = {
    "none": lambda rows: rows,
    "title": lambda rows: [["Daily cases, by region"], [], *rows],
    "export details": lambda rows: [["Exported", date(2024, 5, 1)], ["Rows", 24], ["Source", "us"], *rows],
    "row of groups": lambda rows: [["Where", "Figures"], *rows],
    "row of units": lambda rows: [rows[0], ["", *["(persons)"] * (len(rows[0]) - 1)], *rows[1:]],
    "footnotes": lambda rows: [
        *rows,
        [],
        ["Source: a laboratory"],
        ["* provisional"],
        ["Updated 5 May 2024."],
    ],
    "total": with_total,
    "total and footnote": lambda rows: [*with_total(rows), ["Notes"]],
    "empty rows": lambda rows: [*rows[:2], [], ["  "], [""] * 3, *rows[2:], [""] * 3],
    "unsorted": lambda rows: [rows[0], *random.Random(1).sample(rows[1:], len(rows) - 1)],
    "reversed columns": lambda rows: [row[::-1] for row in rows],
    "offset": lambda rows: [[], *(["", *row] for row in rows)],
    "empty last column": lambda rows: [[*row, ""] for row in rows],
    "remarks": lambda rows: [[*rows[0], "remark"], *([*row, "checked"] for row in rows[1:])],
    "index": lambda rows: [["", *rows[0]], *([i, *row] for i, row in enumerate(rows[1:]))],
    "capitals": each(str, lambda cell: cell if cell in TRUTH else cell.upper()),
    "spaces": each(object, lambda cell: f" {cell} "),
    "no-break spaces": each(str, lambda cell: cell.replace(" ", "\xa0")),
    "separate accents": each(str, lambda cell: unicodedata.normalize("NFD", cell)),
    "thousands commas": each(int, "{:,}".format),
    "thousands points": each(int, lambda n: f"{n:,}".replace(",", ".")),
    "thousands spaces": each(int, lambda n: f"{n:,}".replace(",", "\u202f")),
    "decimal points": each(int, "{:.1f}".format),
    "decimal commas": each(int, "{},00".format),
    "exponents": each(int, "{:.4E}".format),
    "day first": each(date, "{:%d/%m/%Y}".format),
    "month first": each(date, lambda day: f"{day.month}/{day.day}/{day:%y}"),
    "month names": each(date, "{:%d %b %Y}".format),
    "serials": each(date, lambda day: (day - date(1899, 12, 30)).days),
    "compact dates": each(date, "{:%Y%m%d}".format),
    "time stamps": each(date, "{}T23:30:00-05:00".format),
}


def as_text(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **({"lineterminator": "\n"} | dialect)).writerows(rows)
    return text.getvalue()


SAVINGS = {
    "byte-order mark and CRLF": lambda rows: as_text(rows, lineterminator="\r\n").encode("utf-8-sig"),
    "CR": lambda rows: as_text(rows, lineterminator="\r"),
    "no last line end": lambda rows: as_text(rows).rstrip(),
    "semicolons": lambda rows: as_text(rows, delimiter=";"),
    "bars": lambda rows: as_text(rows, delimiter="|"),
    "spaces": lambda rows: as_text(rows, delimiter=" "),
    "sep line": lambda rows: "sep=;\n" + as_text(rows, delimiter=";"),
    "all quoted": lambda rows: as_text(rows, quoting=csv.QUOTE_ALL),
    "code fence": lambda rows: f"```csv\n{as_text(rows)}```\n",
    "UTF-16 with tabs": lambda rows: as_text(rows, delimiter="\t").encode("utf-16"),
    "UTF-16 without a mark": lambda rows: as_text(rows).encode("utf-16-be"),
    "UTF-32": lambda rows: as_text(rows).encode("utf-32"),
    "cp1252": lambda rows: as_text(rows).encode("cp1252"),
    "one stray byte": lambda rows: as_text(rows).encode().replace("Î".encode(), b"\xce", 1),
    "gzip": lambda rows: gzip.compress(as_text(rows).encode()),
}


def check(path):
    file = open_cases(path)
    assert sorted(file.regions) == sorted(TRUTH)
    for name, counts in TRUTH.items():
        series = file.series(name)
        assert series.counts.tolist() == counts
        assert list(series.counts.index.date) == DAYS
        assert (series.cadence, series.cumulative) == ("daily", False)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("change", CHANGES)
def test_a_changed_table_reads_the_same(write, workbook, layout, change):
    rows = CHANGES[change](LAYOUTS[layout])
    check(write(as_text(rows)))
    check(write(as_text(rows, delimiter=";")))
    check(workbook(Data=rows))


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("saving", SAVINGS)
def test_another_way_of_saving_reads_the_same(write, layout, saving):
    check(write(SAVINGS[saving](LAYOUTS[layout])))


def test_nothing_depends_on_the_name_of_the_file(write):
    text = as_text(LAYOUTS["long"])
    first, second = (open_cases(write(text, name)) for name in ("a.csv", "lab's cases (v2).XLSX"))
    assert (first.regions, first.series("ile verte").notes) == (
        second.regions,
        second.series("Île Verte").notes,
    )

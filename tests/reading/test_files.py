"""Files that are no table, workbooks, encodings, options and limits."""

import gzip
import io
import subprocess
import sys
import tracemalloc
import zipfile
from contextlib import suppress
from datetime import datetime

import pytest
from hypothesis import HealthCheck, given, settings, strategies as st

from epiwaves import InputError
from epiwaves.reading import ReadOptions, open_cases, read_series
from epiwaves.reading.unpacking import source

PLAIN = "date,cases\n2021-01-01,4\n2021-01-02,2\n"
ROWS = [["date", "cases"], [datetime(2021, 1, 1, 12), 4], [datetime(2021, 1, 2, 9), 2]]


def zipped(name, content):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr(name, content)
    return archive.getvalue()


REFUSED = {
    "is empty": b"",
    "file is empty": b"\xef\xbb\xbf\n \n,,\n",
    "no rows of data": "date,cases\n",
    "web page": "\n<!DOCTYPE html><html><body>Not found</body></html>",
    "not valid JSON": '[{"date": "2021-01-01"',
    "no list of records": '{"error": "not found"}',
    "Git LFS": "version https://git-lfs.github.com/spec/v1\n",
    "password-protected workbook": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    "binary": bytes(range(40)) * 9,
    "gzip file that is cut short": gzip.compress(PLAIN.encode())[:-9],
    "zip archive that is cut short": zipped("xl/workbook.xml", "x")[:-9],
    "one that is cut short or damaged": zipped("[Content_Types].xml", "x"),
    "Parquet file that is cut short": b"PAR1 and no more",
    "not valid utf-16": PLAIN.encode("utf-16")[:-1],
    "Line 2 has a quotation mark": 'date,cases,note\n2021-01-01,4,"late\n2021-01-02,2,\n',
    "No column holds dates": "name,cases\nAnn,4\nBo,2\n",
    "No column holds counts": "date,name\n2021-01-01,Ann\n2021-01-02,Bo\n",
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_is_no_table_is_named(read, message):
    with pytest.raises(InputError, match=message):
        read(REFUSED[message])


@pytest.mark.parametrize(("name", "message"), [(".", "is a folder"), ("absent.csv", "There is no file")])
def test_what_is_no_file_is_named(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        read_series(tmp_path / name)


NAMES = {
    "cp1251": "Москва Тверь Новосибирск",
    "gbk": "北京 上海 广东",
    "cp932": "東京都 大阪府 北海道",
    "cp949": "서울 부산 경기",
    "cp950": "台北市 高雄市 桃園市",
    "cp1250": "Łódzkie Śląskie Małopolskie",
    "cp1252": "København Genève Neuchâtel",
    "cp1253": "Αττική Κρήτη Θεσσαλία",
}


@pytest.mark.parametrize("encoding", NAMES)
@pytest.mark.parametrize("count", [1, 3])
def test_a_code_page_is_guessed_and_the_guess_is_stated(read, encoding, count):
    names = NAMES[encoding].split()[:count]
    content = "date,region,cases\n" + "".join(f"2021-01-0{d},{name},4\n" for name in names for d in (1, 2))
    series = read(content.encode(encoding), names[0])
    assert series.region == names[0] and any("--encoding" in note for note in series.notes)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("2021-01-01,4\n2021-01-02,2\n", {}),
        ("Flu\n2021-01-01,4\n2021-01-02,2\n", {}),
        (",0\n2021-01-01,4\n2021-01-02,2\n", {}),
        (",flu\n2021-01-01,4\n2021-01-02,2\n", {}),
        ('"date","flu"\n"1",2021-01-01,4\n"2",2021-01-02,2\n', {}),
        ("date,cases\n2021-01-01,4\ndate,cases\n2021-01-02,2\n", {}),
        ('date,cases,note\n2021-01-01,4,"late,\nbut whole"\n2021-01-02,2\n', {}),
        ("| date | cases |\n|---|---|\n| 2021-01-01 | 4 |\n| 2021-01-02 | 2 |\n", {}),
        ("date   cases\n2021-01-01   4\n2021-01-02   2\n", {}),
        ("2020-01-01,9\n2020-01-02,9\n" + PLAIN, {"header_row": 3}),
        ("2021-01-01:4\n2021-01-02:2\n", {"header_row": 0, "separator": ":"}),
    ],
)
def test_unusual_headers(read, content, options):
    assert read(content, **options).counts.tolist() == [4, 2]


def test_a_sheet_of_notes_is_passed_over(workbook):
    file = open_cases(workbook(About=[["Cases"], ["Updated", datetime(2024, 1, 1)]], Data=ROWS, Empty=[]))
    assert (file.regions, file.series().counts.tolist()) == (("all",), [4, 2])


def test_sheets_of_one_series_are_regions(workbook):
    path = workbook(
        North=ROWS,
        South=[*ROWS, ["2021-01-03", 1.234]],
        Bad=[["date", "cases", "cases"], ["2021-01-03", 1, 2]],
    )
    file = open_cases(path)
    assert file.regions == ("North", "South", "Bad")
    assert file.series("south").counts.tolist() == [4, 2, 1.234]
    assert read_series(path, "South").counts.equals(read_series(path, sheet=2).counts)
    with pytest.raises(InputError, match=r"^Bad: .*--value-column"):
        file.series("Bad")


def test_sheets_of_several_regions_are_asked_about(workbook):
    rows = [["date", "A", "B"], ["2021-01-01", 4, 2]]
    path = workbook(Cases=rows, Deaths=rows)
    with pytest.raises(InputError, match=r"'Cases', 'Deaths'.*--sheet"):
        open_cases(path)
    with pytest.raises(InputError, match="Did you mean 'Cases'"):
        read_series(path, "B", sheet="Case")
    assert read_series(path, "B", sheet="cases").counts.tolist() == [2]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"date_colum": "x"}, "Did you mean 'date_column'"),
        ({"date_order": "dym"}, "--date-order cannot be 'dym'"),
        ({"separator": "ab"}, "--separator takes one character"),
        ({"decimal": ",", "thousands": "comma"}, "must differ"),
        ({"encoding": "rot13"}, "not a text encoding"),
        ({"value_column": "case"}, "Did you mean 'cases'"),
        ({"value_column": "date"}, "holds the dates"),
        ({"header_row": 9}, "Row 9 is empty"),
        ({"sheet": "Data"}, "has no sheets"),
    ],
)
def test_bad_options(read, options, message):
    with pytest.raises(InputError, match=message):
        read(PLAIN, **options)


def test_the_options_load_without_numpy():
    code = "import sys, epiwaves.reading; print(sorted({'numpy', 'pandas'} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
    assert all(field.description for field in ReadOptions.model_fields.values())


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda data: zipped("xl/workbook.xml", data)])
def test_the_limit_is_on_the_unpacked_size(read, monkeypatch, pack):
    monkeypatch.setattr(source, "MAX_BYTES", 10_000)
    with pytest.raises(InputError, match="limit of 1 GB unpacked"):
        read(pack(PLAIN.encode() * 1000))


def test_memory_is_a_few_numbers_a_cell(write):
    def peak(regions):
        dates = ",".join(f"{year}-{month}-1" for year in range(2000, 2020) for month in range(1, 13))
        path = write([f"region,{dates}", *(f"R{i}" + ",12345" * 240 for i in range(regions))])
        tracemalloc.start()
        try:
            open_cases(path)
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(600) < 150 * 600 * 240


CELLS = st.sampled_from(
    [
        *("date", "cases", "region", "year", "week", "Total", "A", "", '"', "NA", "Province/State"),
        *("Country/Region", "2021-01-01", "2021-01-02", "1/2/21", "2021-W01", "Jan-21", "44197", "2021"),
        *("1", "0", "-3", "1.234", "1e999", "99999999", "é\0"),
    ]
)


@settings(max_examples=300, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.lists(CELLS, max_size=4).map(",".join), max_size=6))
def test_any_table_gives_a_sound_series_or_a_plain_refusal(write, lines):
    with suppress(InputError):
        file = open_cases(write(lines))
        assert file.regions
        for region in file.regions:
            index = file.series(region).counts.index
            assert index.is_unique
            assert index.is_monotonic_increasing

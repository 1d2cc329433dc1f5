import json

import pandas as pd
import pytest
from support import epiwaves

from epiwaves.cli import main
from epiwaves.reading import ReadOptions
from epiwaves.series.wave_options import WaveOptions
from epiwaves.support.files import portable_name
from epiwaves.support.validation import fields_by_option


@pytest.fixture
def run(capsys):
    def command(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(["analyze", *map(str, arguments)])
        return stop.value.code or 0, *capsys.readouterr()

    return command


@pytest.fixture
def regions(tmp_path, bells):
    counts = {"Korea, South": bells(300, 80, 200), "Broken": [7] + [None] * 299, "Taiwan*": bells(300, 150)}
    dates = pd.date_range("2021-01-01", periods=300)
    path = tmp_path / "lab's wave study" / "my cases (v2).csv"
    path.parent.mkdir()
    tables = [pd.DataFrame({"date": dates, "region": name, "new_cases": c}) for name, c in counts.items()]
    pd.concat(tables).to_csv(path, index=False)
    return path


def test_the_example_prints_json_alone():
    done = epiwaves("analyze", "--example", "--json")
    result = json.loads(done.stdout)
    assert (done.returncode, done.stderr) == (0, "")
    assert result.keys() >= {"region", "start", "end", "total", "waves", "intervals", "warnings"}
    assert (
        list(pd.to_datetime([wave["peak"] for wave in result["waves"]]).diff().days[1:])
        == result["intervals"]
    )


def test_the_summary_says_what_was_found_inferred_and_repaired(run):
    code, out, _ = run("--example")
    assert code == 0
    for words in (
        "Simulated example",
        "5 waves",
        "95% range",
        "--date-column",
        "gap",
        "(memory): Immunity wanes",
    ):
        assert words in out


def test_a_fall_in_a_cumulative_file(run, tmp_path):
    rows = "".join(f"2021-01-0{day},{count}\n" for day, count in enumerate([100, 150, 140, 200], 1))
    (tmp_path / "cases.csv").write_text("date,cumulative_cases\n" + rows)
    result = json.loads(run(tmp_path / "cases.csv", "--json")[1])
    assert (result["total"], result["waves"]) == (100, [])
    assert "falls by 10" in result["warnings"][0]


def test_an_unreadable_region_does_not_stop_the_rest(run, regions, tmp_path):
    code, out, err = run(regions, "--all-regions", "--json", "--out", tmp_path / "out")
    results = {result["region"]: result for result in map(json.loads, out.splitlines())}
    assert code == 0
    assert results["Broken"]["error"] in err
    assert results["Korea, South"]["intervals"] == [120]
    table = pd.read_csv(tmp_path / "out/summary.csv", index_col="region")
    assert table["waves"].dropna().to_dict() == {"Korea, South": 2, "Taiwan*": 1}
    for name in ("Korea, South", "Taiwan*"):
        page = (tmp_path / "out" / portable_name(name) / "index.html").read_text("utf-8")
        assert 'href="../index.html"' in page and regions.name in page
        assert f'href="{portable_name(name)}/index.html"' in (tmp_path / "out/index.html").read_text("utf-8")


def test_all_regions_get_a_line_each(run, regions):
    out = run(regions, "--all-regions")[1]
    assert "2 waves, 120 days apart" in out
    assert "Analysed 2 of 3 regions" in out


def test_options_reach_the_reader_and_the_finder(run, regions):
    assert json.loads(run(regions, "--region", "taiwan", "--region", "Taiwan*", "--json")[1])["waves"]
    assert not json.loads(run(regions, "--where", "region=Taiwan*", "--min-height", "2e3", "--json")[1])[
        "waves"
    ]


def test_the_prominence_reaches_the_finder(run):
    counts = [len(json.loads(run("--example", "--prominence", x, "--json")[1])["waves"]) for x in (0.2, 0.99)]
    assert counts[0] == 5 > counts[1]


def test_help_lists_every_option(run):
    out = run("--help")[1]
    assert all(
        f"--{name.replace('_', '-')}" in out
        for name in fields_by_option(ReadOptions) | fields_by_option(WaveOptions)
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "--all-regions"),
        (["--example"], "either a FILE or --example"),
        (["--region", "Taiwan", "--all-regions"], "either --region or --all-regions"),
        (["--region", "Taiwan", "--region", "Atlantis"], "no region 'Atlantis'"),
        (["--region", "Taiwan", "--region", "Broken"], "Broken"),
        (["--region", "Taiwan", "--prominence", "nan"], "--prominence"),
        (["--region", "Taiwan", "--where", "age"], "COLUMN=VALUE"),
    ],
)
def test_bad_input_exits_2_with_one_message(run, regions, arguments, cause):
    code, out, err = run(regions, "--json", *arguments)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_an_unwritable_folder_is_named(run, regions):
    code, out, err = run("--example", "--out", regions)
    assert (code, out) == (2, "")
    assert "Cannot write" in err

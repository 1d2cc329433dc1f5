"""`epiwaves verify`."""

import json

import pytest

from epiwaves.cli import main

FILES = {
    "claims.csv": "id,computed,value,verdict\na.x,26.104 days,26.104,reproduced\na.y,1e-9,1e-9,differs\n",
    "figures/fig1.csv": "date,cases\n2021-01-01,1000\n2021-01-02,1e-12\n",
    "tables/model.json": '{"spread": 36.088, "engine": "tftb", "flips": []}',
    "words.csv": "id,text,cause\n"
    "a.z,It peaked on 29 March 2022 at 2.0001 times Eq. (13) in 2021-04 or since 2020.,data\n",
}


@pytest.fixture
def verify(tmp_path, capsys):
    def run(old="", new="", *flags):
        for side in ("ours", "theirs"):
            for name, text in FILES.items():
                path = tmp_path / side / "results" / name
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text.replace(old, new) if side == "theirs" else text)
                if side == "theirs" and old == name:
                    path.unlink()
        with pytest.raises(SystemExit) as stop:
            main(["verify", str(tmp_path / "theirs"), str(tmp_path / "ours/results"), *flags])
        return stop.value.code, capsys.readouterr().out

    return run


@pytest.mark.parametrize(
    ("old", "new"), [("", ""), ("26.104", "26.105"), ("1e-12", "3e-12"), ("tftb", "own")]
)
def test_round_off_has_not_moved(verify, old, new):
    code, out = verify(old, new)
    assert code == 0 and "4 tables" in out and "Tolerance: 0.0001" in out


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("reproduced", "differs", "a.x, verdict"),
        ("26.104", "26.2", "a.x, value"),
        ("1e-9", "2e-9", "a.y, value"),
        (",1000", ",1001", "cases in 1 of 2 rows"),
        (",1000", ",", "cases in 1 of 2 rows"),
        ("2021-01-02", "2021-01-03", "date in 1 of 2 rows"),
        ("2021-01-02,1e-12\n", "", "2 rows against 1"),
        ("a.y", "a.z", "a.z: in one run only"),
        ("36.088", "37", "spread"),
        ("{", "", "cannot be read"),
        ("figures/fig1.csv", "", "only in"),
    ],
)
def test_what_moved_is_named(verify, old, new, named):
    code, out = verify(old, new)
    assert code == 1 and named in out


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("March 2022", "March 2023"),
        ("since 2020", "since 2021"),
        ("29 March", "28 March"),
        ("(13)", "(14)"),
        ("2021-04", "2022-04"),
    ],
)
@pytest.mark.parametrize("tolerance", ["1e-3", "0.1"])
def test_no_tolerance_hides_a_changed_year_day_or_label(verify, old, new, tolerance):
    code, out = verify(old, new, "--tolerance", tolerance)
    assert code == 1 and "a.z, text" in out


def test_an_amount_in_the_same_sentence_has_the_tolerance(verify):
    assert verify("2.0001", "2.001", "--tolerance", "1e-3")[0] == 0


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        (FILES["words.csv"], FILES["words.csv"].replace(",cause", "").replace(",data", ""), "only: cause"),
        (FILES["figures/fig1.csv"], "date\n2021-01-01\n2021-01-02\n", "only: cases"),
        (', "flips": []', "", "only: flips"),
        (",cause", "", "cannot be read"),
    ],
)
def test_a_dropped_column_is_named(verify, old, new, named):
    code, out = verify(old, new)
    assert code == 1 and named in out


def test_the_tolerance_can_be_widened(verify):
    code, out = verify(",1000", ",1001", "--tolerance", "0.01", "--json")
    assert (code, json.loads(out)["moved"]) == (0, {})


def test_a_folder_without_tables_is_bad_input_not_a_pass(tmp_path, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["verify", str(tmp_path), str(tmp_path)])
    assert "holds no tables" in capsys.readouterr().err

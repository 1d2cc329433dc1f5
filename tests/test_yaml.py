"""YAML as people type it: it is read as it was meant, or refused with its line and the remedy."""

import hashlib
import json
from datetime import date
from types import SimpleNamespace
from typing import Any, Literal

import pytest
import yaml
from hypothesis import given, settings, strategies as st
from pydantic import Field, model_validator
from support import ROOT

from epiwaves import InputError
from epiwaves.datasets.downloads import fetch
from epiwaves.datasets.pins import DamagedDatasetError, Dataset
from epiwaves.support.errors import under
from epiwaves.support.files import read_yaml
from epiwaves.support.validation import Validated, read_entries
from epiwaves.support.yaml_places import as_typed, in_file, line_of
from workflow.config_files import ConfigFiles
from workflow.schema import checked


@pytest.fixture
def written(tmp_path):
    def write(text, name="paper.yaml"):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        *{"0130": 130, "1_000": 1000, "0x1f": 31, "1e7": 1e7, "1/60": 1 / 60, "-.5": -0.5, "−3": -3}.items(),
        *{"yes": True, "Off": False, "~": None, "2021-02-03": date(2021, 2, 3), "0.5\xa0": 0.5}.items(),
        *((x, x) for x in ("2:30", "-x", "y", "=", "1/0", "2016/17", "10.1063/5.0161222", "2021-02-30")),
        *{
            "'1e7'": "1e7",
            "!!str 12": "12",
            r'"$\\nu$ \u03b2"': r"$\nu$ β",
            r'"$5\nor $6"': "$5\nor $6",
        }.items(),
    ],
)
def test_a_value_is_read_as_it_was_meant(written, typed, value):
    found = read_yaml(written(f"a: {typed}"))["a"]
    assert found == value and isinstance(found, type(value))


def test_keys_are_names_and_anchors_merge(written):
    text = "a: &base {N: 1, y: 2, on: 3, no: 4, null: 5}\nb: {<<: *base, y: 6}"
    assert read_yaml(written(text))["b"] == {"N": 1, "y": 6, "on": 3, "no": 4, "null": 5}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_from_windows_is_read(written, encoding):
    text = "a: β\r\nb: |\r\n  x\r\n  y\r\n"
    assert read_yaml(written(text.encode(encoding))) == {"a": "β", "b": "x\ny\n"}


def test_json_is_read(written):
    values = {"papers": ["😀/a\\b"], "zeta": 1e-5}
    assert read_yaml(written(json.dumps(values, indent="\t"))) == values


def test_our_files_and_those_of_earlier_releases_mean_what_they_do_to_pyyaml():
    patterns = (
        "config.yaml",
        "scripts/*/*/*.yaml",
        "tests/release/config.yaml",
        "tests/release/paper-*/*.yaml",
    )
    for path in (path for pattern in patterns for path in ROOT.glob(pattern)):
        assert read_yaml(path) == yaml.load(path.read_bytes(), yaml.CSafeLoader), path


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{x + 1}: &a{x + 1} [{f'*a{x}, ' * 9}]\n" for x in range(30))
SLIPS = [
    ("a: 1\nb: 2\na: 3", 4, "'a' stands twice, in line 2 and in line 4"),
    (r'title: "$\beta$ and $\alpha$"', 2, "single quotes"),
    (r'title: "$\gamma$"', 2, "single quotes"),
    (r'title: "the rate $\nu_1$"', 2, "single quotes"),
    (r'file: "C:\new\run.csv"', 2, "single quotes"),
    ("a:\n\tb: 1", 3, "tab"),
    ("a:\n\xa0\xa0b: 1", 3, "no-break"),
    ("a:\xa01\nb: 2", 2, "no-break"),
    ("a: 1\nb: é".encode("cp1252"), 3, "UTF-8"),
    ("a: x\0", 2, "U[+]0000"),
    ("title: Covid-19: An essay", 2, "quotes: 'Covid-19: An essay'"),
    ("plot: *", 2, "quotes: '[*]'"),
    ("plot: *I", 2, "put it in quotes"),
    ("published: >5\nb: 1", 2, "quotes: '>5'"),
    ('says: "Waves" return', 2, "quotes: '\"Waves\" return'"),
    ("says: 'the model's'", 2, "apostrophe twice"),
    ("says: 'open\nb: 1", 2, "never closed"),
    ("a: [1, 2\nb: 3", 2, "not closed"),
    ("a: {value: peak(I, 3) / peak(I, 2), below: 1}", 2, r"quotes: 'peak\(I, 3\) / peak\(I, 2\)'"),
    ("a: [S, peak(I, 3)]", 2, r"quotes: 'peak\(I, 3\)'"),
    ("a: {says: Waves fade, and return., below: 1}", 2, "quotes: 'Waves fade, and return.'"),
    ("a: {about: 0,5}", 2, "after a point"),
    ("a: [1,000, 2]", 2, "Leave out the comma"),
    ("equations:\n  S' = -x\n  I' = x", 3, "put a [|]"),
    ("equations: |\nS' = -x\nI' = x", 3, "indent each line"),
    ("a:\n  beta:1\n  gamma: 2", 3, "space after the colon"),
    ("a:\n    b: 1\n  c: 2", 4, "indentation"),
    ("---\nb: 2", 2, "second document"),
    ("a: !!python/object/apply:os.getcwd []", 2, "special meaning"),
    ("a: &x [*x]", 2, "never end"),
    ("a:\n" + "- " * 50_000, 3, "deep"),
    (LAUGHS, 7, "too many values"),
]


@pytest.mark.parametrize(("text", "line", "remedy"), SLIPS, ids=[ascii(x[0][:30]) for x in SLIPS])
def test_a_slip_gets_its_line_and_its_remedy(written, text, line, remedy):
    with pytest.raises(InputError, match=f"paper.yaml, line {line}: .*{remedy}"):
        read_yaml(written(b"first: 1\n" + (text if isinstance(text, bytes) else text.encode())))


def test_a_huge_file_is_refused(written):
    with pytest.raises(InputError, match="over 1 MB"):
        read_yaml(written("#" * 1_000_001))


PIECES = [
    *"\n\n\t :,[]{}'\"\\*&!|>-?#%=(β\xa0",
    "a: ",
    "  ",
    "- ",
    "<<: ",
    "&x ",
    "*x",
    "1/6",
    "0_",
    "---",
    "\r",
]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_any_text_is_read_or_refused_with_a_line(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "any.yaml"
    path.write_bytes(text.encode())
    try:
        read_yaml(path)
    except InputError as error:
        assert f"{path}, line " in str(error)


class Parameter(Validated):
    value: float = Field(gt=0)
    scale: Literal["linear", "log"] = "linear"


class Entry(Validated):
    published: str = ""
    labels: list[str] = Field(default_factory=list)
    rate: float = 1
    parameters: dict[str, float | list[float] | Parameter] = Field(default_factory=dict)
    equations: str = ""
    anything: Any = None

    @model_validator(mode="after")
    def _parses(self):
        with under("equations", row=2):
            if "?" in self.equations:
                raise InputError("What is ?")
        return self


@pytest.mark.parametrize("typed", ["2023", "1/6", "5.80", "0130", "1e7", "2021-02-03"])
def test_where_text_is_wanted_it_stays_as_typed(written, typed):
    assert Entry.from_file(written(f"published: {typed}")).published == typed


def test_a_fraction_is_a_plain_number_where_one_is_wanted(written):
    entry = Entry.from_file(written("rate: '1/4'\nlabels: [1/4]\nparameters: {a: [1/4]}\nanything: 1/4"))
    assert (str(entry.rate), entry.labels, entry.parameters) == ("0.25", ["1/4"], {"a": [0.25]})
    assert json.dumps(entry.model_dump(mode="json")["anything"]) == "0.25"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rate: 2:30", "line 3, one: rate cannot be '2:30': it should be a number. Write it as in 1500,"),
        ("rate:", "line 3, one: rate has no value: it should be a number."),
        ("rat: 2", "line 3, one: Unknown key 'rat'. Did you mean 'rate'?"),
        ("labels: [no]", "line 3, one: labels.0 cannot be false: it should be text. If it is meant as text,"),
        (
            "parameters:\n    beta: high",
            "line 4, one: parameters.beta cannot be 'high': it should be a number, or a list, as in [a",
        ),
        ("parameters:\n    beta:\n      value: -1", "line 5, one: parameters.beta.value cannot be -1: it"),
        ("parameters: {beta: {valeu: 1}}", "line 3, one: Unknown key 'parameters.beta.valeu'. Did you mean"),
        ("parameters: {b: {value: 1, scale: lg}}", "be 'linear' or 'log'. Did you mean 'log'?"),
        ("parameters:\n    b:\n    - 1\n    - x", "line 6, one: parameters.b.1 cannot be 'x'"),
        ("equations: |\n    a = 1\n    b = ?", "line 5, one.equations: What is ?"),
    ],
)
def test_a_fault_gets_one_sentence_with_its_line(written, text, message):
    with pytest.raises(InputError) as raised:
        read_entries(written(f"one:\n  published: x\n  {text}"), Entry)
    assert message in str(raised.value) and str(raised.value).count("paper.yaml") == 1


def test_each_of_several_faults_gets_its_line_and_a_place_is_said_once(written):
    path = written("a:\n  rate: x\n  labels: 5.80\n")
    with pytest.raises(InputError) as raised, in_file(path), in_file(path), under("a"):
        Entry.checked(read_yaml(path)["a"])
    assert [line.partition(" cannot")[0] for line in str(raised.value).splitlines()] == [
        f"In {path}, line 3, a: labels",
        f"In {path}, line 2, a: rate",
    ]
    assert (line_of(path, ["a", "absent"]), as_typed(path, ["a", "labels"])) == (1, "5.80")


def config_with(*files, **flags):
    given = SimpleNamespace(config_settings=SimpleNamespace(configfiles=files, config=flags))
    config = ConfigFiles(ROOT / "config.yaml", given, None)
    with config.giving_lines():
        return checked(config.merged)[1]


def test_a_config_is_read_as_a_paper_is(written):
    mine = written("strict: yes\ngostiaux:\n  waves: {until: 0130, zeta: 1/5000}", "mine.yaml")
    config = config_with(mine, gostiaux={"inset": {"kappas": ["1/500"]}})
    assert config.strict and config.gostiaux.inset.kappas == [0.002]
    assert config.gostiaux.waves.model_dump() == {"until": 130, "zeta": 2e-4, "chi": 0}


def test_a_fault_in_a_config_gets_the_file_that_it_comes_from(written):
    first, second = (
        written("\ndownload:\n  retries: -1", "a.yaml"),
        written("download: {timeout: 1}", "b.yaml"),
    )
    with pytest.raises(InputError, match=r"a.yaml, line 3: download.retries cannot be -1"):
        config_with(first, second)
    with pytest.raises(InputError, match=r"^download.retries cannot be 99"):
        config_with(first, download={"retries": "99"})


@pytest.mark.parametrize(("pinned", "found"), [(b"a\nb\n", b"a\r\nb\r\n"), (b"a\r\nb", b"a\nb")])
def test_a_mismatch_that_line_ends_explain_says_so(written, tmp_path, pinned, found):
    dataset = Dataset("", "", "", "cases.csv", hashlib.sha256(pinned).hexdigest(), "", "")
    written(found, "cases.csv")
    with pytest.raises(DamagedDatasetError, match="Only its line ends differ"):
        dataset.is_in(tmp_path)
    with pytest.raises(DamagedDatasetError, match="Only its line ends differ"):
        fetch(dataset, tmp_path / "cache", mirror=str(tmp_path))
    assert not dataset.line_ends(written(found + b"c", "cases.csv"))

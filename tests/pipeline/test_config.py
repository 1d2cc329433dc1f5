"""The config is checked before any job."""

import re

import pytest
import yaml
from snakemake.utils import update_config
from support import ROOT, snakemake

from epiwaves import InputError
from epiwaves.folders.papers import our_papers
from epiwaves.reports.parameters import leaves, parameters
from workflow.schema import checked

TEXT = (ROOT / "config.yaml").read_text()


def load(overlay):
    config = yaml.safe_load(TEXT)
    update_config(config, yaml.safe_load(overlay))
    return checked(config)[1].model_dump(mode="json")


@pytest.mark.parametrize(
    ("overlay", "message"),
    [
        ("strcit: true", "'strcit'. Did you mean 'strict'"),
        ("gostiaux: {waves: {zetta: 1}}", "'gostiaux.waves.zetta'. Did you mean 'zeta'"),
        ("gostiaux: {model: {beta: -1}}", "gostiaux.model.beta cannot be -1"),
        ("gostiaux: {model: {beta: 0.1}}", "gostiaux.model.beta must exceed"),
        ("gostiaux: {inset: {ratios: [5, .nan]}}", "gostiaux.inset.ratios.1"),
        ("peyrard: {memory: {xi: yes}}", "peyrard.memory.xi"),
        ("peyrard: {memory: {xi: 0.001}}", "peyrard.memory: .*alpha/xi"),
        ("peyrard: {cases: {france_days: [Lundi]}}", "peyrard.cases.france_days"),
        ("sokolov: {model: {immunity_curve: [[0, 0.5], [200, 1]]}}", "sokolov.model: immunity_curve"),
        ("sokolov: {forecast_a: {start: soon}}", "sokolov.forecast_a.start"),
        ("sokolov: {search: {immunity_days: [230, 170]}}", "sokolov.search.immunity_days .* lower end"),
        ("papers: [nowhere]", "There is no folder .*nowhere"),
        ("series: [nowhere.csv]", "series.0.file .* no file"),
        ("series: [{file: config.yaml, read: {decimals: x}}]", "Did you mean 'decimal'"),
        ("series: [config.yaml, ./config.yaml]", "share a folder"),
        ("sweeps: {a: {model: memory, vary: {rho: {start: -1, stop: 2, count: 3}}}}", "sweeps.a: rho cannot"),
        ("sweeps: {../a: {model: memory, vary: {rho: {start: 1, stop: 2, count: 3}}}}", "sweeps"),
        ("maps: {memory: {vary: {rho: {count: 99999}}}}", "maps.memory: .*2,000,000"),
    ],
)
def test_a_fault_names_its_key(overlay, message, monkeypatch):
    monkeypatch.chdir(ROOT)
    with pytest.raises(InputError, match=message):
        load(overlay)


def test_a_fault_stops_the_run_before_any_job(fresh):
    done = snakemake(fresh, "--config", "gostiaux={waves: {zetta: 1}}")
    assert done.returncode == 2 and "gostiaux.waves.zetta" in done.stdout and "Traceback" not in done.stdout
    assert not (fresh / "results").exists()


def test_1e_4_is_a_number_in_a_file_and_on_the_command_line_and_keeps_its_siblings(fresh):
    (fresh / "mine.yaml").write_text("gostiaux:\n  waves:\n    zeta: 1e-4\n")
    for flags in (
        ["--configfile", "mine.yaml"],
        ["--config", "gostiaux={waves: {zeta: 1e-4}}", "strict=false"],
    ):
        done = snakemake(fresh, "results/tables/gostiaux/wave_peaks.csv", "-n", "-p", *flags)
        assert '"waves": {"chi": 0.0, "until": 780.0, "zeta": 0.0001}' in done.stdout


def test_each_parameters_comment_says_where_it_comes_from_and_is_right():
    config, papers = load("{}"), our_papers()
    for name, paper in papers.items():
        section = re.search(rf"^{name}:.*\n((?:  .*\n)+)", TEXT, re.MULTILINE)[1]
        said = re.findall(r"^    \w+: .*?(?:# (given|chosen|calibrated).*)?$", section, re.MULTILINE)
        keys = [key for key, _ in leaves(yaml.safe_load(section), name)]
        assert all(said)
        origins = {x.key: x.origin for x in parameters(paper, config, {})}
        assert {key for key, word in zip(keys, said, strict=True) if word == "given"} == {
            f"{name}.{key}" for key in paper.inputs.given
        }
        assert {key for key, word in zip(keys, said, strict=True) if word == "calibrated"} == {
            f"{name}.{key}" for key in paper.inputs.calibrated
        }
        assert set(keys) == {f"{name}.{key}" for key in paper.shipped}
        assert "changed" not in origins.values()


def test_a_change_to_any_key_of_a_paper_is_listed():
    for name, paper in our_papers().items():
        for key in paper.shipped:
            config, (part, leaf) = load("{}"), key.split(".")
            config[name][part][leaf] = "other"
            assert [x.key for x in parameters(paper, config, {}) if x.origin == "changed"] == [
                f"{name}.{key}"
            ]

"""Users' series and sweeps in the pipeline, run through `epiwaves reproduce`."""

import json

import pandas as pd
import pytest
import yaml
from support import contents, epiwaves

from epiwaves.examples import EXAMPLE
from epiwaves.support.files import portable_name

pytestmark = [pytest.mark.pipeline, pytest.mark.usefixtures("preloaded")]

AWKWARD = "=Korea, South {x}*"


def write_regions(path):
    example = pd.read_csv(EXAMPLE)[:500]
    cases = example["new_cases"]
    columns = {"date": example["date"], "North": cases, "Broken": cases.astype(str), AWKWARD: 2 * cases}
    columns["Broken"].iloc[9] = "12 or 13"
    pd.DataFrame(columns).to_csv(path, index=False)


def reproduce(folder, out, **config):
    (folder / "mine.yaml").write_text(yaml.safe_dump(config))
    done = epiwaves(
        "reproduce", "series", "sweeps", "--out", out, "--configfile", "mine.yaml", "-c2", "-p", cwd=folder
    )
    assert done.returncode == 0, done.stderr[-3000:]
    return done.stderr


def test_series_and_sweeps_give_the_same_tables_however_they_are_split(tmp_path):
    write_regions(tmp_path / "my cases (v2).csv")
    work = {
        "series": ["my cases (v2).csv"],
        "sweeps": {"s": {"model": "memory", "vary": {"alpha": {"start": 11, "stop": 161, "count": 7}}}},
    }
    reproduce(tmp_path, "whole", **work)
    printed = reproduce(tmp_path, "lab's split", **work, chunks={"points_per_job": 3, "regions_per_job": 2})
    assert (printed.count("rule sweep_chunk:"), printed.count("rule analyse_regions:")) == (3, 2)
    for kind in ("series", "sweeps"):
        assert contents(tmp_path / "whole/results" / kind) == contents(
            tmp_path / "lab's split/results" / kind
        )

    (folder,) = (tmp_path / "whole/results/series").iterdir()
    summary = pd.read_csv(folder / "summary.csv")
    assert summary["region"].tolist() == ["North", "Broken", f"'{AWKWARD}"]
    assert summary["error"].notna().tolist() == [False, True, False]
    alone = epiwaves("analyze", tmp_path / "my cases (v2).csv", "--region", AWKWARD, "--json")
    assert json.loads(alone.stdout) == json.loads(
        (folder / portable_name(AWKWARD) / "summary.json").read_text()
    )


def test_a_series_is_rebuilt_only_when_it_changes(tmp_path):
    for name in ("one", "two"):
        write_regions(tmp_path / f"{name}.csv")
    series = [{"file": f"{name}.csv", "regions": ["north"]} for name in ("one", "two")]
    reproduce(tmp_path, "out", series=series)
    assert "name=" not in reproduce(tmp_path, "out", series=series)
    pd.read_csv(tmp_path / "two.csv")[:300].to_csv(tmp_path / "two.csv", index=False)
    printed = reproduce(tmp_path, "out", series=series)
    assert "name=two" in printed and "name=one" not in printed
    daily = tmp_path / "out/results/series/two/daily.csv"
    assert len(pd.read_csv(daily)) == 300

    # An edit within a folder that a job writes as a whole is kept, and the folder is made again.
    whole = contents(daily.parent)
    daily.unlink()
    daily.write_text("edited")
    assert "your_files" in reproduce(tmp_path, "out", series=series) and contents(daily.parent) == whole
    assert [x.read_text() for x in (tmp_path / "out/your_files").rglob("*.*")] == ["edited"]


def test_an_overlay_that_is_no_config_is_bad_input(tmp_path):
    (tmp_path / "mine.yaml").write_text("strict: [")
    done = epiwaves("reproduce", "--configfile", "mine.yaml", cwd=tmp_path)
    assert done.returncode == 2 and "not valid YAML" in done.stderr and "Traceback" not in done.stderr

"""With another config, the report says so, and keeps no sentence that has turned false."""

import json

import pandas as pd
import pytest
import yaml
from support import snakemake

pytestmark = pytest.mark.xdist_group("built")


def rebuilt(folder, changes):
    (folder / "mine.yaml").write_text(yaml.safe_dump(changes))
    done = snakemake(folder, "--configfile", "mine.yaml")
    assert done.returncode == 0, done.stdout[-3000:]
    ledger = pd.read_csv(folder / "results/claims.csv", index_col="id", keep_default_na=False)
    return ledger, (folder / "results/report.html").read_text()


def test_another_time_step_and_window(complete, moved):
    changes = {"sokolov": {"model": {"reading": "implicit"}}, "peyrard": {"cases": {"window": 40}}}
    ledger, report = rebuilt(moved, changes)
    assert "sokolov.model.reading</code> from null to implicit" in report
    assert "peyrard.cases.window</code> from 20 to 40" in report
    # Germany's peak of September 2021 is lost, and the nearest one is months away.
    assert ledger.loc["peyrard.peak_months", "evidence"].startswith("This run gives")
    assert "hard to see" not in report and "higher and closer together" not in report
    # What the change did not touch keeps its explanation.
    assert ledger.loc["peyrard.kernel_spread", "cause"] == "misprint"
    assert "Each wave is a little lower than the last" in report


def test_fitted_values_pasted_into_the_config_stay_calibrated(complete, ledger, moved):
    tables = complete / "results/tables/sokolov"
    pasted = {"model": {}, "reconstruction": {}}
    for name in ("model", "forecasts"):
        for key, value in json.loads((tables / f"{name}.json").read_text())["calibrated"].items():
            _, section, leaf = key.split(".")
            pasted[section][leaf] = value
    after, _ = rebuilt(moved, {"sokolov": pasted})
    assert len(pasted["model"]) == 4 and "imports" in pasted["reconstruction"]
    assert after[["value", "verdict"]].astype(str).equals(ledger[["value", "verdict"]])

"""The target `mechanisms`, on a few series."""

import pandas as pd
import pytest
from support import OWN_PRELOAD, snakemake

from scripts.studies.mechanisms.pooling import conclusion, pooled, recovery

SMALL = "mechanisms={controls: {series: 1}, countries: {min_cases: 3.7e+7}, hub_countries: 5}"


def test_it_is_outside_the_default_run_and_its_datasets_are_not_fetched(built):
    assert "<code>mechanisms</code> builds it" in (built / "results/report.html").read_text()
    assert not (built / "results/tables/mechanisms").exists() and not (built / "data/20measles.csv").exists()


def test_it_joins_the_report_and_repeats_however_it_is_split(moved, dataset):
    for name in ("world", "measles", "dengue", "hub"):
        dataset(name)
    done = snakemake(moved, "mechanisms", "--config", SMALL, "chunks={regions_per_job: 100}")
    assert done.returncode == 0, done.stdout[-3000:]
    tables, page = moved / "results/tables/mechanisms", (moved / "results/report.html").read_text()
    assert "Pooled over 5 countries" in page and "Pooled over 5 countries" in done.stdout
    assert "We had the final" in page and "<code>mechanisms</code> builds it" not in page
    assert pd.read_csv(tables / "known_dengue.csv")["verdict"][0].endswith("and the seasons help.")
    hub = pd.read_csv(tables / "hub_medians.csv", index_col=["measure", "forecasts"])
    assert hub.loc["natural", "the hub's ensemble, as published"].tolist() == [0.615, 0.745, 0.805, 0.9]
    assert hub.loc["within_95", "ours, to 2023-03-04"].between(0.9, 0.98).all()
    assert "Nothing to be done" in snakemake(moved, "--config", SMALL, "chunks={regions_per_job: 100}").stdout

    # Each part has one chunk, or the countries two, so the third of five starts and ends elsewhere.
    pieces = {name: f"results/chunks/mechanisms/{name}/2of5.csv" for name in ("countries", "controls")}
    split = snakemake(moved, *pieces.values(), "--config", SMALL, "chunks={regions_per_job: 100}")
    assert split.returncode == 0, split.stdout[-3000:]
    for name, file in pieces.items():
        rows = (moved / file).read_text().partition("\n")[2]
        assert rows and f"\n{rows}" in (tables / f"{name}.csv").read_text()


def test_without_its_data_the_target_fails_and_says_what_to_fetch(fresh, tmp_path):
    done = snakemake(fresh, "mechanisms", mirror=tmp_path, environment=OWN_PRELOAD)  # since it starts again
    assert done.returncode == 1 and "is missing. Download https://" in done.stdout


def test_a_wrong_mechanism_counts_only_if_it_stands_alone():
    verdicts = ["waning", "waning", "blob waning", "blob inflow", "none"]
    table = pd.DataFrame({"verdict": verdicts, "immunity": [105, 120, 100, 100, 100], "covered": 1})
    fixed = {"setting": "s", "truth": "waning", "mechanism": "waning", "true_immunity": 100}
    row = recovery(table.assign(**fixed, immunity_low=90, immunity_high=110)).iloc[0]
    assert row[["plausible", "alone", "wrong_alone", "duration"]].tolist() == [0.6, 0.4, 0.2, 0.2]


@pytest.mark.parametrize(
    ("after", "said"), [(0.9, "no mechanism forecasts"), (0.5, "only by inflow after Omicron.")]
)
def test_the_conclusion_follows_the_scores(after, said):
    rows = [
        {"country": i, "verdict": "none", "candidate": name, "title": name, "mechanism": mechanism}
        | {"before": score, "all": score, "after": after + i / 100 if name == "inflow" else score}
        for i in range(9)
        for name, mechanism, score in (
            ("trend", "none", 1),
            ("rival", "none", 0.8),
            ("inflow", "inflow", 0.9),
        )
    ]
    assert said in conclusion(pd.DataFrame(rows), pooled(pd.DataFrame(rows), 200, 0))["headline"]

"""The study's results: how often the controls are recovered, the countries pooled, and the hub's medians."""

from typing import Any

import numpy as np
import pandas as pd

from epiwaves.fitting.candidates import NOISE
from epiwaves.paper import Job
from epiwaves.support.capitals import capitalised

ERAS = {"before": "before Omicron", "after": "after Omicron", "all": "over the whole time"}
NAMES = {"blob": "the blob", "inflow": "inflow", "waning": "waning immunity"}


def recovery(controls: pd.DataFrame) -> pd.DataFrame:
    """Shares of the series. `duration` is for waning immunity alone, with its duration within 10%."""
    kept, true = controls["verdict"].str.split(), controls["mechanism"]
    alone, days = controls["verdict"] == true, controls["true_immunity"]
    marks = pd.DataFrame(
        {
            "plausible": [x in y for x, y in zip(true, kept, strict=True)],
            "alone": alone,
            "wrong_alone": (kept.str.len() == 1) & ~alone,
            "duration": (alone & ((controls["immunity"] / days - 1).abs() <= 0.1)).where(days.notna()),
            "in_range": days.between(controls["immunity_low"], controls["immunity_high"]).where(days.notna()),
            "covered": controls["covered"],
        }
    ).astype(float)
    groups = marks.groupby([controls["setting"], controls["truth"]], sort=False)
    return groups.mean().assign(series=groups.size()).reset_index()


def pooled(countries: pd.DataFrame, resamples: int, seed: int) -> pd.DataFrame:
    """`score` is over a flat forecast's, and `ratio` over the best rival's in the same countries."""
    about, rows = countries.drop_duplicates("candidate").set_index("candidate"), []
    for era in ERAS:
        logs = np.log(countries.pivot(index="country", columns="candidate", values=era))
        order = logs.mean().sort_values().index
        rival = next(name for name in order if about.at[name, "mechanism"] == "none")
        for name in order:
            gaps = (logs[name] - logs[rival]).dropna().to_numpy()
            means = np.random.default_rng(seed).choice(gaps, (resamples, gaps.size)).mean(axis=1)
            low, high = np.exp(np.quantile(means, [0.025, 0.975]))
            row = {
                "era": era,
                "candidate": name,
                **about.loc[name, ["title", "mechanism"]],
                "rival": name == rival,
            }
            row |= {"countries": gaps.size, "score": np.exp(logs[name].mean()), "ratio": np.exp(gaps.mean())}
            rows.append(row | {"low": low, "high": high})
    return pd.DataFrame(rows)


def hub_medians(ours: pd.DataFrame, published: pd.DataFrame) -> pd.DataFrame:
    """A row for each kind of score, and a column a horizon: the median of the countries."""
    ensemble, single = published[published["ensemble"]], published[~published["ensemble"]]
    parts = [
        ("natural", "the hub's ensemble, as published", ensemble, "rel_wis"),
        ("natural", "its single models, as published", single, "rel_wis"),
        ("within_95", "the hub's ensemble, as published", ensemble, "cov_95"),
    ]
    for until, table in ours.groupby("until"):
        parts += [(x, f"ours, to {until}", table, x) for x in ("natural", "logarithmic", "within_95")]
    rows = [
        {"measure": measure, "forecasts": name}
        | table.groupby("horizon")[column].median().add_prefix("week_").to_dict()
        for measure, name, table, column in parts
    ]
    return pd.DataFrame(rows)


def conclusion(countries: pd.DataFrame, table: pd.DataFrame) -> dict[str, Any]:
    verdicts, eras, winners = countries.drop_duplicates("country")["verdict"], {}, []
    for era, words in ERAS.items():
        own = table[table["era"] == era]
        best, rival = own[own["mechanism"] != "none"].iloc[0], own[own["rival"]].iloc[0]
        eras[era] = (
            f"{capitalised(words)}, the best mechanism, {best['title']}, has "
            f"{best['ratio']:.2f} times the error of the {rival['title']} "
            f"(95% range {best['low']:.2f} to {best['high']:.2f})."
        )
        winners += [
            f"{NAMES[x]} {words}" for x in dict.fromkeys(own.loc[own["high"] < 1, "mechanism"]) if x in NAMES
        ]
    alone = verdicts[verdicts.isin(list(NAMES))].value_counts()
    found = "no mechanism forecasts COVID-19 better than none"
    if winners:
        found = f"COVID-19 is forecast better than with no mechanism only by {', and '.join(winners)}"
    return {
        "headline": f"Pooled over {len(verdicts)} countries, {found}.",
        "eras": eras,
        "countries": len(verdicts),
        "alone": {NAMES[name]: int(count) for name, count in alone.items()},
        "none_plausible": int(verdicts.str.contains("none").sum()),
        "failed_fits": int(countries["all"].isna().sum()),
        "like": countries.drop_duplicates("country").filter(["weeks", *NOISE]).median().to_dict(),
    }


def main(job: Job) -> None:
    countries = job.table("countries")
    table = pooled(countries, job.settings["bootstrap"], job.settings["seed"])
    job.write_table("recovery", recovery(job.table("controls")))
    job.write_table("pooled", table)
    job.write_table("hub_medians", hub_medians(job.table("hub"), job.table("hub_published")))
    job.write_values("conclusion", conclusion(countries, table))

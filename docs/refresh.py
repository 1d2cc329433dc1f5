"""Rewrite what is generated: `gallery` (the README's findings and pictures) or `conda` (from the lock)."""

import re
import sys
from pathlib import Path

import pandas as pd
from packaging.requirements import Requirement
from PIL import Image

from epiwaves.claims.verdicts import VERDICTS
from epiwaves.files import read_yaml, write_text
from scripts.job import ROOT
from scripts.papers import read_papers

WIDTH = 520  # pixels
PYTHON = "3.12"  # the newest that tftb runs on


def headlines(results: Path) -> str:
    ledger = pd.read_csv(results / "claims.csv", index_col="id", dtype=str)
    counts = ", ".join(f"{(ledger['verdict'] == name).sum()} {name}" for name in VERDICTS)
    lines = [
        f"The ledger has {len(ledger)} claims: {counts}.",
        "",
        "| Claim | Published | Computed | Verdict |",
        "|---|---|---|---|",
    ]
    for paper in read_papers():
        for name, claim in read_yaml(ROOT / "scripts" / paper / "claims.yaml").items():
            if "headline" in claim:
                cells = ledger.loc[f"{paper}.{name}", ["published", "computed", "verdict"]]
                lines.append(f"| {paper.title()}: {claim['headline']} | {' | '.join(cells)} |")
    world = pd.read_csv(results / "tables/peyrard/world.csv", index_col="group")
    observed, median = world.loc["observed"], world["median"]
    lines += [
        "",
        f"Over {observed['included']:.0f} countries, the interval between waves shrank with Omicron by a "
        f"median factor of {observed['median']:.2f} (95% interval {observed['low']:.2f} to "
        f"{observed['high']:.2f}).",
        f"Simulated countries give {median['cluster']:.2f} with the cluster model, {median['memory']:.2f} "
        f"with the memory model, and {median['no change']:.2f} with no change at all.",
    ]
    return "\n".join(lines) + "\n"


def gallery() -> str:
    """Write the small pictures, and return their part of the README."""
    lines = []
    for paper in read_papers().values():
        lines += [
            f"### {paper.authors}",
            "",
            f"*{paper.title}*. {paper.reference}.".replace("?*.", "?*"),
            "",
            "<p>",
        ]
        for figure in paper.figures:
            path = f"docs/gallery/{paper.name}-{figure.name}.png"
            with Image.open(ROOT / f"{figure.stem}.png") as image:
                small = image.convert("RGB").resize(
                    (WIDTH, image.height * WIDTH // image.width), Image.Resampling.LANCZOS
                )
            small.quantize(128, dither=Image.Dither.NONE).save(ROOT / path, optimize=True)
            label = f"Fig. {figure.name[3:]}: {figure.title}"
            lines.append(f'<img src="{path}" width="260" alt="{label}" title="{label}">')
        lines += ["</p>", ""]
    return "\n".join(lines)


def conda_environment() -> str:
    pins = re.findall(
        r"^(\w.*) \\$", (ROOT / "envs/requirements.lock").read_text(encoding="utf-8"), re.MULTILINE
    )
    where = {"python_full_version": f"{PYTHON}.0", "python_version": PYTHON, "sys_platform": "linux"}
    used = [pin for pin in map(Requirement, pins) if not pin.marker or pin.marker.evaluate(where)]
    return (
        "# The versions of requirements.lock, for conda's users. `make lock` writes this file.\n"
        f"name: epiwaves\nchannels: [conda-forge]\ndependencies:\n  - python={PYTHON}\n  - pip\n  - pip:\n"
    ) + "".join(f"      - {pin.name}{pin.specifier}\n" for pin in used)


def main(what: str) -> None:
    if what == "conda":
        write_text(conda_environment(), ROOT / "envs/environment.yaml")
        return
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    for name, text in (("findings", headlines(ROOT / "results")), ("gallery", gallery())):
        before, _, rest = readme.partition(f"<!-- {name} -->\n")
        readme = f"{before}<!-- {name} -->\n{text}{rest[rest.index(f'<!-- /{name} -->') :]}"
    write_text(readme, ROOT / "README.md")


if __name__ == "__main__":
    main(sys.argv[1])

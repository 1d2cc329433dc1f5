"""Rewrite what is generated: `papers` (from the default run), `gallery` (all), `settings` or `conda`."""

import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path
from typing import Any

import pandas as pd
import yaml
from packaging.requirements import Requirement
from PIL import Image

from docs import case_counts, causes
from docs.chain import chain
from docs.pictures import write_pictures
from epiwaves.folders.folder import ROOT
from epiwaves.folders.papers import our_folders, our_papers
from epiwaves.folders.pictures import Picture
from epiwaves.review.answers import QUESTIONS, Check
from epiwaves.review.verdicts import VERDICTS
from epiwaves.support.files import write_text
from epiwaves.support.formulas import spelt_out

WIDTH, LEGIBLE = 520, 780  # pixels
PYTHON = "3.12"  # the newest that tftb runs on
_PIN = re.compile(r"^(\w.*) \\\n(?: +--hash.*\n)+ +# via (.*)", re.MULTILINE)


def _answers(paper: dict[str, Any]) -> list[str]:
    said = [
        f"- {question} **{paper[x]['answer'].title()}.** {paper[x]['because']}"
        for x, question in QUESTIONS.items()
    ]
    said += [
        f"  - *{x.word}{'' if x.counted else ', not counted'}.* {x.sentence} {x.why_not}".rstrip()
        for x in (Check(**check) for check in paper["checks"])
    ]
    return [f"**The conclusion.** {paper['conclusion']} {paper['scope']}", "", *said, ""]


def _conclusions(results: Path) -> dict[str, Any]:
    return json.loads((results / "conclusions.json").read_text(encoding="utf-8"))


def answers(results: Path) -> str:
    """For the README."""
    rows = (
        {"The paper's conclusion": f"**{name.title()}.** {paper['conclusion']}"}
        | {
            question: f"**{paper[x]['answer'].title()}.** {paper[x]['brief']}"
            for x, question in QUESTIONS.items()
        }
        for name, paper in _conclusions(results).items()
    )
    return causes.markdown(rows, words=4)


def headlines(results: Path) -> str:
    """For the page of findings."""
    lines = []
    for name, paper in _conclusions(results).items():
        lines += [f"## {name.title()}", "", *_answers(paper)]
        lines += [f"![The premises of {name.title()}'s conclusion](gallery/{name}-premises.png)", ""]
        lines += [f"- *What if?* {case['text']}" for case in paper["what_ifs"]]
        lines += [f"- *Our test.* {remark}" for remark in paper["remarks"]]
        lines += [
            f"- *{x['verdict'].title()}{x['cause'] and ': '}{x['cause']}.* {x['gist']}"
            for x in paper["findings"]
        ] + [""]
    verdicts = pd.read_csv(results / "claims.csv").query("counted == 'yes'")["verdict"]
    counts = ", ".join(f"{(verdicts == name).sum()} {name}" for name in VERDICTS if name in set(verdicts))
    return "\n".join([*lines, f"Counting each finding once, there are {len(verdicts)} claims: {counts}.", ""])


def shares(results: Path) -> str:
    """For the page of rules."""
    papers = pd.read_csv(results / "robustness.csv").drop_duplicates("paper")
    return causes.markdown(
        {
            "Paper": x["paper"].title(),
            "Share that holds": f"{x['joint_share']:.0%}",
            "With any one range halved": f"{x['joint_share_low']:.0%} to {x['joint_share_high']:.0%}",
        }
        for x in papers.to_dict("records")
    )


def shrunk(picture: Picture, width: int) -> str:
    """Write a small copy of a picture of the last run, and return its path."""
    return _copy(ROOT / f"{picture.stem}.png", f"docs/gallery/{picture.paper}-{picture.name}.png", width)


def _copy(source: Path, path: str, width: int) -> str:
    with Image.open(source) as image:
        small = image.convert("RGB").resize(
            (width, image.height * width // image.width), Image.Resampling.LANCZOS
        )
    # The default palette goes by area, and loses the colour of a small mark.
    small.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(ROOT / path, optimize=True)
    return path


def copy_overlays() -> None:
    """Two from `make example`, whose printed figures are openly licensed."""
    for name in ("fig5", "fig7"):
        _copy(
            ROOT / f"build/weitz/results/originals/weitz/{name}.png", f"docs/gallery/weitz-{name}.png", 1400
        )


def gallery() -> str:
    """Write the small pictures, and return their part of the README."""
    lines = []
    for paper in our_papers().values():
        lines += [
            f"**{paper.authors}.** *{paper.title}*. {paper.reference}.".replace("?*.", "?*"),
            "",
            "<p>",
        ]
        shrunk(paper.pictures["premises"], LEGIBLE)
        for figure in paper.figures:
            path = shrunk(figure, WIDTH)
            label = f"Fig. {figure.name[3:]}: {spelt_out(figure.title)}"
            lines.append(f'<img src="{path}" width="260" alt="{label}">')
        lines += ["</p>", ""]
    return "\n".join(lines)


def draw_chain() -> None:
    """This needs Graphviz."""
    command = [sys.executable, "-m", "snakemake", "figures", "--rulegraph"]
    rules = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    write_text(chain(rules), source := ROOT / "docs/gallery/chain.dot")
    subprocess.run(["dot", "-Tpng", "-Gdpi=110", "-o", source.with_suffix(".png"), source], check=True)


def conda_environment() -> str:
    """The lock's pins of what the package and its extra `tftb` need, found by the lock's `via` comments."""
    lock = (ROOT / "envs/development.lock").read_text(encoding="utf-8")
    pins = [(Requirement(pin), set(via.split(", "))) for pin, via in _PIN.findall(lock)]
    where = {"python_full_version": f"{PYTHON}.0", "python_version": PYTHON, "sys_platform": "linux"}
    pins = [(pin, via) for pin, via in pins if not pin.marker or pin.marker.evaluate(where)]
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needed = {Requirement(x).name for x in project["dependencies"] + project["optional-dependencies"]["tftb"]}
    while more := {pin.name for pin, via in pins if via & needed} - needed:
        needed |= more
    return (
        "# What epiwaves needs to run, in the versions of requirements.lock. `make lock` writes this file.\n"
        f"name: epiwaves\nchannels: [conda-forge]\ndependencies:\n  - python={PYTHON}\n  - pip\n  - pip:\n"
    ) + "".join(f"      - {pin.name}{pin.specifier}\n" for pin, _ in pins if pin.name in needed)


def shipped_settings() -> str:
    """Our papers' values in config.yaml, by the origin that each one's comment gives."""
    text, lines = (ROOT / "config.yaml").read_text(encoding="utf-8"), []
    for paper in sorted(path.parent.name for path in ROOT.glob("scripts/papers/*/paper.yaml")):
        (part,) = re.findall(rf"^{paper}:.*\n((?:  .*\n)+)", text, re.MULTILINE)
        values = [
            (f"{name}.{key}", x) for name, keys in yaml.safe_load(part).items() for key, x in keys.items()
        ]
        origins: dict[str, dict[str, Any]] = {"given": {}, "chosen": {}, "calibrated": {}}
        for (key, value), origin in zip(
            values, re.findall(r"^    \w+: .*?# (\w+)", part, re.MULTILINE), strict=True
        ):
            origins[origin][key] = value
        lines.append(f"{json.dumps(paper)}: {json.dumps(origins, default=str)}")
    return '{"": "`make settings` writes this file from config.yaml.",\n' + ",\n".join(lines) + "}\n"


def fill(page: str, name: str, text: str) -> None:
    """Replace what stands between the page's two comments of that name."""
    before, start, rest = (ROOT / page).read_text(encoding="utf-8").partition(f"<!-- {name} -->\n")
    write_text(before + start + text + rest[rest.index(f"<!-- /{name} -->") :], ROOT / page)


def main(what: str) -> None:
    if what == "settings":
        write_text(shipped_settings(), ROOT / "scripts/papers/shipped.json")
        return
    if what == "conda":
        write_text(conda_environment(), ROOT / "envs/environment.yaml")
        return
    draw_chain()
    fill("docs/findings.md", "findings", headlines(ROOT / "results"))
    fill("docs/robustness.md", "shares", shares(ROOT / "results"))
    fill("README.md", "answers", answers(ROOT / "results"))
    fill("README.md", "gallery", gallery())
    found = causes.blocks(ROOT / "results")
    fill("README.md", "causes", found["causes"])
    for name, text in found.items():
        fill("docs/which-mechanism.md", name, text)
    for picture in our_folders()["causes"].pictures.values():
        shrunk(picture, LEGIBLE)
    if what == "papers":
        return
    copy_overlays()
    write_pictures(ROOT / "docs/gallery")
    fill("docs/which-mechanism.md", "controls", causes.controls(ROOT / "results"))
    for name, text in case_counts.blocks(ROOT / "results").items():
        fill("docs/case-counts.md", name, text)
    answer = json.loads((ROOT / "results/tables/mechanisms/conclusion.json").read_text(encoding="utf-8"))
    if answer["headline"] not in (ROOT / "README.md").read_text(encoding="utf-8"):
        sys.exit(f"Rewrite the README and docs/case-counts.md. The study now says: {answer['headline']}")


if __name__ == "__main__":
    main(sys.argv[1])

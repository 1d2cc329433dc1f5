"""What a bundle tells its reader: the README, the config, and the commands that repeat the run."""

import re
import shlex
from typing import Any

import yaml

from epiwaves.reports.bundle.contents import Contents
from epiwaves.support.formulas import spelt_out
from epiwaves.support.yaml_values import plain_value

CHECK = "epiwaves verify results again/results"
PARTS = {
    "results/referee/": "The short report on each paper, for an editor. Start here.",
    "results/report.html": "The full report, which opens in a browser.",
    "results/explore.html": "Sliders for the premises of each conclusion.",
    "results/claims.csv": "Each claim, with the published value, the computed one and the verdict.",
    "results/figures/": "The figures, each with its numbers and its script.",
    "results/originals/": "The figures laid over the printed ones.",
    "results/tables/": "The tables from which the figures and the verdicts are made.",
    "results/series/": "The waves in each series that was analysed.",
    "papers/": "The files of each paper that does not come with epiwaves.",
    "originals/": "The printed figures.",
    "series/": "The series that were analysed.",
    "config.yaml": "The settings of the run.",
    "versions.txt": "The libraries that it ran with, as `pip install -r` takes them.",
    "SHA256SUMS": "The checksum of each file, as `sha256sum -c` takes them.",
    "ro-crate-metadata.json": "All of this for an archive, as an RO-Crate.",
}


def title(contents: Contents) -> str:
    first, *others = contents.run.recipe.papers.values()
    return f"A review of {len(others) + 1} papers" if others else f"A review of “{one_line(first['title'])}”"


def command(contents: Contents) -> str:
    targets = [] if contents.run.targets == ["all"] else contents.run.targets
    leave = ["--run-commands"] if any(x["has_commands"] for x in contents.run.recipe.papers.values()) else []
    flags = ["--out", "again", "--configfile", "config.yaml", *leave]
    return shlex.join(["epiwaves", "reproduce", *targets, *flags])


def one_line(text: str) -> str:
    return " ".join(spelt_out(text).split())


def _text(words: str) -> str:
    """A user's words, which Markdown must take as they are."""
    return re.sub(r"[\\`*\[\]<>|&#$~]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(words.split()))


def readme(contents: Contents, names: list[str]) -> str:
    run, recipe = contents.run, contents.run.recipe
    commit = f" (commit {recipe.commit[:12]})" if re.match("[0-9a-f]{12}", recipe.commit) else ""
    lines = [f"# {_text(title(contents))}", ""]
    lines += [f"epiwaves {recipe.version}{commit} made these results on {run.date}. They cover:", ""]
    for paper in recipe.papers.values():
        parts = (one_line(paper[key]).rstrip(".") for key in ("authors", "title", "reference"))
        lines.append(f"- {_text('. '.join(filter(None, parts)))}.")
    lines += ["", "| Path | Content |", "|---|---|"]
    lines += [f"| `{x}` | {what} |" for x, what in PARTS.items() if any(name.startswith(x) for name in names)]
    lines += ["", "## Repeating the run", ""]
    lines += [f"Install epiwaves {recipe.version}. Then type this in the folder of this README:"]
    lines += ["", "```sh", command(contents), CHECK, "```", ""]
    lines += ["The first command builds everything again, and the second names any number that has moved."]
    if any(x["has_code"] or x["has_commands"] for x in recipe.papers.values()):
        lines[-1] += (
            " Building runs the code under `papers/`, so read it first if you do not know its source."
        )
    if contents.originals_left_out and recipe.originals:
        lines[-1] += (
            " The comparison with the printed figures is repeated only if you add them with `--original`."
        )
    lines += _data(contents)
    lines += ["", "## Notes", "", *(f"- {_text(note)}" for note in contents.notes)] if contents.notes else []
    return "\n".join(lines) + "\n"


def _data(contents: Contents) -> list[str]:
    if not contents.datasets:
        return []
    lines = ["", "## Data", "", "| Dataset | Credit | Licence | Where | SHA-256 |", "|---|---|---|---|---|"]
    for x in contents.datasets.values():
        where = contents.name_of(contents.folder / x.path) if x.is_local else x.shown_url
        lines.append(f"| {' | '.join(map(_text, (x.title, x.credit, x.licence, where, x.sha256)))} |")
    if not all(x.is_local for x in contents.datasets.values()):
        lines += [
            "",
            "A dataset with an address is not in this bundle. A run fetches it, and checks its checksum.",
        ]
    if contents.series_left_out:
        lines[-1] += (
            " Its series under `results/tables/series/` are left out too, and `verify` knows them by their "
            "checksums. The figures and the other tables do hold the numbers that they show, so the data's "
            "licences apply to them."
        )
    return lines


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> Any:
        """In quotes, if we would otherwise read it as a number."""
        return self.represent_scalar(
            "tag:yaml.org,2002:str", text, None if plain_value(text) == text else "'"
        )


_Dumper.add_representer(str, _Dumper.represent_text)


def config_text(contents: Contents) -> str:
    values = yaml.dump(
        contents.config,
        Dumper=_Dumper,
        sort_keys=False,
        default_flow_style=None,
        allow_unicode=True,
        width=110,
    )
    return f"# The settings with which the results were made. Paths start from this folder.\n{values}"


def versions_text(contents: Contents) -> str:
    recipe, versions = contents.run.recipe, dict(contents.run.versions)
    first = f"# epiwaves {recipe.version}, commit {recipe.commit}, on Python {versions.pop('python')}\n"
    return first + "".join(f"{name}=={version}\n" for name, version in sorted(versions.items()))

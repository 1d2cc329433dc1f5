"""`epiwaves what-if`."""

import json
import textwrap
from typing import TYPE_CHECKING, Any

import click

from epiwaves.cli.models import assigned

if TYPE_CHECKING:
    from epiwaves.reports.what_if import WhatIf

_WIDTH = 100


@click.command("what-if")
@click.argument("paper")
@click.argument("assignments", nargs=-1, metavar="[PREMISE=VALUE]...")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
def what_if(paper: str, assignments: tuple[str, ...], as_json: bool) -> None:
    """Test a paper's conclusion under your own premises.

    For example: what-if peyrard omicron_immunity_days=70. With no premise, it lists them all. PAPER is the
    name of one of ours, or the paper.yaml or the folder of your own.
    """
    from epiwaves.reports import what_if as review

    result = review.what_if(paper, **assigned(assignments))
    if as_json:
        click.echo(json.dumps(result.summary(), allow_nan=False))
        return
    parts = [_wrapped(f"{result.paper.title()}: {result.conclusion}"), _wrapped(result.headline)]
    parts.append(_measures(result) if assignments else _premises(result))
    click.echo("\n\n".join([*parts, *(f"Warning: {warning}" for warning in result.warnings)]))


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=indent, subsequent_indent=indent)


def _measures(result: "WhatIf") -> str:
    def text(value: Any) -> str:
        if isinstance(value, list):
            return ", ".join(map(text, value)) or "none"
        return f"{value:.4g}" if isinstance(value, float) else str(value).lower()

    width = max(map(len, result.measures), default=0)
    return "\n".join(f"{name:<{width}}  {text(value)}" for name, value in result.measures.items())


def _premises(result: "WhatIf") -> str:
    lines = ["Its premises, which you can set as NAME=VALUE:"]
    for name, premise in result.premises.items():
        about = f"The {premise.label}. Plausible: {premise.plausible}. {premise.source}"
        lines += [f"  {name} = {premise.amount(result.stated[name])}", _wrapped(about, " " * 6)]
    return "\n".join(lines)

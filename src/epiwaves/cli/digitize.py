"""`epiwaves digitize`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

from epiwaves.cli.outputs import FORCE, results_in

if TYPE_CHECKING:
    from epiwaves.originals.panels import Digitized


@click.command(
    epilog="Limits are the values at the two edges of a panel's frame, as in 0:200, 1:1e5:log or "
    "2020-03-01:2021-03-01. FILE may also be a picture, or a CSV file from WebPlotDigitizer.",
    params=[FORCE],
)
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--figure", metavar="N", help="Only the figure whose caption has this number, such as 2 or S1.")
@click.option(
    "--page", type=click.IntRange(1), metavar="N", help="Only this page, counted from the file's first."
)
@click.option("--x-limits", metavar="LEFT:RIGHT", help="For each x axis that cannot be read.")
@click.option("--y-limits", metavar="BOTTOM:TOP", help="For each y axis that cannot be read.")
@click.option(
    "--panel", type=click.IntRange(1), metavar="N", help="Use the limits for this panel, whatever was read."
)
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON, with every point.")
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Write a table for each panel, and a page that shows what was read.",
)
def digitize(
    file: Path,
    figure: str | None,
    page: int | None,
    x_limits: str | None,
    y_limits: str | None,
    panel: int | None,
    as_json: bool,
    out: Path | None,
    force: bool,
) -> None:
    """Read the curves of the figures in a PDF, as in: digitize paper.pdf --figure 2 --out curves"""
    from epiwaves.originals import digitizing

    limits = {"x": x_limits, "y": y_limits, "panel": panel} if x_limits or y_limits else None
    if panel and not limits:
        raise click.UsageError(
            "--panel says which panel the limits are for, so give --x-limits or --y-limits."
        )
    result = digitizing.digitize(file, figure=figure, page=page, limits=limits)
    if out is not None:
        from epiwaves.originals.folder import write_digitized

        with results_in(out, [file], force) as folder:
            write_digitized(result, folder)
    click.echo(json.dumps(result.summary(), allow_nan=False) if as_json else _describe(result, out))


def _describe(result: "Digitized", out: Path | None) -> str:
    lines = []
    for figure in result.figures:
        lines.append(f"{figure.title}: {figure.why}" if figure.why else figure.title)
        for number, panel in enumerate(figure.panels, 1):
            if panel.series and panel.x and panel.y:
                lines.append(
                    f"  Panel {number}: {panel.contents}; x {panel.x.description}; y {panel.y.description}"
                )
            else:
                lines.append(f"  Panel {number}: not read. {panel.why}")
            lines += [f"    {note}" for note in panel.notes]
    if not lines:
        return f"No figure was found in {result.file}."
    return "\n".join([*lines, f"Open {out / 'index.html'}." if out else "--out or --json gives the points."])

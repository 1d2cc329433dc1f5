"""`epiwaves simulate` and `epiwaves sweep`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from epiwaves import models
from epiwaves.cli.outputs import FORCE, results_in
from epiwaves.support.errors import InputError
from epiwaves.support.files import check_writable, write_table, write_text
from epiwaves.support.ownership import file_in

if TYPE_CHECKING:
    from epiwaves.dynamics.simulation import Simulation

_MODELS = (
    f"MODEL is one of: {', '.join(models.names())}; or FILE.py, which holds one of your own; "
    "or a paper.yaml with equations, its folder, or paper.yaml:NAME for one of several."
)
_PEAKS_SHOWN = 8


@click.command(
    epilog=f"{_MODELS} `epiwaves parameters MODEL` lists the names and their defaults.", params=[FORCE]
)
@click.argument("model")
@click.argument("assignments", nargs=-1, metavar="[NAME=VALUE]...")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
@click.option(
    "--out", type=click.Path(path_type=Path), metavar="DIR", help="Write the run's tables and plot."
)
def simulate(
    model: str, assignments: tuple[str, ...], as_json: bool, out: Path | None, force: bool = False
) -> None:
    """Run a model once, as in: simulate memory alpha=31 until=200"""
    from epiwaves.dynamics import simulation

    result = simulation.simulate(model, **assigned(assignments))
    summary = json.dumps(result.summary(), allow_nan=False)
    if out is not None:
        from epiwaves.plots.runs import plot_run

        with results_in(out, [_file_of(model)], force) as folder:
            write_table(result.trajectory, folder / "trajectory.csv")
            write_table(result.peaks, folder / "peaks.csv")
            write_text(summary + "\n", folder / "summary.json")
            plot_run(result, folder / "trajectory.png", folder / "trajectory.pdf")
    click.echo(summary if as_json else _describe(result))


@click.command(epilog=f"{_MODELS} Add :log to a range for even ratios.", params=[FORCE])
@click.argument("model")
@click.argument("assignments", nargs=-1, metavar="NAME=START:STOP:COUNT... [NAME=VALUE]...")
@click.option("--out", type=click.Path(path_type=Path), required=True, metavar="FILE.csv", help="The table.")
@click.option("--cores", type=click.IntRange(1, 1024), help="Cores to use. Default: all that it is given.")
@click.option("--json", "as_json", is_flag=True, help="Print the summary as JSON.")
def sweep(
    model: str, assignments: tuple[str, ...], out: Path, cores: int | None, as_json: bool, force: bool = False
) -> None:
    """Find the period and the regime over a grid of one or two parameters."""
    from epiwaves.dynamics.grids import Grid

    grid = Grid.of(model, assigned(assignments))
    check_writable(out)

    from epiwaves.dynamics.sweeps import COLUMNS, evaluate

    earlier = False
    if out.is_file():
        with out.open("rb") as table_there:
            earlier = table_there.readline().endswith(f",{','.join(COLUMNS)}\n".encode())
    with file_in(out.parent, Path(out.name), [_file_of(model)], force, earlier) as folder:
        table = evaluate(grid, range(grid.size), cores, progress=True)
        write_table(table, folder / out.name)
    regimes = table["regime"].value_counts().to_dict()
    warned = int((table["warnings"] != "").sum())
    if as_json:
        click.echo(json.dumps({"out": str(out), "points": len(table), "regimes": regimes, "warned": warned}))
    else:
        counts = ", ".join(f"{count:,} {regime}" for regime, count in regimes.items())
        click.echo(f"Wrote {len(table):,} points to {out}: {counts}; {warned:,} with a warning.")


@click.command(epilog=_MODELS)
@click.argument("model")
def parameters(model: str) -> None:
    """List a model's parameters, with their defaults and limits."""
    from epiwaves.models.written import load

    chosen = load(model)
    click.echo(f"Time is in {chosen.time_unit}s.")
    for name, (default, note) in chosen.describe_parameters().items():
        click.echo(f"  {name} = {default}\n      {note}")


def assigned(assignments: tuple[str, ...]) -> dict[str, Any]:
    """NAME=VALUE words as a mapping. A value in brackets is a JSON list; the model converts the others."""
    given: dict[str, Any] = {}
    for assignment in assignments:
        name, equals, value = assignment.partition("=")
        if not equals or not name:
            raise InputError(f"{assignment!r} sets no parameter. Write NAME=VALUE, without spaces.")
        if name in given:
            raise InputError(f"{name} is given twice. Give it once.")
        try:
            given[name] = json.loads(value) if value.startswith("[") else value
        except ValueError:
            raise InputError(f"{name}={value} is no list. Write it as [1,2,3].") from None
    return given


def _file_of(model: str) -> Path:
    from epiwaves.models.written import paper_and_name

    if paper := paper_and_name(model):
        return paper[0]
    return Path(model.partition(".py:")[0] + ".py" if ".py:" in model else model)


def _describe(result: "Simulation") -> str:
    model, root = result.model, result.eigenvalue
    lines = [f"Model:   {model.name} (time in {model.time_unit}s)", f"Regime:  {result.regime}"]
    if result.period is not None:
        lines.append(f"Period:  {result.period:.6g}")
    if root is not None:
        lines.append(f"Root:    {root.real:.6g} +/- {root.imag:.6g}i")
    lines.append(f"Peaks of {model.signal} up to time {model.until:g}: {len(result.peaks)}")
    for time, height in result.peaks.head(_PEAKS_SHOWN).itertuples(index=False):
        lines.append(f"  time {time:<10.6g} height {height:.6g}")
    if len(result.peaks) > _PEAKS_SHOWN:
        lines.append("  ... (--json or --out gives all)")
    return "\n".join([*lines, *(f"Warning: {warning}" for warning in result.warnings)])

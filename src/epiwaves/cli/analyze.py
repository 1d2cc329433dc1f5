"""`epiwaves analyze`. Its options come from the fields of ReadOptions and WaveOptions."""

import json
import sys
from datetime import date
from pathlib import Path
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Any, Literal, Union, get_args, get_origin

import click
from pydantic.fields import FieldInfo

from epiwaves.examples import EXAMPLE
from epiwaves.reading.options import ReadOptions, checked_options
from epiwaves.series.wave_options import WaveOptions, checked_wave_options
from epiwaves.support.errors import InputError
from epiwaves.support.files import check_writable, portable_name

if TYPE_CHECKING:
    from epiwaves.reading import CaseFile


@click.command()
@click.argument("file", required=False, type=click.Path(path_type=Path, readable=False))
@click.option(
    "--region", "regions", multiple=True, metavar="NAME", help="A region of the file; may be repeated."
)
@click.option(
    "--all-regions", is_flag=True, help="Every region; one that is unreadable does not stop the rest."
)
@click.option("--example", is_flag=True, help="Analyse a small simulated series instead of a file.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON, one line a region.")
@click.option("--out", type=click.Path(path_type=Path), metavar="DIR", help="Write tables, plots and a page.")
def analyze(
    file: Path | None,
    regions: tuple[str, ...],
    all_regions: bool,
    example: bool,
    as_json: bool,
    out: Path | None,
    **options: Any,
) -> None:
    """Find the waves in a table of cases or rates: CSV, a workbook, JSON or Parquet, also in gzip or zip."""
    if example == (file is not None):
        raise click.UsageError("Give either a FILE or --example.")
    if regions and all_regions:
        raise click.UsageError("Give either --region or --all-regions.")
    given = {name: value for name, value in options.items() if value is not None}
    reading = checked_options(**{name: given.pop(name) for name in ReadOptions.model_fields if name in given})
    settings = checked_wave_options(**given)

    from epiwaves.reading import open_cases

    cases = open_cases(file or EXAMPLE, reading)
    names = cases.regions if all_regions else tuple(dict.fromkeys(map(cases.find, regions or [None])))
    if out is not None:
        check_writable(out / "index.html")
    _run(cases, names, settings, all_regions, as_json, out)


def _run(
    cases: "CaseFile",
    names: tuple[str, ...],
    settings: WaveOptions,
    all_regions: bool,
    as_json: bool,
    out: Path | None,
) -> None:
    from tqdm import tqdm

    from epiwaves.analysis import Analysis, Failure, analyze_regions, text, write_analysis, write_summary

    several, width = len(names) > 1, min(max(map(len, names)), 32)
    results: Any = analyze_regions(cases, names, settings)
    if not (all_regions and several):
        # A region that was asked for by name must be readable, and that is known before anything is printed.
        results = list(results)
        for result in results:
            if isinstance(result, Failure):
                raise InputError(result.message)

    summaries, analysed = [], 0
    # Lines that scroll past on a terminal show progress themselves, and a bar would garble them.
    quiet = not several or sys.stdout.isatty()
    for result in tqdm(results, total=len(names), unit="region", delay=2, mininterval=1, disable=quiet):
        if isinstance(result, Analysis):
            analysed += 1
            if out is not None:
                folder = out / portable_name(result.region) if several else out
                page = write_analysis(result, folder, pdf=not (all_regions and several))
        else:
            tqdm.write(f"Skipped: {result.message}", sys.stderr)
        summaries.append(result.summary())
        if as_json:
            click.echo(json.dumps(summaries[-1], allow_nan=False))
        elif all_regions and several:
            click.echo(text.one_line(result, width))
        else:
            click.echo("\n" * (analysed > 1) + text.describe(result))

    if not analysed:
        raise InputError(f"None of the {len(names)} regions could be analysed. {summaries[0]['error']}")
    if all_regions and several and not as_json:
        closing = f"Analysed {analysed:,} of {len(names):,} regions. --region NAME gives one in full."
        click.echo("\n".join([*text.section("Inferred from the file", cases.notes), "", closing]))
    if out is not None:
        page = write_summary(summaries, out) if several else page
        click.echo(f"\nWrote {page}, with tables and plots beside it.", err=as_json)


def _option(name: str, field: FieldInfo) -> click.Option:
    """The option for one field. Its value stays text, for the model to convert and check."""
    kind: Any = field.annotation
    if get_origin(kind) in (Union, UnionType):
        kind = next(part for part in get_args(kind) if part is not NoneType)
    flag = "--" + name.replace("_", "-")
    text = f"{field.description}{'' if field.default is None else f' Default: {field.default}.'}"
    if get_origin(kind) is dict:
        return click.Option([flag], multiple=True, metavar="COLUMN=VALUE", callback=_pairs, help=text)
    if get_origin(kind) is Literal:
        return click.Option([flag], type=click.Choice(get_args(kind), case_sensitive=False), help=text)
    if kind is bool:
        return click.Option([f"{flag}/--no-{flag[2:]}"], default=None, help=text)
    return click.Option(
        [flag], metavar={int: "INTEGER", float: "NUMBER", date: "DATE"}.get(kind, "TEXT"), help=text
    )


def _pairs(context: click.Context, option: click.Parameter, words: tuple[str, ...]) -> dict[str, str] | None:
    pairs: dict[str, str] = {}
    for word in words:
        column, equals, value = word.partition("=")
        if not (column and equals) or column in pairs:
            raise click.BadParameter(f"write {word!r} as COLUMN=VALUE, and name each column once.")
        pairs[column] = value
    return pairs or None


analyze.params += [_option(*item) for item in (ReadOptions.model_fields | WaveOptions.model_fields).items()]

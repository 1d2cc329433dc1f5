"""What `analyze`, `compare` and `forecast` share: the file, its regions, the options, and the outputs."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Any, Literal, Union, get_args, get_origin

import click
from pydantic import BaseModel
from pydantic.fields import FieldInfo

from epiwaves.cli.outputs import FORCE, results_in
from epiwaves.reading.options import ReadOptions, checked_options, split_options
from epiwaves.support.errors import InputError
from epiwaves.support.files import portable_name
from epiwaves.support.validation import fields_by_option

if TYPE_CHECKING:
    from epiwaves.reading import CaseFile


@dataclass(frozen=True)
class Task:
    """What a command does with each region. `failure` gives the JSON of a region with its error.

    `together` examines all the regions at once, in place of `examine`. `finish` then writes what they share,
    and `submit` their file for a hub.
    """

    examine: Callable[[Any, Any], Any]
    describe: Callable[[Any], str]
    headline: Callable[[Any], str]
    failure: Callable[[str, str], dict[str, Any]]
    write: Callable[..., Path]
    write_all: Callable[..., Path]
    together: Callable[["CaseFile", tuple[str, ...], Any], list[Any]] | None = None
    finish: Callable[[Path | None], None] = lambda out: None
    submit: Callable[[Path, list[Path], bool], list[str]] = lambda out, inputs, force: []


def series_command(
    kind: type[BaseModel], example: Path, *own: click.Option
) -> Callable[[Callable[..., Task]], click.Command]:
    """A command from a function that loads a Task. Its options are the fields of `kind` and ReadOptions.

    If it has options of its `own`, the function gets those, and `all_regions` and `as_of`.
    """

    def command(load: Callable[..., Task]) -> click.Command:
        def main(
            file: Path | None,
            regions: tuple[str, ...],
            all_regions: bool,
            as_json: bool,
            out: Path | None,
            force: bool = False,
            **options: Any,
        ) -> None:
            if options.pop("example") == (file is not None):
                raise click.UsageError("Give either a FILE or --example.")
            if regions and all_regions:
                raise click.UsageError("Give either --region or --all-regions.")
            given = {str(x.name): options.pop(str(x.name)) for x in own}
            reading, settings = split_options(kind, {x: y for x, y in options.items() if y is not None})
            checked = checked_options(**reading)

            from epiwaves.reading import open_cases

            task = load(all_regions=all_regions, as_of=checked.as_of, **given) if own else load()
            cases = open_cases(file or example, checked)
            names = cases.regions if all_regions else tuple(dict.fromkeys(map(cases.find, regions or [None])))
            inputs = [file or example]
            expected = "index.html", "summary.csv" if len(names) > 1 else "summary.json"
            with results_in(out, inputs, force, *expected) if out else nullcontext() as folder:
                lines = _run(task, cases, names, settings, all_regions, as_json, folder, inputs[0].name)
                task.finish(folder)
                notes = task.submit(out or Path(), inputs, force)
            if out:
                notes.append(f"\nWrote {out / 'index.html'}, with tables and plots beside it.")
            for line in lines:
                click.echo(line)
            for line in notes:
                click.echo(line, err=as_json)

        fields = {
            x: of.model_fields[y] for of in (kind, ReadOptions) for x, y in fields_by_option(of).items()
        }
        params = [*_common(), *own, *(_option(*item) for item in fields.items())]
        return click.Command(load.__name__, callback=main, params=params, help=load.__doc__)

    return command


def _common() -> list[click.Parameter]:
    place = click.Path(path_type=Path, readable=False)
    return [
        click.Argument(["file"], required=False, type=place),
        click.Option(
            ["--region", "regions"], multiple=True, metavar="NAME", help="A region; may be repeated."
        ),
        click.Option(
            ["--all-regions"], is_flag=True, help="Every region; one that fails does not stop the rest."
        ),
        click.Option(["--example"], is_flag=True, help="Use a small simulated series instead of a file."),
        click.Option(["--json", "as_json"], is_flag=True, help="Print JSON, one line a region."),
        click.Option(["--out"], type=place, metavar="DIR", help="Write tables, plots and a page."),
        FORCE,
        click.Option(["--weeks"], hidden=True),  # the released name of --numbered-weeks and --weeks-ahead
    ]


def _results(task: Task, cases: "CaseFile", names: tuple[str, ...], settings: Any) -> Iterator[Any]:
    if task.together:
        yield from task.together(cases, names, settings)
        return
    for name in names:
        try:
            yield task.examine(cases.series(name), settings)
        except InputError as error:
            yield error


def _run(
    task: Task,
    cases: "CaseFile",
    names: tuple[str, ...],
    settings: BaseModel,
    all_regions: bool,
    as_json: bool,
    out: Path | None,
    source: str,
) -> list[str]:
    """A long listing is printed as it goes. Other lines are given back, until the files are in place."""
    from epiwaves.analysis import text
    from epiwaves.support.progress import progress_bar

    several, width = len(names) > 1, min(max(map(len, names)), 32)
    listing, results = all_regions and several, _results(task, cases, names, settings)
    if not listing:
        # A region that was asked for by name must be readable, and that is known before anything is printed.
        whole = list(results)
        for error in (x for x in whole if isinstance(x, InputError)):
            raise error
        results = iter(whole)

    summaries, analysed, lines = [], 0, list[str]()
    say = click.echo if listing else lines.append
    # Lines that scroll past on a terminal show progress themselves, and a bar would garble them.
    wanted = several and not sys.stdout.isatty()
    bar = progress_bar(wanted, iterable=results, total=len(names), unit="region", delay=2, mininterval=1)
    for result, name in zip(bar, names, strict=True):
        if failed := isinstance(result, InputError):
            bar.write(f"Skipped: {result}", sys.stderr)
        else:
            analysed += 1
            if out is not None:
                folder = out / portable_name(name) if several else out
                task.write(result, folder, pdf=not listing, source=source, has_index=several)
        summaries.append(task.failure(name, str(result)) if failed else result.summary())
        if as_json:
            say(json.dumps(summaries[-1], allow_nan=False))
        elif listing:
            say(f"{name:<{width}}  {'Not analysed.' if failed else task.headline(result)}")
        else:
            say(("\n" if analysed > 1 else "") + task.describe(result))

    if not analysed:
        raise InputError(f"None of the {len(names)} regions could be analysed. {summaries[0]['error']}")
    if listing and not as_json:
        closing = f"Analysed {analysed:,} of {len(names):,} regions. --region NAME gives one in full."
        click.echo("\n".join([*text.section("Inferred from the file", cases.notes), "", closing]))
    if out is not None and several:
        task.write_all(summaries, out, source=source)
    return lines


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
    metavar = {int: "INTEGER", float: "NUMBER", date: "DATE"}.get(kind, "TEXT")
    return click.Option([flag], metavar=metavar, help=text)


def _pairs(context: click.Context, option: click.Parameter, words: tuple[str, ...]) -> dict[str, str] | None:
    pairs: dict[str, str] = {}
    for word in words:
        column, equals, value = word.partition("=")
        if not (column and equals) or column in pairs:
            raise click.BadParameter(f"write {word!r} as COLUMN=VALUE, and name each column once.")
        pairs[column] = value
    return pairs or None

"""`epiwaves reproduce`, `epiwaves new-paper` and `epiwaves verify`."""

import json
import os
import shlex
import sys
from contextlib import suppress
from pathlib import Path

import click

from epiwaves.support.errors import EpiwavesError, InputError
from epiwaves.support.files import check_writable, read_yaml, write_text
from epiwaves.support.home import check_paper_name, pipeline_folder

_LINES_SHOWN = 12


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[TARGET]... [SNAKEMAKE_FLAG]...")
@click.option("--out", type=click.Path(path_type=Path), default=".", metavar="DIR", help="Write DIR/results.")
@click.option(
    "--configfile",
    "overlays",
    type=click.Path(exists=True, dir_okay=False, resolve_path=True, path_type=Path),
    multiple=True,
    help="A YAML file with the settings to change.",
)
@click.option(
    "--paper",
    "papers",
    multiple=True,
    metavar="DIR",
    help="Build this paper.yaml or its folder, or one of ours by name. Any code in the folder runs.",
)
@click.option(
    "--original",
    "originals",
    multiple=True,
    metavar="PAPER=FILE",
    help="The paper's PDF, to measure our figures against. PAPER.fig2=FILE gives one figure's.",
)
@click.option(
    "--run-commands", is_flag=True, help="Let a paper run the `commands` that its paper.yaml names."
)
@click.option("--with-ours", is_flag=True, help="With --paper, build all of our papers too.")
@click.option("--slurm", is_flag=True, help="Submit the jobs to Slurm; this needs the extra `slurm`.")
def reproduce(
    arguments: tuple[str, ...],
    out: Path,
    overlays: tuple[Path, ...],
    slurm: bool,
    papers: tuple[str, ...] = (),
    with_ours: bool = False,
    originals: tuple[str, ...] = (),
    run_commands: bool = False,
) -> None:
    """Build the figures, the table of claims, the reports and the page of sliders.

    A TARGET is figures, the name of a paper or a study, maps, or a file such as results/claims.csv. Other
    flags, such as --cores 4, -n or --config strict=true, go to Snakemake. With --force, any file that is in
    the way is moved to your_files/.
    """
    if sys.platform == "win32":
        raise EpiwavesError(
            "On Windows, reproduce needs WSL: run `wsl --install`, and install epiwaves in that Linux. "
            "The other commands do not need it."
        )
    pipeline = pipeline_folder()
    for overlay in overlays:
        if overlay.read_bytes()[:2] in (b"\xff\xfe", b"\xfe\xff"):
            raise InputError(f"{overlay} is in UTF-16, which Snakemake cannot read. Save it as UTF-8.")
        if not isinstance(settings := read_yaml(overlay), dict):
            raise InputError(
                f"{overlay} holds no settings. Write them as in config.yaml, such as `strict: true`."
            )
        if "__use_yte__" in settings:
            click.echo(f"Note: {overlay} is a template, whose code runs with your permissions.", err=True)
    check_writable(out / "results" / "any")
    if papers and not with_ours:
        _warn_of_others(out / "results/conclusions.json", papers)
    for word in (word for word in originals if "=" not in word):
        raise InputError(f"--original {word} names no paper. Write it as in peyrard={word}.")
    given = {"papers": papers, "with_ours": with_ours, "originals": dict(x.split("=", 1) for x in originals)}
    given["run_commands"] = run_commands
    if choice := {key: value for key, value in given.items() if value}:
        # A file, because the user's own --config would take the place of ours.
        overlays += (out.resolve() / ".snakemake/epiwaves-papers.json",)
        write_text(json.dumps(choice), overlays[-1])
    command = [sys.executable, "-P", "-m", "snakemake"]
    command += ["--configfile", *map(str, overlays)] if overlays else []
    command += ["--profile", str(pipeline / "workflow/profiles/slurm")] if slurm else ["--cores", "all"]
    command += ["--snakefile", str(pipeline / "Snakefile"), "--directory", str(out.resolve()), *arguments]
    # Snakemake works in DIR, but the user's relative paths start from here. Python would otherwise cache
    # the scripts' byte code inside the package.
    environment = os.environ | {"EPIWAVES_STARTED_IN": str(Path.cwd()), "PYTHONDONTWRITEBYTECODE": "1"}
    os.execve(sys.executable, command, environment)


def _warn_of_others(conclusions: Path, papers: tuple[str, ...]) -> None:
    """A folder has one report, so a run on some papers takes the place of an earlier one on others."""
    with suppress(OSError, ValueError, TypeError):
        others = set(json.loads(conclusions.read_bytes())) - {_name_of(x) for x in papers}
        if others:
            click.echo(
                f"Warning: this run replaces the results in {conclusions.parent}, "
                f"which also cover {', '.join(sorted(others))}. Building those papers again brings them "
                "back. To keep both, give another --out.",
                err=True,
            )


def _name_of(paper: str) -> str:
    path = Path(paper).resolve()
    return path.parent.name if path.is_file() else path.name


@click.command("new-paper")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option("--python", is_flag=True, help="Write a folder with scripts, for what one file cannot say.")
def new_paper(folder: Path, python: bool = False) -> None:
    """Write a small paper that runs, as a start for your own. It gets the name of its folder."""
    from epiwaves.examples import EXAMPLE

    check_paper_name(name := folder.resolve().name)
    if folder.exists() and any(folder.iterdir()):
        raise InputError(f"{folder} is not empty, so nothing was written. Give a new folder.")
    for file in filter(
        Path.is_file, (pipeline_folder() / "template" / ("python" if python else "file")).iterdir()
    ):
        text = file.read_text(encoding="utf-8")
        # No two rules of a run may have the same name.
        write_text(text.replace("_example_", f"_{name.replace('-', '_')}_"), folder / file.name)
    if python:
        write_text(EXAMPLE.read_text(encoding="utf-8"), folder / "cases.csv")  # with the line ends of its pin
    click.echo(f"Wrote {folder}. Build it with: epiwaves reproduce --paper {shlex.quote(str(folder))}")


@click.command()
@click.argument("theirs", metavar="DIR", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("ours", metavar="[OURS]", type=click.Path(file_okay=False, path_type=Path), default="results")
@click.option(
    "--tolerance",
    type=click.FloatRange(0, 1),
    default=1e-4,
    show_default=True,
    help="Relative, for each number.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
def verify(theirs: Path, ours: Path, tolerance: float, as_json: bool) -> None:
    """Compare the tables of the run in DIR with ours (default: ./results). Exits 1 if anything moved."""
    from epiwaves.reports.verification import FLOOR, differences

    result = differences(ours, theirs, tolerance)
    if as_json:
        click.echo(json.dumps({"compared": result.compared, "tolerance": tolerance, "moved": result.moved}))
    else:
        for name, lines in result.moved.items():
            more = [f"and {len(lines) - _LINES_SHOWN} more (see --json)"] if len(lines) > _LINES_SHOWN else []
            click.echo("\n  ".join([name, *lines[:_LINES_SHOWN], *more]))
        click.echo(
            f"Compared {result.compared} tables of {ours} against {theirs}: {len(result.moved) or 'none'} "
            f"moved.\nTolerance: {tolerance:g} of a number, or {min(FLOOR, tolerance):g} of the largest in "
            "its column."
        )
    sys.exit(1 if result.moved else 0)

"""`epiwaves bundle`."""

import json
from pathlib import Path

import click

from epiwaves.cli.outputs import FORCE
from epiwaves.support.errors import InputError
from epiwaves.support.files import sha256
from epiwaves.support.ownership import file_in


@click.command(params=[FORCE])
@click.argument(
    "run", metavar="[RUN_DIR]", type=click.Path(exists=True, file_okay=False, path_type=Path), default="."
)
@click.option("--out", required=True, type=click.Path(path_type=Path), metavar="FILE.zip", help="The bundle.")
@click.option("--with-originals", is_flag=True, help="Add your PDFs and the files of the printed figures.")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
def bundle(run: Path, out: Path, with_originals: bool, force: bool, as_json: bool) -> None:
    """Pack a run into one zip, for an editor or an archive.

    It holds the reports, the figures, the tables, the files of your papers, and the command that repeats the
    run. RUN_DIR is the folder that holds results/ (default: this one).
    """
    from epiwaves.reports.bundle.archive import write_bundle
    from epiwaves.reports.bundle.contents import contents_of, listed
    from epiwaves.reports.bundle.readme import command

    if out.suffix.lower() != ".zip" or out.is_dir():
        raise InputError(f"--out {out} should name a file that ends in .zip.")
    contents = contents_of(run, with_originals)
    with file_in(out.parent, Path(out.name), list(contents.files.values()), force, earlier=False) as folder:
        names = write_bundle(contents, folder / out.name)
    if as_json:
        said = {"out": str(out), "sha256": sha256(out), "files": names, "command": command(contents)}
        click.echo(json.dumps(said | {"notes": contents.notes}))
        return
    click.echo(f"Wrote {out}: {len(names)} files, {out.stat().st_size / 1e6:.1f} MB.")
    for paper in contents.paper_folders:
        own = [name.split("/", 2)[2] for name in names if name.startswith(f"papers/{paper}/")]
        click.echo(f"From the folder of {paper}, it holds {listed(own, most=30)}.")
    for note in contents.notes:
        click.echo(note)

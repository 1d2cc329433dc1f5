"""The `epiwaves` command. Each subcommand imports the numerical stack only when it runs."""

import io
import os
import sys

import click

from epiwaves import __version__
from epiwaves.cli import analyze, bundle, digitize, models, pipeline, review
from epiwaves.support.errors import EpiwavesError


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="epiwaves")
def cli() -> None:
    """Why epidemics come in waves: run the models, analyse a case series, or reproduce four papers."""


for command in (
    analyze.analyze,
    analyze.compare,
    analyze.forecast,
    bundle.bundle,
    digitize.digitize,
    models.simulate,
    models.sweep,
    models.parameters,
    pipeline.reproduce,
    pipeline.new_paper,
    pipeline.verify,
    review.what_if,
):
    cli.add_command(command)


def main(arguments: list[str] | None = None) -> None:
    """Run the command line; bad input exits 2 with one plain message on standard error."""
    if isinstance(sys.stdout, io.TextIOWrapper):  # a region's name may not fit the terminal's encoding
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        sys.exit(cli.main(arguments, prog_name="epiwaves", standalone_mode=False))
    except click.exceptions.NoArgsIsHelpError as error:
        message = error.format_message()
    except click.UsageError as error:
        command = error.ctx.command_path if error.ctx else "epiwaves"
        message = f"Error: {error.format_message()} See '{command} --help'."
    except (click.ClickException, EpiwavesError) as error:
        message = f"Error: {error}"
    except click.Abort as stop:
        if isinstance(stop.__cause__, EOFError):  # which click takes for the user's wish to stop
            raise stop.__cause__ from None
        sys.exit(130)
    except OSError as error:
        message = f"Error: {os.fsdecode(error.filename or 'output')}: {error.strerror or error}."
    click.echo(message, err=True)
    sys.exit(2)

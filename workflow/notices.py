"""What a run says of a paper before any job starts. A paper.yaml alone runs nothing but our own code."""

import atexit
import sys
from collections.abc import Iterable

from epiwaves.folders.folder import Folder
from epiwaves.folders.paper import Paper
from epiwaves.support.errors import InputError, suggest


def on_code(folders: Iterable[Folder]) -> None:
    for paper in (x for x in folders if isinstance(x, Paper) and not x.is_ours and x.code):
        print(paper.code_notice, file=sys.stderr)


def before_jobs(papers: Iterable[Paper], run_commands: bool) -> None:
    for paper in papers:
        for warning in _warnings(paper):
            print(f"Warning: {paper.name}: {warning}", file=sys.stderr)
        # As Python writes text, so that no control character can hide a part of a command.
        if commands := ", ".join(repr(command.run) for command in paper.commands.values()):
            if not run_commands:
                raise InputError(
                    f"The paper {paper.name} wants to run {commands}, with your permissions. If you "
                    "trust it, add --run-commands, or put `run_commands: true` in your config."
                )
            print(f"Note: the paper {paper.name} runs code of its own: {commands}.", file=sys.stderr)


def after_plan(papers: Iterable[Paper]) -> None:
    """The last lines of a dry run, which is how a user checks a paper's file."""
    for paper in (paper for paper in papers if not paper.is_ours):
        lines = [f"Warning: {warning}" for warning in _warnings(paper)]
        lines.append(f"We found no {'other ' if lines else ''}mistake in {paper.path / 'paper.yaml'}.")
        atexit.register(print, "\n".join(lines), file=sys.stderr)


def _warnings(paper: Paper) -> list[str]:
    known = [name for model in paper.data.models.values() for name in model.defaults]
    unused = [] if paper.code else paper.data.unused
    hint = {name: f" {suggest(name, known)}" if known else "" for name in unused}
    return [*paper.warnings, *(f"Nothing uses the parameter {name}.{hint[name]}" for name in unused)]

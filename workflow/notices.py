"""What a run says of a paper before any job starts. A paper.yaml alone runs nothing but our own code."""

import sys
from collections.abc import Iterable

from epiwaves.folders.folder import Folder
from epiwaves.folders.paper import Paper
from epiwaves.support.errors import InputError


def on_code(folders: Iterable[Folder]) -> None:
    for paper in (x for x in folders if isinstance(x, Paper) and not x.is_ours and x.code):
        print(paper.code_notice, file=sys.stderr)


def before_jobs(papers: Iterable[Paper], run_commands: bool) -> None:
    for paper in papers:
        for warning in paper.warnings:
            print(f"Warning: {paper.name}: {warning}", file=sys.stderr)
        # As Python writes text, so that no control character can hide a part of a command.
        if commands := ", ".join(repr(command.run) for command in paper.commands.values()):
            if not run_commands:
                raise InputError(
                    f"The paper {paper.name} wants to run {commands}, with your permissions. If you "
                    "trust it, add --run-commands, or put `run_commands: true` in your config."
                )
            print(f"Note: the paper {paper.name} runs code of its own: {commands}.", file=sys.stderr)

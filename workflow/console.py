"""What a run prints: its progress, its warnings and its failures. The logs keep the rest."""

import atexit
import logging
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path

from epiwaves.datasets.downloads import without_password as without_password

from .mode import Mode

_ROUTINE = {"workflow_started", "job_info", "job_started", "job_finished", "run_info", "resources_info"}
_CHATTER = ("Select jobs", "Execute ", "Using shell", "Conda environments: ignored")
_STEPS = 10  # lines of progress, at most
_PATIENCE = 30  # seconds before a job is named as still running; the wait doubles each time
_LINES, _WIDTH = 8, 600  # of a job's output that reach the console


class Console(logging.Filter):
    """A filter for Snakemake's console. If it is `verbose`, it holds nothing back."""

    def __init__(self, verbose: bool, quiet: bool = False) -> None:
        super().__init__()
        self.verbose, self.quiet, self.step, self.started, self.stopped = verbose, quiet, 0, False, False
        self.starts_again: Callable[[], object] = bool
        self.closing_lines: Callable[[], str] = str
        self.running: dict[int, tuple[str, str, float]] = {}  # each job's rule, its log, and when it began
        self.failed: dict[str, str] = {}  # the rule behind each log

    def filter(self, record: logging.LogRecord) -> bool:
        event, text, fields = (
            getattr(getattr(record, "event", None), "value", None),
            str(record.msg),
            vars(record),
        )
        if text.startswith("Nothing to be done"):
            self.finish()
        if self.verbose:
            return True
        # A run that starts again is not to blame for this failure, and any other recurs.
        if self.stopped or self.starts_again():
            return False
        if record.levelno > logging.INFO:  # a step's own error comes last, in place of its long command
            return "launch.py" not in f"{text}{fields.get('shellcmd')}"
        if event == "progress":
            before, self.step = self.step, _STEPS * fields["done"] // fields["total"]
            return self.step > before
        return event not in _ROUTINE and not text.startswith(_CHATTER)

    def follow(self, record: logging.LogRecord) -> bool:
        """A filter for the logger itself, which sees what --quiet hides, but for the end of each job."""
        event, fields = getattr(getattr(record, "event", None), "value", None), vars(record)
        if event == "job_info" and not self.quiet:
            self.running[fields["jobid"]] = (
                fields["rule_name"],
                next(iter(fields["log"]), ""),
                time.monotonic(),
            )
        elif event == "job_error":
            self.running.pop(fields["jobid"], None)
            self.failed[next(iter(fields["log"]), "")] = fields["rule_name"]
        elif event == "job_finished" and fields["job_id"] in self.running:
            rule, log, _ = self.running.pop(fields["job_id"])
            if said := _last_lines(log):
                print(f"{said} (From {rule}; see {log}.)", file=sys.stderr)
        return True

    def start(self) -> None:
        self.started = True
        threading.Thread(target=self._watch, daemon=True).start()

    def _watch(self) -> None:
        waits: dict[int, float] = {}
        while not self.stopped:
            time.sleep(_PATIENCE / 10)
            for number, (rule, log, began) in list(self.running.items())[:2]:  # those that have run longest
                if time.monotonic() - began > waits.setdefault(number, _PATIENCE):
                    print(f"Still running after {waits[number]:g} s: {_job(rule, log)}.", file=sys.stderr)
                    waits[number] *= 2

    def finish(self) -> None:
        _print_last(self.closing_lines())

    def fail(self) -> None:
        for log, rule in reversed(self.failed.items()):
            if log and not self.stopped:
                _print_last(
                    f"\nThe rule {rule} failed:\n{_last_lines(log) or 'Perhaps it was killed.'} (See {log}.)"
                )

    def interrupt(self, *_: object) -> None:
        jobs = ", ".join(_job(rule, log) for rule, log, _ in list(self.running.values())[:4])
        said = f"\nStopped{f' while running {jobs}' if jobs else ''}. The same command goes on from here."
        if self.stopped or not self.started:
            print(said, file=sys.stderr, flush=True)
            os._exit(130)
        self.stopped = True
        atexit.register(os._exit, 130)
        _print_last(said)
        raise KeyboardInterrupt  # on which Snakemake cancels its jobs, on a cluster too


def install(logger: logging.Logger, in_charge: bool, mode: Mode) -> Console:
    """As a module we leave the console to the other workflow, and only hide passwords."""
    console = Console(mode.verbose, mode.quiet)
    logger.addFilter(_hide_passwords)
    if in_charge:
        logger.addFilter(console.follow)
        for handler in (x for x in logger.handlers if not isinstance(x, logging.FileHandler)):
            handler.addFilter(console)
        if threading.current_thread() is threading.main_thread():
            signal.signal(signal.SIGINT, console.interrupt)
    return console


def _job(rule: str, log: str) -> str:
    return f"{rule} (see {log})" if log else rule


def _last_lines(log: str) -> str:
    if not Path(log).is_file():
        return ""
    with Path(log).open("rb") as file:
        file.seek(max(0, Path(log).stat().st_size - _LINES * _WIDTH))
        lines = file.read().decode(errors="replace").strip().splitlines()
    return "\n".join(line[-_WIDTH:] for line in lines[-_LINES:])


def _print_last(text: str) -> None:
    """At exit, so that these are the last lines, after Snakemake's own."""
    if text.strip():
        atexit.register(print, text, file=sys.stderr, flush=True)


def _hide_passwords(record: logging.LogRecord) -> bool:
    """Snakemake repeats its command line, which may name a mirror."""
    for name in ("msg", "cmd"):
        if isinstance(text := getattr(record, name, None), str):
            setattr(record, name, without_password(text))
    return True

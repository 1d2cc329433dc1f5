"""What a run prints: its progress, its warnings and its failures. Snakemake's own log keeps the rest."""

import logging
from collections.abc import Callable

from epiwaves.review.downloads import without_password

_ROUTINE = {"workflow_started", "job_info", "job_started", "job_finished", "run_info", "resources_info"}
_CHATTER = ("Select jobs", "Execute ", "Using shell", "Conda environments: ignored")
_STEPS = 10  # lines of progress, at most


class Calm(logging.Filter):
    """A filter for the console. It holds back nothing unless it is `wanted`."""

    def __init__(
        self, wanted: bool, when_idle: Callable[[], None], starts_again: Callable[[], object]
    ) -> None:
        super().__init__()
        self.wanted, self.when_idle, self.starts_again, self.step = wanted, when_idle, starts_again, 0

    def filter(self, record: logging.LogRecord) -> bool:
        event, text = getattr(getattr(record, "event", None), "value", None), str(record.msg)
        if text.startswith("Nothing to be done"):
            self.when_idle()
        if self.wanted and self.starts_again():  # then this failure is not the run's, and any other recurs
            return False
        if record.levelno > logging.INFO or not self.wanted:
            return True
        if event == "progress":
            before, self.step = self.step, _STEPS * vars(record)["done"] // vars(record)["total"]
            return self.step > before
        return event not in _ROUTINE and not text.startswith(_CHATTER)


def install(logger: logging.Logger, calm: Calm | None) -> None:
    logger.addFilter(_hide_passwords)
    for handler in logger.handlers:
        if calm and not isinstance(handler, logging.FileHandler):
            handler.addFilter(calm)


def _hide_passwords(record: logging.LogRecord) -> bool:
    """Snakemake repeats its command line, which may name a mirror."""
    for name in ("msg", "cmd"):
        if isinstance(text := getattr(record, name, None), str):
            setattr(record, name, without_password(text))
    return True

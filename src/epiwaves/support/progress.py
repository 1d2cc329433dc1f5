"""Progress bars, which appear on a terminal only."""

from typing import Any

from tqdm import tqdm

# Its watchdog thread would make forking unsafe, and a bar that is updated often has no need of it.
_Bar = type("_Bar", (tqdm,), {"monitor_interval": 0})


def progress_bar(wanted: bool, **options: Any) -> Any:
    """A bar on standard error, unless that goes to a file or a pipe. The options are tqdm's."""
    return _Bar(disable=None if wanted else True, **options)

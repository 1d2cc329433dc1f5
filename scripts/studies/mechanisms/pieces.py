"""What the chunks of the study share."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import pandas as pd

from epiwaves.paper import Job
from epiwaves.support.files import write_table
from epiwaves.support.parallel import in_order

Item = TypeVar("Item")
Rows = list[dict[str, Any]]


def write_chunk(job: Job, items: Sequence[Item], work: Callable[[Item], Rows], columns: str) -> None:
    """The rows for this chunk's share of the items. The output's name, <index>of<count>.csv, says which.

    An item's rows depend on that item alone, so the joined table is the same however the work is split.
    """
    index, count = map(int, job.outputs[0].stem.split("of"))
    own = items[index * len(items) // count : (index + 1) * len(items) // count]
    rows = [row for found in in_order(work, own, job.threads) for row in found]
    write_table(pd.DataFrame(rows, columns=columns.split()), job.outputs[0])

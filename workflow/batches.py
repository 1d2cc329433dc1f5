"""Into how many jobs a user's file is split. Knowing that beforehand keeps the graph of jobs static."""

import hashlib
import json
import math
from pathlib import Path
from typing import Any

from epiwaves.support.errors import InputError
from epiwaves.support.files import write_text

_COUNTS = Path(".snakemake/epiwaves-regions")


def count_batches(entry: dict[str, Any], regions_per_job: int, remember: bool) -> int:
    """Any number gives the same results, so one that is remembered need only be nearly right."""
    return math.ceil((len(set(entry["regions"])) or _count_regions(entry, remember)) / regions_per_job)


def _count_regions(entry: dict[str, Any], remember: bool) -> int:
    file = Path(entry["file"])
    key = json.dumps([entry["name"], entry["read"], file.stat().st_size])
    note = _COUNTS / hashlib.sha256(key.encode()).hexdigest()[:16]
    if note.is_file() and (count := note.read_text(encoding="utf-8")).isdigit():
        return int(count)
    from epiwaves.reading import ReadOptions, open_cases

    try:
        regions = len(open_cases(file, ReadOptions(**entry["read"])).regions) or 1
    except InputError:  # which the file's first job will report
        return 1
    if remember:
        write_text(str(regions), note)
    return regions

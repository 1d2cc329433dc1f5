"""Where a run keeps its datasets, and how it tells its download jobs where to fetch them."""

from pathlib import Path

from epiwaves.datasets.pins import DamagedDatasetError, Dataset

# The mirror and the waits come in this variable, because a password must not be in a command or a log, and
# because the checksum makes it the same file from anywhere, so that no result depends on them.
HOW = "EPIWAVES_DOWNLOAD"
DATA = Path("data")  # where users may put a file themselves
REASONS = Path(".snakemake/epiwaves-waiting")  # why a download found no network, for the run to read


def holds(folder: Path, dataset: Dataset) -> bool:
    """For a folder of our own, where a damaged copy is only one more to replace."""
    try:
        return dataset.is_in(folder)
    except DamagedDatasetError:
        return False

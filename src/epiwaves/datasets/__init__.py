"""The datasets: where each is pinned, how it is fetched, and the series in it."""

from epiwaves.datasets.pins import DamagedDatasetError, Dataset, read_sources

__all__ = ["DamagedDatasetError", "Dataset", "read_sources"]

"""The ledger of datasets: where each is pinned, and how to tell that a file is the right one."""

from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from urllib.parse import quote

from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import read_yaml, sha256


class DamagedDatasetError(EpiwavesError):
    """A file is not the dataset that was pinned."""


@dataclass(frozen=True)
class Dataset:
    title: str
    repository: str
    commit: str
    path: str
    sha256: str
    credit: str
    licence: str

    @property
    def file_name(self) -> str:
        return PurePosixPath(self.path).name

    @property
    def url(self) -> str:
        return f"https://raw.githubusercontent.com/{self.repository}/{self.commit}/{quote(self.path)}"

    def is_in(self, folder: Path) -> bool:
        """Whether `folder` holds this dataset. Any other file under its name is an error."""
        file = folder / self.file_name
        if file.exists() and (found := sha256(file)) != self.sha256:
            raise DamagedDatasetError(
                f"{file} is damaged or is another version: its SHA-256 checksum is {found}, "
                f"not {self.sha256}. Delete it, and the next run fetches it again."
            )
        return file.exists()

    def require(self, folder: Path) -> Path:
        file = folder / self.file_name
        if not self.is_in(folder):
            raise EpiwavesError(f"The dataset {self.file_name} is missing. Download {self.url} to {file}.")
        return file


def read_sources(path: Path) -> dict[str, Dataset]:
    return {name: Dataset(**entry) for name, entry in read_yaml(path).items()}

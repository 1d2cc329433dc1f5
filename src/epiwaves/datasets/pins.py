"""The ledger of datasets: where each is pinned, and how to tell that a file is the right one."""

import hashlib
import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from typing import Annotated, Any, Self
from urllib.parse import quote, unquote, urlsplit

from pydantic import Field, model_validator

from epiwaves.datasets.addresses import without_password
from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import sha256
from epiwaves.support.home import NAME
from epiwaves.support.validation import Validated, read_entries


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
    address: str = ""  # in place of a repository and a commit; file:// for a file that a paper brings along
    series: dict[str, str] = field(default_factory=dict, hash=False)  # the regions to take, each under a name
    read: dict[str, Any] = field(default_factory=dict, hash=False)  # the reader's options

    @property
    def is_local(self) -> bool:
        return self.address.startswith("file:")

    @property
    def file_name(self) -> str:
        name = PurePosixPath(self.path).name
        return name if name.strip(".") else "download"

    @property
    def url(self) -> str:
        return (
            self.address
            or f"https://raw.githubusercontent.com/{self.repository}/{self.commit}/{quote(self.path)}"
        )

    @property
    def shown_url(self) -> str:
        """For every message, page and description: it has no password and no key."""
        return without_password(self.url)

    def is_in(self, folder: Path) -> bool:
        """Whether `folder` holds this dataset. Any other file under its name is an error."""
        file = folder / self.file_name
        if file.exists() and (found := sha256(file)) != self.sha256:
            mend = (
                "If you changed it, put the new checksum in datasets.yaml"
                if self.is_local
                else "Delete it, and the next run fetches it again"
            )
            raise DamagedDatasetError(
                f"{file} is damaged or is another version: its SHA-256 checksum is {found}, "
                f"not {self.sha256}. {self.line_ends(file) or mend + '.'}"
            )
        return file.exists()

    def line_ends(self, file: Path) -> str:
        """Sentences that say so, if `file` differs from this dataset in nothing but its line ends."""
        for name, end in (("Unix's (LF)", b"\n"), ("those of Windows (CRLF)", b"\r\n")):
            digest = hashlib.sha256()
            with file.open("rb") as lines:
                for line in lines:
                    digest.update(line[:-1].removesuffix(b"\r") + end if line.endswith(b"\n") else line)
            if digest.hexdigest() == self.sha256:
                return (
                    "Only its line ends differ, as when Git or an editor converts them. "
                    f"Save it with {name}. In Git, the line `{self.file_name} -text` in a file "
                    ".gitattributes keeps them as they are."
                )
        return ""

    def cache(self, folder: Path = Path()) -> Path:
        """Where a run in `folder` keeps it. No target is there, so no flag of Snakemake's deletes it."""
        return folder / ".cache/datasets" / self.sha256

    def require(self, folder: Path) -> Path:
        file = folder / self.file_name
        if not self.is_in(folder):
            raise EpiwavesError(
                f"The dataset {self.file_name} is missing. Download {self.shown_url} to {file}."
            )
        return file


class PinEntry(Validated):
    """A file at a `url`, a `file` beside this list, or a `path` in a commit of a repository on GitHub."""

    title: str
    sha256: str = Field(pattern="^[0-9a-f]{64}$")
    credit: str
    licence: str
    url: str = ""
    file: str = ""
    repository: str = ""
    commit: str = ""
    path: str = ""
    series: dict[Annotated[str, Field(pattern=f"^{NAME}$")], str] = Field(default_factory=dict)
    read: dict[str, Any] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _has_one_place(self) -> Self:
        if bool(self.url) + bool(self.file) + bool(self.repository and self.commit and self.path) != 1:
            raise ValueError("Give either a url, or a file, or a repository with a commit and a path")
        if self.url and not re.fullmatch(r"https?://[^/?#]+/.+", self.url):
            raise ValueError("The url must start with https:// or http://, and name more than a host")
        return self

    def dataset(self, folder: Path) -> Dataset:
        address = (folder / self.file).resolve().as_uri() if self.file else self.url
        path = unquote(urlsplit(address).path) if address else self.path
        return Dataset(**self.model_dump(exclude={"url", "file", "path"}), path=path, address=address)


def read_sources(path: Path) -> dict[str, Dataset]:
    return {name: source.dataset(path.parent) for name, source in read_entries(path, PinEntry).items()}


def told_apart(datasets: dict[str, Dataset], fixed: Collection[str] = ()) -> dict[str, Dataset]:
    """A file from a url that shares its name with another gets its dataset's name in front.

    That is because data/ and a mirror hold files by name. The `fixed` datasets keep theirs, as ours do.
    """

    def is_shared(one: Dataset) -> bool:
        others = (x for x in datasets.values() if x.sha256 != one.sha256 and not x.is_local)
        return any(x.file_name.casefold() == one.file_name.casefold() for x in others)

    return datasets | {
        name: replace(x, path=f"{name}-{x.file_name}")
        for name, x in datasets.items()
        if x.address and not x.is_local and name not in fixed and is_shared(x)
    }

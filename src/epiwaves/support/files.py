"""Files: written whole or not at all, under portable names, with users' text kept as text."""

import hashlib
import os
import re
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from epiwaves.support.errors import WriteError

if TYPE_CHECKING:
    import pandas as pd

PARTIAL = ".epiwaves-partial"
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[+-]?\d*\.?\d+(e[+-]?\d+)?%?", re.IGNORECASE)
_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d")


@contextmanager
def atomic(path: str | Path) -> Iterator[Path]:
    """Yield a temporary path that takes the place of `path` once the block has ended well."""
    path = Path(path)
    partial = path.parent / f".{path.name}.{os.getpid()}{PARTIAL}"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield partial
        partial.replace(path)
    except OSError as error:
        raise _cannot_write(path, error.strerror or str(error)) from error
    finally:
        with suppress(OSError):
            partial.unlink()


def check_writable(path: Path) -> None:
    """Fail now, not after long work, if the file `path` could not be written."""
    if path.is_dir():
        raise WriteError(f"Cannot write {path}: it is a folder. Give a file's name.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path.parent).close()
    except OSError as error:
        raise _cannot_write(path, error.strerror or str(error)) from error


def _cannot_write(path: Path, cause: str) -> WriteError:
    return WriteError(f"Cannot write {path}: {cause}. Choose a place that is writable and has free space.")


def write_text(text: str, path: str | Path) -> None:
    with atomic(path) as partial:
        partial.write_text(text, encoding="utf-8", newline="\n")


def write_table(table: "pd.DataFrame", path: str | Path) -> None:
    """Write a CSV file with 10 significant digits, in which no cell can run as a spreadsheet formula."""
    table = table.rename(columns=_as_text)
    for column in table.columns[[dtype.kind == "O" for dtype in table.dtypes]]:
        table[column] = table[column].map(_as_text)
    with atomic(path) as partial:
        table.to_csv(partial, index=False, float_format="%.10g", lineterminator="\n", compression=None)


def _as_text(cell: Any) -> Any:
    runs = isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell)
    return f"'{cell}" if runs else cell


def portable_name(name: str) -> str:
    """A file name for any text that is safe on every system.

    A name that loses anything but the case of its initials and its single spaces gains a short hash,
    so that two regions do not share a file even where the file system ignores case.
    """
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    slug = re.sub(r"[^a-z0-9]+", "-", plain).strip("-")[:60]
    if slug and name == slug.replace("-", " ").title() and not _RESERVED.fullmatch(slug):
        return slug
    return f"{slug or 'region'}_{hashlib.sha256(name.encode(errors='replace')).hexdigest()[:6]}"


def read_yaml(path: Path) -> Any:
    """The values in any of our YAML files. A slip is an InputError that gives the line and the remedy."""
    from epiwaves.support.yaml_tree import read_tree

    return read_tree(path).value()


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()

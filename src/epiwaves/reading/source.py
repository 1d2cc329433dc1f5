"""A file's bytes: what kind of file it is, its unpacking, and the limit on its size."""

import gzip
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from io import BufferedIOBase
from pathlib import Path

from epiwaves.support.errors import InputError

MAX_BYTES = 10**9
BLOCK = 1 << 22

_SAVE_AS = "Save the table as CSV or xlsx."
_OTHER_KINDS = {
    rb"(?is)\s*(<!--.*?-->\s*)*<(!doctype html|html|head|body|table)": (
        "is a web page, not a table. Download the data file itself (on GitHub, the 'raw' file)."
    ),
    rb"version https://git-lfs": "is a Git LFS pointer, not the data. Fetch the file with 'git lfs pull'.",
    rb"\s*<\?xml": f"is XML. {_SAVE_AS}",
    rb'\s*(\[\s*)?\{\s*"|\s*\[\s*\[': f"is JSON. {_SAVE_AS}",
    rb"\xd0\xcf\x11\xe0": f"is an old (.xls) or password-protected workbook. {_SAVE_AS}",
    rb"%PDF": f"is a PDF document. {_SAVE_AS}",
    rb"PAR1|ARROW1|SQLite format|\x89PNG|\xff\xd8\xff|\x89HDF": f"is a binary file. {_SAVE_AS}",
    rb"BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|Rar!|\x1f\x8b|(?s:.{257})ustar": (
        "is an archive. Unpack it, and give the table inside."
    ),
}


@dataclass(frozen=True)
class Source:
    """A file that exists, is not too large, and is text or a zip archive (as a workbook is)."""

    path: Path
    gzipped: bool
    head: bytes = b""

    @property
    def is_zip(self) -> bool:
        return self.head.startswith(b"PK\x03\x04")

    @contextmanager
    def open(self) -> Iterator[BufferedIOBase]:
        """The unpacked bytes."""
        try:
            with gzip.open(self.path) if self.gzipped else self.path.open("rb") as stream:
                yield stream
        except (EOFError, zlib.error, gzip.BadGzipFile):
            raise InputError(
                f"{self.path} is a gzip file that is cut short or damaged. Download or pack it again."
            ) from None
        except OSError as error:
            raise _unreadable(self.path, error) from None


def inspect(path: Path) -> Source:
    """Refuse what cannot hold a table, before any parsing."""
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder. Give the CSV, TSV or xlsx file inside it.")
        size = path.stat().st_size
    except FileNotFoundError:
        remote = re.match(r"(https?|ftp):", str(path))
        way_out = "Download it first." if remote else "Check its name and folder."
        raise InputError(f"There is no file {path}. {way_out}") from None
    except OSError as error:
        raise _unreadable(path, error) from None
    if not path.is_file():
        raise InputError(f"{path} is a pipe or a device. Save its content to a file, and give that.")
    check_size(path, size)

    with Source(path, gzipped=False).open() as stream:
        gzipped = stream.read(2) == b"\x1f\x8b"
    with Source(path, gzipped).open() as stream:
        head = stream.read(4096)
        # The size that a gzip file declares wraps at 4 GB and covers its last member only, so count.
        size = len(head)
        while gzipped and (block := stream.read(BLOCK)):
            size += len(block)
            check_size(path, size)

    if not head:
        raise InputError(f"{path} is empty. Export or download it again.")
    for signature, complaint in _OTHER_KINDS.items():
        if re.match(signature, head.removeprefix(b"\xef\xbb\xbf")):
            raise InputError(f"{path} {complaint}")
    return Source(path, gzipped, head)


def check_size(path: Path, size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(
            f"{path} is larger than the limit of 1 GB unpacked. "
            "Keep only the regions and columns that you need."
        )


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(f"Cannot read {path}: {error.strerror or error}. Check its name and permissions.")

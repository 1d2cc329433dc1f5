"""One rule for every command: we replace or remove only what we wrote and nobody has changed, and no input.

A folder that we write in holds a record of our files, with their checksums. Any other file in our way stops
the command. One of ours that was changed is moved to a safe place, and so is any other under `--force`.
"""

import json
import os
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from itertools import count
from pathlib import Path

from epiwaves.support.errors import InputError, WriteError
from epiwaves.support.files import PARTIAL, check_writable, sha256, write_text

KEPT = "your_files"  # the safe place
CHANGED, UNFINISHED = "changed", "unfinished"  # in place of a checksum


class Record:
    """`files` has the checksum of each file that we wrote, by its path from `folder`."""

    def __init__(self, folder: Path, name: str) -> None:
        self.folder, self.path, self.files = folder, folder / name, dict[str, str]()
        with suppress(OSError, ValueError, AttributeError):  # without it, nothing counts as ours
            found = json.loads(self.path.read_bytes()).items()
            self.files = {x: y for x, y in found if not Path(x).is_absolute() and ".." not in Path(x).parts}

    def save(self) -> None:
        write_text(json.dumps(self.files, indent=0, sort_keys=True) + "\n", self.path)

    def note(self, paths: Iterable[Path]) -> None:
        self.files |= {path.as_posix(): sha256(self.folder / path) for path in paths}

    def check(self, paths: Iterable[Path], force: bool) -> None:
        """Refuse, unless all that is at those paths is ours."""
        places = (self.folder / path for path in paths if path.as_posix() not in self.files)
        if (foreign := [str(place) for place in places if os.path.lexists(place)]) and not force:
            named = ", ".join(foreign[:3]) + (f" and {len(foreign) - 3} more" if foreign[3:] else "")
            raise InputError(
                f"epiwaves did not write {named}, so it has replaced nothing. Choose another place, or "
                f"give --force to move what is in the way to {self.folder / KEPT}."
            )

    def make_room(self, paths: list[Path], force: bool) -> list[Path]:
        """After this, any file at those paths may be replaced. Gives those that had to be moved."""
        self.check(paths, force)
        changed = [x for x in paths if os.path.lexists(self.folder / x) and not self._is_unchanged(x)]
        for path in changed:
            self._keep(path)
        return changed

    def remove(self, paths: Iterable[Path], inputs: Iterable[Path]) -> None:
        """Files of ours, but for any that is an input, and then the folders that they leave empty."""
        paths = [path for path in paths if not is_among(self.folder / path, inputs)]
        self.make_room(paths, force=False)
        for path in paths:
            self.files.pop(path.as_posix(), None)
            (self.folder / path).unlink(missing_ok=True)
            with suppress(OSError):
                for parent in path.parents[:-1]:
                    (self.folder / parent).rmdir()
        self.save()

    def _is_unchanged(self, path: Path) -> bool:
        file = self.folder / path
        return file.is_file() and self.files.get(path.as_posix()) == sha256(file)

    def _keep(self, path: Path) -> None:
        first = self.folder / KEPT / path
        places = (first.with_stem(f"{first.stem}-{number}") if number > 1 else first for number in count(1))
        place = next(place for place in places if not os.path.lexists(place))
        check_writable(place)
        shutil.move(self.folder / path, place)
        reason = "was changed after we wrote it" if self.files.pop(path.as_posix(), "") else "is not ours"
        print(f"Warning: {self.folder / path} {reason}, so it is kept as {place.absolute()}", file=sys.stderr)


def is_among(path: Path, files: Iterable[Path]) -> bool:
    """Under any name, as through a link."""
    return path.exists() and any(file.exists() and path.samefile(file) for file in files)


@contextmanager
def replacing(
    record: Record, inputs: list[Path], force: bool, expected: Iterable[str] = (), alone: bool = False
) -> Iterator[Path]:
    """Yield an empty folder, whose files then all move to the record's folder, or else none does.

    The `expected` names are checked at once, before any long work. With `alone`, our other files there go.
    """

    def check(paths: list[Path]) -> None:
        for target in (record.folder / path for path in paths):
            if is_among(target, inputs):
                raise InputError(f"{target} is an input, so nothing was written. Choose another place.")
        record.check(paths, force)

    check_writable(record.path)
    check(list(map(Path, expected)))
    with tempfile.TemporaryDirectory(PARTIAL, ".", record.folder) as name:
        try:
            yield Path(name)
        except WriteError as error:
            raise WriteError(str(error).replace(f"{Path(name).name}{os.sep}", "")) from None
        check(new := sorted(path.relative_to(name) for path in Path(name).rglob("*") if path.is_file()))
        for folder in {path.parent for path in new}:
            check_writable(record.folder / folder / record.path.name)
        record.make_room(new, force)
        if alone:
            record.remove(sorted(set(map(Path, record.files)) - set(new)), inputs)
        try:
            for path in new:
                (record.folder / path).parent.mkdir(parents=True, exist_ok=True)
                Path(name, path).replace(record.folder / path)
                record.note([path])
        finally:
            record.save()


def file_in(
    folder: Path, name: Path, inputs: list[Path], force: bool, earlier: bool
) -> AbstractContextManager[Path]:
    """`replacing` for one file, which leaves our others there. It may be there from an `earlier` release."""
    record = Record(folder, ".epiwaves-single-files")
    if earlier and (folder / name).is_file() and name.as_posix() not in record.files:
        record.note([name])
    return replacing(record, inputs, force, [str(name)])

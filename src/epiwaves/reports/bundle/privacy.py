"""Keeps the folders of the user's machine, and passwords, out of a bundle."""

import re
from pathlib import Path

from epiwaves.reports.bundle.contents import Contents
from epiwaves.support.errors import InputError
from epiwaves.support.home import pipeline_folder

_TEXTS = (".csv", ".json", ".html", ".md", ".py", ".txt", ".svg", ".yaml", ".tsv")
_PASSWORD = re.compile(
    rb"://[^\s/@:]{1,200}:[^\s/@]{1,200}@"
    rb"|[?&][\w$-]{0,40}(?:key|token|password|secret|sig|signature|view_only|private_link)=[\w%-]{4}",
    re.IGNORECASE,
)


class Privacy:
    def __init__(self, contents: Contents) -> None:
        places = {Path.home(): "~", pipeline_folder(): "epiwaves", contents.folder: "."}
        places |= {Path(contents.run.mirror): "mirror"} if contents.run.mirror else {}
        places |= {folder: f"papers/{name}" for name, folder in contents.paper_folders.items()}
        places |= {
            x: name for name, x in contents.files.items() if name.startswith(("originals/", "series/"))
        }
        self.names = {
            bytes(x): name.encode() for x, name in places.items() if x.is_absolute() and x.parent != x
        }
        longest_first = b"|".join(map(re.escape, sorted(self.names, key=len, reverse=True)))
        self.path = re.compile(rb"(?:(?<![\w.~+/-])|(?<=file://))(?:" + longest_first + rb")(?![\w+-])")
        self.datasets = {
            contents.name_of(contents.folder / x.path) for x in contents.datasets.values() if x.is_local
        }

    def cleared(self, name: str, data: bytes) -> bytes:
        """A file as it goes in. We reword our own, and refuse one of the user's that gives too much away."""
        has_path = any(place in data for place in self.names)
        if not name.startswith(("papers/", "originals/", "series/")):
            is_text = name.endswith(_TEXTS)
            return self.path.sub(lambda found: self.names[found[0]], data) if has_path and is_text else data
        if b"\0" in data[:8000] or data.startswith(b"%PDF"):
            return data
        if has_path and (found := self.path.search(data)):
            raise _refusal(
                name, data, found, "names a folder of this machine. Use a path from the paper's folder"
            )
        if name.startswith("papers/") and name not in self.datasets and (found := _PASSWORD.search(data)):
            raise _refusal(name, data, found, "has an address with a password or a key. Take that out")
        return data


def _refusal(name: str, data: bytes, found: re.Match[bytes], why: str) -> InputError:
    line = data.count(b"\n", 0, found.start()) + 1
    return InputError(
        f"Line {line} of {name.removeprefix('papers/')} {why}, or move the file out of that folder. "
        "Then build again."
    )

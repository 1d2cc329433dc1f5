"""The project's own files that a script imports, so that an edit reruns exactly the jobs that use it.

Snakemake does not follow imports itself.
"""

import re
from functools import cache
from pathlib import Path

import epiwaves

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = Path(epiwaves.__file__).resolve().parent
_HOMES = {"epiwaves": PACKAGE, "scripts": ROOT / "scripts"}

# A pattern rather than a parser, which would take longer than the rest of a run with nothing to do.
# It relies on the one spelling that the project uses, `from a.b import c`; a test checks it against `ast`.
_IMPORT = re.compile(r"^ *from ((?:epiwaves|scripts)[\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
_FOR_TYPES_ONLY = re.compile(r"^if TYPE_CHECKING:\n(?:(?: .*)?\n)+", re.MULTILINE)


def closure(*files: Path) -> list[Path]:
    """`files`, and then all that they import, directly or not."""
    found = list(files)
    for file in found:
        found += [other for other in imports(file) if other not in found]
    return [*files, *sorted(found[len(files) :])]


@cache
def imports(file: Path) -> list[Path]:
    text = _FOR_TYPES_ONLY.sub("", file.read_text(encoding="utf-8"))
    found = {
        _file_of(f"{module}.{name}") or _file_of(module)
        for module, names in _IMPORT.findall(text)
        for name in re.findall(r"\w+", names)
    }
    return sorted(path for path in found if path)


@cache
def _file_of(module: str) -> Path | None:
    top, *rest = module.split(".")
    path = _HOMES[top].joinpath(*rest)
    # A name such as `Memory` is a class, even where the file system would open memory.py for it.
    choices = (path / "__init__.py", path.with_suffix(".py")) if module.islower() else ()
    return next((choice for choice in choices if choice.is_file()), None)

"""The project's own files that a script imports, so that an edit reruns exactly the jobs that use it.

Snakemake does not follow imports itself.
"""

import ast
import os
import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import epiwaves
from epiwaves import paper
from epiwaves.aliases import current_name
from epiwaves.support.ownership import KEPT

PACKAGE = Path(epiwaves.__file__).resolve().parent
_FOR_TYPES = re.compile(rb"^if TYPE_CHECKING:\n(?:(?: .*)?\n)+", re.MULTILINE)
_IMPORT = re.compile(rb"^ *((?:from [\w.]+ )?import (?:\([^)]*\)|[\w., *]+)(?= *(?:#.*)?$))", re.MULTILINE)
_MODELS = PACKAGE / "models"
# What two modules load by name.
_TEMPLATES = {PACKAGE / "support/pages.py": sorted(PACKAGE.glob("templates/*.*"))}
_BY_NAME = {_MODELS / "__init__.py": sorted(_MODELS.glob("*.py"))}
# The packages whose names load on first use, and the module behind each name.
_LAZY = {"epiwaves": epiwaves.HOMES, "epiwaves.paper": paper.HOMES}


def model_files(model: str | Mapping[str, Any] | None) -> list[Path]:
    """The file of a model that is given by its name, as FILE.py or FILE.py:CLASS, or by its entry."""
    if isinstance(model, Mapping):
        return [Path(model["sbml"])] if model["sbml"] else model_files(model["python"])
    if not model:
        return []
    return [Path(re.sub(r":\w+$", "", model)) if ".py" in model else _MODELS / f"{model}.py"]


def files_in(folder: Path) -> list[str]:
    """A folder's own files. Hidden ones are left out, and so are runs and environments."""
    written = [Path(name).resolve() for name in ("results", "logs", "resources", KEPT)]

    def is_own(path: Path) -> bool:
        other = path.name.startswith((".", "__")) or path.name.endswith("~") or path in written
        return not (other or (path / ".snakemake").exists() or (path / "pyvenv.cfg").exists())

    found = []
    for place, inner, names in os.walk(folder):
        inner[:] = [name for name in inner if is_own(Path(place, name))]
        found += [str(x.relative_to(folder)) for name in names if is_own(x := Path(place, name))]
    return sorted(found)


def closure(*files: Path, any_model: bool = True) -> list[Path]:
    """`files`, and then all that they import or load, directly or not."""
    loaded = _TEMPLATES | _BY_NAME if any_model else _TEMPLATES
    found = dict.fromkeys(files)
    waiting = list(found)
    for file in waiting:
        waiting += (
            new := dict.fromkeys(x for x in [*imports(file), *loaded.get(file, ())] if x not in found)
        )
        found |= new
    return waiting


@cache
def imports(file: Path) -> list[Path]:
    try:
        text = file.read_bytes() if file.suffix == ".py" else b""
        body = ast.parse(import_lines(text) if file.is_relative_to(PACKAGE) else text).body
    except (SyntaxError, OSError):  # which the job will report
        return []
    found: set[Path | None] = set()
    if not file.is_relative_to(PACKAGE):  # a file beside it that it names, as in simulate("SEIR.py")
        named = re.findall(rb"""["']([\w./-]+)\.py[:"']""", text)
        found |= {_source(file.parent / name.decode()) for name in named}
    for node in _statements(body):
        if isinstance(node, ast.Import):
            for name in node.names:
                found |= _whole(name.name if name.asname else name.name.partition(".")[0])
        elif isinstance(node, ast.ImportFrom):
            names = [name.name for name in node.names]
            if node.level:
                place = file.parents[node.level - 1].joinpath(*(node.module or "").split("."))
                found |= {_source(place / name) or _source(place) for name in names}
            elif names == ["*"]:
                found |= _whole(str(node.module))
            else:
                found.update(*(_home_of(str(node.module), name) for name in names))
    return sorted(path for path in found if path and path != file)


def import_lines(text: bytes) -> bytes:
    """Parsing the whole package would be a fifth of a run with nothing to do. Its layout allows this."""
    return b"\n".join(_IMPORT.findall(_FOR_TYPES.sub(b"", text)))


def _statements(body: list[ast.AST] | list[ast.stmt]) -> Iterator[ast.AST]:
    """Every statement, however deep, but those that only a type checker reads."""
    for node in body:
        yield node
        for_types = isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING"
        for part in ("orelse",) if for_types else ("body", "orelse", "finalbody", "handlers", "cases"):
            yield from _statements(getattr(node, part, []))


@cache
def _home_of(module: str, name: str) -> set[Path | None]:
    """The file behind `from module import name`."""
    full = current_name(f"{_LAZY.get(module, {}).get(name, module)}.{name}")
    file = _file_of(full) or _file_of(full.rpartition(".")[0])
    # A lazy package itself leads to any of its names.
    return _whole("epiwaves") if file == PACKAGE / "paper/__init__.py" else {file}


def _whole(module: str) -> set[Path | None]:
    """A module, or all of a package, since any of it can then be reached by attribute."""
    file = _file_of("epiwaves" if module in _LAZY else current_name(module))
    return set(file.parent.rglob("*.py")) if file and file.name == "__init__.py" else {file}


@cache
def _file_of(module: str) -> Path | None:
    top, *rest = module.split(".")
    return _source(PACKAGE.joinpath(*rest)) if top == "epiwaves" else None


def _source(module: Path) -> Path | None:
    """A name such as `Memory` is a class, even where the file system would open memory.py for it."""
    for file in (module / "__init__.py", module.with_name(f"{module.name}.py")):
        if file.is_file() and {module.name, file.name} & _names_in(module.parent) - {"__init__.py"}:
            return file
    return None


@cache
def _names_in(folder: Path) -> set[str]:
    return {path.name for path in folder.iterdir()}

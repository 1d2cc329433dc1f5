"""The project's own files that a script imports, so that an edit reruns exactly the jobs that use it.

Snakemake does not follow imports itself.
"""

import ast
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import epiwaves
from epiwaves.aliases import today

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = Path(epiwaves.__file__).resolve().parent
_HOMES = {"epiwaves": PACKAGE, "scripts": ROOT / "scripts", "workflow": ROOT / "workflow"}
_REGISTRY = PACKAGE / "models/__init__.py"


def closure(*files: Path, models: str = "*") -> list[Path]:
    """`files`, and then all that they import, directly or not. `models` matches any loaded by name."""
    found = dict.fromkeys(files)
    queue = list(files)
    for file in queue:
        by_name = sorted(_REGISTRY.parent.glob(f"{models}.py")) if file == _REGISTRY else []
        new = [other for other in (*imports(file), *by_name) if other not in found]
        found |= dict.fromkeys(new)
        queue += new
    return [*files, *sorted(list(found)[len(files) :])]


@cache
def imports(file: Path) -> list[Path]:
    try:
        body = ast.parse(file.read_bytes()).body if file.suffix == ".py" else []
    except SyntaxError:  # which the job will report
        return []
    found: set[Path | None] = set()
    for node in _statements(body):
        if isinstance(node, ast.Import):
            for name in node.names:
                found |= _whole(name.name if name.asname else name.name.partition(".")[0])
        elif isinstance(node, ast.ImportFrom):
            module = ".".join(filter(None, [_package_of(file, node.level), node.module]))
            found |= {_home_of(module, name.name) for name in node.names if name.name != "*"}
            found |= _whole(module) if node.names[0].name == "*" else set()
    return sorted(path for path in found if path and path != file)


def _statements(body: list[ast.AST] | list[ast.stmt]) -> Iterator[ast.AST]:
    """Every statement, however deep, but those that only a type checker reads."""
    for node in body:
        yield node
        for_types = isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING"
        for part in ("orelse",) if for_types else ("body", "orelse", "finalbody", "handlers", "cases"):
            yield from _statements(getattr(node, part, []))


def _package_of(file: Path, level: int) -> str:
    """The package from which a relative import starts."""
    for top, home in _HOMES.items():
        if level and file.parents[level - 1].is_relative_to(home):
            return ".".join([top, *file.parents[level - 1].relative_to(home).parts])
    return ""


def _home_of(module: str, name: str) -> Path | None:
    """The file behind `from module import name`."""
    if module == "epiwaves" and name in epiwaves.HOMES:
        return _file_of(epiwaves.HOMES[name])
    full = today(f"{module}.{name}")
    return _file_of(full) or _file_of(full.rpartition(".")[0])


def _whole(module: str) -> set[Path | None]:
    """A module, or all of a package, since any of it can then be reached by attribute."""
    file = _file_of(today(module))
    return set(file.parent.rglob("*.py")) if file and file.name == "__init__.py" else {file}


@cache
def _file_of(module: str) -> Path | None:
    top, *rest = module.split(".")
    # A name such as `Memory` is a class, even where the file system would open memory.py for it.
    if top not in _HOMES or not module.islower():
        return None
    path = _HOMES[top].joinpath(*rest)
    return next((x for x in (path / "__init__.py", path.with_suffix(".py")) if x.is_file()), None)

"""Where the pipeline's own files are, and how the code in a paper's folder is loaded."""

import json
import re
import sys
from hashlib import sha256
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path
from typing import Any

from epiwaves.support.errors import EpiwavesError, InputError

NAME = r"[A-Za-z0-9][A-Za-z0-9_-]*"
_RESERVED = """all chunks datasets download maps mirror originals papers robustness run_commands series
sliders step strict sweeps with_ours"""


def pipeline_folder() -> Path:
    """Where the Snakefile is: inside an installed package, or at the root of a checkout."""
    package = Path(__file__).resolve().parent.parent
    for folder in (package / "pipeline", package.parent.parent):
        if (folder / "Snakefile").is_file():
            return folder
    raise EpiwavesError(
        "This installation has no pipeline. Install epiwaves again, from a wheel or from git."
    )


def check_paper_name(name: str) -> None:
    """A paper's name is also a target, a section of the config and a folder of results."""
    home = pipeline_folder()
    taken = {*_RESERVED.split(), *(x.name for x in home.glob("scripts/*/*/"))}
    if name.lower() in taken or not re.fullmatch(NAME, name):
        raise InputError(
            f"A paper has its folder's name, and cannot be called {name!r}. Use letters, digits, - and _ "
            f"alone, and none of these: {', '.join(sorted(x for x in taken if x.isalpha()))}."
        )


def shipped_inputs(folder: Path) -> dict[str, Any]:
    """The settings of one of our papers as we ship them, by origin. Anyone else's are in its inputs.yaml.

    They are written in config.yaml. Since users edit or replace that file, `make settings` records them.
    """
    ours = folder.is_dir() and folder.resolve().parent == pipeline_folder() / "scripts/papers"
    return json.loads(folder.with_name("shipped.json").read_bytes()).get(folder.name, {}) if ours else {}


def package_of(folder: Path, name: str = "") -> str:
    """Make the folder a package, by default under a name that can clash with none of the user's."""
    package = name or f"_epiwaves_folder_{sha256(bytes(folder.resolve())).hexdigest()[:12]}"
    if package not in sys.modules:
        spec = ModuleSpec(package, None, is_package=True)
        spec.submodule_search_locations = [str(folder.resolve())]
        sys.modules[package] = module_from_spec(spec)
    return package


def import_from(folder: Path, name: str) -> Any:
    if not (folder / f"{name}.py").is_file():
        raise EpiwavesError(f"There is no file {folder / name}.py.")
    return import_module(f"{package_of(folder)}.{name}")

"""What a program can be written against. `python surface.py RESULTS` records it for a new release."""

import csv
import inspect
import json
import pkgutil
import subprocess
import sys
import tempfile
from functools import cached_property
from importlib import import_module
from pathlib import Path

import yaml

import epiwaves
from epiwaves.cli import cli

COMMANDS = {
    "analyze": ["analyze", "--example", "--json", "--out"],
    "compare": ["compare", "--example", "--as-of", "2022-06-01", "--json", "--out"],
    "forecast": ["forecast", "--example", "--as-of", "2021-06-01", "--json", "--out"],
    "simulate": ["simulate", "renewal", "until=400", "--json", "--out"],
    "sweep": ["sweep", "cluster", "rho=2:3:2", "--json", "--out"],
}


def arguments(thing):
    """As in "a b= * c= **": `=` marks a default, and `*` the start of those that need their name."""
    words = []
    for x in inspect.signature(thing).parameters.values():
        if x.kind is x.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        starred = {x.VAR_POSITIONAL: "*", x.VAR_KEYWORD: "**"}.get(x.kind)
        words.append(starred or x.name + "=" * (x.default is not x.empty))
    return " ".join(words)


def signature(thing):
    if isinstance(thing, property | cached_property):
        return None
    if inspect.isclass(thing) and hasattr(thing, "model_rebuild"):
        thing.model_rebuild()  # until then pydantic shows no fields
    return "" if inspect.isclass(thing) and issubclass(thing, Exception) else arguments(thing)


def members(kind):
    own = {name: x for name, x in vars(kind).items() if not name.startswith(("_", "model_"))}
    kinds = property | cached_property | classmethod | staticmethod
    return [name for name, x in own.items() if inspect.isfunction(x) or isinstance(x, kinds)]


def python():
    found = {}
    for name in (x.name for x in pkgutil.walk_packages(epiwaves.__path__, "epiwaves.") if "__" not in x.name):
        module, names = import_module(name), {}
        for key, thing in vars(module).items():
            thing = getattr(thing, "function", thing)  # of a compiled one
            ours = getattr(thing, "__module__", "") == name or key in getattr(module, "__all__", ())
            if ours and not key.startswith("_") and (inspect.isclass(thing) or inspect.isfunction(thing)):
                names[key] = signature(thing)
                inner = members(thing) if inspect.isclass(thing) else []
                names |= {f"{key}.{x}": signature(getattr(thing, x)) for x in inner}
        found[name] = names
    return {"epiwaves": {name: signature(getattr(epiwaves, name)) for name in epiwaves.__all__}} | found


def flags():
    return {name: " ".join(x for option in c.params for x in option.opts) for name, c in cli.commands.items()}


def keys(value, prefix=""):
    if isinstance(value, list):
        return {key for item in value for key in keys(item, prefix)}
    items = value.items() if isinstance(value, dict) else ()
    return {key for name, item in items for key in (prefix + name, *keys(item, f"{prefix}{name}."))}


def files(folder, depth=9):
    """Each file, with the columns of a table, or the keys of JSON down to `depth`."""
    found = {}
    for path in sorted(path for path in folder.rglob("*") if path.is_file() and path.suffix != ".md"):
        names = []
        if path.suffix == ".csv":
            with path.open(encoding="utf-8") as file:
                names = next(csv.reader(file))
        elif path.suffix == ".json":
            names = sorted(
                x for x in keys(json.loads(path.read_text(encoding="utf-8"))) if x.count(".") < depth
            )
        found[path.relative_to(folder).as_posix()] = " ".join(names)
    return found


def outputs(command, folder, python=(sys.executable, "-m")):
    out = folder / ("table.csv" if command == "sweep" else "")
    done = subprocess.run([*python, "epiwaves", *COMMANDS[command], out], capture_output=True, check=True)
    (folder / "printed.json").write_bytes(done.stdout)
    return files(folder)


if __name__ == "__main__":
    results, written = Path(sys.argv[1]), {}
    for command in COMMANDS:
        with tempfile.TemporaryDirectory() as folder:
            written[command] = outputs(command, Path(folder))
    with (results / "claims.csv").open(encoding="utf-8") as ledger:
        ids = " ".join(row["id"] for row in csv.DictReader(ledger))
    surface = {
        "python": python(),
        "flags": flags(),
        "outputs": written,
        "results": files(results, 1),
        "claims": ids,
    }
    print(yaml.safe_dump(surface, sort_keys=False, width=110), end="")

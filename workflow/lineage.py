"""A digest of all that a job's results come from, which goes into the job's params.

Snakemake alone would leave results stale in three ways. It does not know what a script imports or opens. It
overlooks an edit that leaves a file with an older time, as restoring a copy does. And it forgets a job that
failed, and does not remake its outputs for the sake of later results that exist. With the digest, each of
those results knows for itself that it is out of date.

All this is for steps, which are the rules that run our launcher. Any other rule stays as it was written.
"""

import hashlib
import json
import os
import sys
from collections.abc import Iterable
from functools import cache, cached_property
from importlib import metadata
from pathlib import Path
from typing import Any

from snakemake.io import apply_wildcards

from epiwaves.folders.folder import Folder
from epiwaves.support.errors import InputError
from epiwaves.support.files import sha256

from .dependencies import closure, files_in

_LIBRARIES = ("numpy", "scipy", "pandas", "matplotlib", "numba", "statsmodels", "pillow", "tftb")
# A folder's files that we read ourselves, and name in the rules that depend on them.
_DESCRIPTIONS = "paper.yaml study.yaml claims.yaml inputs.yaml premises.yaml datasets.yaml sections.html"
Job = tuple[Any, tuple[tuple[str, str], ...]]  # a rule and its wildcards


class Graph:
    """The job behind each file."""

    def __init__(self, workflow: Any, folders: Iterable[Folder], named: Iterable[str]) -> None:
        """The `named` files, such as datasets, are inputs of the rules that read them, and of no other."""
        self.workflow, self.folders = workflow, [folder.path for folder in folders]
        self.known = {*_DESCRIPTIONS.split(), *(Path(file).name for file in named)}
        self.params: dict[Any, list[tuple[str, Any]]] = {}  # of each step, as its rule gives them
        self.maker, self.inputs = cache(self._maker), cache(self._inputs)
        self.digest, self.data_in = cache(self._digest), cache(self._data_in)

    def complete(self, command: str, lock: Path, digests: bool) -> None:
        """Give each step a log if it has none, the lock as an input, and all its params as one, `job`."""

        def job_param(rule: Any) -> Any:
            def as_json(wildcards: Any) -> str:
                job = rule, tuple(sorted(wildcards.items()))
                return json.dumps(self.settings(*job) | {"lineage": self.digest(*job) if digests else ""})

            return as_json

        for rule in self.workflow.rules:
            if rule.shellcmd != command or "job" in rule.params.keys():  # noqa: SIM118 (it is a list too)
                continue
            names = {id(value): name for name, value in rule.params.items()}
            self.params[rule] = [(names.get(id(value), ""), value) for value in rule.params]
            rule.set_params(job=job_param(rule))
            if rule.output and lock.exists():
                rule.set_input(lock)
            if not rule.log:
                rule.log_modifier = rule.output_modifier or self.workflow.modifier.path_modifier
                wildcards = [f"{{{name}}}" for name in sorted(rule.wildcard_names)]
                rule.set_log(f"{Path('logs', rule.name, *wildcards)}.log")

    def settings(self, rule: Any, wildcards: Any) -> dict[str, Any]:
        """A named param under its name, and the items of any other."""
        found: dict[str, Any] = {}
        for name, value in self.params[rule]:
            if callable(value):
                value = rule.apply_input_function(value, dict(wildcards))[0]
            elif isinstance(value, str):
                value = apply_wildcards(value, dict(wildcards))
            if not name and not isinstance(value, dict):
                raise InputError(f"In the rule {rule.name}, give each param a name, or use settings(...).")
            found |= {name: value} if name else value
        return found

    @cached_property
    def _outputs(self) -> tuple[dict[str, Any], list[tuple[Any, Any]]]:
        """The rule behind each plain path, and behind each pattern."""
        every = [(output, rule) for rule in self.workflow.rules for output in rule.output]
        patterns = [(output.regex(), rule) for output, rule in every if rule.has_wildcards()]
        return {str(output): rule for output, rule in every if not rule.has_wildcards()}, patterns

    def _maker(self, path: str) -> Job | None:
        plain, patterns = self._outputs
        if path in plain:
            return plain[path], ()
        found = ((rule, pattern.match(path)) for pattern, rule in patterns)
        return next(((rule, tuple(sorted(x.groupdict().items()))) for rule, x in found if x), None)

    def _inputs(self, rule: Any, wildcards: Any) -> list[str]:
        return [str(path) for path in rule.expand_input(dict(wildcards))[0] if not path.endswith(".lock")]

    def follows(self, path: str, sources: set[str]) -> bool:
        """Whether steps make that file from any of the `sources`."""
        job = self.maker(path)
        inputs = self.inputs(*job) if job and job[0] in self.params else []
        return any(x in sources or self.follows(x, sources) for x in inputs)

    def _digest(self, rule: Any, wildcards: Any) -> str:
        makers = {path: self.maker(path) for path in self.inputs(rule, wildcards)}
        earlier = [self.digest(*job) for job in makers.values() if job and job[0] in self.params]
        files = [Path(path).resolve() for path, job in makers.items() if not job]
        scripts = [x for x in files if x.suffix == ".py" and any(map(x.is_relative_to, self.folders))]
        # A job that has its model as an input loads no other by name, unless a paper's own script does.
        code = {*closure(*files, any_model="model" not in rule.input.keys()), *closure(*scripts)}  # noqa: SIM118
        data = [self.data_in(x) for x in self.folders if any(file.is_relative_to(x) for file in scripts)]
        parts = self.settings(rule, wildcards), earlier, sorted(map(_checksum, code)), data, _versions()
        return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:12]

    def _data_in(self, folder: Path) -> dict[str, str]:
        """The checksum of each file that a script in that folder might open."""
        paths = {name: folder / name for name in files_in(folder) if not name.endswith((".py", ".smk"))}
        return {
            name: _checksum(path)
            for name, path in paths.items()
            if path.name not in self.known
            and not any(self.maker(os.path.relpath(x)) for x in (path, *path.parents))
        }


@cache
def _checksum(path: Path) -> str:
    return sha256(path) if path.is_file() else ""


@cache
def _versions() -> list[str]:
    found = (x.version for name in _LIBRARIES for x in metadata.distributions(name=name))
    return [f"{sys.version_info.major}.{sys.version_info.minor}", *found]

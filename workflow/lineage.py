"""A digest of all that a job's results come from, which goes into the job's settings.

Snakemake alone would leave results stale in two ways. It overlooks an edit that leaves a file with an older
time, as restoring a copy does. And it forgets a job that failed, and does not remake its outputs for the sake
of later results that exist. With the digest, each of those results knows for itself that it is out of date.
"""

import hashlib
import json
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from epiwaves.support.files import sha256

_LIBRARIES = ("numpy", "scipy", "pandas", "matplotlib", "numba", "statsmodels", "pillow", "tftb")


class Wildcards(dict[str, str]):
    """As Snakemake hands them to a function."""

    def __getattr__(self, name: str) -> str:
        return self[name]


@dataclass(eq=False)
class Settings:
    """A rule's parameter `settings`: a JSON object, with the digest under the key `lineage`."""

    values: Callable[[Any], dict[str, Any]]
    graph: "Graph"

    def __call__(self, wildcards: Any) -> str:
        digest = self.graph.digest(self, Wildcards(wildcards.items()))
        return json.dumps(self.values(wildcards) | {"lineage": digest})


class Graph:
    """The jobs behind each file, read from the rules' inputs, outputs and settings."""

    def __init__(self) -> None:
        self.rules: dict[Settings, Any] = {}
        self.prefix = ""  # which a workflow that uses ours as a module may put before each path
        self._digests: dict[tuple[Settings, str], str] = {}
        self._makers: dict[str, Settings] = {}
        self._patterns: list[tuple[Any, Settings]] = []

    def read(self, rules: Iterable[Any]) -> None:
        """Until this is called, as on a cluster's node, every digest is empty."""
        for rule in rules:
            settings = rule.params.get("settings")
            if isinstance(settings, Settings) and settings.graph is self:
                self.rules[settings] = rule
                for output in rule.output:
                    self.prefix = output[: output.index("results/")]
                    if "{" in output:
                        self._patterns.append((output, settings))
                    else:
                        self._makers[str(output)] = settings

    def digest(self, job: Settings, wildcards: Wildcards) -> str:
        key = job, json.dumps(wildcards, sort_keys=True)
        if job in self.rules and key not in self._digests:
            sources = [
                self.digest(*maker) if (maker := self._maker(path)) else _checksum(path)
                for path in self._inputs(job, wildcards)
                if not path.endswith(".lock")
            ]
            text = json.dumps([job.values(wildcards), sources, _versions()])
            self._digests[key] = hashlib.sha256(text.encode()).hexdigest()[:12]
        return self._digests.get(key, "")

    def outputs_after(self, is_source: Callable[[dict[str, Any]], bool]) -> list[str]:
        """The outputs of the rules whose settings pass `is_source`, and of those that follow from them."""

        @cache
        def follows(job: Settings) -> bool:
            makers = [self._makers.get(self.prefix + path) for path in self._inputs(job, Wildcards())]
            return is_source(job.values(Wildcards())) or any(follows(maker) for maker in makers if maker)

        return [output for output, job in self._makers.items() if follows(job)]

    def _inputs(self, job: Settings, wildcards: Wildcards) -> Iterator[str]:
        for item in self.rules[job].input:
            paths = item(wildcards) if callable(item) else [str(item).format_map(wildcards)]
            yield from (str(path).removeprefix(self.prefix) for path in paths)

    def _maker(self, path: str) -> tuple[Settings, Wildcards] | None:
        if not path.startswith("results/"):
            return None
        if job := self._makers.get(self.prefix + path):
            return job, Wildcards()
        for pattern, job in self._patterns:
            if found := pattern.match(self.prefix + path):
                return job, Wildcards(found.groupdict())
        return None


@cache
def _checksum(path: str) -> str:
    return sha256(Path(path)) if Path(path).is_file() else ""


@cache
def _versions() -> list[str]:
    found = [f"{sys.version_info.major}.{sys.version_info.minor}"]
    for name in _LIBRARIES:
        try:
            found.append(metadata.version(name))
        except metadata.PackageNotFoundError:
            found.append("")
    return found

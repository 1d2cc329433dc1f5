"""Where each parameter of a run comes from: the paper, our choice, a calibration, or the user."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from epiwaves.folders.paper import Paper


@dataclass(frozen=True)
class Parameter:
    key: str
    value: str
    origin: str  # given, changed, calibrated or chosen
    published: str = ""  # of a changed one: the value that we ship


def leaves(section: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for name, value in section.items():
        if isinstance(value, dict):
            yield from leaves(value, f"{prefix}.{name}")
        else:
            yield f"{prefix}.{name}", value


def parameters(paper: Paper, config: Mapping[str, Any], calibrated: Mapping[str, Any]) -> list[Parameter]:
    """`calibrated` holds the values that this run has fitted."""
    found = []
    for key, value in leaves(config.get(paper.name, {}), paper.name):
        name = key.partition(".")[2]
        shipped = paper.shipped[name]
        origin = paper.origins[name]
        if value != shipped:
            found.append(Parameter(key, _text(value), "changed", _text(shipped)))
        elif value is not None or key in calibrated:
            found.append(Parameter(key, _text(calibrated.get(key, value)), origin))
    return found


def changes(papers: Iterable[Paper], config: Mapping[str, Any]) -> list[Parameter]:
    return [x for paper in papers for x in parameters(paper, config, {}) if x.origin == "changed"]


def _text(value: Any) -> str:
    if value is None:
        return "null"
    if isinstance(value, list):
        return ", ".join(f"({_text(item)})" if isinstance(item, list) else _text(item) for item in value)
    return f"{value:.10g}" if isinstance(value, float) else str(value)

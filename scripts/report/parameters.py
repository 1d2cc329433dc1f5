"""Where each parameter of a run comes from: the paper, our choice, a calibration, or the user."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from scripts.papers import Paper


@dataclass(frozen=True)
class Parameter:
    key: str
    value: str
    origin: str  # given, changed, calibrated or chosen
    published: str = ""


def leaves(section: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for name, value in section.items():
        if isinstance(value, dict):
            yield from leaves(value, f"{prefix}.{name}")
        else:
            yield f"{prefix}.{name}", value


def parameters(paper: Paper, config: Mapping[str, Any], calibrated: Mapping[str, float]) -> list[Parameter]:
    given = {f"{paper.name}.{key}": value for key, value in paper.given.items()}
    found = []
    for key, value in leaves(config[paper.name], paper.name):
        if key in calibrated:
            found.append(Parameter(key, _text(calibrated[key]), "calibrated"))
        elif key in given:
            found.append(
                Parameter(key, _text(value), "given" if value == given[key] else "changed", _text(given[key]))
            )
        elif value is not None:
            found.append(Parameter(key, _text(value), "chosen"))
    return found


def _text(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(f"({_text(item)})" if isinstance(item, list) else _text(item) for item in value)
    return f"{value:.10g}" if isinstance(value, float) else str(value)

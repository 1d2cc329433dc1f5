"""The config, read as all of our YAML is. Snakemake's reader takes 0130 for 88, and the last of two keys."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from snakemake.common.configfile import load_configfile
from snakemake.utils import update_config

from epiwaves.support.errors import InputError
from epiwaves.support.faults import Fault, faults_of
from epiwaves.support.files import read_yaml
from epiwaves.support.yaml_places import placed
from epiwaves.support.yaml_values import plain_value


class ConfigFiles:
    """config.yaml, then each --configfile, then --config. A module has what is `handed` to it instead."""

    def __init__(self, own: Path, workflow: Any, handed: Mapping[str, Any] | None) -> None:
        given = workflow.config_settings
        files = [own, *(given.configfiles if handed is None else ())]
        self.layers: list[tuple[Path | None, Any]] = [(path, _settings_in(path)) for path in files]
        self.layers.append((None, _with_numbers(given.config or {}) if handed is None else handed))
        self.merged: dict[str, Any] = {}
        for _, values in self.layers:
            update_config(self.merged, values)

    @contextmanager
    def giving_lines(self) -> Iterator[None]:
        """Give a mistake in the merged config the file and the line that it comes from."""
        try:
            yield
        except InputError as error:
            raise InputError("\n".join(map(self._placed, faults_of(error)))) from None

    def _placed(self, fault: Fault) -> str:
        path, values = max(reversed(self.layers), key=lambda layer: _depth(layer[1], fault.keys))
        return placed(fault, path) if path and _depth(values, fault.keys) else str(fault)


def _settings_in(path: Path) -> Mapping[str, Any]:
    values = read_yaml(path) or {}
    if not isinstance(values, dict):
        raise InputError(f"{path} holds no settings. Write them as in `strict: true`.")
    return load_configfile(path) if "__use_yte__" in values else values  # one of Snakemake's templates


def _with_numbers(value: Any) -> Any:
    """Snakemake leaves as text whatever --config has within brackets or braces."""
    if isinstance(value, Mapping):
        return {key: _with_numbers(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_with_numbers(item) for item in value]
    read = plain_value(value) if isinstance(value, str) else value
    return read if isinstance(read, int | float) and not isinstance(read, bool) else value


def _depth(values: Any, keys: tuple[str | int, ...]) -> int:
    """How many of the keys lead into the values. A list is replaced whole, so the count ends there."""
    if not keys or not isinstance(values, Mapping) or keys[0] not in values:
        return 0
    return 1 + _depth(values[keys[0]], keys[1:])

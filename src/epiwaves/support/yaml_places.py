"""Where in a YAML file a value stands, so that a mistake gets its line."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import yaml

from epiwaves.support.errors import InputError

Keys = Sequence[str | int]


@contextmanager
def in_file(path: Path) -> Iterator[None]:
    """Give a mistake its file, and the line and the keys that `under` has noted."""
    try:
        yield
    except InputError as error:
        place = f", line {line_of(path, error.keys, error.row)}, {'.'.join(map(str, error.keys))}"
        raise InputError(f"In {path}{place if error.keys else ''}: {error}") from None


def line_of(path: Path, keys: Keys, row: int = 0) -> int:
    """The line of the last of the keys that the file has, or of a `row` of the text under it."""
    key, value = _nodes(path, keys)
    if row and getattr(value, "style", "") in ("|", ">"):
        return value.start_mark.line + 1 + row
    return key.start_mark.line + 1


def as_typed(path: Path, keys: Keys) -> str:
    """A value in the file's own letters. It tells 5.80 from 5.8."""
    return str(_nodes(path, keys)[1].value)


def _nodes(path: Path, keys: Keys) -> tuple[yaml.Node, yaml.Node]:
    key = value = yaml.compose(path.read_bytes())
    for step in keys:
        if isinstance(value, yaml.MappingNode):
            key, value = next((pair for pair in value.value if pair[0].value == str(step)), (key, value))
        elif isinstance(value, yaml.SequenceNode) and isinstance(step, int) and step < len(value.value):
            key = value = value.value[step]
    return key, value

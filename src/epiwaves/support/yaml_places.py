"""Where in a YAML file a value stands, so that a mistake gets its line."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from epiwaves.support.errors import InputError
from epiwaves.support.faults import Fault, faults_of
from epiwaves.support.yaml_tree import Node, PlacedError, read_tree

Keys = Sequence[str | int]


@contextmanager
def in_file(path: Path) -> Iterator[None]:
    """Give a mistake its file, and the line and the keys that `under` has noted."""
    try:
        yield
    except PlacedError:
        raise
    except InputError as error:
        raise PlacedError("\n".join(placed(fault, path) for fault in faults_of(error))) from None


def placed(fault: Fault, path: Path) -> str:
    line = f"line {line_of(path, fault.keys, fault.row)}" if fault.keys and path.is_file() else ""
    return f"In {', '.join(filter(None, [str(path), line, fault.place]))}: {fault.text}"


def line_of(path: Path, keys: Keys, row: int = 0) -> int:
    """The line of the last of the keys that the file has, or of a `row` of the text under it."""
    key, value = _nodes(path, keys)
    return value.line + row if row and value.style in ("|", ">") else key.line


def as_typed(path: Path, keys: Keys) -> str:
    """A value in the file's own letters. It tells 5.80 from 5.8."""
    return _nodes(path, keys)[1].typed


def _nodes(path: Path, keys: Keys) -> tuple[Node, Node]:
    key = value = read_tree(path)
    for step in keys:
        if isinstance(value.content, dict):
            pairs = (
                pair for name, pair in value.content.items() if name == step or pair[0].typed == str(step)
            )
            key, value = next(pairs, (key, value))
        elif isinstance(value.content, list) and step in range(len(value.content)):
            key = value = value.content[int(step)]
    return key, value

"""A YAML file as a tree of values, each with its line.

PyYAML parses, and we build the tree from its events. Its own loaders take the last of two equal keys, follow
aliases without limit, and crash on a file that is nested deeply enough.
"""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from epiwaves.support import yaml_slips
from epiwaves.support.errors import InputError, suggest
from epiwaves.support.yaml_slips import SlipError
from epiwaves.support.yaml_values import WORDS, plain_value

MAX_BYTES, MAX_DEPTH = 1_000_000, 40
_MAX_SIZE, _SIZE_OF_A_VALUE = 2 * MAX_BYTES, 10  # in letters, with each alias written out
_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LINE_END = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_SURROGATES = re.compile(r"(?<!\\)\\u(d[89ab]\w\w)\\u(d[c-f]\w\w)", re.IGNORECASE)
_COLON = re.compile(" *:")
_TAGS = {f"tag:yaml.org,2002:{x}" for x in ("str", "int", "float", "bool", "null", "timestamp", "map", "seq")}


class PlacedError(InputError):
    """A mistake whose message already names its file."""


@dataclass(slots=True)
class Node:
    """`content` is a value, a list of nodes, or under each key the nodes of that key and of its value."""

    content: Any
    line: int
    typed: str = ""
    style: str = ""  # a quote, | or >
    size: int = _SIZE_OF_A_VALUE
    depth: int = 0

    def value(self) -> Any:
        if isinstance(self.content, dict):
            return {name: node.value() for name, (_, node) in self.content.items()}
        return [node.value() for node in self.content] if isinstance(self.content, list) else self.content


def read_tree(path: Path) -> Node:
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise PlacedError(f"{path} is over {MAX_BYTES / 1e6:g} MB. Put long tables in files of their own.")
    try:
        return _Builder(_decoded(data)).document()
    except SlipError as slip:
        raise PlacedError(f"In {path}, line {slip.line + 1}: {slip}") from None


def _decoded(data: bytes) -> str:
    encoding = "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise SlipError(
            data.count(b"\n", 0, error.start),
            "It has a letter in another encoding, such as Windows-1252. Save the file as UTF-8.",
        ) from None
    if found := _UNPRINTABLE.search(text):
        raise SlipError(
            len(_LINE_END.findall(text, 0, found.start())),
            f"It has the invisible character U+{ord(found[0]):04X}. Type the line again, and save the file "
            "as plain text in UTF-8.",
        )
    if text.lstrip().startswith("{"):  # JSON writes a rare letter as two escapes, and YAML as one
        return _SURROGATES.sub(lambda x: bytes.fromhex(x[1] + x[2]).decode("utf-16-be"), text)
    return text


class _Builder:
    def __init__(self, text: str) -> None:
        self.lines = _LINE_END.split(text)
        self.events: Iterator[Any] = yaml.parse(text, _PARSER)
        self.anchors: dict[str, Node | None] = {}  # None until the end of what it names

    def document(self) -> Node:
        found = []
        try:
            for event in self.events:
                if isinstance(event, yaml.DocumentStartEvent):
                    found.append(self.node(next(self.events), 0))
                    if found[1:] and found[-1].content is not None:
                        line = event.start_mark.line if event.start_mark else 0
                        raise SlipError(line, "A line of --- starts a second document. Remove it.")
        except yaml.MarkedYAMLError as error:
            slip = yaml_slips.explained(error, self.lines)
            raise SlipError(slip.line, f"This is not valid YAML. {slip}") from None
        return found[0] if found else Node(None, 1)

    def node(self, event: Any, depth: int, is_key: bool = False) -> Node:
        line = event.start_mark.line
        if isinstance(event, yaml.AliasEvent):
            node = self.aliased(event.anchor or "", line)
        elif event.tag and event.tag not in _TAGS:
            raise SlipError(line, yaml_slips.special_start(self.rest_of_line(event)))
        else:
            if event.anchor:
                self.anchors[event.anchor] = None
            is_scalar = isinstance(event, yaml.ScalarEvent)
            node = self.scalar(event, is_key) if is_scalar else self.collection(event, depth)
            if event.anchor:
                self.anchors[event.anchor] = node
        if depth + node.depth > MAX_DEPTH:
            raise _too_deep(line)
        return node

    def rest_of_line(self, event: Any) -> str:
        return self.lines[event.start_mark.line][event.start_mark.column :].strip()

    def aliased(self, name: str, line: int) -> Node:
        if name not in self.anchors:
            remedy = suggest(name, self.anchors) if self.anchors else "If it is text, put it in quotes."
            raise SlipError(
                line, f"*{name} stands for a value marked &{name} above, and there is none. {remedy}"
            )
        if (node := self.anchors[name]) is None:
            raise SlipError(line, f"*{name} stands within the value that it names, which would never end.")
        return node

    def scalar(self, event: Any, is_key: bool) -> Node:
        yaml_slips.check_text(event, self.lines, is_key)
        text = event.value if event.style else event.value.strip(yaml_slips.ODD_SPACES + " ")
        is_text = event.tag.endswith(":str") if event.tag else event.style or (is_key and text in WORDS)
        size = _SIZE_OF_A_VALUE + len(text)
        return Node(
            text if is_text else plain_value(text), event.start_mark.line + 1, text, event.style, size
        )

    def collection(self, start: Any, depth: int) -> Node:
        if depth >= MAX_DEPTH:
            raise _too_deep(start.start_mark.line)
        is_mapping, node = isinstance(start, yaml.MappingStartEvent), Node(None, start.start_mark.line + 1)
        items, events = list[Node](), list[Any]()
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            items.append(self.node(event, depth + 1, is_key=is_mapping and len(items) % 2 == 0))
            events.append(event)
            node.size, node.depth = node.size + items[-1].size, max(node.depth, items[-1].depth + 1)
            if node.size > _MAX_SIZE:
                raise SlipError(
                    event.start_mark.line, "The file holds too many values, with any aliases written out."
                )
        if start.flow_style:
            yaml_slips.check_commas([x for x in events if isinstance(x, yaml.ScalarEvent) and not x.style])
            if is_mapping:
                self.check_colons(items, events)
        node.content = _entries(items) if is_mapping else items
        return node

    def check_colons(self, items: list[Node], events: list[Any]) -> None:
        for index in range(0, len(items), 2):
            key, value, end = items[index], items[index + 1], events[index].end_mark
            is_empty = value.content is None and not value.typed
            if is_empty and not _COLON.match(self.lines[end.line], end.column):
                raise SlipError(
                    end.line, yaml_slips.lone_key(key.typed, items[index - 1].typed if index else "")
                )


def _too_deep(line: int) -> SlipError:
    return SlipError(line, f"Its values lie within each other more than {MAX_DEPTH} deep.")


def _entries(items: list[Node]) -> dict[Any, tuple[Node, Node]]:
    """A mapping's own keys, after those that it takes from others with `<<`."""
    own: dict[Any, tuple[Node, Node]] = {}
    merged: dict[Any, tuple[Node, Node]] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        if isinstance(key.content, list | dict):
            raise SlipError(
                key.line - 1, "A key should be a name. Put any text with brackets or braces in quotes."
            )
        if key.typed == "<<" and not key.style:
            for other in reversed(value.content) if isinstance(value.content, list) else [value]:
                if not isinstance(other.content, dict):
                    raise SlipError(key.line - 1, "`<<` takes keys from elsewhere, as in `<<: *name`.")
                merged |= other.content
        elif key.content in own:
            first = own[key.content][0].line
            where = (
                "twice in this line"
                if first == key.line
                else f"twice, in line {first} and in line {key.line}"
            )
            raise SlipError(key.line - 1, f"The key {key.typed!r} stands {where}. Remove or rename one.")
        else:
            own[key.content] = key, value
    return merged | own

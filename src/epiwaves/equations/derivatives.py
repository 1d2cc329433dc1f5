"""How fast a formula changes with time."""

import math
from collections.abc import Callable

from epiwaves.equations.trees import Node, number

ZERO, ONE = number(0), number(1)


def derivative(node: Node, of_name: Callable[[str], Node]) -> Node:
    """The derivative between sudden changes. `of_name` gives that of a name, which is ZERO for a constant."""
    if node.kind == "name":
        return of_name(node.text)
    slopes = [derivative(part, of_name) for part in node.parts]
    if all(slope is ZERO for slope in slopes):
        return ZERO
    x, y, dx, dy = node.parts[0], node.parts[-1], slopes[0], slopes[-1]
    match node.kind:
        case "+" | "-" | "negative":
            return Node(node.kind, tuple(slopes))
        case "*":
            return _do("+", _times(dx, y), _times(dy, x))
        case "/":
            return _do("/", _do("-", dx, _times(dy, node)), y)
        case "^":
            by_base = _times(dx, _do("*", y, _do("^", x, _do("-", y, ONE))))
            return _do("+", by_base, _times(dy, _do("*", node, _do("log", x))))
        case "if":
            return _do("if", x, *slopes[1:])
        case "abs":
            return _do("if", _do("<", x, ZERO), _do("negative", dx), dx)
        case "mod":
            return _do("-", dx, _times(dy, _do("floor", _do("/", x, y))))
        case "min" | "max":
            for part, slope in zip(node.parts[1:], slopes[1:], strict=True):
                dx = _do("if", _do("<" if node.kind == "min" else ">", part, x), slope, dx)
                x = _do(node.kind, x, part)
            return dx
    outer = {
        "exp": node,
        "log": _do("/", ONE, x),
        "log10": _do("/", number(1 / math.log(10)), x),
        "sqrt": _do("/", number(0.5), node),
        "sin": _do("cos", x),
        "cos": _do("negative", _do("sin", x)),
        "tan": _do("+", ONE, _do("*", node, node)),
        "tanh": _do("-", ONE, _do("*", node, node)),
    }
    return _times(dx, outer[node.kind]) if node.kind in outer else ZERO  # a test or a floor is flat


def _do(kind: str, *parts: Node) -> Node:
    return Node(kind, parts)


def _times(slope: Node, factor: Node) -> Node:
    """Exactly ZERO for a constant, even beside an infinite factor."""
    return ZERO if slope is ZERO else _do("*", slope, factor)

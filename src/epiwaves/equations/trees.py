"""The tree of a formula, and the functions that it may call."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

CONSTANTS = {"pi": math.pi, "π": math.pi, "inf": math.inf, "∞": math.inf}
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
# Each function with its arguments, as a message shows them.
FUNCTIONS = dict.fromkeys(("exp", "log", "ln", "log10", "sqrt", "sin", "cos", "tan", "tanh"), "x")
FUNCTIONS |= {"abs": "x", "floor": "x", "mod": "x, y", "min": "x, y", "max": "x, y", "if": "test, a, b"}
# These sum up a whole run. With two or more arguments, `min` and `max` are the functions above.
SUMMARIES = dict.fromkeys(("max", "min", "final", "integral", "mean", "period", "peaks"), "x")
SUMMARIES |= dict.fromkeys(("peak", "peak_time", "trough", "trough_time"), "x, n")
SUMMARIES |= {"max_time": "x", "min_time": "x", "at": "x, time", "first": "test"}


@dataclass(frozen=True, eq=False)
class Node:
    """`kind` is "number", "name", "negative", an operator or a function. `text` is the part as typed."""

    kind: str
    parts: tuple["Node", ...] = ()
    text: str = ""
    number: float = math.nan
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "depth", 1 + max((part.depth for part in self.parts), default=0))

    @property
    def is_summary(self) -> bool:
        return self.kind in SUMMARIES and (self.kind not in FUNCTIONS or len(self.parts) == 1)

    def walk(self, into_summaries: bool = True) -> Iterator["Node"]:
        """This node and all below it, from left to right, with or without what a summary sums up."""
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            if into_summaries or not node.is_summary:
                waiting += reversed(node.parts)


def number(value: float) -> Node:
    return Node("number", text=f"{value:.15g}", number=value)


def name(text: str) -> Node:
    return Node("name", text=text)

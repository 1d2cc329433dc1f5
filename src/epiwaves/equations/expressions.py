"""A formula: its names, its value and its look."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from numbers import Real
from typing import Any

import numpy as np

from epiwaves.equations.parser import shown, tree_of
from epiwaves.equations.tex import GREEK, tex_of
from epiwaves.equations.trees import Node, number
from epiwaves.support.errors import InputError, suggest

# Takes a summary's name, the Expression that it sums up, and the value of any further argument.
Summarise = Callable[..., float]


def _test(function: Callable[..., Any]) -> Callable[..., Any]:
    """A test gives 1 or 0. Of an unknown value it gives NaN, which must never pass for false."""
    return lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, function(a, b))


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, np.power(a, b)),  # NaN^0 is 1 in C
    "negative": np.negative,
    "<": _test(np.less),
    "<=": _test(np.less_equal),
    ">": _test(np.greater),
    ">=": _test(np.greater_equal),
    "==": _test(np.equal),
    "!=": _test(np.not_equal),
    # One side can settle these, as in `peaks(I) > 2 and peak(I, 3) < 0.1`.
    "and": lambda a, b: np.where((a == 0) | (b == 0), 0.0, np.abs(np.sign(a) * np.sign(b))),
    "or": lambda a, b: np.where((np.abs(a) > 0) | (np.abs(b) > 0), 1.0, np.abs(a) + np.abs(b)),
    "not": lambda a: 1 - np.abs(np.sign(a)),
    "if": lambda test, a, b: np.where(np.isnan(test), np.nan, np.where(test != 0, a, b)),
    "min": lambda *parts: reduce(np.minimum, parts),
    "max": lambda *parts: reduce(np.maximum, parts),
    "mod": lambda a, b: a - b * np.floor(np.divide(a, b)),
}
_OPERATIONS |= {x: getattr(np, x) for x in "exp log log10 sqrt sin cos tan tanh abs floor".split()}  # noqa: SIM905


@dataclass(frozen=True)
class Expression:
    text: str
    tree: Node

    @classmethod
    def of(cls, tree: Node) -> "Expression":
        """A part of another."""
        return cls(tree.text, tree)

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(node.text for node in self.tree.walk() if node.kind == "name")

    @cached_property
    def free_names(self) -> frozenset[str]:
        """Those outside any summary."""
        return frozenset(x.text for x in self.tree.walk(into_summaries=False) if x.kind == "name")

    @cached_property
    def summarised(self) -> list["Expression"]:
        """What its summaries sum up, also within one another."""
        return [Expression.of(node.parts[0]) for node in self.tree.walk() if node.is_summary]

    @cached_property
    def tex(self) -> str:
        return tex_of(self.tree)

    def check(self, known: Iterable[str], summaries: bool = False) -> None:
        """Refuse a name that is not `known`, which goes for `t` too; and a summary, unless it is allowed."""
        known = list(known)
        unknown = self.names.difference(known)
        for node in self.tree.walk():
            if node.kind == "name" and node.text in unknown:
                raise InputError(f"In {shown(self.text)}, {_unknown(node.text, known)}")
            if node.is_summary and not summaries:
                other = f" To compare values, write {node.kind}(x, y)." if node.kind in ("min", "max") else ""
                raise InputError(f"{shown(node.text)} sums up a whole run, so it cannot stand here.{other}")

    def evaluate(self, values: Mapping[str, Any], summarise: Summarise | None = None) -> Any:
        """A float, or an array if one of the values is. What cannot be calculated is NaN or infinite."""
        if self.tree.kind == "number":
            return self.tree.number
        if not all(name in values for name in self.free_names) or (self.summarised and not summarise):
            self.check(values, summaries=bool(summarise))
        with np.errstate(all="ignore"):
            result = self._value(self.tree, values, summarise)
        return result if np.ndim(result) else float(result)

    def _value(self, node: Node, values: Mapping[str, Any], summarise: Summarise | None) -> Any:
        if node.kind == "number":
            return node.number
        if node.kind == "name":
            if node.text not in values:
                raise InputError(f"In {shown(self.text)}, {node.text} must be a single number.")
            return np.asarray(values[node.text], dtype=float)
        if summarise and node.is_summary:
            further = [self._value(part, values, summarise) for part in node.parts[1:]]
            if any(np.ndim(x) for x in further):
                raise InputError(f"In {shown(node.text)}, the last argument must be a single number.")
            return float(summarise(node.kind, Expression.of(node.parts[0]), *map(float, further)))
        return _OPERATIONS[node.kind](*[self._value(part, values, summarise) for part in node.parts])


def parse(text: str | float) -> Expression:
    """A formula, or a number that stands for one."""
    if isinstance(text, str):
        return _parsed(text)
    if isinstance(text, bool) or not isinstance(text, Real) or text != text:
        raise InputError(f"{str(text)[:70]} is neither a number nor a formula.")
    try:
        value = float(text)
    except OverflowError:
        value = -math.inf if text < 0 else math.inf
    tree = number(value) if value >= 0 else Node("negative", (number(-value),), f"{value:.15g}")
    return Expression(repr(value).removesuffix(".0"), tree)


@lru_cache(maxsize=4096)
def _parsed(text: str) -> Expression:
    return Expression(text.strip(), tree_of(text))


def _unknown(name: str, known: list[str]) -> str:
    if name == "t":
        return "the time t cannot be used, since this is a single number."
    if name.endswith("'") and name[:-1] in known:
        return f"{name} is unknown: only a compartment of a model's equations has a rate."
    spelt = "_".join(GREEK.get(part, part) for part in name.split("_"))
    for other in known:
        if spelt == "_".join(GREEK.get(part, part) for part in other.split("_")):
            return f"there is no {name!r}. Did you mean {other!r}?"
    for cut in range(1, len(name)):
        if name[:cut] in known and name[cut:] in known:
            return f"there is no {name!r}. Did you mean {name[:cut]} * {name[cut:]}?"
    if name in ("time", "e"):
        return f"there is no {name!r}. Write {'t' if name == 'time' else 'exp(x) for a power of e'}."
    return f"there is no {name!r}. {suggest(name, known) if known else 'Write a number.'}"

"""Whether the flows of a population add up.

Each rate is multiplied out into terms, such as -beta * S * I. If the paper's file names no population, the
letters S, E, I and R tell who is one, and only what births, deaths and counters cannot explain is reported.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from epiwaves.equations import Expression
from epiwaves.equations.parser import shown
from epiwaves.equations.systems import System
from epiwaves.equations.trees import Node

_PEOPLE = re.compile(r"[SEIR](?:[\d₀-₉]*[a-z]?|_(?!.*(?i:tot|cum|all|sum|new))\w+)")
_MOST_TERMS = 200
_WAY_OUT = "If that is meant, list the compartments that must add up under `population`, or give it []."


class _Term(NamedTuple):
    size: float  # the product of its numbers and parameters, with its sign
    factors: tuple[str, ...]  # its compartments, and whatever else varies, sorted
    typed: str = ""  # the part of an equation that it comes from
    of: str = ""  # the compartment whose rate has it


_Groups = Mapping[tuple[str, ...], list[_Term]]  # by their factors


def imbalances(
    system: System, values: Mapping[str, float], start: Mapping[str, float], population: list[str] | None
) -> list[str]:
    if population == []:
        return []
    expansion = _Expansion(system, values)
    alike: dict[tuple[str, ...], list[_Term]] = defaultdict(list)
    for name in population or system.compartments:
        for sign, part in _summands(system.equations[f"{name}'"].formula.tree):
            for size, factors, *_ in expansion.terms(part):
                if size:
                    alike[factors].append(_Term(sign * size, factors, shown(part.text), name))
    if population:
        return _of_stated(system, values, start, population, alike.values())
    every = [term for terms in alike.values() for term in terms]
    # A longer name that nothing leaves, such as Ic, is taken for a counter.
    left = {term.of for term in every if term.size < 0}
    people = [
        x for x in system.compartments if _PEOPLE.fullmatch(x) and (x in left or len(x) == 1 or x[0] in "SR")
    ]
    if not any(name.startswith("S") for name in people):
        return []
    slips = [_slip(terms, people, alike) for terms in alike.values()]
    for name in people:  # the exposed must go on to somewhere
        own = [x for x in every if x.factors == (name,) and x.of == name and x.size < 0]
        if (
            name[0] == "E"
            and own
            and not any(name in x.factors and x.size > 0 and x.of != name for x in every)
        ):
            slips.append(f"{own[0].typed} leaves {name} but arrives nowhere")
    named = "; ".join(list(dict.fromkeys(filter(None, slips)))[:4])
    return [f"The flows may not add up: {named}. {_WAY_OUT}"] if named else []


def _slip(terms: list[_Term], people: list[str], alike: _Groups) -> str:
    """What is wrong among terms that differ only in their size, if anything."""
    factors = terms[0].factors
    sources = [name for name in factors if name in people]
    if not sources:
        return ""
    if len(set(sources)) > 1 and (susceptible := next((x for x in sources if x[0] == "S"), "")):
        return _in_infection(terms, susceptible, people, alike)
    losses, gains = [x for x in terms if x.size < 0], [x for x in terms if x.size > 0]
    for loss in losses:
        twin = next((x for x in losses if x.of != loss.of and x.of in sources), None)
        if twin and loss.of in people and loss.of not in factors and not gains:
            return f"{loss.typed} leaves both {twin.of} and {loss.of}, so a sign may be wrong"
    if len(factors) > 1:
        return ""
    net, born = _net(terms), {x.of for x in alike.get((), [])}  # births may pass by S, in infected mothers
    for loss in (x for x in losses if x.of[0] == "S" and x.of in people and x.of not in {*factors, *born}):
        if net[loss.of] < 0 and sum(net.values()) < net[loss.of] * (1 - 1e-9):
            return f"{loss.typed} leaves {loss.of} but arrives nowhere"

    def is_birth(term: _Term) -> bool:
        """Births come at the same rate from several compartments, or from the only one of its kind."""
        kin = [x for name in people for x in alike.get((name,), []) if x.of == term.of]
        same = {x.factors for x in kin if math.isclose(x.size, term.size)}
        return term.of[0] == "S" and (len(same) > 1 or sources[0][0] == "S")

    arrivals = [
        x for x in gains if x.of in people and x.of not in factors and net[x.of] > 0 and not is_birth(x)
    ]
    if sum(net[name] for name in {x.of for x in arrivals}) > -sum(x.size for x in losses) * (1 + 1e-9):
        how = "more of it arrives than leaves" if losses else "it does not leave"
        return f"{arrivals[0].typed} arrives in {arrivals[0].of}, but {how} {sources[0]}"
    return ""


def _in_infection(terms: list[_Term], susceptible: str, people: list[str], alike: _Groups) -> str:
    net = _net(terms)
    # It may leave another compartment: the susceptibles of another place, or the (1 - q) of a share q.
    taken = -sum(min(size, 0) for name, size in net.items() if name != susceptible) - net[susceptible]
    given = [x for x in terms if x.of in people and x.of != susceptible and x.size > 0 and net[x.of] > 0]
    # Deaths from crowding look like an infection, but come with a term in S * S.
    squared = tuple(sorted(susceptible if x in people else x for x in terms[0].factors))
    if any(x.of == susceptible for x in alike.get(squared, [])):
        return ""
    if given and sum(net[name] for name in {x.of for x in given}) > taken * (1 + 1e-9):
        how = "more of it arrives than leaves" if taken > 0 else "it does not leave"
        return f"{given[0].typed} arrives in {given[0].of}, but {how} {susceptible}"
    arrived = sum(size for size in net.values() if size > 0)
    if arrived < -net[susceptible] * (1 - 1e-9):
        loss = next(x for x in terms if x.of == susceptible and x.size < 0)
        how = "not all of it arrives" if arrived else "arrives nowhere"
        return f"{loss.typed} leaves {susceptible} but {how}"
    return ""


def _net(terms: list[_Term]) -> dict[str, float]:
    net: dict[str, float] = defaultdict(float)
    for term in terms:
        net[term.of] += term.size
    return net


def _of_stated(
    system: System,
    values: Mapping[str, float],
    start: Mapping[str, float],
    population: list[str],
    groups: Iterable[list[_Term]],
) -> list[str]:
    """Random states with the start's total decide, since births may match deaths only there."""
    draws = np.random.default_rng(0).uniform(0.1, 1, (len(start) + 1, 200))
    total = sum(start[name] for name in population) or 1.0
    known = dict(zip(start, draws, strict=False))
    shares = sum(known[name] for name in population)
    known = {
        name: x * (total / shares if name in population else start[name] or 1) for name, x in known.items()
    }
    known = {**values, **known, "t": (draws[-1] - 0.1) * values["until"] / 0.9}
    for name in system.order:
        known[name] = system.equations[name].formula.evaluate(known)
    rates = np.array([np.broadcast_to(known[f"{name}'"], 200) for name in population])
    with np.errstate(all="ignore"):
        if not (np.abs(rates.sum(axis=0)) > 1e-9 * np.abs(rates).sum(axis=0)).any():
            return []
    slips = []
    for terms in groups:
        net = sum(x.size for x in terms)
        if abs(net) > 1e-9 * sum(abs(x.size) for x in terms):
            term = min((x for x in terms if x.size * net > 0), key=lambda x: abs(x.size - net))
            own = f"{term.typed} {'arrives in' if net > 0 else 'leaves'} {term.of}"
            slips.append(f"{own}, and not as much {'leaves' if net > 0 else 'arrives in'} another")
    named = "; ".join(list(dict.fromkeys(slips))[:4])
    return [f"{' + '.join(population)} does not stay constant{': ' if named else ''}{named}."]


def _summands(node: Node, sign: int = 1) -> list[tuple[int, Node]]:
    if node.kind == "negative":
        return _summands(node.parts[0], -sign)
    if node.kind in ("+", "-"):
        return _summands(node.parts[0], sign) + _summands(node.parts[1], sign if node.kind == "+" else -sign)
    return [(sign, node)]


class _Expansion:
    def __init__(self, system: System, values: Mapping[str, float]) -> None:
        self.compartments = {(name,) for name in system.compartments}
        self.labels: dict[object, str] = {}
        self.named = {name: [_Term(value, ())] for name, value in values.items()}
        self.named |= {name: [_Term(1.0, (name,))] for name in [*system.compartments, "t"]}
        for name in system.order:
            self.named[name] = self.terms(system.equations[name].formula.tree)

    def terms(self, node: Node) -> list[_Term]:
        if node.kind in ("number", "name"):
            return self.named[node.text] if node.kind == "name" else [_Term(node.number, ())]
        parts = [self.terms(part) for part in node.parts]
        if not any(term.factors for part in parts for term in part):
            sizes = tuple(Node("number", number=sum(x.size for x in part)) for part in parts)
            return [_Term(Expression.of(Node(node.kind, sizes)).evaluate({}), ())]
        left, right = parts[0], parts[-1]
        if node.kind in ("+", "-", "negative") and len(left) + len(right) <= _MOST_TERMS:
            signed = right if node.kind == "+" else [_Term(-x.size, x.factors) for x in right]
            return signed if node.kind == "negative" else left + signed
        if node.kind == "/":
            is_fixed = len(right) == 1 and not right[0].factors and right[0].size
            right = [_Term(1 / right[0].size, ())] if is_fixed else self.whole("1/", right)
        if node.kind in ("*", "/"):
            left, right = (
                self.whole("sum", x) if len(x) > 14 or self.is_remainder(x) else x for x in (left, right)
            )
            products = [
                _Term(x.size * y.size, tuple(sorted(x.factors + y.factors))) for x in left for y in right
            ]
            if all(len(x.factors) < 20 for x in products):
                return products
        return self.whole(node.kind, *parts)

    def is_remainder(self, terms: list[_Term]) -> bool:
        """As N - I - R is, which stands for a compartment of its own."""
        varying = [x for x in terms if x.factors]
        return 0 < len(varying) < len(terms) and all(
            x.size < 0 and x.factors in self.compartments for x in varying
        )

    def whole(self, kind: str, *parts: list[_Term]) -> list[_Term]:
        """One factor, which is the same wherever the same is calculated."""
        key = kind, *(tuple(sorted((x.factors, f"{x.size:.12g}") for x in part)) for part in parts)
        return [_Term(1.0, (self.labels.setdefault(key, f"#{len(self.labels)}"),))]

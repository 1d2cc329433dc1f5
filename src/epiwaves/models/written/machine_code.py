"""From the trees of a system's equations to machine code, through LLVM. No text of the user's enters it.

compiled/calls.py says what the code takes and writes.
"""

import math
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from typing import Any

from llvmlite import binding, ir

from epiwaves.equations.derivatives import ONE, ZERO, derivative
from epiwaves.equations.systems import System
from epiwaves.equations.trees import COMPARISONS, Node, name as named

_REAL = ir.DoubleType()
_ARITHMETIC = {"+": "fadd", "-": "fsub", "*": "fmul", "/": "fdiv"}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
Value = Any  # of LLVM


@dataclass(frozen=True)
class Program:
    address: int
    switches: int
    outputs: int
    size: int  # in operations
    is_timed: bool  # whether time acts on the rates other than through tests such as t > 30
    engine: Any  # which keeps the code alive


@lru_cache(maxsize=64)
def program_of(system: System, signal: str) -> Program:
    writer = _Writer(system)
    rates = [writer.value(named(f"{name}'")) for name in system.compartments]
    switches, writer.freezes = list(writer.switches), False
    first = [*rates, *(x.gap for x in switches), *(x.wanted for x in switches)]
    writer.store(first, 0)
    writer.return_unless_asked_for_all()
    rest = [writer.value(writer.slope(x.node)) if x.node else _constant(math.nan) for x in switches]
    rest += [writer.value(named(name)) for name in [*system.quantities, signal]]
    rest.append(writer.value(writer.slope(named(signal))))
    writer.store(rest, len(first))
    writer.code.ret_void()

    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    machine = binding.Target.from_triple(binding.get_process_triple()).create_target_machine(opt=1, jit=True)
    engine = binding.create_mcjit_compiler(binding.parse_assembly(str(writer.module)), machine)
    engine.finalize_object()
    address = engine.get_function_address("rates")
    return Program(address, len(switches), len(first + rest), len(writer.done), _is_timed(system), engine)


def _is_timed(system: System) -> bool:
    nodes = [node for equation in system.equations.values() for node in equation.formula.tree.walk()]
    tested = {id(part) for node in nodes if node.kind in COMPARISONS for part in node.parts}
    return any(node.kind == "name" and node.text == "t" and id(node) not in tested for node in nodes)


@cache
def _constant(value: float) -> Value:
    """One object for each number, since operations are told apart by the identity of their operands."""
    return ir.Constant(_REAL, value)


@dataclass(frozen=True)
class _Switch:
    gap: Value
    wanted: Value
    node: Node | None  # of the gap, if a run can slide along it


class _Writer:
    """Writes each operation once, so that a test which stands in two equations is one switch."""

    def __init__(self, system: System) -> None:
        self.system, self.module = system, ir.Module()
        kind = ir.FunctionType(ir.VoidType(), [_REAL, *[_REAL.as_pointer()] * 4, ir.IntType(64)])
        function = ir.Function(self.module, kind, "rates")
        self.code = ir.IRBuilder(function.append_basic_block())
        t, y, parameters, self.modes, self.out, self.asked_for_all = function.args
        self.done: dict[Any, Value] = {}
        self.of_node: dict[Node, Value] = {}
        self.switches: list[_Switch] = []
        self.freezes = True
        self.trees = {name: equation.formula.tree for name, equation in system.equations.items()}
        self.names = {"t": t}
        for array, names in ((y, system.compartments), (parameters, system.parameters)):
            self.names |= {name: self.code.load(self.slot(array, i)) for i, name in enumerate(names)}

    def slot(self, array: Value, i: int) -> Value:
        return self.code.gep(array, [ir.IntType(64)(i)])

    def store(self, values: list[Value], start: int) -> None:
        for i, value in enumerate(values, start):
            self.code.store(value, self.slot(self.out, i))

    def return_unless_asked_for_all(self) -> None:
        with self.code.if_then(self.code.icmp_signed("==", self.asked_for_all, ir.IntType(64)(0))):
            self.code.ret_void()

    def slope(self, node: Node) -> Node:
        def of_name(name: str) -> Node:
            return ONE if name == "t" else ZERO if name in self.system.parameters else named(f"{name}'")

        return derivative(node, of_name)

    def value(self, root: Node) -> Value:
        """Without recursion, since quantities may depend on each other in a chain of any length."""
        waiting = [root]
        while waiting:
            node = waiting[-1]
            parts = node.parts
            if node.kind == "name" and node.text not in self.names:
                if node.text not in self.trees:  # the slope of a quantity or of a rate
                    self.trees[node.text] = self.slope(self.trees[node.text[:-1]])
                parts = (self.trees[node.text],)
            if missing := [part for part in parts if part not in self.of_node]:
                waiting += missing
                continue
            self.of_node[waiting.pop()] = self.operation(node, [self.of_node[part] for part in parts])
        return self.of_node[root]

    def operation(self, node: Node, values: list[Value]) -> Value:
        if node.kind == "number":
            return _constant(node.number)
        if node.kind == "name":
            return values[0] if values else self.names[node.text]
        x, y = values[0], values[-1]
        match node.kind:
            case kind if kind in COMPARISONS:
                return self.test(kind, x, y, *node.parts)
            case "negative":
                return self.do("*", _constant(-1.0), x)
            case "not":
                return self.do("if", x, _constant(0.0), _constant(1.0))
            case "and" | "or":
                truths = [self.do("if", value, _constant(1.0), _constant(0.0)) for value in values]
                settling = _constant(float(node.kind == "or"))
                settled = self.code.or_(*(self.code.fcmp_ordered("==", z, settling) for z in truths))
                otherwise = self.do("*", *truths)
                return self.once((node.kind, x, y), self.code.select, settled, settling, otherwise)
            case "abs":
                below = self.test("<", x, _constant(0.0), node.parts[0], ZERO)
                return self.do("if", below, self.do("*", _constant(-1.0), x), x)
            case "min" | "max":
                return reduce(
                    lambda a, b: self.extreme(node.kind, *a, *b), zip(values, node.parts, strict=True)
                )[0]
            case "floor":
                return self.floor(x)
            case "mod":
                return self.do("-", x, self.do("*", y, self.floor(self.do("/", x, y))))
            case "^" if y is _constant(2.0):
                return self.do("*", x, x)
        return self.do(node.kind, *values)

    def once(self, key: tuple[Any, ...], write: Any, *arguments: Any) -> Value:
        key = tuple(x if isinstance(x, str) else id(x) for x in key)
        if key not in self.done:
            self.done[key] = write(*arguments)
        return self.done[key]

    def do(self, kind: str, *values: Value) -> Value:
        if kind in _ARITHMETIC:
            operands = sorted(values, key=id) if kind in "+*" else values
            return self.once((kind, *operands), getattr(self.code, _ARITHMETIC[kind]), *operands)
        return self.once((kind, *values), self.choice if kind == "if" else self.library(kind), *values)

    def library(self, kind: str) -> Any:
        name, count = ("pow", 2) if kind == "^" else (kind, 1)
        if name not in self.module.globals:
            ir.Function(self.module, ir.FunctionType(_REAL, [_REAL] * count), name)
        return lambda *values: self.code.call(self.module.globals[name], values)

    def choice(self, test: Value, a: Value, b: Value) -> Value:
        return self.or_nan(test, self.code.select(self.code.fcmp_ordered("!=", test, _constant(0.0)), a, b))

    def or_nan(self, source: Value, value: Value) -> Value:
        return self.code.select(self.code.fcmp_unordered("uno", source, source), source, value)

    def extreme(self, kind: str, x: Value, first: Node, y: Value, second: Node) -> tuple[Value, Node]:
        chosen = self.do("if", self.test("<" if kind == "min" else ">", x, y, first, second), x, y)
        return chosen, Node(kind, (first, second))

    def floor(self, x: Value) -> Value:
        return self.once(("whole", x), self.mode, _Switch(x, self.do("floor", x), None))

    def test(self, kind: str, x: Value, y: Value, left: Node, right: Node) -> Value:
        if ("sign", id(y), id(x)) in self.done:
            kind, x, y = _MIRRORED.get(kind, kind), y, x
        sign = self.once(("sign", x, y), self.sign, x, y, Node("-", (left, right)))
        holds = self.code.uitofp(self.code.fcmp_ordered(kind, sign, _constant(0.0)), _REAL)
        return self.once((kind, sign), self.or_nan, sign, holds)

    def sign(self, x: Value, y: Value, gap: Node) -> Value:
        wanted = _constant(math.nan)
        for kind, sign in (("<", -1), ("==", 0), (">", 1)):
            wanted = self.code.select(self.code.fcmp_ordered(kind, x, y), _constant(float(sign)), wanted)
        return self.mode(_Switch(self.do("-", x, y), wanted, gap))

    def mode(self, switch: _Switch) -> Value:
        if not self.freezes:  # the rates do not depend on it
            return switch.wanted
        frozen = self.code.load(self.slot(self.modes, len(self.switches)))
        self.switches.append(switch)
        is_live = self.code.fcmp_ordered("==", frozen, _constant(math.inf))
        return self.code.select(is_live, switch.wanted, frozen)

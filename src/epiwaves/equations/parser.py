"""From the text of a formula to its tree, by precedence climbing."""

import re
from typing import NamedTuple

from epiwaves.equations.trees import COMPARISONS, CONSTANTS, FUNCTIONS, SUMMARIES, Node
from epiwaves.support.errors import InputError, suggest

# Whatever walks a tree may then recurse.
MAX_LENGTH, MAX_DEPTH = 10_000, 120
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
NAME = rf"[^\W\d{_RAISED}₀-₉¼-¾](?:[^\W{_RAISED}]|[\u0300-\u036f])*"
WORDS = ("and", "or", "not")
PRIMES = "'′’"
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)"
    rf"|(?P<name>{NAME}[{PRIMES}]?|∞)|(?P<sign>\*\*|[<>=!]=|&&|\|\||\S)"
)
_SPELLINGS = {"**": "^", "−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "∗": "*", "÷": "/"}
_SPELLINGS |= {"≤": "<=", "≥": ">=", "≠": "!=", "[": "(", "]": ")"}
_BINDING = {"or": 1, "and": 2} | dict.fromkeys(COMPARISONS, 4) | {"+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
_NOT, _SIGN = 3, 7
_ADVICE = {
    "=": "To compare two values, write ==. A formula itself has no left side.",
    ",": "A comma only separates a function's arguments. Write numbers as 10000 or 0.5.",
    "%": "Write a percentage as a share, such as 0.05, and a remainder as mod(x, y).",
    "!": "Write not, or != for unequal.",
    "\\": "Write names without TeX, as in beta.",
    "'": "A prime comes once, straight after a compartment's name, as in S'.",
}
_ADVICE |= dict.fromkeys(("&", "&&"), "Write and.") | dict.fromkeys(("|", "||"), "Write or, or abs(x).")
_ADVICE |= dict.fromkeys("{}", "Use round brackets.") | dict.fromkeys(_RAISED + "⁻", "Write a power as x^2.")


class _Token(NamedTuple):
    kind: str  # "number", "name", "end", or the sign itself
    text: str
    start: int


def tree_of(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise InputError(f"A formula may have {MAX_LENGTH:,} characters. Give names to its parts.")
    if not text.strip():
        raise InputError("The formula is empty.")
    return _Parser(text).whole()


def shown(text: str) -> str:
    """A formula as a message quotes it."""
    line = "".join(x if x.isprintable() else repr(x)[1:-1] for x in " ".join(text.split()))
    return f"`{line}`" if len(line) <= 70 else f"`{line[:67]}...`"


def _tokens(text: str) -> list[_Token]:
    tokens = []
    for found in _TOKEN.finditer(text):
        word, kind = found[0], str(found.lastgroup)
        if kind == "sign" or word in WORDS:
            kind = _SPELLINGS.get(word, word)
        tokens.append(_Token(kind, word, found.start()))
    return [*tokens, _Token("end", "", len(text))]


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.tokens, self.place, self.nesting = text, _tokens(text), 0, 0

    @property
    def next(self) -> _Token:
        return self.tokens[self.place]

    def take(self) -> _Token:
        self.place += 1
        return self.tokens[self.place - 1]

    def whole(self) -> Node:
        tree = self.formula(0)
        if self.next.kind != "end":
            raise self.unexpected()
        return tree

    def formula(self, binding: int) -> Node:
        """All that follows, up to an operator that binds no tighter than `binding`."""
        self.nesting += 1
        self.check_depth(self.nesting)
        start = self.next.start
        left, compared = self.operand(), None
        while _BINDING.get(self.next.kind, 0) > binding:
            sign = self.take().kind
            right = self.formula(_SIGN if sign == "^" else _BINDING[sign])
            if sign in COMPARISONS and compared:  # as in 30 < t < 60
                left = self.node("and", start, left, self.node(sign, start, compared, right))
            else:
                left = self.node(sign, start, left, right)
            compared = right if sign in COMPARISONS else None
            if compared and self.next.kind in COMPARISONS:
                self.check_shared(compared)
        self.nesting -= 1
        return left

    def operand(self) -> Node:
        if self.next.kind not in ("number", "name", "(", "-", "+", "not"):
            raise self.lacks_value()
        token = self.take()
        match token.kind:
            case "number":
                return Node("number", text=token.text, number=float(token.text.replace("−", "-")))
            case "name" if self.next.text == "(":
                return self.call(token)
            case "name" if token.text in CONSTANTS:
                return Node("number", text=token.text, number=CONSTANTS[token.text])
            case "name":
                return Node("name", text=re.sub(f"[{PRIMES}]", "'", token.text))
            case "(":
                inner = self.formula(0)
                self.close(token)
                return inner
            case "-":
                return self.node("negative", token.start, self.formula(_SIGN))
            case "not":
                return self.node("not", token.start, self.formula(_NOT))
        return self.formula(_SIGN)

    def call(self, function: _Token) -> Node:
        name, known = function.text, SUMMARIES | FUNCTIONS
        if name not in known:
            raise self.fault(
                f"there is no function {name!r}. {suggest(name, known)} "
                f"To multiply, write {name} * (...). A name that changes with time needs no (t)."
            )
        opening = self.take()
        parts = [] if self.next.kind == ")" else [self.formula(0)]
        while self.next.kind == ",":
            self.take()
            parts.append(self.formula(0))
        self.close(opening)
        wanted = known[name].count(",") + 1
        if len(parts) != wanted and not (name in ("min", "max") and parts):
            count = f"{wanted} argument{'s' if wanted > 1 else ''}"
            raise self.fault(f"{name} takes {count}, not {len(parts)}. Write {name}({known[name]}).")
        return self.node("log" if name == "ln" else name, function.start, *parts)

    def close(self, opening: _Token) -> None:
        if self.next.kind == "end":
            raise self.fault(f"the bracket at {shown(self.text[opening.start :])} is never closed.")
        if self.next.kind != ")":
            raise self.unexpected()
        if opening.text + self.take().text not in ("()", "[]"):
            raise self.fault(f"the bracket at {shown(self.text[opening.start :])} is closed by another kind.")

    def node(self, kind: str, start: int, *parts: Node) -> Node:
        node = Node(kind, parts, self.text[start : self.next.start].strip())
        self.check_depth(node.depth + len(parts) - 2)
        return node

    def check_depth(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise self.fault(f"over {MAX_DEPTH} terms or brackets depend on each other. Name some parts.")

    def check_shared(self, middle: Node) -> None:
        """The middle of a chain stands twice in the tree, so chains within it would double its size."""
        if any(node.kind in COMPARISONS for node in middle.walk()):
            raise self.fault("a comparison stands in the middle of two others. Join them with and.")

    def lacks_value(self) -> InputError:
        if self.next.kind in _ADVICE.keys() - {","} or self.next.kind not in (*_BINDING, ")", ",", "end"):
            return self.unexpected()
        where = f"after {self.tokens[self.place - 1].text}" if self.place else f"before {self.next.text}"
        return self.fault(f"a number or a name is missing {where}.")

    def unexpected(self) -> InputError:
        token = self.next
        if token.kind in ("number", "name", "("):
            before = self.tokens[self.place - 1].text
            return self.fault(
                f"an operator is missing between {before} and {token.text}. "
                f"To multiply, write {before} * {token.text}."
            )
        if token.kind == ")":
            return self.fault(
                f"the bracket that ends {shown(self.text[: token.start + 1])} was never opened."
            )
        return self.fault(f"{token.text!r} cannot stand here. {_ADVICE.get(token.kind, '')}".strip())

    def fault(self, cause: str) -> InputError:
        return InputError(f"In {shown(self.text)}, {cause}")

"""A formula as TeX, with no more brackets than its meaning needs."""

import re
import unicodedata

from epiwaves.equations.trees import COMPARISONS, Node

_LETTERS = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
_LETTERS += " varsigma sigma tau upsilon phi chi psi omega"
GREEK = dict(zip(_LETTERS.split(), "αβγδεζηθικλμνξοπρςστυφχψω", strict=True))
GREEK |= {word.title(): letter.upper() for word, letter in GREEK.items() if letter.upper() in "ΓΔΘΛΞΠΦΨΩ"}
GREEK["Sigma"] = "Σ"
_ACCENTS = {"hat": "hat", "bar": "bar", "tilde": "tilde", "\u0302": "hat", "\u0304": "bar", "\u0303": "tilde"}
_SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne", "and": r"\land", "or": r"\lor"}
_OR, _AND, _NOT, _TEST, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(9)
_LEVELS = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM} | dict.fromkeys(COMPARISONS, _TEST)
_NAMED = {x: f"\\{x}" for x in ("exp", "sin", "cos", "tan", "tanh", "min", "max")}
_NAMED |= {"log": r"\ln", "log10": r"\log_{10}"}
# In words for an editor. The blanks are the curve as one piece, and then each argument.
_SUMMARIES = {
    "at": r"{0}\left(t = {2}\right)",
    "final": r"{0}\left(\text{{end}}\right)",
    "integral": r"\text{{total}}\left({1}\right)",
    "peaks": r"\text{{number of peaks}}\left({1}\right)",
    "peak": r"\text{{peak}}_{{{2}}}\left({1}\right)",
    "trough": r"\text{{trough}}_{{{2}}}\left({1}\right)",
    "peak_time": r"\text{{time of peak}}_{{{2}}}\left({1}\right)",
    "trough_time": r"\text{{time of trough}}_{{{2}}}\left({1}\right)",
    "max_time": r"\text{{time of highest}}\left({1}\right)",
    "min_time": r"\text{{time of lowest}}\left({1}\right)",
    "first": r"\text{{first time}}\left({1}\right)",
}


def tex_of(node: Node) -> str:
    return _written(node)[0]


def tex_of_name(name: str) -> str:
    if name.endswith("'"):
        letter, _, below = tex_of_name(name[:-1]).partition("_{")
        return rf"\dot{{{letter}}}" + (f"_{{{below}" if below else "")
    name = re.sub("(?<=[^_₀-₉])[₀-₉]+", lambda x: "_" + unicodedata.normalize("NFKC", x[0]), name)
    head, *rest = re.sub(r"^([^\W\d_]+)(\d+)(?=_|$)", r"\1_\2", name).split("_")
    accents = [_ACCENTS[x] for x in [*head, *rest] if x in _ACCENTS]
    head, rest = "".join(x for x in head if x not in _ACCENTS), [x for x in rest if x not in _ACCENTS]
    is_symbol = len(head) == 1 or head in GREEK or (len(head) <= 3 and head[:1].isupper() and rest)
    if not is_symbol or "" in rest:
        return _upright(name)
    letter = _symbol(head)
    for accent in accents:
        letter = rf"\{accent}{{{letter}}}"
    return letter + (f"_{{{','.join(map(_symbol, rest))}}}" if rest else "")


def _symbol(word: str) -> str:
    if word in GREEK:
        return "o" if word == "omicron" else f"\\{word}"
    return word if len(word) == 1 or word.isdigit() else _upright(word)


def _upright(word: str) -> str:
    return r"\mathrm{" + word.replace("_", r"\_") + "}"


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)"


def _within(node: Node, least: int) -> str:
    text, level = _written(node)
    return text if level >= least else _bracketed(text)


def _after_sign(node: Node, least: int) -> str:
    text, level = _written(node)
    return text if level >= least and not text.startswith("-") else _bracketed(text)


def _written(node: Node) -> tuple[str, int]:
    """The TeX, and how tightly it holds together."""
    kind, parts = node.kind, node.parts
    match kind:
        case "number":
            return _number(node)
        case "name":
            return tex_of_name(node.text), _ATOM
        case "negative":
            return f"-{_after_sign(parts[0], _PRODUCT)}", _PRODUCT
        case "not":
            return rf"\neg {_within(parts[0], _ATOM)}", _NOT
        case "*":
            left, right = _within(parts[0], _PRODUCT), _after_sign(parts[1], _PRODUCT)
            # Side by side, two numbers would read as one, and so would two words.
            dot = (
                right[0].isdigit()
                or r"\mathrm" in left + right
                or (left[-1].isdigit() and "frac" in right[:5])
            )
            return left + (r" \cdot " if dot else r" \, ") + right, _PRODUCT
        case "/":
            above = tex_of(parts[0])
            sign = "-" if above.startswith("-") and parts[0].kind in ("negative", "*") else ""
            fraction = rf"{sign}\frac{{{above.removeprefix(sign)}}}{{{tex_of(parts[1])}}}"
            return fraction, _PRODUCT if sign else _FRACTION
        case "^":
            return f"{{{_within(parts[0], _ATOM)}}}^{{{tex_of(parts[1])}}}", _POWER
        case "sqrt":
            return rf"\sqrt{{{tex_of(parts[0])}}}", _POWER
        case "abs":
            return rf"\left|{tex_of(parts[0])}\right|", _ATOM
        case "floor":
            return rf"\left\lfloor {tex_of(parts[0])}\right\rfloor ", _ATOM
        case "if":
            return _cases(node), _OR
    if kind in _SUMMARIES:
        return _SUMMARIES[kind].format(_within(parts[0], _ATOM), *map(tex_of, parts)), _POWER
    if kind in _LEVELS:
        level = _LEVELS[kind]
        left = _within(parts[0], level + (level == _TEST))
        right = (_after_sign if level == _SUM else _within)(parts[1], level + (kind != "+"))
        return f"{left} {_SIGNS.get(kind, kind)} {right}", level
    return _NAMED.get(kind, _upright(kind)) + _bracketed(", ".join(map(tex_of, parts))), _POWER


def _number(node: Node) -> tuple[str, int]:
    if node.text in ("pi", "π", "inf", "∞"):
        return r"\pi" if node.text in ("pi", "π") else r"\infty", _ATOM
    digits, _, exponent = node.text.lower().replace("−", "-").partition("e")
    if not exponent:
        return digits, _ATOM
    power = f"10^{{{'-' if '-' in exponent else ''}{exponent.lstrip('+-0') or 0}}}"
    return (power, _POWER) if digits == "1" else (rf"{digits} \times {power}", _PRODUCT)


def _cases(node: Node) -> str:
    rows = []
    while node.kind == "if":
        test, value, node = node.parts
        rows.append(rf"{tex_of(value)} & \text{{if }} {tex_of(test)}")
    rows.append(rf"{tex_of(node)} & \text{{otherwise}}")
    return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"

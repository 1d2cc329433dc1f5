"""Formulas in sentences: TeX between dollar signs, typeset for a page or spelt out for a table."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from itertools import takewhile

from markupsafe import Markup, escape

# As in Pandoc, no space lies just inside the signs and no digit follows, so "$5 or $6" is no formula.
FORMULA = re.compile(r"\$(?! )([^$]+)(?<! )\$(?!\d)")
_TAGS = "m(?:ath|[inos]|row|frac|sqrt|root|su[bp]|subsup|text|space|over|under|underover|table|t[rd]|style)"
_MATHML = re.compile(rf'(?:</?{_TAGS}(?: (?!href|on|style|src)[a-z]+="[^"<>]*")* ?/?>|[^<>])*')
_POWER_OF_TEN = re.compile(r"(?<![\w.])(-?\d+(?:\.\d+)?)e([-+]?)0*(\d+)\b")
_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_WORD = re.compile(r"\\(mathrm|mathit|mathbf|text|textrm|operatorname)")
# What needs no brackets in a fraction: a number, a word, or one letter with its scripts.
_SIMPLE = re.compile(r"[\d.]+|[A-Za-z]{3,}\w*|[^\W\d][0*²']*(_\w+)?")
_SCRIPTS = {"^2": "²", "^*": "*", "_0": "0"}
_SIGNS = {"\\\\": ";", "&": "", "~": " ", r"\begin{cases}": "(", r"\end{cases}": ")", r"\cdot": "·"}
_SIGNS |= dict.fromkeys([r"\left", r"\right", r"\!"], "") | dict.fromkeys([r"\,", r"\;", r"\quad"], " ")
_ACCENTS = {r"\dot": "'", r"\ddot": "''", r"\bar": "\u0304", r"\hat": "\u0302", r"\tilde": "\u0303"}


def spelt_out(text: str) -> str:
    """As plain text, for a CSV cell or a console."""
    with suppress(RecursionError):
        return FORMULA.sub(_spelt_formula, text)
    return text


def _spelt_formula(found: re.Match[str]) -> str:
    """A fraction gets brackets, which it may have already."""
    words = " ".join(_spelt(iter(_TOKEN.findall(found[1]))).split())
    return re.sub(r"\((\([^()]*/[^()]*\))\)", r"\1", words)


def _spelt(tokens: Iterator[str]) -> str:
    """Up to the brace that closes the group."""
    return "".join(_spelt_one(token, tokens) for token in takewhile(lambda token: token != "}", tokens))


def _spelt_one(token: str, tokens: Iterator[str]) -> str:
    def argument() -> str:
        return _spelt_one(next((x for x in tokens if x != " "), ""), tokens).strip()

    def bracketed(part: str) -> str:
        return part if _SIMPLE.fullmatch(part) else f"({part})"

    if token == "{":
        return _spelt(tokens)
    if token in (r"\frac", r"\dfrac", r"\tfrac"):
        return f"({bracketed(argument())}/{bracketed(argument())})"
    if token == r"\sqrt":
        return f"sqrt({argument()})"
    if token in ("^", "_"):
        script = argument()
        alone = len(script) == 1 or (token == "_" and script.isalnum())
        return _SCRIPTS.get(token + script, token + (script if alone else f"({script})"))
    if token in _ACCENTS:
        return argument() + _ACCENTS[token]
    if token in _SIGNS or _WORD.fullmatch(token):
        return _SIGNS.get(token, "")
    if token[1:].isalpha():
        from latex2mathml.symbols_parser import convert_symbol

        code = convert_symbol(token)
        return unicodedata.normalize("NFKC", chr(int(code, 16))) if code else token[1:]
    return token.removeprefix("\\")


def is_formula(tex: str) -> bool:
    """Whether it is plain mathematics that can be typeset. Anything else stays text."""
    return _mathml(tex).startswith("<math")


def typeset(text: str) -> Markup:
    """As HTML with MathML, which browsers draw without a script or a download. All else stays text."""

    def power(found: re.Match[str]) -> str:
        return f"{found[1]}&nbsp;×&nbsp;10<sup>{found[2].strip('+')}{found[3]}</sup>".replace("-", "−")

    pieces = FORMULA.split(text)
    pieces[::2] = [_POWER_OF_TEN.sub(power, str(escape(words))) for words in pieces[::2]]
    pieces[1::2] = [_mathml(formula) for formula in pieces[1::2]]
    return Markup("".join(pieces))


def _mathml(formula: str) -> str:
    """Without the namespace, which HTML does not need, and with no space around a slash, as TeX sets it."""
    from latex2mathml.converter import convert

    slash = "&#x0002F;</mo>"
    with suppress(Exception):  # the converter's errors have no common class
        mathml = re.sub(r"^<math[^>]*>", "<math>", convert(formula))
        if _MATHML.fullmatch(mathml):
            return mathml.replace(f"<mo>{slash}", f'<mo lspace="0" rspace="0">{slash}')
    return str(escape(f"${formula}$"))

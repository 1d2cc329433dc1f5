r"""Formulas in our own sentences: TeX between dollar signs, typeset for a page or spelt out for a table.

They are written with Greek letters as they are, and with `\frac`, `\sqrt`, `\ln`, `^` and `_` alone.
"""

import re
from contextlib import suppress

from markupsafe import Markup, escape

# As in Pandoc, no space lies just inside the signs and no digit follows, so "$5 or $6" is no formula.
FORMULA = re.compile(r"\$(?! )([^$]+)(?<! )\$(?!\d)")
_TAGS = "m(?:ath|[inos]|row|frac|sqrt|root|su[bp]|subsup|text|space|over|under)"
_MATHML = re.compile(rf'(?:</?{_TAGS}(?: (?!href|on|style|src)[a-z]+="[^"<>]*")* ?/?>|[^<>])*')
_POWER_OF_TEN = re.compile(r"(?<![\w.])(-?\d+(?:\.\d+)?)e([-+]?)0*(\d+)\b")
_SPELLINGS = (
    (r"\\frac\{([^{}]+)\}\{([^{}]+)\}", r"(\1/\2)"),
    (r"\\sqrt\{([^{}]+)\}", r"sqrt(\1)"),
    (r"\^\{([^{}]+)\}", r"^(\1)"),
    (r"\^2", "²"),
    (r"\^\*", "*"),
    (r"_0", "0"),
    (r"\\left|\\right|\\mathrm|[{}\\]", ""),
)


def spelt_out(text: str) -> str:
    """As plain text, for a CSV cell or a console."""

    def spell(formula: re.Match[str]) -> str:
        plain = formula[1]
        for pattern, replacement in _SPELLINGS:
            plain = re.sub(pattern, replacement, plain)
        return plain

    return FORMULA.sub(spell, text)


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

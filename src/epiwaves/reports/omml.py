"""A formula as one of Word's own equations, which are in Office Math Markup (OMML)."""

import html
from collections.abc import Iterable
from typing import Any
from xml.etree.ElementTree import Element

from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from latex2mathml.converter import convert_to_element

# For an element of MathML: the element of OMML, and what that calls each of the children.
_LAYOUTS = {
    "mfrac": ("f", "num den"),
    "msub": ("sSub", "e sub"),
    "msup": ("sSup", "e sup"),
    "msubsup": ("sSubSup", "e sub sup"),
    "munderover": ("sSubSup", "e sub sup"),
    "munder": ("limLow", "e lim"),
    "mover": ("limUpp", "e lim"),
}
# Word takes an accent as a combining character.
_ACCENTS = dict(zip("˙¨^~¯―→", "\u0307\u0308\u0302\u0303\u0305\u0305\u20d7", strict=True))
_PAIRS = {")": "(", "]": "["}


def equation(tex: str, alone: bool = False) -> Any:
    """One that is `alone` has a line to itself, where fractions are full size."""
    math = _new("oMath", _converted(convert_to_element(tex)))
    return _new("oMathPara", [_new("oMathParaPr", [_option("jc", "left")]), math]) if alone else math


def _converted(node: Element) -> list[Any]:
    children = list(node)
    if node.tag == "mover" and (accent := _ACCENTS.get(_text(children[1]))):
        return [_new("acc", [_new("accPr", [_option("chr", accent)]), _new("e", _converted(children[0]))])]
    if node.tag in _LAYOUTS:
        name, parts = _LAYOUTS[node.tag]
        return [_new(name, (_new(x, _converted(y)) for x, y in zip(parts.split(), children, strict=False)))]
    if node.tag == "msqrt":
        plain = _new("radPr", [_option("degHide", "1")])
        return [_new("rad", [plain, _new("deg"), _new("e", _row(children))])]
    if node.tag == "mroot":
        return [_new("rad", [_new("deg", _converted(children[-1])), _new("e", _row(children[:-1]))])]
    if node.tag == "mtable":
        return [_table(children)]
    if children and _is_fence(children[0]):
        closing = children.pop() if len(children) > 1 and _is_fence(children[-1]) else Element("mo")
        ends = _new("dPr", [_option("begChr", _text(children[0])), _option("endChr", _text(closing))])
        return [_new("d", [ends, _new("e", _row(children[1:]))])]
    if children and all(child.get("mathvariant") == "normal" for child in children):
        return [_run("".join(map(_text, children)), upright=True)]
    if node.tag == "mspace":
        return [] if "-" in node.get("width", "") else [_run("\u2009", upright=True)]
    if text := _text(node):
        word = len(text) > 1 and node.tag != "mn"
        # A star by itself is an operator with nothing to multiply, which LibreOffice refuses.
        return [_run(text, word or text == "*" or node.tag == "mtext" or node.get("mathvariant") == "normal")]
    return _row(children)


def _row(children: list[Element]) -> list[Any]:
    """MathML hangs the power of (a + b)^2 on the last bracket alone, and Word needs it on the whole."""
    done: list[Element] = []
    for child in children:
        opening = _PAIRS.get(_text(child[0])) if child.tag in ("msup", "msub", "msubsup") else None
        depth = 1
        for start in reversed(range(len(done) if opening else 0)):
            depth += (_text(done[start]) == _text(child[0])) - (_text(done[start]) == opening)
            if depth == 0:
                whole = Element("mrow")
                whole.extend([*done[start:], child[0]])
                for end in (whole[0], whole[-1]):
                    end.set("fence", "true")
                child[0], done = whole, done[:start]
                break
        done.append(child)
    return [part for child in done for part in _converted(child)]


def _table(rows: list[Element]) -> Any:
    width = max(map(len, rows), default=1)
    column = _new("mcPr", [_option("count", str(width)), _option("mcJc", "left")])
    shape = _new("mPr", [_new("mcs", [_new("mc", [column])])])
    padded = ([*row, *[Element("mtd")] * (width - len(row))] for row in rows)
    return _new("m", [shape, *(_new("mr", (_new("e", _converted(x)) for x in row)) for row in padded)])


def _run(text: str, upright: bool) -> Any:
    letters = OxmlElement("m:t", {qn("xml:space"): "preserve"})
    letters.text = text
    font = OxmlElement("w:rPr")
    font.append(OxmlElement("w:rFonts", {qn("w:ascii"): "Cambria Math", qn("w:hAnsi"): "Cambria Math"}))
    return _new("r", [*([_new("rPr", [_new("nor")])] if upright else []), font, letters])


def _is_fence(node: Element) -> bool:
    return node.get("fence") == "true"


def _text(node: Element) -> str:
    return html.unescape(node.text or "")


def _option(name: str, value: str) -> Any:
    return OxmlElement(f"m:{name}", {qn("m:val"): value})


def _new(name: str, children: Iterable[Any] = ()) -> Any:
    element = OxmlElement(f"m:{name}")
    element.extend(children)
    return element

"""Anyone's words as Markdown in which they stay words, and their formulas stay formulas."""

import re
from typing import Any

from markupsafe import Markup

from epiwaves.support.formulas import FORMULA, is_formula

_UNPRINTABLE = re.compile(r"[\x00-\x20\x7f-\x9f\s\ufffe\uffff]+")
# Signs that are markup anywhere, in CommonMark or on GitHub, and those that are at the start of a line.
_MARKUP = re.compile(r"[\\`*\[\]<>|#&~$]|(?<![^\W_])_|_(?![^\W_])")
_LIST_MARK = re.compile(r"^(?=[-+=](?![\w.]))|^\d+(?=[.)]( |$))")
# The same in TeX, without what would end a table's cell or be a tag or a link where formulas are unknown.
_IN_TEX = {
    r"\|": r"\Vert{}",
    "|": r"\vert{}",
    "<": r"\lt{}",
    ">": r"\gt{}",
    "](": "] (",
    "]:": "] :",
    "`": "",
}


def literal(value: Any) -> str:
    """Any text, as Markdown that reads as that text on one line."""
    if isinstance(value, Markup):
        return value
    pieces = FORMULA.split(_UNPRINTABLE.sub(" ", str(value)).strip())
    pieces[::2] = map(_escaped, pieces[::2])
    pieces[1::2] = map(_formula, pieces[1::2])
    return _LIST_MARK.sub(r"\g<0>\\", "".join(pieces), count=1)


def _escaped(words: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", words)


def _formula(tex: str) -> str:
    safe = tex
    for sign, command in _IN_TEX.items():
        safe = safe.replace(sign, command)
    fit = FORMULA.fullmatch(f"${safe}$") and not safe.endswith("\\") and is_formula(tex) and is_formula(safe)
    return f"${safe}$" if fit else _escaped(f"${tex}$")

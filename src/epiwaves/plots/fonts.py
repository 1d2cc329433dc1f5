"""Letters that matplotlib's own font lacks, such as Chinese ones, from the fonts of this machine."""

import logging
import re
import warnings
from collections.abc import Callable
from contextlib import suppress

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

from epiwaves.support.formulas import spelt_out


def draw_with_fonts(fig: Figure, draw: Callable[[], None]) -> str:
    """Draw, and if letters were missing, again with more fonts. Gives the letters that no font has."""
    lacking = _lacking_in(draw)
    if not lacking:
        return ""
    families = _families_with(lacking)
    for text in fig.findobj(Text):
        text.set_fontfamily([*text.get_fontfamily(), *families])
        words = text.get_text()
        if set(lacking) & set(words) and r"\$" not in words:  # a text with a formula can use no other font
            text.set_text(spelt_out(words))
    return _lacking_in(draw)


def _lacking_in(draw: Callable[[], None]) -> str:
    """matplotlib warns of a letter that is missing from plain text, and logs one in a text with a formula."""
    letters = []

    def is_other(record: logging.LogRecord) -> bool:
        glyph = re.search(r"not have a glyph .*\[U\+(\w+)\]", record.getMessage())
        if glyph:
            letters.append(chr(int(glyph[1], 16)))
        return not glyph

    log = logging.getLogger("matplotlib.mathtext")
    log.addFilter(is_other)
    try:
        with warnings.catch_warnings(record=True) as raised:
            warnings.filterwarnings("always", "Glyph .* missing from")
            warnings.filterwarnings("ignore", "Matplotlib currently does not support")
            draw()
    finally:
        log.removeFilter(is_other)
    for warning in raised:
        if glyph := re.match(r"Glyph (\d+) ", str(warning.message)):
            letters.append(chr(int(glyph[1])))
        else:
            warnings.warn_explicit(warning.message, warning.category, warning.filename, warning.lineno)
    return "".join(filter(str.isprintable, dict.fromkeys(letters)))


def _families_with(letters: str) -> list[str]:
    lacking, families = set(letters), []
    # matplotlib's own list of fonts is cached, and so would miss one that was installed on our advice.
    for path in sorted(font_manager.findSystemFonts(), key=lambda path: ("sans" not in path.lower(), path)):
        with suppress(OSError, RuntimeError):  # a damaged font, or one of pictures
            font = FT2Font(path)
            found = {letter for letter in lacking if font.get_char_index(ord(letter))}
            if found and font.scalable and "lastresort" not in font.family_name.lower().replace(" ", ""):
                font_manager.fontManager.addfont(path)
                families.append(font.family_name)
                lacking -= found
        if not lacking:
            break
    return families

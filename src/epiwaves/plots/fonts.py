"""Letters that matplotlib's own font lacks, such as Chinese ones, from the fonts of this machine."""

from contextlib import suppress

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text


def add_fonts(fig: Figure, letters: str) -> bool:
    """Let each text of the figure fall back on fonts that have the letters. False if there are none."""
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
    for text in fig.findobj(Text):
        text.set_fontfamily([*text.get_fontfamily(), *families])
    return bool(families)

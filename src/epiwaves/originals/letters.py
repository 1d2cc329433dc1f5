"""The letters of a PDF's page, each with its place, size and direction."""

import math
import re
from collections.abc import Iterator
from ctypes import byref, c_double, create_string_buffer
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from epiwaves.originals.geometry import Box
from epiwaves.originals.marks import Colour, Letter, Point
from epiwaves.originals.pdf import read_colour, upright_matrix
from epiwaves.support.errors import InputError

MOST_LETTERS = 100_000
# Most of a page is prose, so a run of small letters is measured as one.
_RUNS = re.compile(r"[a-z]+|.", re.DOTALL)
_SPACE = Letter(" ", (0, 0), Box(0, 0, 0, 0), 0, 0, (1, 0), (0, 0, 0))  # whose place does not matter
_UNKNOWN = "\ufffd"


class _Font(NamedTuple):
    size: float
    direction: Point
    colour: Colour | None
    symbols: bool


def read_text(page: pdfium.PdfPage) -> str:
    return page.get_textpage().get_text_range()


def read_letters(page: pdfium.PdfPage, name: str) -> list[Letter]:
    """`name` says which page it is, for an error."""
    textpage, upright = page.get_textpage(), upright_matrix(page)
    text, count = textpage.raw, textpage.count_chars()
    if count > MOST_LETTERS:
        raise InputError(f"{name} has over {MOST_LETTERS:,} letters, which is the limit for a page.")
    codes = [raw.FPDFText_GetUnicode(text, index) for index in range(count)]
    written = "".join(chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else _UNKNOWN for code in codes)
    moved = upright != pdfium.PdfMatrix()
    x, y, left, right, bottom, top = numbers = [c_double() for _ in range(6)]
    to_x, to_y, to_left, to_right, to_bottom, to_top = map(byref, numbers)
    loose = raw.FS_RECTF()
    fonts: dict[bytes, _Font] = {}

    def measured(start: int, end: int) -> Iterator[Letter]:
        item = bytes(raw.FPDFText_GetTextObject(text, start))
        size, direction, colour, symbols = fonts.get(item) or fonts.setdefault(
            item, _font(text, start, upright)
        )
        if end - start == 1:
            raw.FPDFText_GetCharBox(text, start, to_left, to_right, to_bottom, to_top)
        elif 0 in direction and not symbols and raw.FPDFText_CountRects(text, start, end - start) == 1:
            raw.FPDFText_GetRect(text, 0, to_left, to_top, to_right, to_bottom)
        else:
            for index in range(start, end):
                yield from measured(index, index + 1)
            return
        raw.FPDFText_GetCharOrigin(text, start, to_x, to_y)
        raw.FPDFText_GetLooseCharBox(text, end - 1, loose)
        origin, box = (x.value, y.value), Box(left.value, bottom.value, right.value, top.value)
        room = loose.left, loose.bottom, loose.right, loose.top
        if moved:
            origin, box, room = upright.on_point(*origin), Box(*upright.on_rect(*box)), upright.on_rect(*room)
        if 0 in direction:
            along = direction.index(0) ^ 1
            advance = abs(room[along + 2 * (direction[along] > 0)] - origin[along])
        else:
            advance = 0.6 * size  # the box of a slanted letter says little
        # Dingbats come as ordinary letters. Their own block of Unicode marks them as symbols.
        letters = chr(0x2700 + codes[start] % 0xC0) if symbols else written[start:end]
        if colour and size > 0:
            yield Letter(
                letters if letters >= " " else _UNKNOWN, origin, box, advance, size, direction, colour
            )

    found: list[Letter] = []
    for run in _RUNS.finditer(written):
        if run[0] not in " \r\n":
            found += measured(*run.span())
        elif found and not raw.FPDFText_IsGenerated(text, run.start()):
            found.append(_SPACE)
    return found


def _font(text: object, index: int, upright: pdfium.PdfMatrix) -> _Font:
    matrix, name = raw.FS_MATRIX(), create_string_buffer(128)
    raw.FPDFText_GetMatrix(text, index, matrix)
    a, b, c, d, _, _ = pdfium.PdfMatrix.from_raw(matrix).multiply(upright).get()
    length = math.hypot(a, b) or 1
    raw.FPDFText_GetFontInfo(text, index, name, len(name), None)
    return _Font(
        abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(c, d),
        (round(a / length, 2), round(b / length, 2)),
        read_colour(raw.FPDFText_GetFillColor, text, index),
        b"dingbats" in name.value.lower() or b"wingdings" in name.value.lower(),
    )

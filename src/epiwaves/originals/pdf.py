"""A PDF's pages as shapes and letters, through PDFium, which also knows what is clipped away.

The loops call PDFium's C functions directly: its Python wrappers take several times as long.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_double, c_float, c_int, c_uint, c_void_p, cast, create_string_buffer
from pathlib import Path
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw
from PIL.Image import Image

from epiwaves.originals.geometry import Box, bounds
from epiwaves.originals.marks import Colour, Drawing, Letter, Pen, Point, Shape
from epiwaves.support.errors import InputError

MOST_POINTS = 1_000_000  # on a page; each takes about 200 bytes
MOST_LETTERS = 100_000
_STEPS = [step / 8 for step in range(1, 9)]  # a quarter of a circle then strays by 0.5% of its radius
_BEZIER = [((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3) for t in _STEPS]
_Placed = tuple[Any, pdfium.PdfMatrix, Box]  # an object, the matrix of what holds it, and that one's clip


@contextmanager
def open_pdf(file: Path) -> Iterator[pdfium.PdfDocument]:
    try:
        with pdfium.PdfDocument(file) as document:
            yield document
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise InputError(f"{file} is encrypted. Save a copy without a password, and give that.") from None
        if error.err_code == raw.FPDF_ERR_SUCCESS:
            raise InputError(f"{file} is empty: it has no pages. Download it again.") from None
        raise InputError(f"{file} is a damaged PDF. Download it again.") from None


def _upright(page: pdfium.PdfPage) -> pdfium.PdfMatrix:
    """From a page's own coordinates to those of the page as it is shown."""
    left, bottom, right, top = page.get_bbox()
    matrices = {
        0: (1, 0, 0, 1, -left, -bottom),
        90: (0, -1, 1, 0, -bottom, right),
        180: (-1, 0, 0, -1, right, top),
        270: (0, 1, -1, 0, top, -left),
    }
    return pdfium.PdfMatrix(*matrices[page.get_rotation()])


def read_drawing(page: pdfium.PdfPage, name: str) -> Drawing:
    """`name` says which page it is, for an error."""
    whole = Box(0, 0, *page.get_size())
    paths: list[_Placed] = []
    pictures = []
    points = 0

    def visit(items: Iterator[Any], matrix: pdfium.PdfMatrix, clip: Box) -> None:
        nonlocal points
        for item in items:
            kind = raw.FPDFPageObj_GetType(item)
            if kind == raw.FPDF_PAGEOBJ_PATH:
                paths.append((item, matrix, clip))
                points += raw.FPDFPath_CountSegments(item)
                if points > MOST_POINTS:
                    raise InputError(
                        f"{name} has over {MOST_POINTS:,} points, which is the limit for a page. "
                        "Ask for another page or figure, or give a picture of this one."
                    )
            elif kind == raw.FPDF_PAGEOBJ_IMAGE:
                box = Box(*_matrix(item).multiply(matrix).on_rect(0, 0, 1, 1))
                pictures.append(box.within(_clip(item, matrix, clip, {})))
            elif kind == raw.FPDF_PAGEOBJ_FORM:
                held = (raw.FPDFFormObj_GetObject(item, i) for i in range(raw.FPDFFormObj_CountObjects(item)))
                visit(held, _matrix(item).multiply(matrix), _clip(item, matrix, clip, {}))

    visit((raw.FPDFPage_GetObject(page, i) for i in range(raw.FPDFPage_CountObjects(page))), _upright(page), whole)
    clips: dict[Any, Box] = {}
    shapes = [shape for order, path in enumerate(paths) for shape in _shapes(path, order, clips)]
    return Drawing(whole, shapes, [box for box in pictures if box.width > 0 and box.height > 0])


def _matrix(item: Any) -> pdfium.PdfMatrix:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, matrix)
    return pdfium.PdfMatrix.from_raw(matrix)


def _clip(item: Any, matrix: pdfium.PdfMatrix, box: Box, known: dict[Any, Box]) -> Box:
    """The box around what can be seen of an object. Objects share their clips, so those are remembered."""
    clip = raw.FPDFPageObj_GetClipPath(item)
    for path in range(raw.FPDFClipPath_CountPaths(clip)):
        key = id(matrix), bytes(raw.FPDFClipPath_GetPathSegment(clip, path, 0))
        if key not in known:
            x, y, corners = c_float(), c_float(), []
            for index in range(raw.FPDFClipPath_CountPathSegments(clip, path)):
                raw.FPDFPathSegment_GetPoint(raw.FPDFClipPath_GetPathSegment(clip, path, index), x, y)
                corners.append(matrix.on_point(x.value, y.value))
            known[key] = bounds(corners) if corners else box
        if not known[key].contains(box):
            box = box.within(known[key])
    return box


def _colour(getter: Any, *subject: Any) -> Colour | None:
    red, green, blue, alpha = c_uint(), c_uint(), c_uint(), c_uint(255)
    getter(*subject, red, green, blue, alpha)
    return (red.value, green.value, blue.value) if alpha.value else None


def _pen(item: Any, scale: float) -> Pen | None:
    colour = _colour(raw.FPDFPageObj_GetStrokeColor, item)
    width, count = c_float(), max(raw.FPDFPageObj_GetDashCount(item), 0)
    raw.FPDFPageObj_GetStrokeWidth(item, width)
    dashes = (c_float * count)()
    if count:
        raw.FPDFPageObj_GetDashArray(item, dashes, count)
    return colour and Pen(colour, round(width.value * scale, 2), tuple(round(x * scale, 1) for x in dashes))


def _shapes(path: _Placed, order: int, clips: dict[Any, Box]) -> Iterator[Shape]:
    item, outer, clip = path
    a, b, c, d, e, f = _matrix(item).multiply(outer).get()
    filled, stroked = c_int(), c_int()
    raw.FPDFPath_GetDrawMode(item, filled, stroked)
    pen = _pen(item, math.sqrt(abs(a * d - b * c))) if stroked.value else None
    fill = _colour(raw.FPDFPageObj_GetFillColor, item) if filled.value else None
    if pen is None and fill is None:
        return
    clip = _clip(item, outer, clip, clips)
    x, y = c_float(), c_float()
    pieces: list[list[Point]] = []
    controls: list[Point] = []
    curved = False
    for index in range(raw.FPDFPath_CountSegments(item)):
        segment = raw.FPDFPath_GetPathSegment(item, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        point = a * x.value + c * y.value + e, b * x.value + d * y.value + f
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_MOVETO or not pieces:
            pieces.append([point])
        elif kind == raw.FPDF_SEGMENT_LINETO:
            pieces[-1].append(point)
        elif len(controls) < 2:
            controls.append(point)
        else:
            (x0, y0), (x1, y1), (x2, y2), (x3, y3) = pieces[-1][-1], *controls, point
            pieces[-1] += [
                (p * x0 + q * x1 + r * x2 + s * x3, p * y0 + q * y1 + r * y2 + s * y3) for p, q, r, s in _BEZIER
            ]
            controls, curved = [], True
    for points in pieces:
        box = bounds(points)
        if len(points) > 1 and math.isfinite(sum(box)) and box.meets(clip.grown(0.5)):
            yield Shape(points, box, pen, fill, clip, order, curved)


def read_text(page: pdfium.PdfPage) -> str:
    return page.get_textpage().get_text_range()


def read_letters(page: pdfium.PdfPage, name: str) -> list[Letter]:
    textpage, upright = page.get_textpage(), _upright(page)
    text, count = textpage.raw, textpage.count_chars()
    if count > MOST_LETTERS:
        raise InputError(f"{name} has over {MOST_LETTERS:,} letters, which is the limit for a page.")
    moved = upright != pdfium.PdfMatrix()
    x, y, left, right, bottom, top = (c_double() for _ in range(6))
    loose, letters, last = raw.FS_RECTF(), [], None
    for index in range(count):
        code = raw.FPDFText_GetUnicode(text, index)
        if code in (10, 13, 32) and raw.FPDFText_IsGenerated(text, index):
            continue
        item = raw.FPDFText_GetTextObject(text, index)
        if (address := cast(item, c_void_p).value) != last or not letters:
            last = address
            size, direction, colour, dingbat = _font(text, index, item, upright)
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        raw.FPDFText_GetCharBox(text, index, left, right, bottom, top)
        raw.FPDFText_GetLooseCharBox(text, index, loose)
        origin, box = (x.value, y.value), Box(left.value, bottom.value, right.value, top.value)
        room = loose.left, loose.bottom, loose.right, loose.top
        if moved:
            origin, box, room = upright.on_point(*origin), Box(*upright.on_rect(*box)), upright.on_rect(*room)
        if direction[1] == 0:
            advance = room[2] - room[0]
        else:
            advance = room[3] - room[1] if direction[0] == 0 else 0.6 * size  # a slanted box says little
        # Dingbats come as ordinary letters. Their own block of Unicode marks them as symbols.
        code = 0x2700 + code % 0xC0 if dingbat and code != 32 else code
        letter = chr(code) if 32 <= code < 0xD800 or 0xE000 <= code < 0x110000 else "\ufffd"
        if colour and size > 0:
            letters.append(Letter(letter, origin, box, advance, size, direction, colour))
    return letters


def _font(text: Any, index: int, item: Any, upright: pdfium.PdfMatrix) -> tuple[float, Point, Any, bool]:
    """A letter's size, direction and colour, and whether its font is one of symbols."""
    matrix, name = raw.FS_MATRIX(), create_string_buffer(128)
    raw.FPDFText_GetMatrix(text, index, matrix)
    a, b, c, d, _, _ = pdfium.PdfMatrix.from_raw(matrix).multiply(upright).get()
    length = math.hypot(a, b) or 1
    raw.FPDFText_GetFontInfo(text, index, name, len(name), None)
    return (
        abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(c, d),
        (round(a / length, 2), round(b / length, 2)),
        _colour(raw.FPDFText_GetFillColor, text, index) if item else None,
        b"dingbats" in name.value.lower() or b"wingdings" in name.value.lower(),
    )


def render_box(file: Path, page: int, box: Box, pixels: int) -> Image:
    """A part of a page as a picture, whose longer side has so many pixels."""
    with open_pdf(file) as document:
        shown = document[page - 1]
        width, height = shown.get_size()
        crop = box.left, box.bottom, width - box.right, height - box.top
        return shown.render(scale=pixels / box.size, crop=crop).to_pil().convert("RGB")

"""A PDF's pages as shapes and pictures, through PDFium, which also knows what is clipped away.

The loops call PDFium's C functions directly: its Python wrappers take several times as long.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import PYFUNCTYPE, addressof, c_float, c_int, c_uint, c_void_p, cast
from functools import cache
from itertools import repeat
from pathlib import Path
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw
from PIL.Image import Image

from epiwaves.originals.geometry import Box, bounds
from epiwaves.originals.marks import Colour, Drawing, Pen, Point, Shape
from epiwaves.support.errors import InputError

MOST_POINTS = 1_000_000  # on a page
_FLATNESS = 0.02  # points between a Bézier segment and the chords that stand for it
_Placed = tuple[Any, pdfium.PdfMatrix, Box]  # an object, the matrix of what holds it, and that one's clip


def _by_address(function: Any, *types: Any) -> Any:
    """A function of PDFium that takes and gives plain addresses. Typed pointers cost more than the call."""
    return PYFUNCTYPE(*types)(cast(function, c_void_p).value or 0)


# These three are called for every point.
_get_segment = _by_address(raw.FPDFPath_GetPathSegment, c_void_p, c_void_p, c_int)
_get_point = _by_address(raw.FPDFPathSegment_GetPoint, c_int, c_void_p, c_void_p, c_void_p)
_get_type = _by_address(raw.FPDFPathSegment_GetType, c_int, c_void_p)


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


def upright_matrix(page: pdfium.PdfPage) -> pdfium.PdfMatrix:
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

    visit(
        (raw.FPDFPage_GetObject(page, i) for i in range(raw.FPDFPage_CountObjects(page))),
        upright_matrix(page),
        whole,
    )
    clips: dict[Any, Box] = {}
    steps = min(8 * MOST_POINTS // (points + 1), 128)  # for a Bézier segment, so that memory stays bounded
    shapes = [shape for order, path in enumerate(paths) for shape in _shapes(path, order, clips, steps)]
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


def read_colour(getter: Any, *subject: Any) -> Colour | None:
    red, green, blue, alpha = c_uint(), c_uint(), c_uint(), c_uint(255)
    getter(*subject, red, green, blue, alpha)
    return (red.value, green.value, blue.value) if alpha.value else None


def _pen(item: Any, scale: float) -> Pen | None:
    colour = read_colour(raw.FPDFPageObj_GetStrokeColor, item)
    width, count = c_float(), max(raw.FPDFPageObj_GetDashCount(item), 0)
    raw.FPDFPageObj_GetStrokeWidth(item, width)
    dashes = (c_float * count)()
    if count:
        raw.FPDFPageObj_GetDashArray(item, dashes, count)
    return colour and Pen(colour, round(width.value * scale, 2), tuple(round(x * scale, 1) for x in dashes))


def _shapes(path: _Placed, order: int, clips: dict[Any, Box], steps: int) -> Iterator[Shape]:
    item, outer, clip = path
    a, b, c, d, e, f = _matrix(item).multiply(outer).get()
    filled, stroked = c_int(), c_int()
    raw.FPDFPath_GetDrawMode(item, filled, stroked)
    pen = _pen(item, math.sqrt(abs(a * d - b * c))) if stroked.value else None
    fill = read_colour(raw.FPDFPageObj_GetFillColor, item) if filled.value else None
    if pen is None and fill is None:
        return
    clip = _clip(item, outer, clip, clips)
    x, y = c_float(), c_float()
    to_x, to_y, path_at = addressof(x), addressof(y), cast(item, c_void_p).value
    pieces: list[list[Point]] = []
    controls: list[Point] = []
    curved = False
    for segment in map(_get_segment, repeat(path_at), range(raw.FPDFPath_CountSegments(item))):
        _get_point(segment, to_x, to_y)
        u, v, kind = x.value, y.value, _get_type(segment)
        point = a * u + c * v + e, b * u + d * v + f
        if kind == raw.FPDF_SEGMENT_MOVETO or not pieces:
            pieces.append([point])
        elif kind == raw.FPDF_SEGMENT_LINETO:
            pieces[-1].append(point)
        elif len(controls) < 2:
            controls.append(point)
        else:
            pieces[-1] += _flattened(steps, pieces[-1][-1], *controls, point)
            controls, curved = [], True
    for points in pieces:
        box = bounds(points)
        if len(points) > 1 and math.isfinite(sum(box)) and box.meets(clip.grown(0.5)):
            yield Shape(points, box, pen, fill, clip, order, curved)


def _flattened(most: int, *controls: Point) -> list[Point]:
    """Points along a Bézier segment, as many as Wang's formula asks for. They are doubled from eight, so
    that markers of about one size have equally many."""
    (x0, y0), (x1, y1), (x2, y2), (x3, y3) = controls
    bend = max(math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2), math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3))
    count = next((n for n in (8, 16, 32, 64) if 0.75 * bend <= _FLATNESS * n * n or 2 * n > most), 128)
    return [
        (p * x0 + q * x1 + r * x2 + s * x3, p * y0 + q * y1 + r * y2 + s * y3)
        for p, q, r, s in _weights(count)
    ]


@cache
def _weights(count: int) -> list[tuple[float, ...]]:
    steps = (step / count for step in range(1, count + 1))
    return [((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3) for t in steps]


def render_box(file: Path, page: int, box: Box, pixels: int) -> Image:
    """A part of a page as a picture, whose longer side has so many pixels."""
    with open_pdf(file) as document:
        shown = document[page - 1]
        width, height = shown.get_size()
        crop = box.left, box.bottom, width - box.right, height - box.top
        return shown.render(scale=pixels / box.size, crop=crop).to_pil().convert("RGB")

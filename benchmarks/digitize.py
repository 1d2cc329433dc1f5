"""Reading a 40-page manuscript, against the time that PDFium takes to list its drawings and text.

Run it alone with `python -m benchmarks.digitize`.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from ctypes import c_float
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from epiwaves import digitize
from tests.originals.manuscript import Curve, Plot, typeset

PAGES, FIGURES = 40, 20
MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10  # in the unit of ru_maxrss
_PEAK = (
    "import sys, resource, epiwaves; epiwaves.digitize(sys.argv[1]);"
    "print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
)


def manuscript(path: Path) -> Path:
    """Each figure has two panels, each with three curves of 1,000 points and 150 markers."""
    days, weeks = np.arange(1000), np.arange(0, 1000, 1000 / 150)
    lines = [Curve(days, 50 + 40 * np.sin(days / period)) for period in (30, 50, 70)]
    plot = Plot([*lines, Curve(weeks, np.random.default_rng(0).uniform(10, 90, len(weeks)), markers=True)])
    return typeset(path, {str(number + 1): [plot, plot] for number in range(FIGURES)}, paragraphs=17)


def listed(path: Path) -> int:
    """Fetch every point of every path, and every letter with its place. It gives the number of pages."""
    x, y = c_float(), c_float()
    with pdfium.PdfDocument(path) as document:
        for page in document:
            found: list[object] = []
            for item in page.get_objects([raw.FPDF_PAGEOBJ_PATH]):
                for index in range(raw.FPDFPath_CountSegments(item.raw)):
                    segment = raw.FPDFPath_GetPathSegment(item.raw, index)
                    raw.FPDFPathSegment_GetPoint(segment, x, y)
                    found.append((raw.FPDFPathSegment_GetType(segment), x.value, y.value))
            text = page.get_textpage()
            found += [text.get_text_range(), *map(text.get_charbox, range(text.count_chars()))]
        return len(document)


def printed_figures(folder: Path) -> Iterator[tuple[str, float, float, float | None, str]]:
    path = manuscript(folder / "manuscript.pdf")
    times = []
    for _ in range(3):  # in turns, by the processor's clock, so that other work weighs on neither
        start = time.process_time()
        pages = listed(path)
        middle = time.process_time()
        figures = digitize(path).figures
        times.append((middle - start, time.process_time() - middle))
    baseline, ours = np.median(times, axis=0)
    series = sum(len(panel.series) for figure in figures for panel in figure.panels)
    peak = int(subprocess.check_output([sys.executable, "-c", _PEAK, path])) / MEGABYTE
    if pages < PAGES or series != 8 * FIGURES or peak > 1000:
        sys.exit(f"{series} series of {8 * FIGURES} were read from {pages} pages, in {peak:.0f} MB.")
    work = f"`digitize` on {pages} pages, against twice PDFium's listing of them"
    yield work, 2 * float(baseline), float(ours), 1, f"all {series} series, in {peak:.0f} MB"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        print(*printed_figures(Path(temporary)))

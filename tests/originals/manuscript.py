"""A two-column manuscript that ReportLab typesets and plots, to stand for a paper's PDF.

    typeset(path, {"1": [Plot([Curve(x, y), Curve(x, 1.05 * y, dashed=True)])], "2": [...]})

Each figure is a list of plots, one above the other. The text around them mentions figures as papers do.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from reportlab.graphics.charts.axes import LogYValueAxis
from reportlab.graphics.charts.lineplots import LinePlot
from reportlab.graphics.shapes import Drawing, String
from reportlab.graphics.widgets.markers import makeMarker
from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import BaseDocTemplate, Frame, KeepTogether, PageTemplate, Paragraph

COLUMN = 240
_COLOURS = [colors.black, colors.red, colors.blue, colors.green, colors.purple, colors.orange]
_BODY = ParagraphStyle("body", fontName="Times-Roman", fontSize=10, leading=12, alignment=4, spaceAfter=6)
_CAPTION = ParagraphStyle("caption", _BODY, fontSize=9, leading=11, spaceBefore=4, spaceAfter=12)
_PROSE = (
    "Cases rise while few are immune, and fall once contacts have dropped so far that each case gives rise "
    "to less than one more. As the memory of a wave fades, contacts return, and so does the epidemic. "
)


@dataclass
class Curve:
    x: Any
    y: Any
    dashed: bool = False
    markers: bool = False


@dataclass
class Plot:
    curves: Sequence[Curve]
    x_limits: tuple[float, float] | None = None
    y_limits: tuple[float, float] | None = None
    log: bool = False


def _drawing(plot: Plot) -> Drawing:
    chart = LinePlot()
    chart.x, chart.y, chart.width, chart.height = 40, 30, COLUMN - 60, 110
    chart.data = [np.column_stack([curve.x, curve.y]).tolist() for curve in plot.curves]
    if plot.log:
        chart.yValueAxis = LogYValueAxis()
    for axis, limits in ((chart.xValueAxis, plot.x_limits), (chart.yValueAxis, plot.y_limits)):
        axis.labels.fontSize, axis.labelTextFormat = 8, "%g"
        if limits:
            axis.valueMin, axis.valueMax = limits
    for index, curve in enumerate(plot.curves):
        line, colour = chart.lines[index], _COLOURS[index % len(_COLOURS)]
        line.strokeColor = None if curve.markers else colour
        line.strokeDashArray = (3, 2) if curve.dashed else None
        if curve.markers:
            line.symbol = makeMarker("FilledCircle", size=3, fillColor=colour, strokeColor=colour)
    return Drawing(COLUMN - 12, 150, chart, String(130, 4, "Time", fontSize=9, textAnchor="middle"))


def typeset(path: Path, figures: Mapping[str, Sequence[Plot]], paragraphs: int = 1, **options: Any) -> Path:
    """`paragraphs` of text stand before each figure. `options` go to ReportLab, such as `encrypt`."""
    story: list[Any] = []
    numbers = list(figures)
    for number, other in zip(numbers, numbers[1:] + numbers[:1], strict=True):
        story += [Paragraph(3 * _PROSE, _BODY) for _ in range(paragraphs - 1)]
        story.append(Paragraph(f"{_PROSE}We return to this in<br/>Fig. {other}. {_PROSE}", _BODY))
        caption = Paragraph(
            f"<b>Fig. {number}.</b> The course of the epidemic in the model, by day.", _CAPTION
        )
        story.append(KeepTogether([*map(_drawing, figures[number]), caption]))
        story.append(Paragraph(f"Fig. {other} shows what follows from this. {_PROSE}", _BODY))
    columns = [Frame(left, 50, COLUMN, A4[1] - 100) for left in (50, 65 + COLUMN)]
    template = PageTemplate(frames=columns)
    BaseDocTemplate(str(path), pagesize=A4, pageTemplates=[template], invariant=True, **options).build(story)
    return path

"""Letters joined into labels and lines of text, at any angle. A superscript follows a caret, as in 10^3."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property

from epiwaves.originals.geometry import Box, union
from epiwaves.originals.marks import Letter, Shape

# Gaps, in units of the font's size. A space is a quarter to a third, and tick labels stand further apart.
_SPACE, _IN_A_LABEL, _IN_A_LINE = 0.15, 0.4, 1.3


@dataclass(eq=False)
class Text:
    text: str
    letters: list[Letter]

    @cached_property
    def box(self) -> Box:
        return union(letter.box for letter in self.letters)

    @cached_property
    def size(self) -> float:
        return max(letter.size for letter in self.letters)

    @property
    def direction(self) -> tuple[float, float]:
        return self.letters[0].direction


def _offset(first: Letter, second: Letter) -> tuple[float, float]:
    """The gap between two letters along their line, and how far the second is raised."""
    (dx, dy), (x0, y0), (x1, y1) = first.direction, first.origin, second.origin
    return (x1 - x0) * dx + (y1 - y0) * dy - first.advance, (y1 - y0) * dx - (x1 - x0) * dy


def join_letters(letters: list[Letter], shapes: list[Shape]) -> list[Text]:
    texts: list[Text] = []
    spaced = raised = False
    for letter in _with_drawn_minus_signs(letters, shapes):
        if letter.text.isspace():
            spaced = True
            continue
        if texts and letter.direction == (last := texts[-1].letters[-1]).direction:
            gap, rise = _offset(last, letter)
            size = max(last.size, letter.size)
            reach = 2 * _IN_A_LABEL if spaced else _IN_A_LABEL
            level = abs(rise) < 0.15 * size
            if -0.7 * size < gap < reach * size and (level or (abs(rise) < 0.75 * size and gap < 0.3 * size)):
                if not level and rise > 0 and not raised and letter.size < 1.01 * last.size:
                    texts[-1].text += "^"
                elif spaced or gap > _SPACE * size:
                    texts[-1].text += " "
                raised = raised if level else rise > 0
                texts[-1].text += letter.text
                texts[-1].letters.append(letter)
                spaced = False
                continue
        texts.append(Text(letter.text, [letter]))
        spaced = raised = False
    return texts


def _with_drawn_minus_signs(letters: list[Letter], shapes: list[Shape]) -> list[Letter]:
    """MATLAB and older matplotlib draw a minus sign as a bar. Without it, -2 would be read as 2."""
    bars = [
        shape.box
        for shape in shapes
        if shape.fill and not shape.pen and 0 < 3 * shape.box.height < shape.box.width < 20
    ]
    if not bars:
        return letters
    bars.sort(key=lambda box: box.right)
    ends = [box.right for box in bars]
    found = []
    for letter in letters:
        if letter.text.isdigit() and letter.direction == (1, 0):
            (x, y), size = letter.origin, letter.size
            for bar in bars[bisect_left(ends, x - 0.3 * size) : bisect_right(ends, x + 0.05 * size)]:
                if 0.15 < (bar.centre[1] - y) / size < 0.5 and 0.2 < bar.width / size < 0.9:
                    found.append(
                        letter._replace(text="-", origin=(bar.left, y), box=bar, advance=x - bar.left)
                    )
                    break
        found.append(letter)
    return found


def join_lines(texts: list[Text]) -> list[Text]:
    """The level lines of text, whose words may be set far apart."""
    lines: list[Text] = []
    for text in texts:
        if text.direction != (1, 0):
            continue
        if lines:
            first = text.letters[0]
            gap, rise = _offset(lines[-1].letters[-1], first)
            if -first.size < gap < _IN_A_LINE * first.size and abs(rise) < 0.6 * first.size:
                lines[-1].text += f" {text.text}"
                lines[-1].letters += text.letters
                continue
        lines.append(Text(text.text, list(text.letters)))
    return lines

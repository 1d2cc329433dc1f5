"""Captions, told apart from sentences that begin "Fig. 2 shows", and the caption that a panel belongs to."""

import re
from dataclasses import dataclass

from epiwaves.originals.geometry import Box, union
from epiwaves.originals.words import Text

_CAPTION = re.compile(
    r"(?P<part>Supplementary |Supplemental |Extended Data |Appendix )?(?:Fig(?:ure|\.)?|FIG(?:URE|\.)?) ?"
    r"(?P<number>[A-Z]?\.?\d{1,3}(?:\.\d{1,2})?)(?: ?[:|—–]| ?\.(?!\d)| -|$| (?=[A-Z]|\(?[a-z]\) [A-Z]))"
)
_PREFIXES = {None: "", "Supplementary ": "S", "Supplemental ": "S", "Extended Data ": "E", "Appendix ": "A"}


@dataclass(frozen=True)
class Caption:
    number: str
    box: Box
    is_bare: bool = False  # the number alone, which may as well head a column of a table


def caption_number(line: str) -> str | None:
    if not (found := _CAPTION.match(line)):
        return None
    return _PREFIXES[found["part"]] + found["number"] if found["number"][0].isdigit() else found["number"]


def _is_prose(line: Text) -> bool:
    return len(line.text) > 30 and len(re.findall(r"[a-z]{2,}", line.text)) > 4


def _follows(line: Text, above: Text, spacing: float = 1.5) -> bool:
    """Whether a line goes on with the paragraph of the one above it."""
    drop = above.letters[0].origin[1] - line.letters[0].origin[1]
    return 0.5 < drop / line.size < spacing and abs(above.box.left - line.box.left) < 2.5 * line.size


def running_text(lines: list[Text]) -> list[Box]:
    """The lines of paragraphs. One long line alone may be the title of an axis."""
    found: dict[Text, Box] = {}
    for index, line in enumerate(lines):
        for above in lines[max(index - 3, 0) : index]:
            if _follows(line, above, 2.5) and _is_prose(above) and (above in found or _is_prose(line)):
                found |= {above: above.box, line: line.box}
    return list(found.values())


def find_captions(lines: list[Text]) -> list[Caption]:
    captions = []
    for index, line in enumerate(lines):
        if not (number := caption_number(line.text)):
            continue
        # A sentence may end in "Fig. 2." at the start of a line, also where lines are set far apart.
        reach = line.box.grown(2 * line.size)
        before = [x for x in lines[max(index - 3, 0) : index] if _is_prose(x) and x.box.bottom > line.box.top]
        if any(
            _follows(line, x)
            or (reach.meets(x.box) and abs(x.box.left - line.box.left) < 2 and re.search(r" [a-z]+$", x.text))
            for x in before
        ):
            continue
        paragraph = [line]
        for other in lines[index + 1 : index + 30]:
            if _follows(other, paragraph[-1]):
                paragraph.append(other)
        is_bare = bool(_CAPTION.fullmatch(line.text)) and not any(map(_is_prose, paragraph))
        captions.append(Caption(number, union(x.box for x in paragraph), is_bare))
    return captions


def caption_of(box: Box, captions: list[Caption], prose: list[Box], panels: list[Box]) -> Caption | None:
    """The first caption under a panel with no running text between them, or else one beside or above it."""

    def crossing(boxes: list[Box], bottom: float, top: float) -> int:
        return sum(other.meets(Box(box.left, bottom, box.right, top)) for other in boxes if other != box)

    def overlaps(caption: Caption) -> bool:
        return caption.box.left < box.right and caption.box.right > box.left

    for caption in sorted(captions, key=lambda x: (-round(x.box.top / 5), not overlaps(x))):
        if caption.box.top < box.bottom + 2 and crossing(prose, caption.box.top + 1, box.bottom) < 3:
            # A short caption need not reach under every panel, but then nothing else stands level with it.
            others = [*prose, *panels, *(x.box for x in captions)]
            lower = any(overlaps(x) and 0 < caption.box.top - x.box.top < 40 for x in captions)
            if overlaps(caption) or not (
                lower or crossing(others, caption.box.top - 15, caption.box.top + 15)
            ):
                return caption
    for caption in captions:
        above = overlaps(caption) and 0 < caption.box.bottom - box.top < 40
        if above or (len(captions) == 1 and caption.box.bottom < box.top and caption.box.top > box.bottom):
            has_own = any(x.meets(caption.box._replace(top=caption.box.top + 60)) for x in panels)
            if not (above and has_own):
                return caption
    return None

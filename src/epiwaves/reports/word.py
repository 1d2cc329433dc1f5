"""Our Markdown as a Word document. It knows only the markup that referee.md uses."""

import io
import zipfile
from pathlib import Path
from typing import Any

from docx import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor
from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode

from epiwaves.reports.omml import equation
from epiwaves.support.formulas import FORMULA, spelt_out

_FONT, _FIXED, _INK = "Calibri", "Courier New", RGBColor(0x1A, 0x1A, 0x1A)
# Points: the size of each style's text, and the space before and after its paragraphs.
_STYLES = {
    "Normal": (10, 0, 5),
    "Heading 1": (16, 0, 4),
    "Heading 2": (12.5, 10, 3),
    "Heading 3": (11, 8, 3),
    "Caption": (8.5, 0, 4),
    "Body Text 3": (8.5, 1, 1),  # in tables
    "List Bullet": (10, 0, 3),
    "List Continue": (10, 0, 4),
}
_WIDTH, _INDENT = 17.0, 0.65  # centimetres
_TALLEST, _TALLEST_IN_ROW = 9.0, 5.0  # pictures, in centimetres
_FIGURES = 42.0  # the height that the pictures in no row share, so that nine fit on two pages
_WORD_2013 = "15"  # a file that names an earlier version, or none, opens in compatibility mode


def as_docx(markdown: str, folder: Path) -> bytes:
    """`folder` is where the paths of pictures start. The same text gives the same bytes."""
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.inline.ruler.after("escape", "formula", _formula)
    document, blocks = _blank(), SyntaxTreeNode(parser.parse(markdown)).children
    wide = sum(block.type == "paragraph" and _picture_in(block) is not None for block in blocks)
    tallest = max(min(_TALLEST, _FIGURES / max(wide, 1)), 4)
    for block in blocks:
        _add(document, block, folder, tallest)
    title = "".join(
        spelt_out(f"${x.content}$") if x.type == "formula" else x.content for x in _leaves(blocks[0])
    )
    about = document.core_properties
    about.title, about.author, about.comments = title[:255], "epiwaves", ""
    dated, undated = io.BytesIO(), io.BytesIO()
    document.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()


def _formula(state: StateInline, silent: bool) -> bool:
    found = FORMULA.match(state.src, state.pos, state.posMax)
    if found and not silent:
        state.push("formula", "", 0).content = found[1]
    if found:
        state.pos = found.end()
    return found is not None


def _blank() -> Any:
    """A4, with page numbers, and without the dates and the thumbnail of python-docx's template."""
    document: Any = Document()
    page = document.sections[0]
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin = page.right_margin = Cm((21 - _WIDTH) / 2)
    page.top_margin, page.bottom_margin, page.footer_distance = Cm(1.8), Cm(1.8), Cm(1)
    for name, (size, before, after) in _STYLES.items():
        style = document.styles[name]
        style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), _INK
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
        _remove(style.element.xpath(".//w:contextualSpacing"))
    document.styles["Caption"].font.bold = False
    footer = page.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    (compatibility,) = document.settings.element.xpath("w:compat")
    _remove(list(compatibility))
    mode = {"name": "compatibilityMode", "uri": "http://schemas.microsoft.com/office/word", "val": _WORD_2013}
    compatibility.append(OxmlElement("w:compatSetting", {qn(f"w:{key}"): x for key, x in mode.items()}))
    _remove([x for x in document.core_properties._element if x.tag.endswith(("}created", "}modified"))])
    parts = document.part.package.rels
    for key in [key for key, part in parts.items() if part.reltype.endswith("/thumbnail")]:
        del parts[key]
    return document


def _remove(elements: list[Any]) -> None:
    for element in elements:
        element.getparent().remove(element)


def _add(document: Any, block: SyntaxTreeNode, folder: Path, tallest: float) -> None:
    if block.type == "heading":
        heading = document.add_heading(level=int(block.tag[1]))
        heading.paragraph_format.page_break_before = block.tag == "h1" and block.previous_sibling is not None
        _write(heading, block)
    elif block.type == "bullet_list":
        for item in block.children:
            _write(document.add_paragraph(style="List Bullet"), item)
    elif block.type == "ordered_list":
        # Word's own numbering would run on from one list to the next.
        for number, item in enumerate(block.children, 1):
            paragraph = document.add_paragraph(f"{number}.\t", "List Continue")
            shape = paragraph.paragraph_format
            shape.left_indent, shape.first_line_indent = Cm(_INDENT), Cm(-_INDENT)
            _write(paragraph, item)
    elif block.type == "table":
        rows = [row.children for part in block.children for row in part.children]
        _add_gallery(document, rows, folder) if _picture_in(block) else _add_table(document, rows)
    elif block.type == "fence":
        run = document.add_paragraph().add_run(block.content.rstrip())
        run.font.name, run.font.size = _FIXED, Pt(9)
    elif picture := _picture_in(block):
        paragraph = document.add_paragraph(style="Caption")
        paragraph.paragraph_format.keep_with_next = True
        _add_picture(paragraph, picture, folder, _WIDTH, tallest)
        _write(document.add_paragraph(style="Caption"), picture)
    elif [leaf.type for leaf in _leaves(block)] == ["formula"]:
        document.add_paragraph()._p.append(equation(_leaves(block)[0].content, alone=True))
    else:
        _write(document.add_paragraph(), block)


def _leaves(node: SyntaxTreeNode) -> list[SyntaxTreeNode]:
    return [x for x in node.walk() if not x.children and x.token and x.content]


def _picture_in(node: SyntaxTreeNode) -> SyntaxTreeNode | None:
    return next((x for x in node.walk() if x.type == "image"), None)


def _add_picture(paragraph: Any, picture: SyntaxTreeNode, folder: Path, width: float, height: float) -> None:
    paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
    shape = paragraph.add_run().add_picture(str((folder / str(picture.attrs["src"])).resolve()))
    scale = min(Cm(width) / shape.width, Cm(height) / shape.height)
    shape.width, shape.height = round(scale * shape.width), round(scale * shape.height)
    shape._inline.docPr.set("descr", spelt_out(picture.content))


def _add_gallery(document: Any, rows: list[list[SyntaxTreeNode]], folder: Path) -> None:
    """Pictures side by side. The table's head has their captions."""
    captions, pictures = rows
    width = _WIDTH / len(captions)
    table = _grid(document, 1, [width] * len(captions), None)
    for cell, caption, node in zip(table.rows[0].cells, captions, pictures, strict=True):
        if picture := _picture_in(node):
            _write(cell.paragraphs[0], caption)
            cell.paragraphs[0].style = "Caption"
            cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
            tallest = _TALLEST_IN_ROW * 3 / max(len(captions), 2)
            _add_picture(cell.add_paragraph(style="Caption"), picture, folder, width - 0.4, tallest)


def _add_table(document: Any, rows: list[list[SyntaxTreeNode]]) -> None:
    table = _grid(document, len(rows), _widths(rows), "Table Grid")
    table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    small = document.styles["Body Text 3"].style_id  # once, since each search goes through all the styles
    for row, nodes in zip(table.rows, rows, strict=True):
        for cell, node in zip(row.cells, nodes, strict=True):
            paragraph = cell.paragraphs[0]
            paragraph._p.style = small
            if nodes is rows[0]:
                paragraph.paragraph_format.keep_with_next = True
                shade = {qn("w:val"): "clear", qn("w:fill"): "EDEDED"}
                cell._tc.get_or_add_tcPr().append(OxmlElement("w:shd", shade))
            _write(paragraph, node, frozenset({"strong"} if nodes is rows[0] else ()))
    document.add_paragraph(style="Body Text 3")


def _widths(rows: list[list[SyntaxTreeNode]]) -> list[float]:
    """Each column has room for its longest word, and the rest goes by how much text it holds."""
    least, bulk = [], []
    for column in zip(*rows, strict=True):
        texts = ["".join(x.content if x.type != "formula" else "xx" for x in _leaves(y)) for y in column]
        longest = max((len(word) for text in texts for word in text.split()), default=1)
        least.append(0.45 + 0.15 * min(longest, 14))
        bulk.append(sum(max(len(text) - longest, 0) for text in texts) ** 0.8 + 1)
    return [x + (_WIDTH - sum(least)) * y / sum(bulk) for x, y in zip(least, bulk, strict=True)]


def _grid(document: Any, height: int, widths: list[float], style: str | None) -> Any:
    """A table whose rows are not split between pages."""
    table = document.add_table(height, len(widths), style)
    table.autofit = False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Cm(width)
    for row in table.rows:
        row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        for cell, width in zip(row.cells, widths, strict=True):
            cell.width = Cm(width)
    return table


def _write(paragraph: Any, node: SyntaxTreeNode, within: frozenset[str] = frozenset()) -> None:
    for child in node.children:
        _write(paragraph, child, within | {node.type})
    if node.type == "formula":
        paragraph._p.append(equation(node.content))
    elif node.type in ("text", "text_special", "code_inline", "softbreak"):
        run = paragraph.add_run(" " if node.type == "softbreak" else node.content)
        run.bold, run.italic = "strong" in within or None, "em" in within or None

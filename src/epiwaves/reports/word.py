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
from markdown_it.tree import SyntaxTreeNode

_FONT, _FIXED, _INK = "Calibri", "Courier New", RGBColor(0x1A, 0x1A, 0x1A)
# Points: the size of each style's text, and the space before and after its paragraphs.
_STYLES = {
    "Normal": (10, 0, 5),
    "Heading 1": (16, 0, 4),
    "Heading 2": (12.5, 10, 3),
    "Caption": (9, 0, 6),
    "List Bullet": (10, 0, 3),
    "List Continue": (10, 0, 4),
}
_COLUMNS, _PICTURE, _OVERLAY, _INDENT = (4.2, 1.9, 10.5), 13, 16.6, 0.65  # centimetres


def as_docx(markdown: str, folder: Path) -> bytes:
    """`folder` is where the paths of pictures start. The same text gives the same bytes."""
    document = _blank()
    tree = SyntaxTreeNode(MarkdownIt("commonmark", {"html": False}).enable("table").parse(markdown))
    for block in tree.children:
        _add(document, block, folder)
    about = document.core_properties
    about.title, about.author, about.comments = document.paragraphs[0].text[:255], "epiwaves", ""
    dated, undated = io.BytesIO(), io.BytesIO()
    document.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()


def _blank() -> Any:
    """A4, with page numbers."""
    document: Any = Document()
    page = document.sections[0]
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin = page.right_margin = Cm(2.2)
    page.top_margin, page.bottom_margin, page.footer_distance = Cm(1.9), Cm(1.9), Cm(1)
    for name, (size, before, after) in _STYLES.items():
        style = document.styles[name]
        style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), _INK
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
        for tight in style.element.xpath(".//w:contextualSpacing"):
            tight.getparent().remove(tight)
    document.styles["Caption"].font.bold = False
    footer = page.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    return document


def _add(document: Any, block: SyntaxTreeNode, folder: Path) -> None:
    if block.type == "heading":
        _write(document.add_heading(level=int(block.tag[1])), block)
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
        _add_table(document, [row for part in block.children for row in part.children])
    elif block.type == "fence":
        run = document.add_paragraph().add_run(block.content.rstrip())
        run.font.name, run.font.size = _FIXED, Pt(9)
    elif picture := next((x for x in block.walk() if x.type == "image"), None):
        paragraph = document.add_paragraph()
        paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        paragraph.paragraph_format.space_before = Pt(8)
        source = str(picture.attrs["src"])
        width = _OVERLAY if source.startswith("../originals/") else _PICTURE
        shape = paragraph.add_run().add_picture(str((folder / source).resolve()), Cm(width))
        shape._inline.docPr.set("descr", picture.content)
        _write(document.add_paragraph(style="Caption"), picture)
    else:
        _write(document.add_paragraph(), block)


def _add_table(document: Any, rows: list[SyntaxTreeNode]) -> None:
    table = document.add_table(len(rows), len(_COLUMNS), "Table Grid")
    table.autofit = False
    for index, (column, width) in enumerate(zip(table.columns, _COLUMNS, strict=True)):
        column.width = Cm(width)
        for cell, row in zip(column.cells, rows, strict=True):
            cell.width, paragraph = Cm(width), cell.paragraphs[0]
            paragraph.paragraph_format.space_before = paragraph.paragraph_format.space_after = Pt(2)
            _write(paragraph, row.children[index], frozenset({"strong"} if row is rows[0] else ()))
    document.add_paragraph().paragraph_format.space_after = Pt(0)


def _write(paragraph: Any, node: SyntaxTreeNode, within: frozenset[str] = frozenset()) -> None:
    for child in node.children:
        _write(paragraph, child, within | {node.type})
    if node.type in ("text", "text_special", "code_inline", "softbreak"):
        run = paragraph.add_run(" " if node.type == "softbreak" else node.content)
        run.bold, run.italic = "strong" in within or None, "em" in within or None

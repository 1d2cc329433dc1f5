"""The short report on each paper."""

import json
import re
import shutil
import subprocess

import pytest
from docx import Document
from pypdfium2 import PdfDocument
from support import need

from epiwaves.folders.papers import our_papers
from epiwaves.review.answers import QUESTIONS
from epiwaves.support.formulas import spelt_out

PAPERS = ("gostiaux", "bos", "sokolov", "peyrard")


def words(path):
    document = Document(path)
    cells = [cell for table in document.tables for row in table.rows for cell in row.cells]
    return "\n".join(x.text for x in [*document.paragraphs, *cells])


@pytest.mark.parametrize("name", PAPERS)
def test_it_has_the_figures_the_numbers_and_the_answers_and_no_name_from_the_code(complete, ledger, name):
    path = complete / f"results/referee/{name}.docx"
    text, markdown = words(path), path.with_suffix(".md").read_text()
    found = json.loads((complete / "results/conclusions.json").read_text())[name]
    plain = spelt_out(markdown).replace("\\", "")
    assert all(found[question]["because"] in plain for question in QUESTIONS)
    assert "by a language model" in text and f"epiwaves reproduce --paper {name}" in text
    for row in ledger.query("paper == @name").itertuples():
        published, computed = (x.removeprefix("'") for x in (row.published, row.computed))
        assert f"{row.statement} | {published} | {computed} |" in plain and row.evidence in plain
    pictures = re.findall(r"!\[.*?\]\((\.\./.*?)\)", markdown)
    assert len(Document(path).inline_shapes) == len(pictures) == len(our_papers()[name].figures) + 1
    assert all((path.parent / picture).is_file() for picture in pictures)
    assert not re.search(r"[${}\\]|[a-z]{3}_\w|\.(csv|json|yaml|html|py)\b", text)


def test_each_has_at_most_four_pages_before_its_appendix(complete, tmp_path):
    need(shutil.which("soffice"), "needs LibreOffice on the PATH")
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'user').as_uri()}", "--headless"]
    documents = sorted((complete / "results/referee").glob("*.docx"))
    subprocess.run([*command, "--convert-to", "pdf", "--outdir", tmp_path, *documents], check=True)
    for name in PAPERS:
        pages = [x.get_textpage().get_text_range() for x in PdfDocument(tmp_path / f"{name}.pdf")]
        assert any(page.startswith("Appendix") for page in pages[1:5]), name


def test_without_data_it_says_what_could_not_be_checked(offline):
    text = words(offline / "results/referee/peyrard.docx")
    assert "Some checks could not run" in text and "It waits for the cases of France and Germany" in text

"""The short report on each paper."""

import json
import re
import shutil
import subprocess

import pytest
from docx import Document
from support import need

PAPERS = ("gostiaux", "bos", "sokolov", "peyrard")


def words(path):
    document = Document(path)
    cells = [cell for table in document.tables for row in table.rows for cell in row.cells]
    return "\n".join(x.text for x in [*document.paragraphs, *cells])


@pytest.mark.parametrize("name", PAPERS)
def test_it_has_the_answers_the_picture_and_all_that_differs(complete, ledger, name):
    path = complete / f"results/referee/{name}.docx"
    text, found = words(path), json.loads((complete / "results/conclusions.json").read_text())[name]
    assert found["reproduces"]["because"] in text and found["robust"]["because"] in text
    assert all(x in text.lower() for x in found["replicates"]["because"][:-1].lower().split("; "))
    assert "by a language model" in text and f"epiwaves reproduce --paper {name}" in text
    own = ledger.query("paper == @name and counted == 'yes'")
    assert all(x in text for x in own.query("verdict == 'differs'")["evidence"])
    assert all(x in text for x in own.query("verdict == 'inconclusive'")["statement"])
    assert len(Document(path).inline_shapes) == 1 and not re.search(r"[$*{}\\]", text.replace("N*", ""))
    (picture,) = re.findall(r"!\[.*\]\((.*)\)", path.with_suffix(".md").read_text())
    assert (path.parent / picture).is_file()


def test_each_has_two_to_four_pages(complete, tmp_path):
    need(shutil.which("soffice"), "needs LibreOffice on the PATH")
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'user').as_uri()}", "--headless"]
    documents = sorted((complete / "results/referee").glob("*.docx"))
    subprocess.run([*command, "--convert-to", "pdf", "--outdir", tmp_path, *documents], check=True)
    for name in PAPERS:
        assert 2 <= len(re.findall(rb"/Type ?/Page\b", (tmp_path / f"{name}.pdf").read_bytes())) <= 4, name


def test_without_data_it_says_what_could_not_be_checked(offline):
    text = words(offline / "results/referee/peyrard.docx")
    assert "Some checks could not run" in text and "It waits for the cases of France and Germany" in text

"""The target `figures`, and its page."""

import re

import pytest
from support import ROOT, snakemake

from docs.chain import chain


def test_the_target_builds_twenty_figures_through_every_stage_and_nothing_of_the_review(fresh):
    plan = snakemake(fresh, "figures", "-n").stdout
    outputs = " ".join(re.findall(r"^    output: (.*)", plan, re.MULTILINE))
    assert (
        len(re.findall(r"results/figures/\w+/fig\d\.pdf", outputs)) == 20 and "figures/index.html" in outputs
    )
    assert not re.findall("findings|remark|checks|claims|robustness|sliders|evidence|causes|report", outputs)
    graph = snakemake(fresh, "figures", "--rulegraph").stdout
    assert (ROOT / "docs/gallery/chain.dot").read_text() == chain(graph), "run: make gallery"


def test_every_rule_says_what_it_does(fresh):
    listed = snakemake(fresh, "--list-rules").stdout.splitlines()[1:]
    assert len(listed) > 60 and [x for x in listed if not re.fullmatch(r"\w+ \(.+\.\)", x)] == []


@pytest.mark.parametrize("width", [1280, 360])
def test_the_page_shows_each_figure_with_its_caption_and_its_files(complete, visit, width):
    folder = complete / "results/figures"
    page = visit(folder / "index.html", width)
    assert (
        page.evaluate("[...document.querySelectorAll('figure > img')].map(x => x.naturalWidth)")
        == [1300] * 20
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    figure = page.locator("#peyrard-fig2")
    assert "The modulus of the transform" in figure.inner_text()
    links = figure.locator(".files a").evaluate_all("all => all.map(x => x.getAttribute('href'))")
    assert links == [f"peyrard/fig2.{suffix}" for suffix in ("pdf", "csv", "py")]
    assert (folder / links[2]).read_bytes() == (ROOT / "scripts/steps/plot.py").read_bytes()
    every = page.locator(".files a").evaluate_all("all => all.map(x => x.getAttribute('href'))")
    assert len(every) == 58 and all((folder / link).is_file() for link in every)


def test_offline_the_page_says_which_figures_wait(offline):
    assert (offline / "results/figures/index.html").read_text().count("This figure waits for data") == 4

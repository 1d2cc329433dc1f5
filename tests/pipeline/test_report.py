"""The report, in a real browser."""

import json

import pytest


@pytest.mark.parametrize("width", [1280, 360])
def test_the_report_works_offline(complete, ledger, visit, width):
    page = visit(complete / "results/report.html", width)
    assert (
        page.eval_on_selector_all(
            ".figure > figure:not(.evidence) img", "all => all.map(x => x.naturalWidth)"
        )
        == [1300] * 20
    )
    assert page.evaluate("[...document.images].every(x => x.naturalWidth && x.src.startsWith('data:'))")
    for link in page.locator("a").evaluate_all("all => all.map(x => x.getAttribute('href'))"):
        file, _, place = link.partition("#")
        assert (complete / "results" / file).is_file() if file else page.locator(f"[id='{place}']").count(), (
            link
        )
    assert "never saw the original figures" in page.locator(".lead").inner_text()
    first = page.locator("#conclusions" if width > 1000 else ".conclusion >> nth=0").bounding_box()
    assert first["y"] + first["height"] < 800 and page.locator("main :is(img, .claim):visible").count() == 0
    covers = page.locator("#covers img")
    assert covers.count() == 4 and all(x.bounding_box()["y"] < 400 for x in covers.all())
    headline = json.loads((complete / "results/tables/causes/causes.json").read_text())["headline"]
    assert headline in page.locator("#mechanism-answer").inner_text()
    for name, paper in json.loads((complete / "results/conclusions.json").read_text()).items():
        for question in ("reproduces", "robust", "replicates"):
            cell, found = page.locator(f"[data-paper={name}] [data-question={question}]"), paper[question]
            assert " ".join(cell.inner_text().split()).endswith("{answer} {brief}".format(**found))
            cell.locator("a").click()
            reason = page.locator(f"#{name}-{question}").inner_text().lower()
            assert found["because"].lower() in reason
    assert page.locator("math").count() > 100 and "$" not in page.locator("body").text_content()
    page.click("#covers a >> nth=3")
    assert 0 < page.locator("#peyrard-figures").bounding_box()["y"] < 400
    notable = ledger["verdict"].isin(["differs", "inconclusive"]) & (ledger["counted"] == "yes")
    assert page.locator(".claim:visible").count() == notable.sum()
    page.click(".grounds a[href='#peyrard.interval_ratio']")  # a link to a claim that is folded away
    assert page.locator("[id='peyrard.interval_ratio']").is_visible()

    for verdict, claims in ledger.groupby("verdict"):
        page.click(f"#filter >> text={verdict} ({(claims['counted'] == 'yes').sum()})")
        links = page.locator(".listing:visible tbody a").evaluate_all("all => all.map(x => x.hash.slice(1))")
        assert sorted(links) == sorted(claims.index)
    page.click("#filter >> text=reading matters")
    assert page.locator(".listing:visible tbody a").count() == (ledger["flips"] != "").sum() > 0

    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("details:not([open])").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= width

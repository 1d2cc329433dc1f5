"""The report, in a real browser."""

import shutil

import pytest
from support import need

pytestmark = pytest.mark.xdist_group("built")

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.mark.parametrize("width", [1280, 360])
def test_the_report_works_offline(complete, ledger, width):
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    need(chromium, "needs Chromium on the PATH")
    address, faults = (complete / "results/report.html").as_uri(), []
    with sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=chromium, args=QUIET).new_page(
            viewport={"width": width, "height": 800}, offline=True
        )
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on("request", lambda x: x.url.startswith(("data:", "file:")) or faults.append(x.url))
        page.goto(address)

        assert (
            page.eval_on_selector_all(
                ".figure > figure:not(.evidence) img", "all => all.map(x => x.naturalWidth)"
            )
            == [1300] * 20
        )
        assert page.evaluate("[...document.images].every(x => x.naturalWidth && x.src.startsWith('data:'))")
        assert page.evaluate("[...document.links].every(x => document.getElementById(x.hash.slice(1)))")
        assert "never saw the original figures" in page.locator(".lead").inner_text()
        shown = page.locator("#conclusions" if width > 1000 else ".conclusion >> nth=0").bounding_box()
        assert shown["y"] + shown["height"] < 800
        assert page.locator(".conclusion h2 .badge").count() == 4
        assert page.locator("math").count() > 100 and "$" not in page.locator("body").text_content()
        notable = ledger["verdict"].isin(["differs", "inconclusive"]) & (ledger["counted"] == "yes")
        assert page.locator(".claim:visible").count() == notable.sum()
        page.click(".grounds a[href='#peyrard.interval_ratio']")  # a link to a claim that is folded away
        assert page.locator("[id='peyrard.interval_ratio']").is_visible()

        for verdict in ("differs", "inconclusive", "calibrated", "untested", "reproduced"):
            page.check(f"#show-{verdict}")
            shown = page.locator(".claim:visible").evaluate_all("all => all.map(x => x.id)")
            assert set(shown) == set(ledger.index[ledger["verdict"] == verdict])
        page.check("#show-flips")
        assert page.locator(".claim:visible").count() == (ledger["flips"] != "").sum() > 0
        page.click("a[href='#peyrard.delta_signature']")  # a link to a claim that the filter hides
        assert page.locator(".claim:visible").count() == len(ledger)

        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        assert page.locator("details:not([open])").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert faults == []

"""The HTML reports, in real Chromium."""

import shutil

import pytest
from support import invoke, needs

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


@pytest.fixture(scope="module")
def browser():
    needs(path := shutil.which("chromium"), "Chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="module")
def pages(audit_folder):
    invoke("atlas", "-o", audit_folder / "atlas.html")
    invoke("construct", 30, "-o", audit_folder / "code.json")
    invoke("verify", audit_folder / "code.json", "--radius", 2, "-o", audit_folder / "verify.html")
    return audit_folder


@pytest.mark.parametrize("name", ["audit.html", "atlas.html", "verify.html"])
@pytest.mark.parametrize(("width", "scheme"), [(375, "dark"), (1200, "light")])
def test_a_page_is_quiet_self_contained_and_fits(browser, pages, name, width, scheme):
    page = browser.new_page(viewport={"width": width, "height": 800}, color_scheme=scheme)
    complaints, requests = [], []
    page.on("console", complaints.append)
    page.on("pageerror", complaints.append)
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address := (pages / name).as_uri())
    page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")

    assert (complaints, requests) == ([], [address])
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    ids = page.eval_on_selector_all("[id]", "all => all.map(one => '#' + one.id)")
    links = page.eval_on_selector_all("a", "all => all.map(one => one.getAttribute('href'))")
    assert len(ids) == len(set(ids))
    assert set(links) <= set(ids)
    red = int(page.evaluate("getComputedStyle(document.body).backgroundColor")[4:].split(",")[0])
    assert (red < 128) == (scheme == "dark")


def test_the_audit_reads_without_javascript(browser, pages):
    page = browser.new_page(java_script_enabled=False)
    page.goto((pages / "audit.html").as_uri())
    assert page.locator("script").count() == 0
    assert "Theorem 4.1, is correct" in page.locator("#conclusion").inner_text()
    gap = page.locator("[id='counterexample-thm-4.1-proof-step']")
    assert (gap.locator(".point").count(), gap.locator(".uncovered").count()) == (16, 2)
    assert page.locator("math").first.bounding_box()["width"] > 0
    page.locator(".graph a[href='#claim-thm-4.1']").first.click()
    assert page.url.endswith("#claim-thm-4.1")
    assert page.locator("[id='claim-params-2-9'] a[href='#claim-atlas-rule-exact']").count() == 1


def test_colour_stands_for_the_balls_alone(browser, pages):
    page = browser.new_page()
    page.goto((pages / "audit.html").as_uri())
    fills = "all => all.map(one => getComputedStyle(one).backgroundColor)"
    assert set(page.eval_on_selector_all(".matrix td, .matrix th", fills)) == {"rgba(0, 0, 0, 0)"}


def test_no_profile_breaks_on_a_phone(browser, pages):
    page = browser.new_page(viewport={"width": 375, "height": 800})
    page.goto((pages / "audit.html").as_uri())
    profiles = page.locator("[id='counterexample-thm-3.2-necessity-cond-2'] dd .whole")
    assert profiles.evaluate_all("all => all.map(one => one.getClientRects().length)") == [1] * 9


def test_the_atlas_marks_what_subspaces_miss(browser, pages):
    page = browser.new_page()
    page.goto((pages / "atlas.html").as_uri())
    assert page.locator(".strips").count() == 6
    assert page.locator(".map .sets title").text_content().startswith("(8, 8), n = 63")


def test_a_phone_shows_every_square_of_the_atlas_at_one_size(browser, pages):
    page = browser.new_page(viewport={"width": 375, "height": 800})
    page.goto((pages / "atlas.html").as_uri())
    boxes = page.eval_on_selector_all(".map rect", "all => all.map(x => x.getBoundingClientRect())")
    assert len(boxes) == 325
    assert max(box["right"] for box in boxes) <= 375
    assert len({round(box["width"]) for box in boxes}) == 1


def test_the_atlas_of_one_length_is_a_table():
    page = invoke("atlas", "--length", 13, "--format", "html").stdout
    assert (page.count("<svg"), page.count("<tr><td>")) == (0, 3)

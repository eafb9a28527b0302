"""The HTML report in a real browser, opened as a local file."""

import shutil

import pytest

from tests.reports.compliance.reading import LEVEE, text_of, written

FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
ROWS, SIPHON = "tr[data-status]:visible", "details:has(h3:text('Siphon recovery'))"


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if not found:
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=found, args=FLAGS)
        yield browser
        browser.close()


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    return written(LEVEE, tmp_path_factory.mktemp("page") / "report.html").as_uri()


@pytest.fixture
def page(browser, address):
    page, requests, complaints = browser.new_page(), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.goto(address)
    yield page
    page.close()
    assert (requests, complaints) == ([address], [])


def test_figures_and_equations_are_drawn_in_the_page(page):
    assert page.locator("figure svg:visible").count() == 3
    assert page.locator(f"{SIPHON} math msub").first.bounding_box()["width"] > 10
    page.set_viewport_size({"width": 400, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= 400


def test_filter_and_search_by_keyboard(page):
    page.get_by_label("Search the checks").focus()
    page.keyboard.type("b-2.a(5) SIPHON-recovery")
    assert page.locator(ROWS).count() == page.locator("details:visible").count() == 1
    assert "hidden" in page.locator("#tally").inner_text()
    page.keyboard.press("Tab")
    page.keyboard.press("Space")  # The first box is Fail.
    assert page.locator(ROWS).count() == 0
    page.get_by_label("Search the checks").fill("")
    shown = set(page.locator(ROWS).evaluate_all("rows => rows.map(row => row.dataset.status)"))
    assert "pass" in shown and "fail" not in shown


def test_workings_fold_by_keyboard_and_open_from_the_matrix(page):
    table = page.locator(f"{SIPHON} table")
    assert table.is_visible()
    page.locator(f"{SIPHON} summary").press("Enter")
    assert not table.is_visible()
    page.locator("tr[data-status]", has_text="usace.siphon-recovery").locator("a").press("Enter")
    assert table.is_visible()
    page.get_by_role("button", name="Fold all", exact=True).press("Enter")
    assert page.locator("details[open]").count() == 0


def test_paper_gets_everything_whatever_is_folded_or_filtered(page, tmp_path):
    page.get_by_role("button", name="Fold all", exact=True).click()
    page.get_by_label("Fail", exact=True).uncheck()
    page.pdf(path=tmp_path / "printed.pdf", prefer_css_page_size=True)
    text = text_of(tmp_path / "printed.pdf")
    assert "Check: not satisfied" in text and "Check: satisfied" in text
    assert "Unfold all" not in text
    assert page.locator("details[open]").count() == 0

"""The page in a real browser."""

import shutil
from pathlib import Path

import pytest

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
expect = playwright.expect


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser") or pytest.skip("no Chromium on PATH")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, server):
    """Every test also checks that the page throws nothing and asks no other server for anything."""
    with browser.new_context(locale="en", base_url=server) as context:
        page, problems = context.new_page(), []
        page.on("pageerror", problems.append)
        page.on("request", lambda request: request.url.startswith((server, "data:")) or problems.append(request.url))
        page.set_default_timeout(30_000)
        expect.set_options(timeout=30_000)
        yield page
        assert not problems


def test_a_paradigm_from_the_keyboard_alone(page):
    page.goto("/#lang=ru")
    expect(page.get_by_text("Try:")).to_be_visible()
    page.keyboard.type("кошка\n")
    expect(page.locator(".form", has_text="кошками").locator(".ending")).to_have_text("ами")
    assert "q=%D0%BA" in page.url


def test_a_shared_link_restores_the_view_and_back_returns(page):
    page.goto("/#lang=ru&q=скрамбот&feats=Animacy=Anim")
    accusative = page.get_by_role("row").filter(has_text="Acc").locator(".form").first
    expect(accusative).to_have_text("скрамбота")
    page.get_by_label("Animacy").select_option("Animacy=Inan")
    expect(accusative).to_have_text("скрамбот")
    page.go_back()
    expect(accusative).to_have_text("скрамбота")


def test_another_candidate_can_be_chosen_and_downloaded(page):
    page.goto("/#lang=ru&q=печь")
    page.get_by_role("group", name="Candidates").get_by_role("button", name="VERB").click()
    expect(page.locator(".form", has_text="печёшь")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download CSV").click()
    assert "печёшь" in Path(download.value.path()).read_text("utf-8-sig")


def test_buttons_type_the_kazakh_letters(page):
    page.goto("/#lang=kk")
    page.get_by_role("button", name="ү", exact=True).click()
    page.keyboard.type("й\n")
    expect(page.locator(".form", has_text="үйлерге").first).to_be_visible()


def test_labels_come_in_three_languages(page):
    page.goto("/#lang=ru&q=стол")
    for name, label in (("Русский", "Родительный"), ("Қазақша", "Ілік"), ("English", "Gen")):
        page.get_by_role("button", name=name).click()
        expect(page.get_by_role("rowheader", name=label)).to_be_visible()


def test_text_shows_readings_errors_and_the_tree(page):
    page.goto("/#lang=ru&mode=text")
    page.get_by_label("Paste some text").fill("😀 Люди пишат письма.")
    page.keyboard.press("Control+Enter")
    expect(page.locator(".passage")).to_have_text("😀 Люди пишат письма.")
    expect(page.locator("#readings a").first).to_have_text("человек")
    expect(page.locator(".faults")).to_contain_text("пишат → пишут")
    page.get_by_role("button", name="пишат").click()
    page.keyboard.press("ArrowRight")
    expect(page.locator("#readings a").first).to_have_text("письмо")
    page.wait_for_function("() => document.querySelector('.tree img').naturalWidth > 0")


@pytest.mark.parametrize("mode", ["word", "text"])
def test_markup_stays_text(page, mode):
    markup = '<i id="made">кошка</i>'
    page.goto(f"/#lang=ru&mode={mode}")
    page.locator(f"#{mode}").fill(markup + " кошка")
    page.get_by_role("button", name="Show").click()
    expect(page.locator("#result")).to_contain_text(markup)
    assert page.locator("#made").count() == 0


def test_an_error_is_shown(page):
    page.goto("/#lang=ru&q=стол&feats=Case=Big")
    expect(page.get_by_role("status")).to_contain_text("unknown value of Case")


def test_a_phone_needs_no_sideways_scrolling(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto("/#lang=kk&q=кітап&ui=kk")
    expect(page.locator(".form").first).to_be_visible()
    assert page.evaluate("() => document.documentElement.scrollWidth") <= 360

"""The page in a real browser."""

import re
import shutil
from pathlib import Path

import openpyxl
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
    page.get_by_role("group", name="Candidates").get_by_role("button", name="verb").click()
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


def test_hints_do_not_carry_over_to_the_next_word(page):
    page.goto("/#lang=ru&q=скрамбот&pos=NOUN&feats=Animacy=Anim&like=конь")
    expect(page.locator(".form").first).to_be_visible()
    page.locator("#word").fill("читать")
    page.keyboard.press("Enter")
    expect(page.locator(".form", has_text="читаешь")).to_be_visible()
    expect(page.get_by_label("Inflects like")).to_have_value("")


def test_a_hint_given_before_the_word_is_kept(page):
    page.goto("/#lang=ru&feats=Animacy=Anim")
    expect(page.get_by_text("Try:")).to_be_visible()
    page.keyboard.type("скрамбот\n")
    expect(page.get_by_role("row").filter(has_text="Acc").locator(".form").first).to_have_text("скрамбота")


def test_the_past_has_a_heading_of_its_own(page):
    page.goto("/#lang=ru&q=прочитать")
    section = page.locator("details", has=page.get_by_text("прочитала", exact=True))
    expect(section.locator("summary")).to_have_text("Past")


def test_the_interface_language_leaves_the_text_alone(page):
    page.goto("/#lang=ru&mode=text")
    page.get_by_label("Paste some text").fill("Ещё не отправлено")
    page.get_by_role("button", name="Русский").click()
    expect(page.get_by_label("Вставьте текст")).to_have_value("Ещё не отправлено")


@pytest.mark.parametrize("width", [360, 1200])
def test_readings_open_in_sight_of_their_word(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    page.goto("/#lang=ru&mode=text")
    page.get_by_label("Paste some text").fill("Дом стоит.\n" * 9 + "Люди идут.\n" + "Дом стоит.\n" * 60)
    page.keyboard.press("Control+Enter")
    word = page.get_by_role("button", name="Люди")
    word.click()
    expect(page.locator("#readings a").first).to_have_text("человек")
    expect(page.locator("#readings a").first).to_be_in_viewport()
    expect(word).to_be_in_viewport()
    assert word.bounding_box()["y"] + word.bounding_box()["height"] <= page.locator("#readings").bounding_box()["y"]


@pytest.mark.parametrize("ui", ["ru", "kk"])
@pytest.mark.parametrize(
    "view",
    [
        "lang=kk&q=кітап",
        "lang=kk&q=оқу",
        "lang=ru-verbs124&q=молоть",
        "lang=ru&q=стол&like=ыыы",
        "lang=ru&mode=cases&q=31.02.2025",
    ],
)
def test_captions_features_and_errors_are_translated(page, ui, view):
    page.goto(f"/#ui={ui}&{view}")
    expect(page.locator(".form, #status.error").first).to_be_visible()
    shown = page.locator("#status, #result th, #result summary, .labels, .candidates, label").all_text_contents()
    assert re.findall(r"[a-z]{2,}", " ".join(shown)) == []


def test_english_features_are_words(page):
    page.goto("/#lang=ru&q=стол")
    expect(page.locator("#result")).to_contain_text("noun, inanimate, masculine")


def test_a_name_and_a_sum_in_all_cases(page):
    page.goto("/#lang=ru&mode=cases&kind=person&q=Ершова Вера Ильинична")
    dative = page.get_by_role("row").filter(has_text="Dative").get_by_role("cell")
    expect(dative).to_have_text("Ершовой Вере Ильиничне")
    expect(page.locator(".parts")).to_contain_text("Ершова В. И.")
    page.locator("#cases").fill("21,50")
    page.get_by_label("Unit or currency").fill("RUB")
    page.keyboard.press("Enter")
    expect(dative).to_have_text("двадцати одному рублю пятидесяти копейкам")


def test_a_term_list_comes_back_as_a_workbook(page, tmp_path):
    (tmp_path / "terms.txt").write_text("нейронная сеть\nкошка\n", "utf-8")
    page.goto("/#lang=ru&mode=list")
    page.get_by_label("Choose a file").set_input_files(tmp_path / "terms.txt")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download XLSX").click()
    download.value.save_as(tmp_path / download.value.suggested_filename)
    cells = {cell for row in openpyxl.load_workbook(tmp_path / "terms-forms.xlsx").active.values for cell in row}
    assert {"нейронных сетей", "кошек"} <= cells

"""The page in a real browser."""

from urllib.parse import urlencode

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

PAIR = {"text": "The door was opened by the girl.", "hypothesis": "The girl opened the door."}
GOAT = {"text": "Ann fed the goat which escaped", "hypothesis": "The goat escaped"}


@pytest.fixture
def visit(browser, address):
    """Opens the demo, and afterwards checks that it caused no error and asked no other host for anything."""
    contexts, faults = [], []

    def open_page(pair=None, address=address, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
        page.goto(f"{address}?{urlencode(pair or {})}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def test_the_form_works_by_keyboard_without_javascript_and_its_link_can_be_shared(visit):
    page = visit(java_script_enabled=False)
    page.keyboard.press("Tab")
    for value in PAIR.values():
        page.keyboard.press("Tab")
        page.keyboard.press("Control+A")
        page.keyboard.insert_text(value)
    for key in "Tab Tab Space Tab Space Tab Tab Tab Enter".split():  # untick all but the first parser
        page.keyboard.press(key)
    page.wait_for_url("**#result")
    other = visit()
    other.goto(page.url)
    for shown in (page, other):
        expect(shown.locator("#summary")).to_have_text("T entails H")
        expect(shown.locator("#hypothesis")).to_have_value(PAIR["hypothesis"])
        expect(shown.locator(".verdicts .name")).to_have_text(["transition"])


def test_an_example_shows_the_disagreement_in_words(visit):
    page = visit()
    page.get_by_label("Or an example").select_option("1")
    page.get_by_role("button", name="Try it").click()
    page.wait_for_url("**#result")
    expect(page.locator(".verdicts .badge")).to_contain_text(["Yes", "No", "No verdict"])
    expect(page.locator(".gold")).to_contain_text("labelled yes")
    expect(page.locator(".disputed").first).to_be_visible()
    page.get_by_text("Bracketed trees").click()
    expect(page.get_by_role("img", name="Phrase-structure tree").first).to_be_visible()


@pytest.mark.parametrize("point", ["hover", "focus"])
def test_pointing_at_a_relation_lights_up_its_words(visit, point):
    page = visit(PAIR)
    getattr(page.locator(".claim", has_text="“girl” is the subject"), point)()
    expect(page.locator(".sentences .lit")).to_have_text(["opened", "girl", "girl", "opened"])
    expect(page.locator(".word.lit:visible")).to_have_text(["opened", "girl", "girl", "opened"])


def test_on_a_phone_a_long_sentence_scrolls_by_itself_at_full_size(visit):
    pair = {**PAIR, "text": f"The door was opened by the girl{' in the old barn' * 20} {'x' * 200}."}
    page = visit(pair, viewport={"width": 360, "height": 740}, is_mobile=True)
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.locator(".drawing").first.bounding_box()["width"] > 2000


def test_dark_mode_turns_the_page_and_the_drawings(visit):
    def brightness(page, selector, name):
        colour = page.locator(selector).first.evaluate(f"element => getComputedStyle(element).{name}")
        return sum(map(int, colour[4:-1].split(","))) / 3

    light, dark = visit(PAIR), visit(PAIR, color_scheme="dark")
    assert brightness(dark, "body", "backgroundColor") < 50 < 200 < brightness(dark, ".word text", "fill")
    assert brightness(light, ".word text", "fill") < 50 < 200 < brightness(light, "body", "backgroundColor")


def test_the_answer_follows_the_sign_of_progress_by_itself(demo_address, visit, gate):
    page = visit({**GOAT, "matcher": "oracle"}, demo_address)
    expect(page.get_by_role("progressbar", name="Loading oracle")).to_be_visible()
    gate.set()
    expect(page.locator("#summary")).to_have_text("T entails H", timeout=30_000)
    expect(page.get_by_role("meter", name="entailment")).to_have_attribute("value", "0.750")


def test_the_keyboard_leads_to_the_arc_that_differs_and_strict_is_offered_where_it_exists(
    demo_address, visit
):
    page = visit(GOAT, demo_address, viewport={"width": 360, "height": 640})
    page.get_by_role("link", name="See the arc").press("Enter")
    expect(page.locator(":focus .blamed text")).to_be_in_viewport(ratio=1)
    expect(page.get_by_label("strict")).to_be_enabled()
    page.get_by_label("Matcher").select_option("overlap")
    expect(page.get_by_label("strict")).to_be_disabled()


def test_on_a_phone_the_table_of_relations_shows_every_parser_at_once(demo_address, visit):
    page = visit(GOAT, demo_address, viewport={"width": 320, "height": 640})
    table = page.get_by_role("region", name="The relations of H, by parser")
    expect(table.get_by_role("columnheader")).to_have_count(5)
    assert table.evaluate("table => table.scrollWidth <= table.clientWidth")

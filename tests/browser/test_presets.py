"""“As published” and “Textbook rules” on the Algorithm 2 page."""

from urllib.parse import urlencode

from playwright.sync_api import expect
from textbook_problems import TREES

from parambb.formats import read
from parambb.sharing import links

TABLES = "/Algorithm_2?" + urlencode(links.problem_query(read(TREES["tables"][0])))


def menu(app):
    return app.page.locator(".st-key-rules-menu").get_by_role("button")


def test_the_presets_are_one_click_apart(app):
    app.open(TABLES + "&step=7).")
    app.at(7)
    assert app.button("Export").bounding_box()["x"] > 1200  # the menus keep to the right
    for name, steps, rectangles in ("Textbook rules", 23, 7), ("As published", 41, 13):
        app.page.get_by_role("button", name=name, exact=True).click()
        expect(app.root).to_have_attribute("data-steps", str(steps))
        expect(menu(app)).to_contain_text(name)
        app.press("Space")
        app.at(1)
        app.press("End")
        expect(app.facts).to_contain_text(f"{rectangles} rectangles")
        expect(app.words).to_contain_text("maximum is 40")


def test_a_game_starts_again_under_the_other_preset(app):
    app.open(TABLES + "&moves=go.0_1_2&step=-1")
    app.button("Textbook rules").click()
    expect(app.root).to_have_attribute("data-steps", "5")
    expect(app.words).to_contain_text("Your turn")


def test_the_fullest_menu_fits_a_low_screen_and_an_option_beside_the_preset_wins(app):
    app.page.set_viewport_size({"width": 1366, "height": 650})
    app.open("/Algorithm_2?problem=village_hall&preset=textbook&bound=cost-gap")
    menu(app).click()
    expect(app.page.get_by_text("Remark 4")).to_be_visible()
    assert app.page.get_by_test_id("stPopoverBody").evaluate("body => body.scrollHeight <= body.clientHeight")
    app.button("Longest edge").click()
    expect(app.button("Longest edge")).to_have_attribute("aria-pressed", "true")
    expect(app.button("Plain relaxation")).to_have_attribute("aria-pressed", "true")
    assert "split=longest-edge" in app.page.url


def test_the_papers_form_keeps_the_step(app):
    app.open(TABLES + "&preset=textbook&step=1")
    expect(app.words).not_to_contain_text("−")
    menu(app).click()
    app.page.get_by_text("The paper's form").click()
    expect(app.words).to_contain_text("−165")
    app.at(1)

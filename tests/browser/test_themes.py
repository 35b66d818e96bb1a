"""Light and dark on every page, with legible text and a visible focus in both."""

import pytest
from browser_driver import expect

PAPER = {"light": "rgb(255, 255, 255)", "dark": "rgb(14, 17, 23)"}
PAGES = "Problem", "Algorithm 1", "Algorithm 2", "Compare", "Method", "parambb"
# The focused control's name, and whether it, or a box round it, looks different without the focus.
FOCUS = """() => {
  const control = document.activeElement;
  const parts = [control, control.parentElement, control.parentElement?.parentElement, control.nextElementSibling];
  const looks = () => String(parts.filter(Boolean).map(part => getComputedStyle(part)).map(
    style => [style.outlineStyle !== "none" && style.outlineWidth, style.boxShadow, style.borderColor]));
  const focused = looks();
  control.blur();
  const shows = looks() !== focused;
  control.focus();
  return [control.ariaLabel || control.innerText.slice(0, 30) || control.localName, shows];
}"""


def expect_theme(app, theme):
    expect(app.page.locator(".stApp")).to_have_css("background-color", PAPER[theme])
    for player in app.page.locator(".pbb[data-step]").all():
        expect(player).to_have_css("background-color", PAPER[theme])


def unseen_focus(page, presses):
    page.add_style_tag(content="* { transition: none !important }")
    seen = []
    for _ in range(presses):
        page.keyboard.press("Tab")
        seen.append(page.evaluate(FOCUS))
    return [name for name, shows in seen if not shows], [name for name, _ in seen]


def test_one_setting_holds_on_every_page_and_all_text_is_legible_in_both_themes(app):
    app.open("/Algorithm_2?problem=delivery&step=12")
    for name in PAGES:
        app.go_to_page(name)
        expect(app.page).to_have_title("parambb" if name == "parambb" else f"{name} · parambb")
        app.settled()
        first = "light" if PAGES.index(name) % 2 == 0 else "dark"
        expect_theme(app, first)
        flaws = app.measure("flaws.faint(document.body)") + app.measure("flaws.small(document.body, 16)")
        app.press("l")
        expect_theme(app, "dark" if first == "light" else "light")
        expect(app.page.get_by_role("menu")).to_have_count(0)
        app.page.wait_for_function("!document.getAnimations().length")
        assert flaws + app.measure("flaws.faint(document.body)") == [], name


def test_either_menu_sets_it_and_a_reload_keeps_it_with_ask_first(app):
    app.open("/Algorithm_2?problem=delivery&step=12")
    app.button("Ask first").click()
    app.button("More").click()
    app.button("Dark").click()
    expect_theme(app, "dark")
    app.open("/Algorithm_1?problem=delivery&step=1")
    expect_theme(app, "dark")
    expect(app.button("Ask first")).to_have_attribute("aria-pressed", "true")
    app.button("Main menu").click()
    app.page.get_by_role("menuitemradio", name="Light").click()
    expect_theme(app, "light")
    app.open("/Algorithm_2?problem=delivery")
    expect_theme(app, "light")
    app.settled()
    unseen, visited = unseen_focus(app.page, 16)
    assert "Export" in " ".join(visited) and unseen == []


def test_a_menus_ticks_and_focus_take_the_theme(app):
    app.open("/Algorithm_2?problem=delivery")
    for theme, ring in ("dark", "rgb(240, 242, 246)"), ("light", "rgb(27, 34, 48)"):
        app.page.emulate_media(color_scheme=theme)
        expect_theme(app, theme)
        app.page.locator(".st-key-rules-menu button").click()
        expect(app.page.get_by_role("checkbox")).to_have_css("color-scheme", theme)
        app.button("Best bound").focus()
        app.page.keyboard.press("Tab")
        expect(app.button("Depth first")).to_have_css("outline-color", ring)
        app.page.keyboard.press("Escape")


@pytest.mark.parametrize("theme", PAPER)
def test_the_players_text_and_focus_stand_out(file, theme):
    file.page.emulate_media(color_scheme=theme)
    expect(file.root).to_have_css("background-color", PAPER[theme])
    for run, step in ("search", 12), ("search", -1), ("0:climb", 2):
        file.root.evaluate("(root, [run, step]) => root.player.open(run, step)", [run, step])
        for _ in range(3):
            file.press("c", "v")
            assert file.measure("flaws.painted().then(() => flaws.faint(document.body))") == []
    file.button("More").click()
    file.root.focus()
    unseen, visited = unseen_focus(file.page, 26)
    assert {"Step", "Next ▸", "Decimals"} <= set(visited) and unseen == []

"""The menu of options. It is drawn after the picture, so a click may land on the menu of an earlier address."""

from browser_driver import expect

from parambb.solver import Options
from parambb.story.rules import rule_names


def click_at_once(*buttons):
    """With no pause between them, so that the server cannot have drawn the menu anew."""
    handles = [button.element_handle() for button in buttons]
    buttons[0].page.evaluate("(buttons) => buttons.forEach((button) => button.click())", handles)


def test_another_pair_of_axes(app):
    app.open("/Algorithm_2?problem=knapsack&axes=5-2").open_tab("rectangles")
    expect(app.figure("rectangles").locator(".xtitle")).to_contain_text("x₅")
    app.button("As published").click()
    app.page.get_by_role("group", name="Across").get_by_role("button", name="x3").click()
    expect(app.figure("rectangles").locator(".xtitle")).to_contain_text("x₃")
    app.page.get_by_role("group", name="Up").get_by_role("button", name="x3").click()
    expect(app.figure("rectangles").locator(".xtitle")).to_contain_text("x₂")
    expect(app.figure("rectangles").locator(".ytitle")).to_contain_text("x₃")
    app.press("ArrowRight")
    app.at(1)


def test_an_axis_chosen_before_the_server_answers_follows_from_the_last_one(app):
    app.open("/Algorithm_2?problem=knapsack&axes=5-2").open_tab("rectangles")
    app.button("As published").click()
    click_at_once(*(app.page.get_by_role("group", name=side).get_by_text("x3") for side in ("Across", "Up")))
    assert "axes=2-3" in app.page.url
    expect(app.figure("rectangles").locator(".xtitle")).to_contain_text("x₂")


def test_a_rule_chosen_before_the_server_answers_a_switch_of_preset_holds(app):
    app.open("/Algorithm_2?problem=delivery").button("As published").click()
    papers = app.page.get_by_test_id("stPopoverBody").get_by_text(rule_names("split")[Options().split], exact=True)
    click_at_once(app.page.locator(".pbb-switch"), papers)
    assert "preset=textbook" in app.page.url and f"split={Options().split}" in app.page.url
    expect(app.button("Textbook rules +")).to_be_attached()


def test_a_click_is_not_lost_when_the_menu_is_drawn_anew_under_it(app):
    app.open("/Algorithm_2?problem=delivery").button("As published").click()
    app.button(rule_names("select")["depth-first"]).hover()
    app.page.mouse.down()
    click_at_once(app.button(rule_names("bound")["cost-gap"]))
    expect(app.page.get_by_test_id("stPopoverButton").filter(has_text="Cost-gap")).to_be_visible()
    app.settled()
    app.page.mouse.up()
    expect(app.button(rule_names("select")["depth-first"])).to_have_attribute("aria-pressed", "true")
    assert "bound=cost-gap" in app.page.url

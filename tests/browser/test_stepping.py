"""The player in the app: keys, address, zoom, options and the way between the algorithms."""

import re

import pytest
from browser_driver import Driver, expect
from screen_problems import KINDS

from benchmarks.server import AppServer
from parambb.problems.samples import samples
from parambb.solver import Options, search

DELIVERY = "/Algorithm_2?problem=delivery"
RANGES = "figure => ['xaxis', 'yaxis'].map(axis => figure.querySelector('.pbb-plot').layout[axis].range)"


def test_every_key_counts_and_the_step_survives_a_reload(app):
    app.open(DELIVERY)
    app.press(*["ArrowRight", "ArrowDown", "PageDown", "Space"] * 5, "ArrowLeft", "ArrowUp", "PageUp")
    app.at(17)
    expect(app.page).to_have_url(re.compile("step=17"))
    app.page.reload()
    app.at(17)
    app.press("End")
    expect(app.words).to_contain_text("the minimum is cost = 28, at x₁ = 2, x₂ = 1")
    expect(app.facts).to_contain_text("HiGHS agrees: 28")
    app.press("Home", "n", "n")
    expect(app.facts).to_contain_text("Step k = 1")


def test_keys_work_after_any_other_control(app):
    app.open(DELIVERY)
    app.button("Next ▸").click()
    app.press("Space")
    app.at(2)
    app.root.get_by_role("slider").fill("9")
    app.press("ArrowRight")
    app.at(10)
    app.button("As published").click()
    app.page.get_by_text("Cost-gap bound (ours)").click()
    expect(app.root).to_have_attribute("data-steps", "23")
    app.press("ArrowRight", "Space")
    app.at(2)
    expect(app.page.get_by_text("Subdivision")).to_be_hidden()
    app.go_to_page("Algorithm 1")
    app.on("H:cost-gap")
    app.press("End")
    expect(app.words).to_contain_text("μ(H) = 27")


def test_the_keyboard_alone_reaches_the_controls(file):
    file.button("Play").focus()
    file.press("Tab", "Tab", "Space")
    expect(file.button("Ask first")).to_have_attribute("aria-pressed", "true")
    file.press("a", "End", "]", "]", "o")
    expect(file.root).to_have_attribute("data-playback", re.compile("^1:"))
    file.press("o")
    file.on("search")
    file.at(28)
    file.press("c", "v", "?")
    for key in "table", "ranges":
        expect(file.figure(key)).to_be_visible()
    expect(file.page.get_by_role("dialog", name="Keys")).to_contain_text("Full screen")
    expect(file.words).to_have_attribute("aria-live", "polite")


def test_brackets_work_with_altgr_and_leave_the_browsers_shortcuts_alone(file):
    file.press("End", "Control+Alt+]", "Alt+]", "Control+Alt+]", "Control+Alt+[", "Control+]", "Control+Alt+d")
    expect(file.facts).to_contain_text("M₁ = ")
    expect(file.facts).to_contain_text("80/3")


def test_play_runs_to_the_end(file):
    file.root.get_by_role("slider").fill("20")
    file.button("More").click()
    file.button("20×").click()
    file.button("Close").click()
    file.button("Play").click()
    file.at(28)
    expect(file.button("Play")).to_be_visible()


def test_zoom_keeps_one_scale_and_lasts_and_no_figure_is_made_anew(file):
    def shape(ranges):
        (left, right), (bottom, top) = ranges
        return (right - left) / (top - bottom)

    file.root.get_by_role("slider").fill("6")
    file.at(6)
    figure = file.figure("rectangles")
    whole, box = figure.evaluate(RANGES), figure.bounding_box()
    figure.evaluate("figure => figure.querySelector('svg').dataset.same = 'yes'")
    file.page.mouse.move(box["x"] + 150, box["y"] + 200)
    file.page.mouse.down()
    file.page.mouse.move(box["x"] + 350, box["y"] + 300, steps=4)
    file.page.mouse.up()
    expect(file.button("Reset view")).to_be_visible()
    file.press("ArrowRight")
    file.at(7)
    zoomed = figure.evaluate(RANGES)
    file.press(*["ArrowRight"] * 5)
    file.at(12)
    assert whole != zoomed == figure.evaluate(RANGES) and figure.locator("[data-same]").count() == 1
    assert shape(zoomed) == pytest.approx(shape(whole))
    file.button("Reset view").click()
    file.press("ArrowRight")
    file.at(13)
    assert figure.evaluate(RANGES) == whole


def test_a_jump_draws_every_number_of_the_ranges(offline):
    digits = "figure => [...figure.querySelectorAll('.textpoint')].map(point => point.textContent).join('')"
    file = offline(search(KINDS["fifteen binaries"](2), Options(preset="textbook", max_rectangles=15)), step=-1)
    drawn_afresh, last = file.figure("ranges").evaluate(digits), file.steps - 1
    for step in 1, 9, last:
        file.root.get_by_role("slider").fill(str(step))
        file.at(step)
    assert file.figure("ranges").evaluate(digits) == drawn_afresh != ""


def test_a_clicked_rectangle_is_marked_in_both_pictures_and_opens_its_walk(app):
    app.open(DELIVERY + "&step=20")
    app.click_label("rectangles", "M₄")
    expect(app.facts).to_contain_text("M₄ = [3,4]×[0,2]")
    expect(app.facts).to_contain_text("Still open")
    expect(app.problem).to_contain_text("M₄ adds")
    for key in "tree", "rectangles":
        expect(app.figure(key).locator("[style*='stroke-width: 5px']")).to_have_count(1)
    app.click_label("tree", "M₅")
    app.button("Open Algorithm 1 for M₅").click()
    expect(app.root).to_have_attribute("data-playback", re.compile("^5:"))
    app.button("Cost gap (ours)").click()
    app.on("5:cost-gap")
    app.press("End")
    expect(app.words).to_contain_text("169/6")
    app.button("The tree").click()
    app.on("search")
    app.at(20)


def test_back_forward_and_the_top_links_keep_the_place(app):
    app.open(DELIVERY + "&step=18")
    app.press("ArrowRight", "o")
    app.on("6:published")
    app.press("ArrowRight")
    app.button("The tree").click()
    app.on("search")
    app.page.go_back()
    app.on("6:published")
    app.at(1)
    app.page.go_back()
    app.on("search")
    app.at(19)
    app.go_to_page("Compare")
    expect(app.root).to_have_count(0)
    app.go_to_page("Algorithm 2")
    app.at(19)


def test_decimals_text_size_dark_and_full_screen(app):
    app.open(DELIVERY + "&step=1")
    app.press("d", "+", "l", "f")
    expect(app.words).to_contain_text("≈26.67")
    expect(app.words.locator("abbr").first).to_have_attribute("title", "80/3")
    expect(app.root).to_have_css("background-color", "rgb(14, 17, 23)")
    expect(app.root).to_have_css("position", "fixed")
    assert float(app.root.evaluate("root => getComputedStyle(root).fontSize")[:-2]) > 17


def test_the_camera_is_kept_between_steps(offline):
    camera = "figure => figure.querySelector('.pbb-plot').layout.scene.camera.eye"
    file = offline(search(samples()["pottery"].problem), step=10)
    file.open_tab("boxes")
    expect(file.figure("boxes").locator("canvas").first).to_be_attached()
    before, box = file.figure("boxes").evaluate(camera), file.figure("boxes").bounding_box()
    file.page.mouse.move(box["x"] + 200, box["y"] + 200)
    file.page.mouse.down()
    file.page.mouse.move(box["x"] + 300, box["y"] + 220, steps=4)
    file.page.wait_for_timeout(300)
    file.page.mouse.up()
    expect(file.button("Reset view")).to_be_visible()
    turned = file.figure("boxes").evaluate(camera)
    file.press(*["ArrowRight"] * 11)
    file.at(21)
    assert before != turned == file.figure("boxes").evaluate(camera)


def test_a_search_at_its_limit_says_so_and_goes_on(app):
    app.open(DELIVERY + "&max_rectangles=5&step=-1")
    expect(app.words).to_contain_text("stops at its limit, after 5 rectangles")
    expect(app.words).to_contain_text("the gap is 34/3")
    app.button("Go on").click()
    expect(app.root).to_have_attribute("data-steps", "29")
    app.at(16)


def test_a_first_incumbent_is_checked(app):
    app.open(DELIVERY)
    app.button("As published").click()
    app.page.get_by_label("A feasible point").fill("x1=4; x2=5")
    app.press("Enter")
    expect(app.page.get_by_role("alert")).to_contain_text("drivers is 14, but must be at most 8")
    app.page.get_by_label("A feasible point").fill("x1=2; x2=1")
    app.press("Enter")
    expect(app.words).to_contain_text("γ = 28")


def test_the_run_keeps_stepping_when_the_server_goes_away(page):
    with AppServer() as server:
        app = Driver(page, server.url).open(DELIVERY)
        app.settled()
    expect(page.locator(".stApp")).to_have_attribute("data-test-connection-state", "PINGING_SERVER")
    page.wait_for_timeout(5000)  # Streamlit tries a few times before it complains
    app.press("ArrowRight")
    app.button("Next ▸").click()
    app.at(2)
    expect(page.get_by_text("Connection error")).to_be_hidden()
    app.button("You choose").click()
    expect(app.root).to_contain_text("The server does not answer")

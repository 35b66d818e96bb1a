"""The player in the app: keys, address, zoom, options and the way between the algorithms."""

import re
from urllib.parse import urlencode

from browser_driver import Driver, expect

from benchmarks.server import AppServer
from parambb.formats import read
from parambb.sharing.links import problem_query

DELIVERY = "/Algorithm_2?problem=delivery"
RANGE = "figure => figure.querySelector('.pbb-plot').layout.xaxis.range"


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


def test_the_keyboard_alone_reaches_the_controls(app):
    app.open(DELIVERY)
    app.button("Play").focus()
    app.press("Tab", "Tab", "Tab", "Space")
    expect(app.button("Ask first")).to_have_attribute("aria-pressed", "true")
    app.press("a", "End", "]", "]", "o")
    app.on("1:published")
    app.press("o")
    app.on("search")
    app.at(28)
    app.press("?")
    expect(app.page.get_by_role("dialog", name="Keys")).to_contain_text("Full screen")
    expect(app.words).to_have_attribute("aria-live", "polite")


def test_play_runs_to_the_end(app):
    app.open(DELIVERY + "&step=20")
    app.root.get_by_label("Speed").select_option("20")
    app.button("Play").click()
    app.at(28)
    expect(app.button("Play")).to_be_visible()


def test_zoom_is_kept_and_no_figure_is_made_anew(app):
    app.open(DELIVERY + "&step=6")
    figure = app.figure("rectangles")
    whole, box = figure.evaluate(RANGE), figure.bounding_box()
    figure.evaluate("figure => figure.querySelector('svg').dataset.same = 'yes'")
    app.page.mouse.move(box["x"] + 120, box["y"] + 100)
    app.page.mouse.down()
    app.page.mouse.move(box["x"] + 300, box["y"] + 300, steps=4)
    app.page.mouse.up()
    expect(app.button("Reset view")).to_be_visible()
    zoomed = figure.evaluate(RANGE)
    app.press(*["ArrowRight"] * 6)
    app.at(12)
    assert whole != zoomed == figure.evaluate(RANGE) and figure.locator("[data-same]").count() == 1
    app.button("Reset view").click()
    app.press("ArrowRight")
    app.at(13)
    assert figure.evaluate(RANGE) == whole


def test_a_clicked_rectangle_is_marked_in_both_pictures_and_opens_its_walk(app):
    app.open(DELIVERY + "&step=20")
    app.click_label("rectangles", "M₄")
    expect(app.facts).to_contain_text("M₄ = [3,4]×[0,2] is the part of M₁ with x₁ ≥ 3. μ(M₄) = 29")
    expect(app.facts).to_contain_text("Still open")
    for key in "tree", "rectangles":
        expect(app.figure(key).locator("[style*='stroke-width: 5px']")).to_have_count(1)
    app.click_label("tree", "M₅")
    app.button("Open Algorithm 1 for M₅").click()
    app.on("5:published")
    app.button("Cost gap (ours)").click()
    app.on("5:cost-gap")
    app.press("End")
    expect(app.words).to_contain_text("μ(M₅) = 169/6")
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


def test_a_small_projector_shows_the_whole_player(new_page, server):
    app = Driver(new_page(viewport={"width": 1024, "height": 768}), server.url)
    app.open("/Algorithm_1?problem=delivery&use=cost-gap&step=13").press("v")
    for part in app.button("More"), app.root.locator(".pbb-pivot"), app.root.locator(".pbb-listing li").last:
        expect(part).to_be_in_viewport(ratio=0.95)


def test_a_long_search_shows_progress_and_can_be_stopped(app):
    names = [f"x{j}" for j in range(41)]
    problem = read(f"max {'+'.join(names)}\n2{'+2'.join(names)} <= 41\nall binary")
    app.page.goto(f"{app.url}/Algorithm_2?max_rectangles=8000&{urlencode(problem_query(problem))}")
    app.button("Stop").click()
    expect(app.facts).to_contain_text("This run is cut short")
    assert app.steps < 3 * 7999
    app.press("End")
    expect(app.button("Go on")).to_be_visible()


def test_the_published_walk_offers_the_other_uses(app):
    app.open("/Algorithm_1?problem=delivery&step=99")
    expect(app.words).to_contain_text("always ends at Start a)")
    app.button("Trace the rest").click()
    expect(app.words).to_contain_text("Not needed for the bound: right of λ = 5/4")
    app.button("Climb from 0").click()
    expect(app.page).to_have_url(re.compile("use=climb"))
    app.on("H:climb")
    app.press("n", "n")
    expect(app.words).to_contain_text("rises from 0 to 38/3")
    app.press("ArrowRight", "v")
    expect(app.root.locator(".pbb-tableau")).to_contain_text("at λ = 1/3")
    expect(app.root.locator(".pbb-pivot")).to_have_count(1)
    app.button("Next pivot").click()
    expect(app.root.locator(".pbb-tableau")).to_contain_text("at λ = 1/2")


def test_any_rectangle_and_any_start(app):
    app.open("/Algorithm_1?problem=delivery")
    app.button("Options").click()
    app.page.get_by_role("textbox", name="The rectangle").fill("[3,4] x [0,2")
    app.press("Enter")
    expect(app.page.get_by_role("alert")).to_contain_text("is not a rectangle")
    app.page.get_by_role("textbox", name="The rectangle").fill("[3,4] x [0,2]")
    app.press("Enter")
    expect(app.facts).to_contain_text("M = [3,4]×[0,2]")
    app.page.get_by_label("Climb from").fill("-1/2")
    app.press("Enter")
    app.on("H:climb")
    app.press("End")
    expect(app.words).to_contain_text("μ(M) = 29. The climb from λ₀ = −1/2")


def test_dragging_lambda(app):
    app.open("/Algorithm_1?problem=delivery&use=explore")
    expect(app.words).to_contain_text("μ = 80/3 is a lower bound")
    tick = app.figure("mu").locator(".xtick text").get_by_text("0", exact=True).bounding_box()
    app.page.mouse.move(700, 250)
    app.page.mouse.down()
    app.page.mouse.move(tick["x"] + tick["width"] / 2, 250, steps=5)
    expect(app.words).to_contain_text("At λ = 0,")
    expect(app.words).to_contain_text("Tien–Muu")


def test_decimals_text_size_dark_and_full_screen(app):
    app.open(DELIVERY + "&step=1")
    app.press("d", "+", "l", "f")
    expect(app.words).to_contain_text("μ(M₀) ≈ 26.67")
    expect(app.words.locator("abbr").first).to_have_attribute("title", "80/3")
    expect(app.root).to_have_css("background-color", "rgb(14, 17, 23)")
    expect(app.root).to_have_css("position", "fixed")
    assert float(app.words.evaluate("words => getComputedStyle(words).fontSize")[:-2]) >= 22


def test_the_camera_is_kept_between_steps(app):
    camera = "figure => figure.querySelector('.pbb-plot').layout.scene.camera.eye"
    app.open("/Algorithm_2?problem=pottery&step=10")
    before, box = app.figure("boxes").evaluate(camera), app.figure("boxes").bounding_box()
    app.page.mouse.move(box["x"] + 200, box["y"] + 200)
    app.page.mouse.down()
    app.page.mouse.move(box["x"] + 300, box["y"] + 220, steps=4)
    app.page.wait_for_timeout(300)
    app.page.mouse.up()
    expect(app.button("Reset view")).to_be_visible()
    turned = app.figure("boxes").evaluate(camera)
    app.press("n", "n")
    app.at(21)
    assert before != turned == app.figure("boxes").evaluate(camera)


def test_another_pair_of_axes(app):
    app.open("/Algorithm_2?problem=knapsack&axes=5-2")
    expect(app.figure("rectangles").locator(".xtitle")).to_contain_text("x₅")
    app.button("As published").click()
    app.page.get_by_role("combobox", name="Across").click()
    app.page.get_by_role("option", name="x3").click()
    expect(app.figure("rectangles").locator(".xtitle")).to_contain_text("x₃")
    app.press("ArrowRight")
    app.at(1)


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

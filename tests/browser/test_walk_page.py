"""The page of Algorithm 1."""

import re

import pytest
from browser_driver import Driver
from playwright.sync_api import expect

import parambb
from parambb.problems.families import FAMILIES

PAGE = "/Algorithm_1?problem=delivery"
LARGE = """max 1200 chairs + 5350 tables - 17.5 overtime - 230 extra_timber_bought + 1000
7 chairs + 23 tables - overtime <= 4003
13 chairs + 61 tables - extra_timber_bought <= 9001
overtime <= 500
extra_timber_bought <= 1200
chairs <= 900
chairs, tables integer"""
# Every page of every tab, at every step: what scrolls.
SCROLLING = """async ({ player }) => {
  const found = [];
  const look = async (where) => {
    player.redraw();
    await player.drawNow();
    for (const part of player.root.querySelectorAll(".pbb-text, .pbb-tables"))
      if (part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1)
        found.push(`${where}: ${part.className}`);
  };
  for (let step = 0; step < player.playback.steps.length; step++)
    for (const tab of ["why", "tableau"]) {
      player.openTab(tab);
      player.goTo(step);
      await look(`step ${step}`);
      for (let page = 1; page < player.playback[tab].steps[step].pages.length; page++) {
        player.root.querySelector(`.pbb-${tab} [aria-label="Next table"]`).click();
        await look(`step ${step}, another page`);
      }
    }
  return found;
}"""


def tab(app, name):
    return app.root.get_by_role("tab", name=name)


@pytest.mark.parametrize(
    ("query", "playback", "steps"),
    [
        ("", "H:trace", 10),
        ("&use=published", "H:published", 5),
        ("&rest=0", "H:published", 5),
        ("&start=0", "H:climb", 11),
        ("&bound=cost-gap", "H:cost-gap", 16),
    ],
)
def test_an_address_opens_its_mode(app, query, playback, steps):
    app.open(PAGE + query).on(playback)
    assert app.steps == steps


def test_the_published_run_goes_on_and_each_tab_shows_the_steps_own_basis(app):
    app.open(PAGE + "&use=published&step=99")
    app.button("Trace the rest").click()
    expect(app.words).to_contain_text("Right of λ₁ = 5/4, y₃ enters the basis")
    expect(app.figure("why").locator("tr:has(.pbb-marked)")).to_have_text(re.compile("y₁.*λ ≤ 13/6.*first"))
    tab(app, "Tableau").click()
    expect(app.figure("tableau")).to_contain_text("At λ₂ = 13/6, y₁ enters")
    expect(app.root.locator(".pbb-pivot")).to_have_count(1)
    tab(app, "Cost plane").click()
    expect(app.words).to_contain_text("the line in the cost plane rolls on to the corner (18, 9)")
    app.button("Climb from 0").click()
    app.on("H:climb")
    app.button("As published").click()
    app.on("H:trace")
    lefts = {round(app.figure(key).locator(".nsewdrag").bounding_box()["x"]) for key in ("mu1", "mu2", "mu")}
    assert len(lefts) == 1


def test_any_rectangle_and_any_start(app):
    app.open(PAGE)
    app.button("Options").click()
    app.page.get_by_role("textbox", name="The rectangle").fill("[3,4] x [0,2")
    app.press("Enter")
    expect(app.page.get_by_role("alert")).to_contain_text("is not a rectangle")
    app.page.get_by_role("textbox", name="The rectangle").fill("[3,4] x [0,2]")
    app.press("Enter")
    expect(app.root.locator("[data-part=problem]")).to_contain_text("M = [3,4]×[0,2]")
    app.page.get_by_label("Climb from").fill("-1/2")
    app.press("Enter")
    app.on("H:climb")
    app.press("End")
    expect(app.words).to_contain_text("μ(M) = 29, at λ* = 1")


def test_dragging_lambda(app):
    app.open(PAGE + "&use=explore")
    expect(app.words).to_contain_text("80/3 + 0 = 80/3")
    tick = app.figure("mu").locator(".xtick text").filter(has_text="λ₋₃").bounding_box()
    app.page.mouse.move(700, 250)
    app.page.mouse.down()
    app.page.mouse.move(tick["x"] + tick["width"] / 2, 250, steps=5)
    expect(app.words).to_contain_text("At λ = 0,")
    expect(app.words).to_contain_text("Tien–Muu")


def test_a_pure_integer_problem_links_to_a_sample_with_a_curve(app):
    app.open("/Algorithm_1?problem=knapsack&step=2")
    expect(app.words).to_contain_text("no continuous variable")
    with app.page.context.expect_page() as opened:
        app.figure("why").get_by_role("link", name="Vans and trucks").click()
    Driver(opened.value).on("H:trace")
    assert opened.value.url.startswith(app.url + PAGE)


def test_a_question_brings_its_table_without_the_answer(app):
    app.open(PAGE).press("a")
    expect(app.words).to_contain_text("What are d₁ and d₂")
    assert "80" not in app.root.inner_text()
    app.root.get_by_label("d₁").fill("0")
    app.root.get_by_label("d₂").fill("80")
    app.press("Enter")
    expect(app.words).to_contain_text("Right")
    app.press("Enter", "ArrowRight")
    app.at(1)
    tab(app, "Cost plane").click()
    app.button("Next").click()
    expect(app.figure("why")).to_be_visible()
    expect(app.figure("why")).to_contain_text("5/3 − (4/3)λ")
    expect(app.root.locator(".pbb-why .pbb-marked")).to_have_count(0)
    assert "5/4" not in app.root.inner_text()
    app.button("r₃").click()
    expect(app.root).to_contain_text("Its reduced cost moves away from 0 as λ grows.")
    app.button("y₃").click()
    app.press("Enter")
    app.root.get_by_label("λ =").fill("17/7")
    app.press("Enter")
    expect(app.root).to_contain_text("but another reaches 0 sooner")


@pytest.mark.parametrize("problem", [parambb.parse(LARGE), FAMILIES["knapsack"].make(1), FAMILIES["fleet"].make(1)])
def test_no_table_or_sentence_scrolls(new_page, tmp_path, problem):
    parambb.bound(problem).save(file := tmp_path / "run.html")
    page = new_page()
    player = Driver(page).open(file.as_uri())
    for size in {"width": 1366, "height": 650}, {"width": 1366, "height": 768}:
        page.set_viewport_size(size)
        assert player.root.evaluate(SCROLLING) == []

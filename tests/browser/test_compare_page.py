"""The Compare page, as a lecturer uses it."""

import csv
from pathlib import Path
from urllib.parse import urlencode

import pytest
from awkward_problems import AWKWARD, UNDECIDED
from playwright.sync_api import expect

from parambb.formats import read
from parambb.sharing import links

SMALLEST_TEXT = """() => Math.min(...[...document.querySelectorAll(".st-key-view *")]
  .filter((e) => e.checkVisibility() && [...e.childNodes].some((n) => n.nodeType === 3 && n.data.trim()))
  .map((e) => parseFloat(getComputedStyle(e).fontSize)))"""


def visit(app, query):
    app.page.goto(f"{app.url}/Compare?{query}")
    expect(app.page.locator(".pbb-report, .pbb-message").first).to_be_visible()
    app.settled()


def turn_to(app, view):
    app.page.get_by_role("tab", name=view).click()


def counts(app, bound):
    """Rectangles and pivots, with the longest edge."""
    return app.page.locator(f"[data-bound={bound}] tr").first.locator("td")


def fits_the_screen(app):
    app.settled()
    assert app.page.get_by_test_id("stMain").evaluate("main => main.scrollHeight <= main.clientHeight")
    assert app.page.evaluate(SMALLEST_TEXT) >= 16


def test_the_table_leads_into_each_run(app):
    visit(app, "problem=delivery&bound=tien-muu&harvest=1")
    expect(counts(app, "published").first).to_have_text("9")
    expect(counts(app, "cost-gap").first).to_have_text("5")
    expect(app.page.locator(".pbb-report a")).to_have_count(14)
    fits_the_screen(app)
    app.page.get_by_role("link", name="Cost-gap bound (ours), longest edge").click()
    app.at(0)
    app.press("End")
    expect(app.facts).to_contain_text("5 rectangles")


def test_any_two_trees_stand_side_by_side(app):
    visit(app, "problem=delivery")
    turn_to(app, "Two trees")
    left, right = (
        app.page.locator(f".st-key-inset-{side} .annotation-text", has_text="M") for side in ("Left", "Right")
    )
    expect(left).to_have_count(9)
    expect(right).to_have_count(7)
    expect(app.page.get_by_role("combobox", name="Right tree")).to_have_value("Textbook rules")
    fits_the_screen(app)
    app.page.get_by_role("combobox", name="Right tree").click()
    app.page.get_by_role("option", name="Published bound, longest edge").click()
    expect(right).to_have_count(9)
    app.page.get_by_role("combobox", name="Right tree").click()
    app.page.get_by_role("option", name="Published bound, adaptive").click()
    expect(right).to_have_count(3)
    app.page.get_by_role("link", name="Step through it").last.click()
    app.at(0)
    assert "split=adaptive" in app.page.url


def test_selections_are_compared_under_the_rules_in_force(app):
    visit(app, "problem=kites&preset=textbook")
    turn_to(app, "Selections")
    expect(app.page.locator("caption").filter(visible=True)).to_contain_text("first-fractional subdivision")
    fits_the_screen(app)
    app.page.get_by_role("link", name="Published bound, depth first").click()
    app.at(0)
    assert "preset=textbook&select=depth-first" in app.page.url


def test_runs_at_the_limit_are_marked(app):
    visit(app, "problem=delivery&max_rectangles=7")
    expect(counts(app, "published").first).to_have_text("≥ 7")
    expect(counts(app, "cost-gap").first).to_have_text("7")
    expect(app.page.locator(".pbb-findings")).to_contain_text("6 reached the limit of 7 rectangles")
    turn_to(app, "Two trees")
    expect(app.page.locator(".st-key-inset-Left")).to_contain_text("unfinished")


def test_the_experiment_gives_the_manuals_totals_and_a_csv(app):
    visit(app, "problem=delivery")
    turn_to(app, "Random problems")
    app.button("Run").click()
    expect(app.page.locator("caption")).to_contain_text("Fleet: totals over seeds 0 to 29", timeout=120_000)
    fits_the_screen(app)
    published, ours = (counts(app, bound).all_inner_texts() for bound in ("published", "cost-gap"))
    totals = [cell.strip() for pair in zip(published, ours, strict=True) for cell in pair]
    assert f"| fleet | {' | '.join(totals)} |" in (Path(__file__).parents[2] / "docs" / "method.md").read_text("utf-8")
    with app.page.expect_download() as download:
        app.button("Download CSV").click()
    rows = list(csv.DictReader(download.value.path().read_text("utf-8").splitlines()))
    assert len(rows) == 30 * 13
    assert sum(int(row["rectangles"]) for row in rows[::13]) == int(totals[0])
    app.page.get_by_role("link", name="seed").first.click()
    expect(app.page.locator(".pbb-findings")).to_contain_text("lengthens the search")


def test_the_experiment_can_be_stopped(app):
    visit(app, "problem=delivery")
    turn_to(app, "Random problems")
    app.page.get_by_role("spinbutton", name="Problems").fill("200")
    app.press("Enter")
    app.settled()
    app.button("Run").click()
    expect(app.page.get_by_test_id("stProgress")).to_contain_text("of 200 problems solved")
    app.button("Stop").click()
    expect(app.page.locator(".pbb-findings")).to_contain_text("Stopped")
    expect(app.button("Download CSV")).to_be_visible()


@pytest.mark.parametrize("name", ["no integer variables", "empty H", "empty relaxation", "y unbounded, with a point"])
def test_an_awkward_problem_gets_its_answer(app, name):
    typed, status, objective, _ = AWKWARD[name]
    visit(app, urlencode(links.problem_query(read(typed))))
    expect(app.page.locator(".pbb-findings, .pbb-message").last).to_contain_text(objective or status)
    turn_to(app, "Two trees")
    expect(app.page.locator("[data-step], .pbb-message").filter(visible=True).first).to_be_visible()
    app.settled()


def test_an_x_that_cannot_be_enclosed_is_named(app):
    visit(app, urlencode(links.problem_query(read(UNDECIDED["an endless branch that beats the optimum"]))))
    expect(app.page.get_by_role("alert")).to_contain_text("bound")
    expect(app.page.get_by_role("link", name="Change the problem")).to_be_visible()


def test_an_infeasible_first_incumbent_can_be_left_out(app):
    visit(app, urlencode({"problem": "delivery", "incumbent": "x1=4;x2=5"}))
    expect(app.page.get_by_role("alert")).to_contain_text("not feasible")
    app.button("Compare without").click()
    expect(counts(app, "published").first).to_have_text("9")

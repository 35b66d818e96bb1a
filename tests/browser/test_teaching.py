"""“Ask first” and “you choose”."""

import re
from pathlib import Path

from browser_driver import expect

DELIVERY = "/Algorithm_2?problem=delivery"


def test_a_game_to_the_optimum(app):
    app.open(DELIVERY)
    app.button("You choose").click()
    app.button("x₂ ≤ 4").click()
    app.button("Undo").click()
    expect(app.facts).to_contain_text("You: 1 rectangle. The algorithm: 9")
    app.button("x₁ ≤ 1").click()
    expect(app.words).to_contain_text("M₂ adds x₁ ≥ 2: its relaxation reaches 28")
    app.button("To your turn").click()
    app.button("x₂ ≤ 1").click()
    expect(app.facts).to_contain_text("You: 5 rectangles")
    app.press("End")
    expect(app.words).to_contain_text("the minimum is cost = 28")


def test_choosing_in_the_picture_and_letting_the_algorithm_finish(app):
    app.open("/Algorithm_2?problem=pipeline&moves=go.0_0_12&step=-1")
    expect(app.words).to_contain_text("Which rectangle")
    app.click_label("tree", "M₂")
    app.root.get_by_label("Cut at").fill("18")
    app.press("Enter")
    expect(app.words).to_contain_text("M₃ adds x₁ ≤ 18")
    app.button("Let the algorithm finish").click()
    expect(app.facts).to_contain_text("HiGHS agrees")
    expect(app.facts).to_contain_text("The algorithm: 141")


def test_the_first_lecture_of_the_docs_ends_on_the_numbers_it_promises(app):
    plan = (Path(__file__).parents[2] / "docs/teaching.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `(/Algorithm.*?)` \| .*?(80/3|2[78])\b", plan, re.MULTILINE)
    assert len(rows) == 5
    for link, number in rows:
        expect(app.open(link + "&step=-1").words).to_contain_text(f"= {number}")

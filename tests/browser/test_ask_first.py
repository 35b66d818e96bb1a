"""“Ask first” on Algorithm 2, as a student meets it in the offline file."""

import pytest
from browser_driver import Driver, expect

from parambb.formats import read
from parambb.player import export_html
from parambb.solver import Options, search

TABLES = "max 8x1 + 5x2\nlabour: x1 + x2 <= 6\nwood: 9x1 + 5x2 <= 45\nx1, x2 integer"
PIXEL_OF = """(plot, [x, y]) => {
  const { left, top } = plot.getBoundingClientRect();
  const { xaxis, yaxis } = plot._fullLayout;
  return [left + xaxis._offset + xaxis.l2p(x), top + yaxis._offset + yaxis.l2p(y)];
}"""


class Student(Driver):
    def type(self, *answers):
        for field, answer in zip(self.root.locator(".pbb-blank input").all(), answers, strict=False):
            field.fill(answer)
        self.press("Enter")

    def click_point(self, x, y):
        self.page.mouse.click(*self.figure("rectangles").locator(".pbb-plot").evaluate(PIXEL_OF, [x, y]))

    def reads(self, words):
        expect(self.words).to_contain_text(words)

    def go_to(self, step):
        self.root.evaluate("(root, step) => root.player.goTo(step)", step)
        self.at(step)


@pytest.fixture(scope="module")
def tables_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("questions") / "tables.html"
    path.write_text(export_html(search(read(TABLES), Options(preset="textbook"))), encoding="utf-8")
    return path


@pytest.fixture
def student(page, tables_file):
    student = Student(page).open(tables_file.as_uri())
    student.press("a")
    return student


def test_feedback_a_second_try_and_the_way_back(student):
    student.press("PageDown")
    student.reads("Which point solves its LP relaxation?")
    student.click_point(5, 0)
    student.reads("Try again. That corner is worth 40.")
    student.click_point(3.75, 2.25)
    student.reads("Right.")
    student.press("Enter")
    student.reads("What is its bound?")
    for typed, words in ("forty", "Write a number"), ("41.3", "Close."), ("41", "Do not round"), ("34", "Not quite."):
        student.type(typed)
        student.reads(words)
    expect(student.root.locator(".pbb-answer")).to_contain_text("μ(M₀) = 165/4")
    student.press("Enter")
    student.at(1)
    student.press("End")
    expect(student.root.locator(".pbb-missed")).to_contain_text("Your score: 0 of 2.")
    student.button("the bound, step 2").click()
    student.reads("What is its bound?")
    student.type("41.25")
    student.reads("Right.")
    student.press("End")
    expect(student.button("✓ the bound, step 2")).to_be_visible()


def test_a_topic_is_asked_twice_and_again_only_after_a_mistake(student):
    student.press("PageDown")
    student.reads("M₀ = H is")
    student.type("(15/4, 2.25)")
    student.reads("Right.")
    student.go_to(5)
    student.press("PageDown")
    student.reads("M₁ adds x₁ ≤ 3")
    student.type("3", "4")
    student.reads("That point breaks labour.")
    student.press("PageDown")
    student.reads("M₂ adds x₁ ≥ 4")  # a third time
    student.type("4", "9/5")
    student.reads("Right.")
    student.go_to(11)
    student.press("PageDown")
    student.reads("M₄ adds x₂ ≥ 2")  # and not a fourth, for M₃
    student.button("Infeasible").click()
    student.reads("Right. M₄ is infeasible: x₁ ≥ 4 and x₂ ≥ 2 need 46 of wood")


def test_either_of_two_true_reasons_is_right(student):
    student.go_to(17)
    student.press(*["PageDown"] * 4)
    student.reads("M₅ gets the bound 37")
    student.press("3")
    student.reads("Each ticked answer is right.")


def test_rectangles_are_chosen_in_the_tree(page, tmp_path, delivery):
    (path := tmp_path / "delivery.html").write_text(export_html(search(delivery)), encoding="utf-8")
    student = Student(page).open(path.as_uri())
    student.go_to(20)
    student.press("a", "ArrowRight", "Enter")
    student.reads("Try again. Look again at M₄.")
    student.click_label("tree", "M₄")
    student.press("Enter")
    student.reads("Right.")


def test_a_student_who_misses_everything_sees_the_whole_list(student):
    while student.root.get_attribute("data-step") != "22":
        student.press("PageDown")
        if student.root.locator(".pbb-blank input").count():
            student.type("17", "17")
            student.type("18", "18")
    missed = student.root.locator(".pbb-missed")
    assert missed.get_by_role("button").count() > 12
    assert missed.evaluate("list => list.scrollHeight <= list.clientHeight")

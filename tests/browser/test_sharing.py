"""Links and saved files, opened in a browser that has never seen the problem."""

import random
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect
from problem_driver import EXERCISE, TYPO, Student

from parambb.formats import read

VERSION_1 = (  # of EXERCISE; it must open for ever
    "?v=1&p=eNrzTazIzM2sSuVSqLJSsFCoMFTQVjBVqDDiCi5NykpNLlEIyedSSDa0gshUGCnY2CqYAUWMrBQsEapBoiamXO6pealFiTlcIAmgEa55KVwAz7IYZw"
)


@pytest.fixture
def student(page, server):
    return Student(page, server.url)


def test_from_a_slip_to_the_optimum_to_a_friend(student, new_page):
    student.begin().start_from("Typed text")
    student.page.keyboard.type(TYPO)
    expect(student.alert).to_contain_text("Line 4: “x3” occurs nowhere else")
    expect(student.alert).to_contain_text("Did you mean “x2”?")
    student.button("Show me").click()
    student.press(*["ArrowLeft"] * len(" ≥ 0 and integer"), "Backspace", "2")
    student.page.get_by_role("link", name="Algorithm 2: the search").click()
    student.finds("40")
    student.button("As published").click()
    student.page.get_by_text("Adaptive").filter(visible=True).first.click()
    student.at(0)
    student.press("Escape", "ArrowRight", "ArrowRight", "ArrowRight")
    student.at(3)
    student.button("Export").click()
    link = student.page.get_by_label("Link", exact=True).input_value()
    assert {("split", "adaptive"), ("step", "3")} < set(parse_qsl(urlsplit(link).query))
    friend = Student(new_page(), "").open(link)
    friend.at(3)
    expect(friend.button("Adaptive")).to_be_visible()
    assert (friend.steps, friend.words.inner_text()) == (student.steps, student.words.inner_text())


def test_the_problem_page_shares_and_saves_exactly(student, new_page):
    text = "max x/3 + 2y\n1 <= x/7 + y <= 2.5\nx integer"
    assert read(student.begin().write(text).saved()) == read(text)
    friend = Student(new_page(), "")
    friend.page.goto(student.page.get_by_label("Link", exact=True).input_value())
    assert read(friend.read().text.input_value()) == read(text)


def test_a_run_that_is_left_keeps_its_step_out_of_the_next_pages_address(student):
    for name in "Problem", "Method":
        student.open("/Algorithm_1?problem=delivery&step=3")
        student.settled()
        student.go_to_page(name)
        expect(student.page).to_have_title(f"{name} · parambb")
        student.settled()
        assert student.page.url.endswith(f"/{name}?problem=delivery")


def test_the_top_row_keeps_the_session_and_the_problem_and_can_be_gone_back_on(student):
    student.open(f"/Algorithm_2{VERSION_1}").finds("40")
    student.page.evaluate("window.isSameDocument = true")
    current = student.page.locator(".pbb-pages [aria-current=page]")
    for name in "Method", "parambb", "Problem":
        student.go_to_page(name)
        expect(current).to_have_text(name)
    assert read(student.read().text.input_value()) == read(EXERCISE)
    for name in "parambb", "Method", "Algorithm 2":
        student.page.go_back()
        expect(current).to_have_text(name)
    expect(student.words).to_contain_text("the maximum is z = 40")
    assert student.page.evaluate("window.isSameDocument")


def test_a_link_of_version_1(student):
    student.open(f"/Algorithm_2{VERSION_1}&bound=cost-gap&incumbent=x1=2;x2=1").finds("40")
    student.go_to_page("Problem")
    assert read(student.read().text.input_value()) == read(EXERCISE)


@pytest.mark.parametrize(
    ("query", "words"), [(VERSION_1[:-9], "damaged or cut short"), (VERSION_1.replace("v=1", "v=2"), "newer parambb")]
)
def test_a_link_that_cannot_be_opened(student, query, words):
    for page in "Algorithm_2", "Problem":
        student.page.goto(f"{student.url}/{page}{query}")
        expect(student.page.get_by_role("alert")).to_contain_text(words)
    student.read().write(EXERCISE)
    expect(student.page.get_by_role("alert")).to_have_count(0)


def test_a_problem_too_long_for_a_link(student, new_page):
    letters = random.Random(1)
    text = "".join(f"# {letters.randbytes(40).hex()}\n" for _ in range(200)) + EXERCISE
    assert read(student.begin().write(text).saved()) == read(text)
    expect(student.page.get_by_text("too long for a link")).to_be_visible()
    student.page.reload()
    expect(student.read().text).to_have_value(text)
    student.go_to_page("Algorithm 2")
    student.at(0)
    student.page.reload()
    student.finds("40")
    stranger = new_page()
    stranger.goto(student.page.url)
    expect(stranger.get_by_role("alert")).to_contain_text("too long for a link")

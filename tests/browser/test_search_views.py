"""The tree, the ranges, the table and the number line, in the offline file."""

import re

import pytest
from browser_driver import Driver, expect
from textbook_problems import TREES

from parambb.formats import read
from parambb.player.offline import export_html
from parambb.solver import Options, search


@pytest.fixture
def opened(page, tmp_path):
    def open_file(text, step, **options):
        path = tmp_path / "run.html"
        path.write_text(export_html(search(read(text), Options(preset="textbook", **options))), encoding="utf-8")
        file = Driver(page).open(path.as_uri())
        go_to(file, step)
        return file

    return open_file


def go_to(file, step):
    file.root.get_by_role("slider").fill(str(step))
    file.at(step)


def test_the_views_show_one_step_and_a_click_picks_a_rectangle_in_all(opened):
    file = opened(TREES["binary"][0], 17)
    expect(file.figure("number-line")).to_contain_text("The maximum lies here")
    expect(file.figure("number-line").locator("span")).to_have_text(["γ = 9", "16"])
    expect(file.figure("ranges").locator(".textpoint", has_text="4/5")).to_have_count(3)
    file.click_label("tree", "M₃")
    expect(file.button("Open Algorithm 1 for M₃")).to_be_visible()
    file.click_label("ranges", "M₂")
    file.root.get_by_role("tab", name="Table").click()
    table = file.figure("table")
    expect(table.locator("tbody td:last-child")).to_have_text(
        ["split", "★ integer: best", "split", "open", "splitting at x₄"]
    )
    expect(table.locator("[aria-current=true] th")).to_have_text(["M₄"])
    expect(table.locator(".pbb-picked th")).to_have_text(["M₂"])
    go_to(file, 1)
    expect(table.locator("tbody tr")).to_have_count(1)


def test_a_long_table_holds_few_rows_and_keeps_the_current_one_in_view(opened):
    names = [f"x{j}" for j in range(9)]
    file = opened(f"max {'+'.join(names)}\n2{'+2'.join(names)} <= 9\nall binary", 0, max_rectangles=201)
    file.root.get_by_role("tab", name="Table").click()
    table = file.figure("table")
    for step in (6 * 90, 6 * 90 + 4, 6 * 20):
        go_to(file, step)
        expect(table.locator("[aria-current=true]").last).to_be_in_viewport(ratio=0.9)
        assert table.locator("tbody tr").count() <= 40
    assert file.page.evaluate("document.scrollingElement.scrollHeight <= innerHeight")
    go_to(file, 6 * 90)
    file.button("earlier").click()
    expect(table.locator("tbody tr")).to_have_count(181)


def test_a_cell_that_was_blank_gets_its_digit(opened):
    terms = " + ".join(f"{j + 3}x{j}" for j in range(1, 13))
    file = opened(f"max {terms}\n{terms.replace('4x1', '5x1')} <= 50\nall binary", 0)
    go_to(file, 1)
    assert all(file.figure("ranges").locator(".textpoint").all_text_contents())
    assert file.figure("ranges").locator(".textpoint").filter(has_text=re.compile("^[01]$")).count() >= 13

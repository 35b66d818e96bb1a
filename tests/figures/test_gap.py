"""The gap, as a number line and as a chart, and the table of rectangles, agree with the search at every step."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from label_faults import label_faults
from scene_marks import labels, points
from search_pictures import ending_after, histories, picture
from solver_oracles import optimum, stated_box
from textbook_problems import TREES

from parambb.figures import gap
from parambb.figures.cards import Cards
from parambb.figures.number_line import number_lines
from parambb.formats import read
from parambb.player.search_views import table_rows
from parambb.solver import Options, search
from parambb.story.history import History
from parambb.story.text import as_fractions, plain

SMALL = st.sampled_from(["two integers", "one of each", "few binaries", "no integer"]).flatmap(histories)


def history_of(text, **options):
    return History(search(read(text), Options(preset="textbook", **options)))


def line_at(history, step):
    line = [line for line in number_lines(history) if line.since <= step][-1]
    return plain(line.title), [(end.kind, plain(end.words)) for end in line.ends]


def test_the_number_line_of_a_maximum_from_start_to_end():
    history = history_of(TREES["tables"][0])
    assert line_at(history, 0) == ("Any maximum lies here", [("none", "no γ yet"), ("none", "no bound")])
    assert line_at(history, 1) == ("Any maximum lies here", [("none", "no γ yet"), ("bound", "165/4")])
    assert line_at(history, 12) == ("The maximum lies here", [("best", "γ = 39"), ("bound", "365/9")])
    assert line_at(history, history.length - 1) == ("The maximum is 40", [("best", "no gap")])


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("max a + b\n2a + 2b = 3\nall integer", "No feasible point"),
        ("max a + y\n2a <= 3\na integer", "There is no maximum"),
    ],
)
def test_the_number_line_of_a_problem_with_no_optimum(text, title):
    history = history_of(text)
    assert line_at(history, history.length - 1) == (title, [])


@settings(max_examples=8)
@given(SMALL)
def test_the_optimum_lies_between_the_ends_which_only_move_inward(history):
    problem = history.run.problem
    true = history.sense.value(optimum(problem, stated_box(problem)))
    widths = []
    for line in number_lines(history):
        if len(line.ends) == 2:
            low, high = (re.findall(r"-?[\d/]+$", plain(end.words).replace("−", "-")) for end in line.ends)
            assert all(type(true)(value) <= true for value in low) and all(true <= type(true)(value) for value in high)
            assert 0 <= line.ends[0].at < line.ends[1].at <= 1
            widths.append(line.ends[1].at - line.ends[0].at)
        elif line.ends:
            assert plain(line.title).replace("−", "-").endswith(f" is {true}")
    assert widths == pytest.approx(sorted(widths, reverse=True), abs=1e-3)


def test_the_chart_is_in_the_problems_own_sense():
    scene = gap.gap_scene(history_of(TREES["tables"][0]))
    assert points(scene, 12, gap.BOUND_DOT) == [(0, 165 / 4), (1, 41), (2, 365 / 9)]
    assert sorted(points(scene, 12, gap.GAMMA_DOT)) == [(1, 39), (2, 39)]
    assert labels(scene, 12) == {"◆ upper bound: 365/9", "★ best so far, γ: 39", "the gap: 14/9"}


@settings(max_examples=10)
@given(SMALL, st.floats(0, 1))
def test_the_chart_is_clear_holds_its_marks_and_shows_nothing_early(history, share):
    scene, step = gap.gap_scene(history), int(share * (history.length - 2))
    assert picture(scene, step) == picture(gap.gap_scene(ending_after(history, step)), step)
    assert label_faults(scene, step) == []
    assert all(map(scene.framed(step).view.holds, points(scene, step, *scene.layers)))


def test_a_row_of_the_table_follows_its_rectangle():
    rows = table_rows(Cards(history_of(TREES["binary"][0])))

    def words(html):
        return re.sub("<[^>]*>", "", as_fractions(html))

    assert [words(cell) for cell in rows[4]["cells"]] == ["M₄", "M₂, x₂ = 1", "16", "(1, 1, 0, 1/2)"]
    assert [(step, current, words(fate)) for step, _, current, fate in rows[4]["fates"]] == [
        (12, True, "open"),
        (14, False, "open"),
        (16, True, "open"),
        (17, True, "splitting at x₄"),
        (18, False, "split"),
    ]
    assert [words(row["fates"][-1][3]) for row in rows[6:]] == ["✕ infeasible", "★ integer: best", "✕ infeasible"]

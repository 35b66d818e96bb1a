"""While a question of Algorithm 2 is open, the pictures show what it needs, and do not show its answer."""

import re

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from story_problems import CLASSROOM, OPTIONS
from test_search_questions import (
    AXIS,
    BOUND,
    CHECKS,
    CUT,
    DELETION,
    GAMMA,
    NEXT,
    NO_POINT,
    POINT,
    asked,
    with_every_topic,
)

from parambb.figures import search_panels, styles
from parambb.figures.cards import Cards
from parambb.player.search_views import number_line_data, table_rows
from parambb.solver import Options, search
from parambb.solver.search_events import Bounded
from parambb.story.history import History
from parambb.story.naming import m
from parambb.story.text import as_fractions, name, num, plain

POINT_STYLES = styles.T_DOT, styles.CLOSED_T_DOT, styles.INTEGER_T_DOT, styles.STAR


class Screen:
    """Every tab of a search, at any step."""

    def __init__(self, run):
        history = History(run)
        self.timelines = history.timelines
        self.scenes = {scene.key: scene for panel in search_panels(history) for scene in panel.scenes}
        self.table, self.number_lines = table_rows(Cards(history)), number_line_data(history)

    def marks(self, key, step):
        return [(style, mark) for style, marks in self.scenes[key].at(step) for mark in marks]

    def texts(self, step, *keys):
        return [plain(mark.text) for key in keys or self.scenes for _, mark in self.marks(key, step) if mark.text]

    def rows(self, step):
        """The table's: its cells, the fate, and whether it is highlighted."""
        for row, timeline in zip(self.table, self.timelines, strict=True):
            if timeline.bounded <= step:
                _, _, current, fate = [turn for turn in row["fates"] if turn[0] <= step][-1]
                yield [without_tags(cell) for cell in row["cells"]], without_tags(fate).removeprefix("★ "), current

    def values(self, step):
        """Each value of the objective that is printed: on a card, a line, the number line, the gap or the table."""
        line = [line for line in self.number_lines if line["since"] <= step][-1]
        found = [number for *_, words in line["ends"] for number in re.findall(r"−?[\d/]+", without_tags(words))]
        found += [cells[2] for cells, _, _ in self.rows(step)]
        pattern = r"(?:M[₀-₉]+\s+|\b[zfγ] = |bound: |γ: )(−?[\d/]+)"
        return {*found, *re.findall(pattern, " | ".join(self.texts(step)))}


def without_tags(html):
    return re.sub("<[^>]*>", "", as_fractions(html))


def check_not_given_away(screen, run, step, question):
    topic, everything, event = plain(question.topic), " ".join(screen.texts(step)), run.events[step + 1]
    rows = {cells[0]: (fate, current) for cells, fate, current in screen.rows(step)}
    if isinstance(event, Bounded):
        assert not {m(node) for node in event.nodes} & {*rows, *re.findall("M[₀-₉]+", everything)}
    if topic in (BOUND, GAMMA):
        assert plain(num(question.number)) not in screen.values(step)
    elif topic == POINT and question.corners:
        marked = [
            point for style, mark in screen.marks("rectangles", step) if style in POINT_STYLES for point in mark.points
        ]
        assert pytest.approx(tuple(float(blank.answer) for blank in question.blanks)) not in marked
    elif topic in (AXIS, CUT):
        assert "splitting" not in everything + str(rows)
        assert not {styles.CUT, styles.CUT_NOTE} & {style for style, _ in screen.marks("rectangles", step)}
    elif topic in (DELETION, NEXT):
        assert {rows[m(run.nodes[choice.pick])] for choice in question.choices} == {("open", False)}


def check_all_is_there(screen, run, step, question):
    """The rest of what it needs is in its prompt, from which alone another test works the answer out."""
    topic = plain(question.topic)
    if topic in (POINT, NO_POINT) and question.corners:
        plane = screen.scenes["rectangles"]
        x, y = plane.axes_at(step)
        names = [run.problem.variables[j].name for j in run.problem.x + run.problem.y]
        assert [plain(axis.title) for axis in (x, y)] == [plain(name(each)) for each in names]
        if topic == POINT:
            across, up = (blank.answer for blank in question.blanks)
            assert x.low <= across <= x.high and y.low <= up <= y.high
    elif topic == NEXT:
        assert {plain(choice.label) for choice in question.choices} <= set(
            re.findall("M[₀-₉]+", " ".join(screen.texts(step, "tree")))
        )


@pytest.mark.slow
def test_a_questions_screen_has_all_but_its_answer():
    checked = set()

    @settings(max_examples=20, phases=[Phase.explicit, Phase.generate])
    @with_every_topic
    @given(CLASSROOM, st.one_of(OPTIONS, st.just(Options(preset="textbook", max_rectangles=25))))
    def check(problem, options):
        run = search(problem, options)
        screen = Screen(run)
        for index, question in asked(run):
            check_not_given_away(screen, run, index - 1, question)
            check_all_is_there(screen, run, index - 1, question)
            checked.add(plain(question.topic))

    check()
    assert checked == set(CHECKS)


def test_the_screen_is_read_truly(delivery):
    screen = Screen(search(delivery))
    assert (screen.values(5), screen.values(6) >= {"80/3", "38"}) == ({"80/3"}, True)
    assert "splitting" in " ".join(screen.texts(5))

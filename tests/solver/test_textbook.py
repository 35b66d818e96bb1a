"""The textbook's rules give the textbook's tree."""

import pytest
from textbook_problems import TREES

from parambb.formats import read
from parambb.model import Q
from parambb.solver import Options, search

TEXTBOOK = Options(preset="textbook")


def described(problem, node):
    parent = node.parent.number if node.parent else None
    if node.t is None:
        return (parent,)
    return parent, str(problem.own_sense(node.bound)), " ".join(map(str, problem.point(node.t, node.y)))


@pytest.mark.parametrize("name", TREES)
def test_a_classroom_exercise_gives_its_tree(name):
    text, optimum, tree = TREES[name]
    run = search(read(text), TEXTBOOK)
    assert [described(run.problem, node) for node in run.nodes] == tree
    assert run.objective == Q(optimum)
    assert not any(run.binding(node) for node in run.nodes)


@pytest.mark.parametrize(("name", "rectangles"), [("rounding", 3), ("covering", 5), ("mixed", 7)])
def test_rounded_bounds_shorten_the_tree(name, rectangles):
    text, optimum, tree = TREES[name]
    run = search(read(text), Options(preset="textbook", round_bounds=True))
    assert [described(run.problem, node) for node in run.nodes] == tree[:rectangles]
    assert run.objective == Q(optimum)

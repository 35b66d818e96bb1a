"""Searches of each kind of problem, and what is wrong with a picture of one."""

import re
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, pairwise

from hypothesis import strategies as st
from label_faults import corners, label_faults, pixels_at

from parambb.figures.geometry import Box, clip
from parambb.figures.scene import Mark
from parambb.figures.styles import Style
from parambb.formats import read
from parambb.model import Problem, Q, Row, Variable
from parambb.solver import Options, search
from parambb.story.history import History

# Integer variables, continuous ones, and the integer ones' upper bound.
KINDS = {
    "two integers": (2, 0, 9),
    "one of each": (1, 1, 7),
    "two and continuous": (2, 3, 6),
    "one and continuous": (1, 3, 8),
    "no integer": (0, 3, 1),
    "few binaries": (5, 0, 1),
    "15 binaries": (15, 0, 1),
    "many binaries": (24, 1, 1),
    "integers": (4, 0, 7),
    "many integers": (11, 0, 5),
    "thousands": (3, 0, 6000),
}
OPTIONS = (
    {"preset": "textbook"},
    {},
    {"preset": "textbook", "select": "depth-first"},
    {"preset": "textbook", "round_bounds": True},
    {"bound": "cost-gap", "harvest": True},
    {"bound": "tien-muu", "sense": "paper"},
)
LONG_NAMES = ("tent", "sleeping_bag", "water_filter_large", "WAREHOUSE_NORTH", "rope")
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉−", "0123456789-")


@st.composite
def histories(draw, kind, most=41):
    """A packing or a covering problem with rows that bind, so that it needs a tree."""
    (p, q, upper), random = KINDS[kind], draw(st.randoms(use_true_random=True))
    maximize, named = random.random() < 0.6, random.random() < 0.3
    lower = -upper // 2 if upper > 1 and random.random() < 0.2 else 0
    variables = [
        Variable(
            f"{random.choice(LONG_NAMES)}_{j}" if named else f"x{j + 1}",
            Q(random.randint(5, 40)),
            Q(lower),
            Q(upper),
            j < p,
        )
        for j in range(p + q)
    ]
    rows = []
    for i in range(random.randint(1, 3)):
        weights = tuple(Q(random.randint(3, 30)) for _ in variables)
        limit = Q(sum(weights) * (lower + upper) // 2 + random.randint(0, 5))
        rows.append(Row(f"r{i}", weights, *((None, limit) if maximize else (limit, None))))
    problem = Problem(tuple(variables), tuple(rows), maximize, Q(random.choice([0, 0, 100])))
    return History(search(problem, Options(**random.choice(OPTIONS), max_rectangles=most)))


def even_sum(variables, most):
    """Thousands of rectangles, since no bound tells one from another."""
    names = [f"x{j}" for j in range(variables)]
    text = f"max {'+'.join(names)}\n2{'+2'.join(names)} <= {variables}\nall binary"
    return History(search(read(text), Options(max_rectangles=most)))


def ending_after(history, step):
    """The same search, with nothing found after a step."""
    events = history.run.events
    return History(replace(history.run, events=(*events[: step + 1], events[-1])))


def picture(scene, step):
    marks = {(style, m.points, m.text, m.node, m.shift) for style, marks in scene.at(step) for m in marks}
    return scene.axes_at(step), marks


def number_of(text):
    """Of the first rectangle that a text names."""
    found = re.search("M([₀-₉]+)", text)
    return int(found[1].translate(_DIGITS)) if found else None


def value_of(text):
    return Fraction(text.translate(_DIGITS))


def box_round(points):
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def faults(scene, step):
    """Those of its labels, with the text printed on dots taken for labels too."""
    layers = {}
    for style, marks in scene.at(step):
        layers[style] = [mark for mark in marks if not (style.kind == "dot" and mark.text)]
        if style.kind == "dot":
            printed = [Mark(0, scene.length, (point,), m.text) for m in marks if m.text for point in m.points]
            layers[Style("label", bold=style.bold)] = printed
    return label_faults(replace(scene, layers=layers), step)


def card_faults(scene, step, card_styles):
    """Cards that overlap, stick out, are crossed by an edge, or are too small for their words."""
    layers, pixel = dict(scene.at(step)), pixels_at(scene, step)
    cards = [box_round(map(pixel, mark.points)) for style in card_styles for mark in layers.get(style, ())]
    found = [f"{a} overlaps {b}" for a, b in combinations(cards, 2) if a.meets(b)]
    found += [f"{card} sticks out" for card in cards if not all(map(scene.plot.holds, card.corners))]
    for style, marks in layers.items():
        for mark in marks:
            if style.kind == "line":
                sides = list(pairwise(map(pixel, mark.points)))
                found += [f"an edge crosses {c}" for c in cards if any(clip(*side, c.grown(-1.5)) for side in sides)]
            elif style.kind == "label":
                words = box_round(corners(style, mark, pixel))
                met = [card for card in cards if card.meets(words)]
                found += [f"{mark.text} crosses a card" for c in met if not all(map(c.holds, words.corners))]
    return found

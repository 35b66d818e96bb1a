"""The data of Algorithm 2's two HTML views: the table of rectangles, and the gap's number line."""

from parambb.figures.cards import Cards
from parambb.figures.number_line import number_lines
from parambb.model import INF
from parambb.player.payload import NumberLineData, RectangleRowData
from parambb.solver.progress import report
from parambb.story.history import History, Timeline
from parambb.story.naming import m
from parambb.story.text import to_html


def table_rows(cards: Cards) -> list[RectangleRowData]:
    """The table's rows, in the words of the tree's cards."""
    return [_row(cards, timeline) for timeline in cards.timelines]


def _row(cards: Cards, timeline: Timeline) -> RectangleRowData:
    node, number = timeline.node, timeline.node.number
    report(number / len(cards.timelines), "Filling the table")
    source = f"{m(node.parent)}, ${cards.label(number).text}$" if node.parent else ""
    solution = ("", "") if node.bound == INF else (cards.bound(number), cards.point(number).replace("\n", " "))
    fates: list[tuple[int, str, bool, str]] = []
    for step in cards.change_steps(number):
        fate = cards.fate(number, step) or "split"
        if cards.is_best(number, step) and "★" not in fate:
            fate = f"★ {fate}"
        fates.append((step, cards.state(number, step), timeline.appearance(step).current, to_html(fate)))
    return {"cells": [m(node), *map(to_html, (source, *solution))], "fates": fates}


def number_line_data(history: History) -> list[NumberLineData]:
    return [
        {
            "since": line.since,
            "title": to_html(line.title),
            "ends": [(end.kind, round(end.at, 4), to_html(end.words)) for end in line.ends],
        }
        for line in number_lines(history)
    ]

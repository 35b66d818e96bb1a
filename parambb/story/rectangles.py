"""The table of rectangles: one row for each that a search bounded."""

from parambb.model import exact
from parambb.story.history import History
from parambb.story.naming import m, origin
from parambb.story.search import fate_words
from parambb.story.text import MAX_LISTED, Text, box, num, plain, vector

HEADINGS = ("", "from", "rectangle", "$μ(M)$", "$t$", "fate")


def rectangle_rows(history: History) -> list[tuple[Text, ...]]:
    """For reading, under HEADINGS. Long vectors are cut short."""
    problem = history.run.problem
    return [
        (
            m(node),
            f"{m(node.parent)}, ${origin(problem, node)}$" if node.parent else "",
            f"${box(node.rectangle, MAX_LISTED)}$",
            f"${num(node.bound)}$",
            f"${vector(node.t)}$" if node.t else "",
            _fate(history, node.number),
        )
        for node in history.run.nodes
    ]


def rectangle_records(history: History) -> list[list[str]]:
    """For a spreadsheet, headings first: every number exact, and nothing cut short."""
    records = [["name", "parent", "split", "rectangle", "bound", "t", "fate"]]
    for node in history.run.nodes:
        parent, split = f"M{node.parent.number}" if node.parent else "", plain(origin(history.run.problem, node))
        t = "" if node.t is None else f"({', '.join(map(exact, node.t))})"
        fate = plain(_fate(history, node.number))
        records.append([f"M{node.number}", parent, split, str(node.rectangle), exact(node.bound), t, fate])
    return records


def _fate(history: History, number: int) -> Text:
    timeline = history.timelines[number]
    found = f"$γ = {num(history.states[timeline.starred].gamma)}$. " if timeline.starred < history.length else ""
    return found + fate_words(history.run.problem, timeline)

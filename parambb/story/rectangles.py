"""What is known of each rectangle and what became of it, in words and as a table."""

from parambb.model import INF, Vector, exact, is_finite
from parambb.story.history import History, Timeline
from parambb.story.naming import m, mu, origin, point
from parambb.story.room import MAX_LINE, first_fitting
from parambb.story.text import MAX_LISTED, Text, box, plain

HEADINGS = ("", "from", "rectangle", "$μ(M)$", "$t$", "fate")


def node_words(history: History, timeline: Timeline) -> Text:
    """What is known of a rectangle once it is bounded."""
    problem, node = history.run.problem, timeline.node
    known = ""
    if is_finite(node.bound):
        known = f": {mu(history.sense, node)}" + (f", $t = {point(problem, node.t)}$" if node.t else "")
    edges = f"${m(node)} = {box(node.rectangle)}$"
    return first_fitting(f"{edges}{known}.", f"{m(node)}{known}.", f"{edges}.", room=MAX_LINE - 30)


def fate_words(history: History, timeline: Timeline) -> Text:
    """What became of a rectangle in the end."""
    sense = history.sense
    if timeline.reason == "bound":
        assert timeline.deletion
        rounds = "" if timeline.rounded is None else f"rounded, ${sense.num(timeline.rounded)}$ "
        compared = f"{rounds}${sense.no_better} γ" if rounds else f"$μ {sense.no_better} γ"
        return f"Bound: {compared} = {sense.num(timeline.deletion.gamma)}$."
    if timeline.reason:
        return f"{history.reason_word(timeline).title()}."
    if timeline.halves:
        return f"Split at ${origin(history.run.problem, timeline.halves[0])}$."
    return "Unbounded." if timeline.node.bound == -INF and timeline.starred < history.length else "Still open."


def rectangle_rows(history: History) -> list[tuple[Text, ...]]:
    """The table of rectangles for reading, under HEADINGS. Long vectors are cut short."""
    problem, rows = history.run.problem, list[tuple[Text, ...]]()
    for timeline in history.timelines:
        node = timeline.node
        source = f"{m(node.parent)}, ${origin(problem, node)}$" if node.parent else ""
        bound = "" if node.bound == INF else f"${history.sense.num(node.bound)}$"
        t = f"${point(problem, node.t)}$" if node.t else ""
        rows.append((m(node), source, f"${box(node.rectangle, MAX_LISTED)}$", bound, t, _fate(history, timeline)))
    return rows


def rectangle_records(history: History) -> list[list[str]]:
    """The same table for a spreadsheet, headings first: every number exact, and nothing cut short."""
    records = [["name", "parent", "split", "rectangle", "bound", "t", "fate", "y"]]
    for timeline in history.timelines:
        node = timeline.node
        parent, split = f"M{node.parent.number}" if node.parent else "", plain(origin(history.run.problem, node))
        bound = "" if node.bound == INF else exact(history.sense.value(node.bound))
        t, fate, y = _exact(node.t), plain(_fate(history, timeline)), _exact(node.y)
        records.append([f"M{node.number}", parent, split, str(node.rectangle), bound, t, fate, y])
    return records


def _exact(values: Vector | None) -> str:
    return f"({', '.join(map(exact, values))})" if values else ""


def _fate(history: History, timeline: Timeline) -> Text:
    if timeline.starred == history.length:
        return fate_words(history, timeline)
    gamma = f"$γ = {history.sense.num(history.states[timeline.starred].gamma)}$."
    if timeline.reason == "integer":
        return f"{history.reason_word(timeline).title()}: {gamma}"
    return f"{gamma} {fate_words(history, timeline)}"

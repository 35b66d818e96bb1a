"""Where to look: a sentence for each picture that shows a step's reason, said while that picture's tab is open."""

from collections.abc import Iterator

from parambb.model import INF, Problem, is_finite, is_integer
from parambb.solver.search_events import Bounded, Deleted, Divided, SearchBegun, SearchEvent, Tested, Updated
from parambb.story.history import History
from parambb.story.naming import m, value_at
from parambb.story.text import Text

MAX_RECTANGLES = 31  # by then the viewer knows the pictures


def pointers(history: History, index: int) -> Iterator[tuple[str, Text]]:
    """(The key of a tab, the sentence.)"""
    problem, event, now = history.run.problem, history.run.events[index], history.states[index]
    if now.rectangles > MAX_RECTANGLES or not problem.x:
        return
    if len(problem.variables) == 2 or len(problem.x) == 2:
        yield "rectangles", _in_the_plane(history, problem, event)
    yield "ranges", _in_the_ranges(event)
    if isinstance(event, Updated) and now.incumbent and -INF < now.lowest < now.gamma:
        yield "tree", "The number line shows that gap."


def _in_the_plane(history: History, problem: Problem, event: SearchEvent) -> Text:
    has_line = len(problem.variables) == 2 and any(problem.costs)
    match event:
        case SearchBegun() if history.run.nodes and history.run.nodes[0].t is not None:
            return "Inside $H$ the relaxation is blue."
        case Bounded(nodes=nodes):
            solved = [node for node in nodes if is_finite(node.bound) and node.bound == value_at(problem, node)]
            if missing := [node for node in nodes if node.t is None and node.parent]:
                return "In the plane it has no blue part." if missing == [nodes[-1]] else ""
            if has_line and len(solved) == len(nodes):
                if len(nodes) == 1:
                    return "There the dashed objective last touches the blue region."
                return "At each ◆ the dashed objective last touches that half."
        case Tested(points=(), nodes=nodes) if len(problem.x) == 2 and any(node.t for node in nodes):
            return "In the plane, ◆ lies between the integer points."
        case Tested(improved=best) if best:
            return "The ★ marks the best point."
        case Divided():
            return "The strip between them holds none." if _cuts_t_out(event) else ""
        case Deleted(nodes=nodes) if has_line:
            beaten = [node for node in nodes if event.gamma < node.bound < INF and node.t and not is_integer(node.t)]
            if len(beaten) == 1 and beaten[0].bound == value_at(problem, beaten[0]):
                return f"The ◆ of {m(beaten[0])} falls short of the line through ★."
    return ""


def _in_the_ranges(event: SearchEvent) -> Text:
    if isinstance(event, Tested) and not event.points and any(node.t for node in event.nodes):
        return "In the ranges, each fraction is a marked ◆."
    return ""


def _cuts_t_out(event: Divided) -> bool:
    assert event.node.t is not None
    return bool(event.split.at < event.node.t[event.split.axis] < event.split.at + 1)

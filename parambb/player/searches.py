"""Playbacks of Algorithm 2: a search, or a game of “you choose”."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from parambb.analysis.background import in_background
from parambb.analysis.highs import Verdict, check
from parambb.figures import Panel, search_panels, sketched_panels
from parambb.figures.cards import Cards
from parambb.figures.sketch import opening_steps
from parambb.formats import write_csv
from parambb.model import floor
from parambb.player.game import Game
from parambb.player.payload import Extras, NodeData, OpenRectangleData, PlaybackData, TurnData
from parambb.player.playback import Action, Playback, panels_data
from parambb.player.search_views import number_line_data, table_rows
from parambb.player.walks import USE_OF_BOUND
from parambb.solver import Options, SearchRun
from parambb.solver.progress import report
from parambb.solver.search_events import Stopped
from parambb.story.history import History, Timeline
from parambb.story.naming import axis_name, cuts, m, point
from parambb.story.outcome import verdict_fact
from parambb.story.problem import RowsThatMatter, statement
from parambb.story.rectangles import fate_words, node_words, rectangle_records
from parambb.story.search.steps import search_steps, step_fact
from parambb.story.sense import Sense, min_form
from parambb.story.step import Step
from parambb.story.text import Text, count, tinted, to_html


def search_playback(run: SearchRun, verdict: Verdict | None = None, axes: Sequence[int] | None = None) -> Playback:
    cards = Cards(history := History(run))
    steps = _warned(search_steps(history, verdict), run.end)
    return _playback(cards, steps, axes, search_panels(history, axes, cards))


@contextmanager
def checked_search(
    run: SearchRun, axes: Sequence[int] | None = None, opened: Callable[[PlaybackData], None] | None = None
) -> Iterator[PlaybackData]:
    """The search, packed. HiGHS works on it meanwhile, and its verdict joins the last step as the block ends.

    `opened` is given it early, with the figures of only its opening steps.
    """
    verdict = None if run.end.status == "limit" else in_background(partial(check, run))
    cards = Cards(history := History(run))
    panels, sketches = sketched_panels(cards, axes)
    packed = _playback(cards, _warned(search_steps(history, None), run.end), axes, []).packed()
    if opened:
        drawn = opening_steps(history.length)
        opened({**packed, "panels": panels_data(panels, drawn), "drawn": drawn})
    for sketch in sketches:
        sketch.finished()
    packed["panels"] = panels_data(panels)
    yield packed
    if verdict:
        packed["steps"][-1]["facts"].append(to_html(verdict_fact(verdict.result())))


def game_playback(
    run: SearchRun,
    game: Game,
    by_rules: Stopped,
    verdict: Verdict | None,
    axes: Sequence[int] | None,
    rules: Options | None = None,
) -> Playback:
    """`rules` are the options that the game is played under, and `by_rules` is how their own search ends."""
    cards = Cards(history := History(run))
    moves = len(game.moves) if game.finish else len(game.moves) + 1
    panels, last = search_panels(history, axes, cards), history.length - 1
    playback = _playback(cards, search_steps(history, verdict, moves, rules), axes, panels)
    steps = list(playback.steps if game.waits(run) else _warned(playback.steps, run.end))
    theirs = f"more than {by_rules.rectangles:,}" if by_rules.status == "limit" else f"{by_rules.rectangles:,}"
    if game.waits(run):
        waiting = [timeline for timeline in history.timelines if timeline.closed > last and not timeline.halves]
        steps[-1] = replace(steps[-1], words=_turn_words(history, waiting), facts=(step_fact(history.states[-1]),))
        playback.extras["turn"] = _turn(history, game, waiting)
    playback.steps = [
        replace(step, facts=(*step.facts, f"You: {count(now.rectangles, 'rectangle')}. The algorithm: {theirs}"))
        for step, now in zip(steps, history.states, strict=True)
    ]
    playback.actions = list(_game_actions(game, run))
    return playback


def _turn_words(history: History, waiting: list[Timeline]) -> Text:
    node = waiting[0].node if len(waiting) == 1 else None
    if node and node.t:
        t = point(history.run.problem, node.t)
        return f"Your turn. Only {m(node)} is open, with $t = {t}$. Where do you cut it?"
    return "Your turn. Which rectangle, and where do you cut it?"


def _turn(history: History, game: Game, waiting: list[Timeline]) -> TurnData:
    problem, by_bound = history.run.problem, sorted(waiting, key=lambda timeline: timeline.node.bound)
    return {
        "moves": str(game),
        "lands": history.length + 1,
        "axes": [to_html(axis_name(problem, axis)) for axis in range(len(problem.x))],
        "binary": [problem.variables[j].is_binary for j in problem.x],
        "open": [_open(history.sense, timeline) for timeline in by_bound],
    }


def _game_actions(game: Game, run: SearchRun) -> Iterator[Action]:
    yield Action("Leave the game", {"moves": ""})
    if game.moves or game.finish:
        before = Game(game.moves if game.finish else game.moves[:-1])
        yield Action("Undo", {"moves": str(before), "step": -1})
    if game.waits(run):
        yield Action("Let the algorithm finish", {"moves": str(replace(game, finish=True)), "step": -1})


def _playback(cards: Cards, steps: Iterable[Step], axes: Sequence[int] | None, panels: list[Panel]) -> Playback:
    history, run = cards.history, cards.history.run
    rows = RowsThatMatter(run.problem)
    nodes = [_node(history, timeline, rows) for timeline in history.timelines]
    csv = write_csv(rectangle_records(history))
    extras: Extras = {"nodes": nodes, "use": USE_OF_BOUND[run.options.bound], "csv": csv}
    extras["rectangles"], extras["number_lines"] = table_rows(cards), number_line_data(history)
    extras["swapped"] = tuple(axes or ()) == (1, 0)
    actions = [Action("You choose", {"moves": str(Game()), "step": -1})] if len(nodes) > 1 else []
    translation = min_form(run.problem) if history.sense.is_paper else ""
    return Playback(
        "search",
        "Algorithm 2",
        steps,
        panels,
        actions,
        extras,
        statement(run.problem),
        block=[tinted(translation, "muted")] if translation else [],
        aside="number-line" if nodes else None,
    )


def _node(history: History, timeline: Timeline, rows: RowsThatMatter) -> NodeData:
    report(timeline.node.number / len(history.timelines), "Describing the rectangles")
    return {
        "name": m(timeline.node),
        "words": to_html(node_words(history, timeline)),
        "fate": to_html(fate_words(history, timeline)),
        "since": timeline.bounded,
        "settled": min(timeline.closed, timeline.chosen + 1, history.length - 1),
        "adds": list(map(to_html, cuts(history.run.problem, timeline.node))),
        "rows": rows.of(timeline.node),
    }


def _warned(steps: Iterable[Step], end: Stopped) -> Iterator[Step]:
    rest = iter(steps)
    first = next(rest)
    warning = f"This run is cut short, at {count(end.rectangles, 'rectangle')}"
    yield replace(first, facts=(*first.facts, warning)) if end.status == "limit" else first
    yield from rest


def _open(sense: Sense, timeline: Timeline) -> OpenRectangleData:
    node, box = timeline.node, timeline.node.rectangle
    assert node.t is not None
    edges = [[str(u), str(v), str(min(floor(t), v - 1))] for u, v, t in zip(box.lower, box.upper, node.t, strict=True)]
    return {"node": node.number, "label": to_html(f"{m(node)}: {sense.num(node.bound)}"), "edges": edges}

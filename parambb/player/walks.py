"""Playbacks of Algorithm 1: one for each of its uses on a rectangle."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias, cast, get_args

from parambb.figures import walk_panels
from parambb.figures.geometry import real
from parambb.figures.moments import explored
from parambb.figures.panel import Panel, View
from parambb.model import ONE, ZERO, Problem, Q, Rectangle
from parambb.player.payload import Extras, TableData
from parambb.player.playback import Action, Playback
from parambb.solver import Options, WalkRun, walk
from parambb.solver.meter import Meter
from parambb.solver.node import Node
from parambb.solver.runs import pieces_found
from parambb.solver.walk_events import Decided, SideBegun, Solved, Traced, WalkEnded
from parambb.story.problem import statement
from parambb.story.rules import WalkOfBound
from parambb.story.step import Step
from parambb.story.tableau import Table, piece_tables, solved_table
from parambb.story.text import num, to_html
from parambb.story.walk import explore_step, rectangle_name, walk_steps

Use: TypeAlias = Literal["published", "climb", "cost-gap", "trace", "explore"]
USES: tuple[Use, ...] = get_args(Use)
USE_OF_BOUND = cast(dict[str, Use], WalkOfBound())


@dataclass(frozen=True)
class Subject:
    """What Algorithm 1 is run on: H, another rectangle, or a node of a search with these options."""

    problem: Problem
    where: Rectangle | Node
    options: Options
    name: str = "H"
    start: Q = ZERO  # of the climb

    def run(self, use: Use, meter: Meter | None = None) -> WalkRun:
        options = replace(self.options, bound="cost-gap" if use == "cost-gap" else "published")
        if use == "climb" and self.options.bound == "tien-muu":
            options = self.options  # so that it starts from the very solution that the search had
        start = self.start if use == "climb" else ONE
        rest = use == "trace"
        return walk(self.problem, self.where, options, start=start, trace_rest=rest, name=self.name, meter=meter)

    def playback(self, use: Use) -> Playback:
        return walk_playback(self, self.run(use), use)


def use_of(run: WalkRun) -> Use:
    if run.gap or run.start != ONE:
        return "cost-gap" if run.gap else "climb"
    return "trace" if isinstance(run.events[-1], Traced) else "published"


def walk_playback(subject: Subject, run: WalkRun, use: Use) -> Playback:
    node = subject.where.number if isinstance(subject.where, Node) else None
    key, heading = f"{'H' if node is None else node}:{use}", f"Algorithm 1 on ${rectangle_name(run)}$"
    actions = _actions(subject, run, use, node)
    if use != "explore" or not run.pieces:
        *curves, side = walk_panels(run)
        panels = [*curves, Panel((*side.tabs, View("tableau", "Tableau")))]
        tables = [list(map(_table, pages)) for pages in _tables(run)]
        return Playback(key, heading, _with_keys(run), panels, actions, {"tables": tables}, statement(run.problem))
    moments = explored(run)
    stops = [(m.lam, list({piece.s: piece for piece in m.active}.values())) for m in moments if m.lam is not None]
    lambdas = [lam for lam, _ in stops]
    extras: Extras = {"lambdas": list(map(real, lambdas)), "opening": lambdas.index(ONE)}
    steps = [explore_step(run, lam, pieces) for lam, pieces in stops]
    return Playback(key, heading, steps, walk_panels(run, moments), actions, extras, statement(run.problem))


def _with_keys(run: WalkRun) -> Iterator[Step]:
    """What a grey mark means is said in the step that draws it."""
    keys = {Solved: "Cost plane: grey is all that $Q₁$ allows", SideBegun: "Grey curves: before narrowing"}
    for event, step in zip(run.events, walk_steps(run), strict=True):
        yield replace(step, facts=(*step.facts, keys[type(event)])) if type(event) in keys else step


def _actions(subject: Subject, run: WalkRun, use: Use, node: int | None) -> list[Action]:
    ended = next(step for step, event in enumerate(run.events) if isinstance(event, WalkEnded))
    labels: dict[Use, str] = {
        "published": "As published",
        "climb": f"Climb from {num(subject.start)}",
        "cost-gap": "Cost gap (ours)",
    }
    shown = "published" if use == "trace" else use
    actions = [
        Action(
            label,
            {"node": node, "use": other},
            current=other == shown,
            suggested=use == "published" != other,
            under_panel=True,
        )
        for other, label in labels.items()
    ]
    if use == "published" and len(run.pieces) > len({p for event in run.events for p in pieces_found(event)}):
        actions.append(Action("Trace the rest", {"node": node, "use": "trace", "step": ended + 1}, since=ended))
    if run.pieces:
        exploring = use == "explore"
        actions.append(Action("Explore λ", {"node": node, "use": "explore"}, 0 if exploring else ended, exploring))
    return [Action("◂ The tree", {}), *actions] if node is not None else actions


def _table(table: Table) -> TableData:
    return {
        "caption": to_html(table.caption),
        "cells": [list(map(to_html, row)) for row in table.cells],
        "basics": table.basics,
        "column": table.column,
        "row": table.row,
        "key": to_html(table.key),
    }


def _tables(run: WalkRun) -> list[list[Table]]:
    """A step that only judges a piece shows the tableau where that piece ends; the others keep the last one."""
    tables: list[list[Table]] = []
    for event in run.events:
        pages = [page for piece in pieces_found(event)[::-1] for page in piece_tables(piece)]
        if isinstance(event, Solved):
            pages = [solved_table(event.tableau)]
        elif isinstance(event, Decided):
            pages = list(piece_tables(event.piece))[-1:]
        tables.append(pages or (tables[-1][-1:] if tables else []))
    return tables

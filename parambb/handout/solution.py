"""The worked solution of either algorithm."""

from collections.abc import Iterator

from parambb.handout.page import heading, paper_terms, statement, uses_paper_terms
from parambb.handout.search_solution import worked_search
from parambb.handout.walk_solution import curves, worked_walk
from parambb.handout.words import tex
from parambb.problems.exercises import needs_curves
from parambb.solver import Options, SearchRun, WalkRun, walk
from parambb.solver.meter import TimeUpError
from parambb.solver.progress import EXTRAS, WatchedMeter, as_part


def worked_solution(run: SearchRun | WalkRun, as_asked: bool = False) -> Iterator[str]:
    """`as_asked` keeps it to what the run's exercise sheet asks for."""
    problem = run.problem
    if isinstance(run, WalkRun):
        yield from [heading(problem, "Worked solution", 1), *statement(problem, exercise=False), paper_terms(problem)]
        yield from worked_walk(run)
        return
    mixed_by_the_paper = bool(problem.x and problem.y) and run.options.preset == "paper"
    with_curves = needs_curves(problem, run.options) or (mixed_by_the_paper and not as_asked)
    yield from [heading(problem, "Worked solution", 2, run.options), *statement(problem, exercise=False)]
    if with_curves or uses_paper_terms(run.options):
        yield paper_terms(problem)
    yield from worked_search(run)
    if with_curves and run.nodes:
        yield from _curves_on_h(run)


def _curves_on_h(run: SearchRun) -> Iterator[str]:
    h, options, meter = run.nodes[0].rectangle, Options(root=run.options.root), WatchedMeter(run.options.time_limit)
    try:
        with as_part(0, EXTRAS):
            meter.check()
            parts = list(curves(walk(run.problem, h, options, trace_rest=True, name="H", meter=meter)))
    except TimeUpError:
        parts = [tex("The time ran out while the curves of Algorithm 1 on $H$ were being traced.")]
    yield from parts

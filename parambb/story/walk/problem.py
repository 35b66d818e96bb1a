"""The problem as it stands beside Algorithm 1: with its slacks, its min form, and how λ shares out the cost."""

from collections.abc import Sequence

from parambb.model import Problem, Q
from parambb.solver import WalkRun
from parambb.story.naming import axis_name
from parambb.story.problem import Statement, statement
from parambb.story.sense import min_form_formula
from parambb.story.text import Text, box, num, shown, strong, tinted, with_signs
from parambb.story.walk.columns import copy_names, slack_names
from parambb.story.walk.ratios import RatioTest
from parambb.story.walk.states import WalkState
from parambb.story.walk.wording import rectangle_name

LONGEST_SUM = 15  # characters; a longer cᵀx is not written out
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def walk_statement(run: WalkRun) -> Statement:
    problem = run.problem
    notes = [
        f"${slack} = 0$" if row.lower == row.upper else f"slack ${slack}$"
        for row, slack in zip(problem.rows, slack_names(problem), strict=True)
    ]
    return statement(problem, notes, _domain(run) if problem.x else "")


def _domain(run: WalkRun) -> Text:
    """With any stated bound that cuts into the rectangle, as one can when H is rounded outward."""
    problem, rectangle, cuts = run.problem, run.rectangle, []
    for axis, variable in enumerate(problem.variables[j] for j in problem.x):
        if variable.lower is not None and variable.lower > rectangle.lower[axis]:
            cuts.append(f", ${axis_name(problem, axis)} ≥ {num(variable.lower)}$")
        if variable.upper is not None and variable.upper < rectangle.upper[axis]:
            cuts.append(f", ${axis_name(problem, axis)} ≤ {num(variable.upper)}$")
    names = [axis_name(problem, axis) for axis in range(len(problem.x))]
    is_plain = len(names) > 3 or all(v.name.startswith("x") == v.integer for v in problem.variables)
    x = "$x$" if is_plain else ", ".join(f"${called}$" for called in names)
    edges = box(rectangle)
    if len(names) > 3 and len(set(zip(rectangle.lower, rectangle.upper, strict=True))) == 1:
        edges = edges.partition("×")[0] + str(len(names)).translate(_SUPERSCRIPTS)
    return f"{x} integer in ${rectangle_name(run)} = {edges}${''.join(cuts)}"


def sharing(run: WalkRun) -> list[Text]:
    """The lines under the statement."""
    problem = run.problem
    in_t = _sum(problem.c, copy_names(problem))
    in_x = _sum(problem.c, [axis_name(problem, axis) for axis in range(len(problem.x))])
    if max(len(shown(in_t)), len(shown(in_x))) > LONGEST_SUM or not any(problem.c):
        in_t, in_x = "cᵀt", "cᵀx"
    are_crossed = any(variable.name.startswith("y" if variable.integer else "x") for variable in problem.variables)
    return [
        *([f"{strong('Min form:', '')} $f =$ {f}"] if (f := min_form_formula(problem)) else []),
        *([tinted("$x$: integer variables; $y$: the rest", "muted")] if are_crossed else []),
        strong("$λ$ shares out the cost of $x$", ""),
        tinted(f"$μ₁ = min λ{in_t}{' + dᵀy' if problem.y else ''}$", "lower"),
        tinted("over the rows, $t$ a real copy of $x$", "muted"),
        tinted(f"$μ₂ = min (1 − λ){in_x}$", "upper"),
        tinted(f"over ${rectangle_name(run)}$ alone, $x$ integer", "muted"),
    ]


def _sum(costs: Sequence[Q], names: list[Text]) -> Text:
    """The costs times the names, in brackets, to stand as a factor."""
    terms = ((cost, _term(abs(cost), called)) for cost, called in zip(costs, names, strict=True) if cost)
    return f"({' '.join(with_signs(terms))})"


def _term(size: Q, called: Text) -> Text:
    if size == 1:
        return called
    factor = num(size) if size.denominator == 1 else f"({num(size)})"
    is_word = len(shown(called).rstrip("′₀₁₂₃₄₅₆₇₈₉")) > 1
    return f"{factor} {called}" if is_word else factor + called


def rows_that_matter(problem: Problem, states: Sequence[WalkState]) -> list[list[int]]:
    """By step, for a problem too long to be shown whole: the rows whose slacks are outside the basis."""
    by_step, first_slack = [list[int]()], len(problem.variables)
    for state in states:
        if state.active:
            nonbasic = RatioTest.of(state.active[-1]).basis.tableau.nonbasic
            by_step.append([k - first_slack for k in nonbasic if k >= first_slack])
        else:
            by_step.append(by_step[-1])
    return by_step[1:]

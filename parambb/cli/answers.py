"""What a command has to say, both as JSON and in words."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Context
from typing import Any

from parambb.model import INF, Extended, Problem, Q, exact, is_finite
from parambb.solver import SearchRun, WalkRun
from parambb.solver.enclosure import BoundNeededError, Enclosure
from parambb.story.sense import Sense

BAD_INPUT, AT_LIMIT = 2, 3
NO_RESULT: dict[str, Any] = dict.fromkeys(["lambda_star", "x", "t", "y"])


@dataclass(frozen=True)
class Answer:
    fields: dict[str, Any] = field(default_factory=dict)  # the JSON object
    lines: list[str] = field(default_factory=list)
    code: int = 0
    notes: tuple[str, ...] = ()  # what the reader assumed
    steps: Iterable[str] | None = None
    failed: bool = False  # then the lines go to standard error


def failure(message: str, at_limit: bool = False) -> Answer:
    status, code = ("limit", AT_LIMIT) if at_limit else ("error", BAD_INPUT)
    fields: dict[str, Any] = {"status": status, "objective": None, "values": {}, "rectangles": 0, "message": message}
    return Answer(fields, [f"parambb: {message}"], code, failed=True)


def bound_needed(error: BoundNeededError) -> Answer:
    """A failure that still gives the best point known."""
    answer, problem = failure(str(error)), error.problem
    if error.point is None:
        return answer
    values = {variable.name: exact(value) for variable, value in zip(problem.variables, error.point, strict=True)}
    objective = exact(problem.own_sense(problem.f(error.point)))
    return replace(answer, fields=answer.fields | {"objective": objective, "values": values})


def searched(run: SearchRun) -> Answer:
    problem, end = run.problem, run.end
    point = run.point if run.objective is not None else None
    values = {variable.name: value for variable, value in zip(problem.variables, point or (), strict=False)}
    fields = {
        "status": end.status,
        "objective": None if run.objective is None else exact(run.objective),
        "values": {name: exact(value) for name, value in values.items()},
        "rectangles": end.rectangles,
        "pivots": end.pivots,
        "best_bound": exact(problem.own_sense(end.lowest_bound)),
    }
    width = max(map(len, values), default=0)
    lines = [*_outcome(run), *(f"  {name:<{width}} = {_readable(value)}" for name, value in values.items())]
    if end.rectangles:
        lines.append(f"Rectangles bounded: {end.rectangles:,}. Pivots: {end.pivots:,}.")
    if end.status == "limit":
        fields["message"] = lines[0]
    return Answer(fields, lines, AT_LIMIT if end.status == "limit" else 0, problem.notes)


def _outcome(run: SearchRun) -> list[str]:
    problem, end = run.problem, run.end
    name = f"{problem.objective_name} = " if problem.objective_name else ""
    best = None if run.objective is None else f"{name}{_readable(run.objective)}"
    match end.status:
        case "optimal":
            return [f"Optimal: the {Sense.own(problem).optimum} is {best}"]
        case "infeasible" | "unbounded":
            why = replace(run.enclosure, row=end.indivisible) if end.indivisible else run.enclosure
            return [no_optimum(problem, why, end.status == "unbounded")]
        case "limit":
            flag = "--time-limit" if end.limit == "time" else "--max-rectangles"
            lines = [f"Stopped at the limit on {end.limit}, with no proof yet. Raise {flag} to go on."]
            if is_finite(end.lowest_bound):
                lines.append(f"No feasible point is better than {_readable(problem.own_sense(end.lowest_bound))}.")
                if end.incumbent:
                    lines.append(f"The gap is {_readable(end.incumbent.value - end.lowest_bound)}.")
            if best:
                return [*lines, f"The best found is {best}"]
            return [*lines, "No feasible point has been found."]


def no_optimum(problem: Problem, enclosure: Enclosure, unbounded: bool) -> str:
    if unbounded:
        way = Sense.own(problem).improves
        return f"Unbounded: there is a feasible point from which the objective {way} without end."
    if enclosure.axis is not None:
        low, high = (enclosure.ends[enclosure.axis, upper].value for upper in (False, True))
        name = problem.variables[problem.x[enclosure.axis]].name
        return f"Infeasible: {name} must be at least {low} and at most {high}, and no integer is."
    if enclosure.row:
        return f"Infeasible: no integers satisfy row {enclosure.row.name} along with the other constraints."
    return f"Infeasible: no point {'with integer x ' if problem.x else ''}meets all the constraints."


def walked(run: WalkRun) -> Answer:
    problem = run.problem
    breakpoints = [exact(lam) for lam in run.breakpoints]
    fields = {"bound": exact(run.bound), "breakpoints": breakpoints, "cases": run.cases} | _result_fields(run)
    kind = "Cost-gap bound (our extension of the paper)" if run.gap else "Bound"
    lines = [f"H = {run.rectangle}", f"{kind}: {_readable(run.bound)}"]
    if run.bound == INF:
        if run.cases:
            lines.append("The LP has points, but none at a cost that an integer x can have.")
        lines.append("So the problem has no feasible point.")
    elif run.bound == -INF:
        lines.append("The relaxation is unbounded, so the problem is unbounded or infeasible.")
    elif not (sense := Sense.own(problem)).is_paper:
        limit = f"{sense.at_best} {_readable(problem.own_sense(run.bound))}"
        lines.append(f"That is in the paper's form, minimised and with no constant. Your objective is {limit}.")
    lines += _result_lines(run)
    if run.pieces:
        lines.append(f"Breakpoints of μ1: {', '.join(breakpoints) or 'none'}")
    if run.cases:
        lines.append(f"Cases: {', '.join(case.capitalize().replace('-', ' ') + ')' for case in run.cases)}")
    return Answer(fields, lines, notes=problem.notes)


def _result_fields(run: WalkRun) -> dict[str, Any]:
    """λ* and the triple, by the variables' names."""
    if (result := run.result) is None:
        return NO_RESULT

    def named(positions: tuple[int, ...], values: Iterable[Q | int]) -> dict[str, str]:
        return {run.problem.variables[j].name: str(value) for j, value in zip(positions, values, strict=True)}

    x, y = run.problem.x, run.problem.y
    triple = {"x": None if result.x is None else named(x, result.x), "t": named(x, result.t), "y": named(y, result.y)}
    return {"lambda_star": exact(result.lam)} | triple


def _result_lines(run: WalkRun) -> list[str]:
    if (result := run.result) is None:
        return []
    parts = {"x": result.x, "t": result.t, "y": result.y}
    triple = ", ".join(f"{letter} = ({', '.join(map(str, values))})" for letter, values in parts.items() if values)
    where = "Remark 2 ends the walk at λ" if result.cut_short else "It is reached at λ*"
    return [f"{where} = {_readable(result.lam)}" + (f", with {triple}" if triple else "")]


def settled_without_h(problem: Problem, enclosure: Enclosure) -> Answer:
    """The answer of `bound` where looking for H has settled the problem."""
    unbounded = enclosure.verdict == "unbounded"
    bound = exact(-INF if unbounded else INF)
    message = f"{no_optimum(problem, enclosure, unbounded)} So there is no rectangle H for Algorithm 1 to work on."
    fields = {"bound": bound, "breakpoints": [], "cases": [], **NO_RESULT, "message": message}
    return Answer(fields, [f"Bound: {bound}", message], notes=problem.notes)


def _readable(value: Extended) -> str:
    """Exact, and as a decimal too where that helps: "80/3 ≈ 26.66666667", "245/2 = 122.5"."""
    if not is_finite(value) or value.denominator == 1:
        return exact(value)
    decimal = Context(prec=10).divide(int(value.numerator), int(value.denominator))
    is_same = decimal.as_integer_ratio() == (value.numerator, value.denominator)
    return f"{value} {'=' if is_same else '≈'} {decimal:g}"

"""How a search ended, in the user's own names and sense, and why that is proved."""

from parambb.analysis.highs import Verdict
from parambb.model import is_finite
from parambb.model.description import glosses
from parambb.solver import SearchRun
from parambb.story.enclosure import enclosure_words
from parambb.story.naming import assignments
from parambb.story.text import MAX_LISTED, Text, count, listed, name, num, quoted, vector


def outcome_words(run: SearchRun) -> Text:
    problem, end = run.problem, run.end
    if run.enclosure.h is None:
        return enclosure_words(problem, run.enclosure)
    if end.status == "infeasible":
        return (
            "No rectangle is left, and no integer point was found: (P) is infeasible. Every integer point of $H$ "
            "lies in a deleted rectangle, and each of those had the bound $+∞$."
        )
    if end.status == "unbounded":
        assert end.incumbent
        point = f"$x = {vector(end.incumbent.x)}$ is feasible" if problem.x else "There is a feasible point"
        return (
            f"(P) is unbounded. {point}, and the bound $−∞$ says that from there the continuous variables can "
            "improve the objective without end. Is a constraint or a bound missing?"
        )
    if end.status == "limit":
        return _limit(run)
    assert run.point is not None and run.objective is not None
    objective = (
        f"${name(problem.objective_name)} = {num(run.objective)}$"
        if problem.objective_name
        else f"${num(run.objective)}$"
    )
    few = len(run.point) <= MAX_LISTED
    values = assignments(problem, run.point, zeros=few)
    where = f"at {listed(values[:MAX_LISTED], len(values))}" if values else "with every variable at 0"
    return (
        f"No rectangle is left, so the {'maximum' if problem.maximize else 'minimum'} is {objective}, {where}"
        f"{', the rest 0' if 0 < len(values) < len(run.point) else ''}. It is proved: every integer point of $H$ "
        f"lies in a deleted rectangle, whose bound shows that it cannot beat $γ = {num(end.lowest_bound)}$."
    )


def _limit(run: SearchRun) -> Text:
    problem, end = run.problem, run.end
    how = "runs out of time, or is stopped" if end.limit == "time" else "stops at its limit"
    words = f"The search {how}, after {count(end.rectangles, 'rectangle')}. "
    if run.objective is None:
        words += "It has found no feasible point yet. "
    else:
        words += f"The best point so far has the value ${num(run.objective)}$, not yet proved optimal. "
    if is_finite(end.lowest_bound):
        words += f"None can be {'above' if problem.maximize else 'below'} ${num(problem.own_sense(end.lowest_bound))}$"
        words += f", so the gap is ${num(end.incumbent.value - end.lowest_bound)}$." if end.incumbent else "."
    return words


def outcome_facts(run: SearchRun, verdict: Verdict | None) -> tuple[Text, ...]:
    facts = [count(run.end.rectangles, "rectangle"), count(run.end.pivots, "pivot")] if run.end.rectangles else []
    if verdict:
        found = verdict.status if verdict.objective is None else f"{verdict.objective + 0:.10g}".replace("-", "−")
        opinion = {True: "✓ HiGHS agrees", False: "✕ HiGHS, in floating point, differs", None: "HiGHS"}
        facts.append(f"{opinion[verdict.agrees]}: {found}")
    if run.point and run.objective is not None:
        if run.problem.maximize or run.problem.constant:
            facts.append(f"In the paper's form, $f = {num(run.problem.f(run.point))}$")
        meanings = glosses(run.problem)
        chosen = ((meanings.get(run.problem.variables[j].name), run.point[j]) for j in run.problem.x[:MAX_LISTED])
        facts += [f"{quoted(meaning[:30])}: ${num(value)}$" for meaning, value in chosen if meaning and value]
        values = assignments(run.problem, run.point, zeros=False)
        facts += values if len(values) > MAX_LISTED or run.end.status == "limit" else []
    return tuple(facts)

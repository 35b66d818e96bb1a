"""How a search ended, in the user's own names and sense, and why that is proved."""

from parambb.analysis.highs import Verdict
from parambb.model import is_finite
from parambb.solver import SearchRun
from parambb.story.enclosure import enclosure_words, indivisible_words
from parambb.story.naming import assignments, assignments_within, integer_point
from parambb.story.room import MAX_LINE, MAX_SENTENCE, first_fitting, fits, sentences, with_remarks
from parambb.story.sense import Sense
from parambb.story.text import MAX_LISTED, Text, count, listed, name, num, quoted

MAX_VALUES = 75  # characters that a sentence gives to the best point


def outcome_words(run: SearchRun) -> Text:
    problem, end = run.problem, run.end
    if end.status == "limit":
        return _limit(run)
    if run.enclosure.h is None:
        return enclosure_words(problem, run.enclosure)
    if end.indivisible:
        return indivisible_words(problem, end.indivisible, "The search met its limit, but (P) is infeasible.")
    if end.status == "infeasible":
        return (
            "No rectangle is open, and no integer point was found: (P) is infeasible. Each integer point of $H$ "
            "lies in a rectangle that closed as infeasible."
        )
    if end.status == "unbounded":
        assert end.incumbent
        rest = "and from there the continuous variables can improve the objective without end. Is a constraint missing?"
        wordings = [f"{integer_point(problem, end.incumbent.x)} is feasible,"] if problem.x else []
        return first_fitting(*(f"(P) is unbounded. {w} {rest}" for w in [*wordings, "There is a feasible point,"]))
    return _optimal(run)


def _optimal(run: SearchRun) -> Text:
    assert run.end.incumbent and run.objective is not None
    own, told, label = Sense.own(run.problem), Sense.of(run.problem, run.options), run.problem.objective_name
    value = f"${name(label)} = {num(run.objective)}$" if label else f"${num(run.objective)}$"
    answer = f"the {own.optimum} is {value}"
    if told != own:
        answer = f"the least $f$ is ${told.num(run.end.incumbent.value)}$ and {answer}"
    words = first_fitting(f"No rectangle is open, so {answer}{_where(run)}.")
    proof = "That is proved: each integer point of $H$ is in a closed rectangle, where nothing beats it."
    return with_remarks(words, proof if run.problem.x else "", room=MAX_SENTENCE)


def _where(run: SearchRun) -> Text:
    """The best point, to end a sentence. Empty if it is too long, and then the facts give it."""
    assert run.point is not None
    values = assignments(run.problem, run.point, zeros=len(run.point) <= MAX_LISTED)
    if not values:
        return ", with every variable at 0"
    where = f", at {listed(values)}" + (", the rest 0" if len(values) < len(run.point) else "")
    return where if len(values) <= MAX_LISTED and fits(where, MAX_VALUES) else ""


def _limit(run: SearchRun) -> Text:
    end, own = run.end, Sense.own(run.problem)
    if run.enclosure.h is None:
        stop = enclosure_words(run.problem, run.enclosure)
    else:
        how = "runs out of time, or is stopped" if end.limit == "time" else "stops at its limit"
        stop = f"The search {how}, after {count(end.rectangles, 'rectangle')}."
    best = "It has found no feasible point yet."
    if end.incumbent:
        source = ", found while $H$ was sought," if end.incumbent is run.enclosure.point and end.rectangles else ""
        source = "" if run.options.incumbent else source
        best = f"The best point known{source} is worth ${own.num(end.incumbent.value)}$."
    if not is_finite(end.lowest_bound):
        return sentences(stop, best)
    gap = f", so the gap is ${num(end.incumbent.value - end.lowest_bound)}$" if end.incumbent else ""
    bound = f"None can be {own.better} ${own.num(end.lowest_bound)}$"
    return first_fitting(sentences(stop, best, f"{bound}{gap}."), sentences(stop, best, f"{bound}."))


def outcome_facts(run: SearchRun, verdict: Verdict | None) -> tuple[Text, ...]:
    facts = []
    if run.point and run.objective is not None and (run.end.status == "limit" or not _where(run)):
        facts.append(f"★ has {assignments_within(run.problem, range(len(run.point)), run.point, MAX_LINE - 8)}")
    if run.end.rectangles:
        facts += [count(run.end.rectangles, "rectangle"), count(run.end.pivots, "pivot")]
    if verdict:
        facts.append(verdict_fact(verdict))
    return tuple(facts)


def verdict_fact(verdict: Verdict) -> Text:
    found = verdict.status if verdict.objective is None else f"{verdict.objective + 0:.10g}".replace("-", "−")
    if verdict.our_fault:
        return f"✕ Our point fails an exact test: {quoted(verdict.our_fault)}"
    if verdict.highs_fault:
        return f"HiGHS says {found}, but its point fails an exact test: {quoted(verdict.highs_fault)}"
    if verdict.ours_better:
        return f"HiGHS says {found}, but our point passes an exact test, and beats that"
    opinion = {True: "✓ HiGHS agrees", False: "✕ HiGHS, in floating point, differs", None: "HiGHS"}
    return f"{opinion[verdict.agrees]}: {found}"

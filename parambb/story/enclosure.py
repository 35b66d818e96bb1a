"""How H was found, or why there is none."""

from parambb.model import INF, Problem, Row, Vector, is_finite
from parambb.solver.costs import common_measure
from parambb.solver.enclosure import Enclosure, Source
from parambb.solver.search_events import SearchBegun
from parambb.story.history import History
from parambb.story.naming import assignments_within, axis_name, integer_point, integer_variables, row_words
from parambb.story.problem import left_side
from parambb.story.room import MAX_SENTENCE, first_fitting, fits, length, sentences, with_remarks
from parambb.story.sense import Sense, min_form
from parambb.story.text import Text, box, listed, name, num

LEAST_FOR_H = 36  # characters that the first step keeps for H itself


def begun_words(history: History, event: SearchBegun) -> Text:
    """The first step: H, what rounding it gains, and the γ that the search starts from."""
    run, sense = history.run, history.sense
    translated = min_form(run.problem) if sense != Sense.own(run.problem) else ""
    given = f"The given point is feasible, so $γ = {sense.num(event.incumbent.value)}$." if event.incumbent else ""
    rest = sentences(given, translated)
    if fits(longer := sentences(_gain(history), rest), MAX_SENTENCE - LEAST_FOR_H):
        rest = longer
    words = sentences(enclosure_words(run.problem, run.enclosure, sense, MAX_SENTENCE - 1 - length(rest)), rest)
    if given:
        return words
    names_a_point = any(end.source in ("cutoff", "optimum") for end in run.enclosure.ends.values())
    none = "The search itself has no best point yet." if names_a_point else "There is no best point yet."
    return with_remarks(words, none, room=MAX_SENTENCE)


def _gain(history: History) -> Text:
    binding, sense, enclosure = history.tightening, history.sense, history.run.enclosure
    if not binding or enclosure.outward or enclosure.is_arbitrary or not is_finite(binding.plain):
        return ""
    plain = f"the plain relaxation's ${sense.num(binding.plain)}$"
    if binding.held == INF:
        return f"Rounding $H$ inward loses {plain}, and leaves no point."
    return f"Rounding $H$ inward tightens {plain} to ${sense.num(binding.held)}$."


def foretells_root(history: History) -> bool:
    """Whether the first step says what the LP on H gives, so that there is nothing to ask about it."""
    return bool(_gain(history)) or history.run.enclosure.is_arbitrary


def enclosure_words(
    problem: Problem, enclosure: Enclosure, sense: Sense | None = None, room: int = MAX_SENTENCE
) -> Text:
    if enclosure.h is None:
        return _no_rectangle(problem, enclosure)
    if not problem.x:
        return "There are no integer variables, so $H$ is a single point and (P) is a linear program."
    sense = sense or Sense.own(problem)
    h = f"$H = {box(enclosure.h)}$"
    wordings = [_how_found(problem, enclosure, sense, *detail) for detail in ((h, 3), (h, 1), ("$H$", 1))]
    return first_fitting(*wordings, *_briefly(enclosure, h), *_briefly(enclosure, "$H$"), room=room)


def _how_found(problem: Problem, enclosure: Enclosure, sense: Sense, h: Text, most: int) -> Text:
    """Where the ends of H come from, naming at most `most` of each kind."""

    def ends(source: Source) -> Text:
        found = [
            f"${axis_name(problem, axis)} {'≤' if upper else '≥'} {num(end.value)}$"
            for (axis, upper), end in sorted(enclosure.ends.items())
            if end.source == source
        ]
        return listed(found[:most], len(found))

    fractional = {end.source for end in enclosure.ends.values() if end.value.denominator != 1}
    rounded = f", rounded {'outward' if enclosure.outward else 'inward'}," if fractional else ""
    narrowed = "stated" in fractional and not enclosure.outward  # the LPs had the rounded bounds
    if enclosure.is_arbitrary:
        no = "With the stated bounds rounded inward, no" if narrowed else "No"
        return f"{no} point meets the constraints, even with fractions allowed. So any rectangle will do: {h}."
    if enclosure.artificial:
        cut = ends("cutoff") or ends("optimum") or ends("textbook")
        endless = axis_name(problem, enclosure.artificial[0][0])
        return f"In the relaxation ${endless}$ has no end. {_cut_off(problem, enclosure, sense, cut, f'{h}{rounded}')}"
    names = integer_variables(problem)
    holds = f"holds every feasible {f'${names}$' if names else 'integer point'}"
    if found := ends("relaxation"):
        given = "With the stated bounds rounded inward, " if narrowed else ""
        return f"{given}LPs over the relaxation give {found}. So {h}{rounded} {holds}."
    return f"The stated bounds{rounded} give {h}, which {holds}."


def _cut_off(problem: Problem, enclosure: Enclosure, sense: Sense, ends: Text, h: Text) -> Text:
    known, source = enclosure.point, enclosure.ends[enclosure.artificial[0]].source
    if source == "textbook":
        when = " if it rounds its bounds" if enclosure.needs_rounding else ""
        return f"So {h} is cut off at {ends}, beyond every $t$ that the textbook's search meets{when}."
    if known is None:
        return f"A search with open ranges met no feasible point, so {h} may end anywhere: at {ends}."
    if source == "optimum":
        return f"So {h} is cut off at {ends}, just beyond an optimal point that a search with open ranges found."
    feasible = f"{integer_point(problem, known.x)} is feasible, worth ${sense.num(known.value)}$"
    return f"But {feasible}, and a point as good has {ends}. So {h} holds every optimum."


def _briefly(enclosure: Enclosure, h: Text) -> list[Text]:
    if not enclosure.artificial:
        return [f"{h} loses no feasible point."]
    return [
        f"As the relaxation has no end, {h} is cut off, and keeps an optimal point if there is one.",
        f"{h} is cut off, and keeps an optimum.",
    ]


def indivisible_words(problem: Problem, row: Row, start: Text) -> Text:
    """The proof by divisibility. The row's limits are its range in the relaxation."""
    assert row.lower is not None and row.upper is not None
    asked = f"${num(row.lower)}$" if row.lower == row.upper else f"from ${num(row.lower)}$ to ${num(row.upper)}$"
    unit = common_measure(row.coefficients)
    proof = f"is {'a whole number' if unit == 1 else f'a multiple of ${num(unit)}$'}, but it must be {asked}."
    stated = next(other for other in problem.rows if other.name == row.name)
    sides = left_side(problem, row), f"the left side of {row_words(problem, stated, most=0)}"
    return first_fitting(*(f"{start} With integers, {side} {proof}" for side in sides))


def _no_rectangle(problem: Problem, enclosure: Enclosure) -> Text:
    if enclosure.axis is not None:
        low, high = (enclosure.ends[enclosure.axis, upper] for upper in (False, True))
        source = "Its bounds" if low.source == high.source == "stated" else "The constraints"
        return first_fitting(
            f"(P) is infeasible. ${axis_name(problem, enclosure.axis)}$ must be an integer. {source} ask for at least "
            f"${num(low.value)}$ and at most ${num(high.value)}$, and no integer is both: $H$ is empty."
        )
    if enclosure.row:
        return with_remarks(indivisible_words(problem, enclosure.row, "(P) is infeasible."), "No search is needed.")
    if enclosure.point and enclosure.ray:
        return _unbounded(problem, problem.point(enclosure.point.x, enclosure.point.y), enclosure.ray)
    return "The time ran out while $H$ was being sought. Bounds on the integer variables save that work."


def _unbounded(problem: Problem, start: Vector, ray: Vector) -> Text:
    """The ray is by column of the tableau: x, then y, then the slacks."""
    whole = common_measure(ray)  # so that a step along the ray keeps x integer
    moves = [
        f"${name(problem.variables[j].name)}$ by ${num(change / whole)}$"
        for j, change in zip(problem.x + problem.y, ray, strict=False)
        if change
    ]
    wordings = [
        f"(P) is unbounded. From the feasible {assignments_within(problem, range(len(start)), start, room)}, changing "
        f"{listed(moves[:most], len(moves))} stays feasible and gains, as often as you like."
        for room, most in ((70, 4), (45, 2), (30, 1))
    ]
    return with_remarks(first_fitting(*wordings), "Is a constraint or a bound missing?", room=MAX_SENTENCE)

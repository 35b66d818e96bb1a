"""How H was found, or why there is none."""

from parambb.model import Problem
from parambb.solver.costs import common_measure
from parambb.solver.enclosure import Enclosure, Source
from parambb.story.naming import assignments, axis_name, column_name
from parambb.story.text import MAX_LISTED, Text, box, listed, name, num, vector


def enclosure_words(problem: Problem, enclosure: Enclosure) -> Text:
    if enclosure.h is None:
        return _no_rectangle(problem, enclosure)
    if not problem.x:
        return "There are no integer variables, so $H$ is a single point and (P) is a linear program."

    def ends(source: Source) -> Text:
        found = [
            f"${axis_name(problem, axis)} {'≤' if upper else '≥'} {num(end.value)}$"
            for (axis, upper), end in sorted(enclosure.ends.items())
            if end.source == source
        ]
        return listed(found[:3], len(found))

    h = f"$H = {box(enclosure.h)}$"
    rounded = ", rounded inward," if any(end.value.denominator != 1 for end in enclosure.ends.values()) else ""
    narrowed = any(end.source == "stated" and end.value.denominator != 1 for end in enclosure.ends.values())
    given = "With the stated bounds rounded inward, " * narrowed  # as the LPs had them
    if ends("arbitrary"):
        no = f"{given}no" if narrowed else "No"
        return f"{no} point meets the constraints, even with fractions allowed. So any rectangle will do: {h}."
    words = f"{given}LPs over the relaxation give {ends('relaxation')}. " if ends("relaxation") else ""
    if enclosure.point:
        return words + (
            f"The relaxation does not hold $x$ in. But $x = {vector(enclosure.point.x)}$ is feasible, and a point with "
            f"$f ≤ {num(enclosure.point.value)}$ like it must have {ends('cutoff')}. "
            f"So {h}{rounded} holds every optimum."
        )
    if words:
        return f"{words}So {h}{rounded} holds every feasible $x$."
    return f"The stated bounds of $x${rounded} give {h}, which holds every feasible $x$."


def _no_rectangle(problem: Problem, enclosure: Enclosure) -> Text:
    if enclosure.axis is not None:
        low, high = (enclosure.ends[enclosure.axis, upper] for upper in (False, True))
        source = "Its bounds" if low.source == high.source == "stated" else "The constraints"
        return (
            f"(P) is infeasible. ${axis_name(problem, enclosure.axis)}$ must be an integer. {source} ask for at least "
            f"${num(low.value)}$ and at most ${num(high.value)}$, and no integer is both: $H$ is empty."
        )
    if row := enclosure.row:
        assert row.lower is not None and row.upper is not None
        asked = f"${num(row.lower)}$" if row.lower == row.upper else f"from ${num(row.lower)}$ to ${num(row.upper)}$"
        return (
            f"(P) is infeasible. With integers, the left side of row ${name(row.name)}$ is always a multiple of "
            f"${num(common_measure(row.coefficients))}$, but it must be {asked}. No search is needed."
        )
    if enclosure.point and enclosure.ray:
        start = assignments(problem, problem.point(enclosure.point.x, enclosure.point.y))
        whole = common_measure(enclosure.ray)  # so that a step along the ray keeps x integer
        moves = [f"${column_name(problem, k)}$ by ${num(a / whole)}$" for k, a in enumerate(enclosure.ray) if a]
        return (
            f"(P) is unbounded. The point {listed(start[:MAX_LISTED], len(start))} is feasible. Changing "
            f"{listed(moves[:MAX_LISTED], len(moves))} keeps it feasible and improves the objective, "
            "as often as you like. Is a constraint or a bound missing?"
        )
    return "The time ran out while $H$ was being sought. Bounds on the integer variables save that work."

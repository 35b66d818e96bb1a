"""What `round_bounds` can do on a problem, in words."""

from parambb.model import Problem
from parambb.solver.costs import cost_unit
from parambb.story.room import with_short_names
from parambb.story.sense import Sense
from parambb.story.text import Text, name, num


def values_taken(problem: Problem, sense: Sense) -> Text:
    """The only values that the objective can take, where its costs have a unit."""
    unit = cost_unit(problem)
    assert unit is not None
    if sense.constant % unit:
        return f"${num(sense.constant)}$ plus multiples of ${num(unit)}$"
    return "whole values" if unit == 1 else f"multiples of ${num(unit)}$"


def rounding_fact(problem: Problem, sense: Sense) -> Text:
    if cost_unit(problem):
        return f"Step a) rounds bounds {sense.rounding} to {values_taken(problem, sense)}"
    costly = [problem.variables[j].name for j in problem.y if problem.costs[j]]
    why = f"${name(costly[0])}$ is continuous, and has a cost" if costly else "every cost is 0"
    return with_short_names(f"Rounding does nothing here: {why}")

"""The names of the tableau's variables: the copies t of x, then y, then a slack for each row."""

from collections import Counter
from collections.abc import Iterator
from itertools import count

from parambb.model import Problem
from parambb.story.text import Text, name, plain, sub

SLACK_LETTERS = "rqze"  # none is a letter of the paper's
LONGEST_NAME = 12  # characters, in a table
_DIGITS = sub("0123456789")


def column_names(problem: Problem) -> list[Text]:
    """Each variable's name, in the order of the solver's numbers."""
    return [*copy_names(problem), *_shortened([problem.variables[j].name for j in problem.y]), *slack_names(problem)]


def copy_names(problem: Problem) -> list[Text]:
    """The copies of x₂ and x₅ are t₂ and t₅. Those of other names are counted."""
    indices = [plain(name(problem.variables[j].name))[1:] for j in problem.x]
    if len(set(indices)) < len(indices) or any(not index or index.strip(_DIGITS) for index in indices):
        indices = [sub(j + 1) for j in range(len(indices))]
    stem = next(_free_stems(problem, "t"))
    return [stem + index for index in indices]


def slack_names(problem: Problem) -> list[Text]:
    """r₁, r₂, …, or with another letter if one of these is the name of a variable or of a row."""
    rows = {plain(name(row.name)) for row in problem.rows}
    series = ([stem + sub(i + 1) for i in range(len(problem.rows))] for stem in _free_stems(problem, SLACK_LETTERS))
    return next(names for names in series if rows.isdisjoint(names))


def _free_stems(problem: Problem, letters: str) -> Iterator[str]:
    """Those of the letters, and then of the letters with primes, that the user's variables leave free."""
    taken = {plain(name(variable.name)).rstrip(_DIGITS) for variable in problem.variables}
    stems = (letter + "′" * primes for primes in count() for letter in letters)
    return (stem for stem in stems if stem not in taken)


def _shortened(names: list[str]) -> list[Text]:
    """A long name loses its middle, unless two would then look alike."""
    short = [whole if len(whole) <= LONGEST_NAME else f"{whole[: LONGEST_NAME - 4]}…{whole[-3:]}" for whole in names]
    uses = Counter(short)
    return [name(brief if uses[brief] == 1 else whole) for brief, whole in zip(short, names, strict=True)]

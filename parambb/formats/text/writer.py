"""The writer of typed text."""

from collections.abc import Iterable, Iterator

from parambb.formats.lp import write_lp
from parambb.formats.lp.comments import comment_lines
from parambb.formats.numerals import spell
from parambb.formats.reading import reads_as
from parambb.model import ONE, ZERO, Problem, Q, Variable


def write_text(problem: Problem) -> str:
    """The problem as one would type it; or as an LP file, where typed text would not read back the same."""
    for lists_all in (False, True):  # zero costs are shown only where the order of the variables needs them
        text = "\n".join([*comment_lines(problem.comment, "#"), *_lines(problem, lists_all)]) + "\n"
        if reads_as(text, problem):
            return text
    return write_lp(problem)


def _lines(problem: Problem, lists_all: bool) -> Iterator[str]:
    variables, title = problem.variables, problem.objective_name
    names = [variable.name for variable in variables]
    costs = [(v.cost, v.name) for v in variables if v.cost or lists_all]
    title += "" if not title else ": " if title in names else " = "
    objective = _sum([*costs, (problem.constant, "")] if problem.constant else costs)
    yield f"{'max' if problem.maximize else 'min'} {title}{objective or 0}"
    if problem.rows:
        yield "subject to"
    for position, row in enumerate(problem.rows, 1):
        terms = [(value, name) for value, name in zip(row.coefficients, names, strict=True) if value]
        looks_like_bound = [value for value, _ in terms] == [1]
        label = "" if row.name == f"c{position}" and not looks_like_bound else f"{row.name}: "
        yield f"  {label}{_limited(_sum(terms or [(ZERO, names[0])]), row.lower, row.upper)}"
    if signed := [v.name for v in variables if (v.lower, v.upper) == (ZERO, None)]:
        yield f"{', '.join(signed)} >= 0"
    for variable in variables:
        if variable.name not in signed and _kind(variable) != "binary":
            yield _bounds(variable)
    for kind in ("integer", "binary", "continuous"):
        if listed := [variable.name for variable in variables if _kind(variable) == kind]:
            yield f"{', '.join(listed)} {kind}"


def _kind(variable: Variable) -> str:
    if not variable.integer:
        return "continuous"
    return "binary" if (variable.lower, variable.upper) == (ZERO, ONE) else "integer"


def _bounds(variable: Variable) -> str:
    if variable.lower is not None:
        return _limited(variable.name, variable.lower, variable.upper)
    return f"{variable.name} free" if variable.upper is None else f"-inf <= {variable.name} <= {spell(variable.upper)}"


def _limited(middle: str, lower: Q | None, upper: Q | None) -> str:
    if lower is None:
        return f"{middle} <= {'inf' if upper is None else spell(upper)}"
    if upper is None or upper == lower:
        return f"{middle} {'>=' if upper is None else '='} {spell(lower)}"
    return f"{spell(lower)} <= {middle} <= {spell(upper)}"


def _sum(terms: Iterable[tuple[Q, str]]) -> str:
    text = ""
    for value, name in terms:
        size = "" if name and abs(value) == 1 else spell(abs(value))
        is_tight = size.replace(".", "").isdigit() and name[:1] not in "eE" and len(name.rstrip("0123456789_")) == 1
        minus, plus = (" - ", " + ") if text else ("-", "")
        sign = minus if value < 0 else plus
        text += sign + (size + name if is_tight else f"{size} {name}".strip())
    return text

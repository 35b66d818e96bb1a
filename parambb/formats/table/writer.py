"""The writer of tables."""

from parambb.formats.encoding import is_plain
from parambb.formats.lp.comments import literal
from parambb.formats.numerals import spell
from parambb.formats.table.cells import BETWEEN, RELATION_CAPTIONS, is_numeric, is_relation
from parambb.model import Problem, Row


def _cell(text: str) -> str:
    """Text as a cell that reads back as it is: in quotes where it would be trimmed, or taken for something else."""
    is_bare = is_plain(text) and text == text.strip() and not text.startswith('"')
    is_reserved = is_relation(text) or is_numeric(text) or text.lower() in RELATION_CAPTIONS
    return text if not text or (is_bare and not is_reserved) else literal(text)


def to_cells(problem: Problem) -> list[list[str]]:
    """The problem as a rectangular table that `read_cells` reads back. Its comment comes last, in rows with #."""
    variables = problem.variables
    title = problem.objective_name  # a colon at its start would pass for the one in "max: z"
    sense = f"{'max' if problem.maximize else 'min'} {(literal if title.startswith(':') else _cell)(title)}".rstrip()
    table = [
        ["", *(_cell(v.name) for v in variables), "", ""],
        [sense, *(spell(v.cost) for v in variables), "", spell(problem.constant) if problem.constant else ""],
        *([_cell(row.name), *map(spell, row.coefficients), *_relation(row)] for row in problem.rows),
        ["type", *("integer" if v.integer else "continuous" for v in variables), "", ""],
        ["lower", *("-inf" if v.lower is None else spell(v.lower) for v in variables), "", ""],
        ["upper", *("" if v.upper is None else spell(v.upper) for v in variables), "", ""],
    ]
    lines = problem.comment.split("\n") if problem.comment else []
    return table + [[f"# {_cell(line)}".rstrip(), *[""] * (len(variables) + 2)] for line in lines]


def _relation(row: Row) -> tuple[str, str]:
    if row.lower is None:
        return "<=", "inf" if row.upper is None else spell(row.upper)
    if row.upper is None or row.upper == row.lower:
        return ">=" if row.upper is None else "=", spell(row.lower)
    return BETWEEN, f"{spell(row.lower)} and {spell(row.upper)}"

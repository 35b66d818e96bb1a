"""A problem while it is being read."""

from collections.abc import Container
from dataclasses import dataclass
from itertools import count

from parambb.formats.limits import MAX_COUNT, check_statements, too_many
from parambb.formats.numerals import Numerals, check_value
from parambb.formats.wording import listing, quote
from parambb.model import INF, ONE, ZERO, Extended, InputError, Problem, Q, Row, Variable, is_finite

Linear = dict[str, Q]  # coefficients by name, in order of appearance
CONSTANT = ""  # the key of the constant term in a Linear


@dataclass(slots=True)
class DraftVariable:
    """A bound of None has not been stated; ±INF has been stated to be absent."""

    line: int
    cost: Q = ZERO
    lower: Extended | None = None
    upper: Extended | None = None
    integer: bool = False

    def narrow(self, lower: Extended | None, upper: Extended | None) -> None:
        if lower is not None:
            self.lower = lower if self.lower is None else max(self.lower, lower)
        if upper is not None:
            self.upper = upper if self.upper is None else min(self.upper, upper)

    def make_binary(self) -> None:
        self.integer = True
        self.narrow(ZERO, ONE)


@dataclass(slots=True)
class DraftRow:
    name: str
    terms: Linear
    lower: Extended
    upper: Extended
    line: int


class Draft:
    def __init__(self) -> None:
        self.variables: dict[str, DraftVariable] = {}
        self.rows: list[DraftRow] = []
        self.maximize = False
        self.constant = ZERO
        self.objective_name = ""
        self.comment = ""
        self.notes: list[str] = []
        self.numerals = Numerals()
        self.statements = 0
        self.constants: dict[str, Q] = {}  # names that stand for numbers, as a modelling language's parameters do

    def variable(self, name: str, line: int) -> DraftVariable:
        if name not in self.variables:
            self.variables[name] = DraftVariable(line)
        return self.variables[name]

    def count_statement(self, line: int) -> None:
        self.statements += 1
        check_statements(self.statements, line)

    def set_objective(self, terms: Linear, line: int) -> None:
        for name, cost in terms.items():
            if name == CONSTANT:
                check_value(cost, line)
                self.constant = cost
            else:
                self.variable(name, line).cost = cost

    def add_row(self, row: DraftRow) -> None:
        self.count_statement(row.line)
        for name in row.terms:
            self.variable(name, row.line)
        self.rows.append(row)

    def set_bounds(self, name: str, lower: Extended | None, upper: Extended | None, line: int) -> None:
        """Set bounds as solvers' files do: a later one takes the place of an earlier one."""
        variable = self.variables[name]
        pairs = (variable.lower, lower), (variable.upper, upper)
        if any(new is not None and old not in (None, new, INF, -INF) for old, new in pairs):
            self.notes.append(f"A bound of {quote(name)} is given twice, and the later one counts.")
        variable.lower, variable.upper = (old if new is None else new for old, new in pairs)
        variable.line = line

    def note_each(self, names: list[str], sentence: str) -> None:
        """Note a sentence about these names, if there are any. They take the place of its {}."""
        if names:
            self.notes.append(sentence.format(listing(names)))

    def note_negative_uppers(self) -> None:
        names = [n for n, v in self.variables.items() if v.lower is None and v.upper is not None and v.upper < 0]
        self.note_each(names, "The lower bound of {} stays 0 although the upper bound is negative, so no value fits.")

    def check_size(self) -> None:
        if len(self.variables) > MAX_COUNT:
            raise too_many(len(self.variables), "variables", line=list(self.variables.values())[MAX_COUNT].line)
        if len(self.rows) > MAX_COUNT:
            raise too_many(len(self.rows), "rows", line=self.rows[MAX_COUNT].line)

    def finish(self) -> Problem:
        self.check_size()
        if not self.variables:
            raise InputError("The problem has no variable.", "Write an objective such as: max 3x + 2y", line=1)
        self._name_rows()
        variables = tuple(
            Variable(name, v.cost, *_limits(ZERO if v.lower is None else v.lower, v.upper, v.line), v.integer)
            for name, v in self.variables.items()
        )
        for variable in self.variables.values():
            check_value(variable.cost, variable.line)
        rows = tuple(map(self._row, self.rows))
        notes = tuple(dict.fromkeys(self.notes + self.numerals.comma_notes()))
        return Problem(variables, rows, self.maximize, self.constant, self.objective_name, self.comment, notes)

    def _row(self, row: DraftRow) -> Row:
        for value in row.terms.values():
            check_value(value, row.line)
        coefficients = tuple(row.terms.get(name, ZERO) for name in self.variables)
        return Row(row.name, coefficients, *_limits(row.lower, row.upper, row.line))

    def _name_rows(self) -> None:
        taken = {row.name for row in self.rows}
        given = set()
        for position, row in enumerate(self.rows, 1):
            if not row.name:
                row.name = unused(f"c{position}", taken)
            elif row.name in given:
                repeated, row.name = row.name, unused(row.name, taken)
                self.notes.append(f"Two rows are named {quote(repeated)}; the later one becomes {quote(row.name)}.")
            given.add(row.name)
            taken.add(row.name)


def unused(name: str, taken: Container[str]) -> str:
    """The name itself, or else the first of name_2, name_3, … that is free."""
    return name if name not in taken else next(f"{name}_{n}" for n in count(2) if f"{name}_{n}" not in taken)


def _limits(lower: Extended, upper: Extended | None, line: int) -> tuple[Q | None, Q | None]:
    if lower == INF or upper == -INF:
        raise InputError("Nothing is at least +∞ or at most −∞.", "Check the sign of the infinite limit.", line=line)
    finite = [limit if limit is not None and is_finite(limit) else None for limit in (lower, upper)]
    for limit in finite:
        check_value(limit or ZERO, line)
    return finite[0], finite[1]

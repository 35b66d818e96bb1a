"""A problem as a table of cells: names on top, a min or max row, one row a constraint, then types and bounds."""

import re
from collections.abc import Sequence

from parambb.formats.domains import FREE, WORDS, Domain
from parambb.formats.draft import Draft, DraftRow
from parambb.formats.encoding import tidy
from parambb.formats.expressions import RELATIONS, as_row, limits_of
from parambb.formats.limits import MAX_COUNT, check_bytes, check_statements, too_many
from parambb.formats.lp.comments import from_literal
from parambb.formats.lp.reader import SENSE
from parambb.formats.numerals import read_infinity
from parambb.formats.wording import STRICT, UNTYPED, quote
from parambb.model import INF, Extended, InputError, Problem, Q

OBJECTIVE = re.compile(rf"({SENSE})(?:[\s:]++(.*))?", re.IGNORECASE | re.DOTALL)
BETWEEN = "between"
_RANGE = re.compile(r"(\S+?)(?: and | to | ?\.\. ?)(\S+)", re.IGNORECASE)
_LABELS = {
    **dict.fromkeys(["type", "types", "kind"], "type"),
    **dict.fromkeys(["lower", "lower bound", "lower bounds", "lb"], "lower"),
    **dict.fromkeys(["upper", "upper bound", "upper bounds", "ub"], "upper"),
}
_TYPES = WORDS | {"i": WORDS["int"], "c": WORDS["real"], "b": WORDS["bin"]}
RELATION_CAPTIONS = frozenset({"relation", "rel", "sense", "sign", "op", "operator", "direction"})
_TOTAL_CAPTIONS = frozenset({"total", "totals", "lhs", "used", "sum"})
_LIKE_TOTALS = re.compile(r"\b(?:totals?|lhs|used|usage|sum(?:product)?|left.hand)\b", re.IGNORECASE)
_WHOLE_NUMBERS = re.compile(r"\b(?:integers?|binary)\W*$", re.IGNORECASE)
_ORDER = "Order the columns: the rows' names, the variables, the relation, the right-hand side."
_NO_BOUND = frozenset({"none", "free"})


def cell_name(row: int, column: int) -> str:
    """The spreadsheet's name for a position counted from 0."""
    letters = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def is_relation(cell: str) -> bool:
    return cell in RELATIONS or cell.lower() == BETWEEN


def is_remark(cell: str) -> bool:
    return (cell[0].isalpha() or cell[0] in "#(") and read_infinity(cell) is None and not is_relation(cell)


def read_cells(rows: Sequence[Sequence[str]], *, points_may_group: bool = False) -> Problem:
    """The problem in a table. An error names the cell as a spreadsheet would, the first being A1.

    `points_may_group` is for a table from a country where 6.000 is six thousand.
    """
    check_bytes(sum(len("".join(row)) for row in rows))
    check_statements(sum(map(any, rows)), len(rows))
    cells = {
        i: filled
        for i, row in enumerate(rows)
        if any(row) and (filled := {j: text for j, cell in enumerate(row) if cell and (text := tidy(cell).strip())})
    }
    return _Reader(cells).read(points_may_group)


class _Reader:
    def __init__(self, cells: dict[int, dict[int, str]]) -> None:
        self.cells = cells  # row → column → text, without the empty ones
        self.draft = Draft()
        self.constraints = [i for i, row in cells.items() if any(map(is_relation, row.values()))]
        self.objective = self._find_objective()
        self.label = min(cells[self.objective])  # the column of the rows' names
        first = min([self.objective, *self.constraints, *(i for i in cells if self._kind(i) and len(cells[i]) > 1)])
        above = [i for i in cells if i < first and max(cells[i]) > self.label]
        if not above:
            mend = "Add a row of names above it, after one empty cell."
            raise InputError("The variables' names are missing.", mend, cell=cell_name(first, self.label + 1))
        self.header = above[-1]
        self.relation = self._find_relation()
        self.names: dict[int, str] = {}  # column → variable
        self.skipped: dict[int, str] = {}  # row → its name, where it holds nothing else

    def _find_objective(self) -> int:
        constraints = set(self.constraints)
        found = [i for i, row in self.cells.items() if i not in constraints and OBJECTIVE.fullmatch(row[min(row)])]
        first_wide = next((i for i, row in self.cells.items() if max(row) > 0), 0)
        found = [i for i in found if i > first_wide] or found  # a title may begin with "Maximum"
        if not found:
            for i, row in self.cells.items():
                for j, text in row.items():
                    if j > min(row) and re.fullmatch(SENSE, text, re.IGNORECASE):
                        raise self._error(f"{quote(text)} is not the first cell of its row.", _ORDER, i, j)
            mend = "Add a row with min or max in its first cell, then the costs, and no relation."
            raise InputError("The table has no objective.", mend, cell=cell_name(min(self.cells, default=-1) + 1, 0))
        return found[0]

    def _find_relation(self) -> int:
        """The column of the relations. The right-hand sides are in the next."""
        if self.constraints:
            columns = [next(j for j, text in self.cells[i].items() if is_relation(text)) for i in self.constraints[:9]]
            return max(columns, key=columns.count)
        header = self.cells[self.header]
        return next((j for j, text in header.items() if text.lower() in RELATION_CAPTIONS), max(header) + 1)

    def _kind(self, i: int) -> str | None:
        return _LABELS.get(self.cells[i].get(self.label, "").lower().rstrip(":"))

    def read(self, points_may_group: bool) -> Problem:
        self._read_names()
        self._check_order()
        if len(self.constraints) > MAX_COUNT:
            raise too_many(len(self.constraints), "rows", cell=cell_name(self.constraints[MAX_COUNT], self.label))
        comment: list[str] = []
        settings: dict[str, int] = {}  # type, lower, upper → its row
        for i, row in self.cells.items():
            if i < self.header:
                comment.append(" ".join(row.values()).removeprefix("#").lstrip())
            elif i == self.objective:
                self._objective(i)
            elif i in self.constraints:
                self._constraint(i)
            elif (kind := self._kind(i)) and kind not in settings:
                settings[kind] = i
            elif i > self.header:
                comment += self._remark(i)
        self._settings(settings)
        self._note_skipped(has_types="type" in settings)
        self.draft.comment = "\n".join(comment)
        if any(len(text.lstrip("-0.")) > 14 and "." in text for text in self.draft.numerals.seen):
            self.draft.notes.append("Long decimals are read exactly as they stand; for a third, type 1/3 as text.")
        self.draft.notes += self.draft.numerals.point_notes(ask=points_may_group)
        return self.draft.finish()

    def _read_names(self) -> None:
        header = {j: text for j, text in self.cells[self.header].items() if self.label < j < self.relation}
        if len(header) > MAX_COUNT:
            raise too_many(len(header), "variables", cell=cell_name(self.header, list(header)[MAX_COUNT]))
        for j, text in header.items():
            name = self.names[j] = _text(text)
            if name in self.draft.variables:
                raise self._error(f"Two columns are named {quote(name)}.", "Rename one of them.", self.header, j)
            if is_numeric(text):
                mend = "Put the variables' names in the row above the numbers, after one empty cell."
                raise self._error(f"{quote(text)} is a number, where a name belongs.", mend, self.header, j)
            self.draft.variable(name, self.header + 1)

    def _check_order(self) -> None:
        """Columns in another order are not read: "4, <=" could be meant either way round."""
        rows = [self.cells[i] for i in self.constraints]
        if rows and all(max(row) == self.relation and self.relation - 1 in row for row in rows):
            mend = f"Write the right-hand side after it. {_ORDER}"
            raise self._error("Nothing follows the relation.", mend, self.constraints[0], self.relation)
        for j, text in self.cells[self.header].items():
            if j > self.relation + 1 and is_numeric(self.cells[self.objective].get(j, "none")):
                cause = f"The column {quote(text)} has a cost, but stands right of the relations."
                raise self._error(cause, _ORDER, self.header, j)

    def _error(self, cause: str, mend: str, i: int, j: int) -> InputError:
        return InputError(cause, mend, cell=cell_name(i, j))

    def _entries(self, i: int, *also: int) -> dict[int, str]:
        """A row's cells under the variables. Any other, but for its label and the columns `also`, is refused."""
        for j, text in self.cells[i].items():
            if j not in self.names and j != self.label and j not in also:
                if self.label < j < self.relation:
                    mend = "Name it. The row of names starts with one empty cell."
                    raise self._error("This column has entries but no name.", mend, self.header, j)
                if j > self.relation + 1 and is_remark(text):
                    self.draft.notes.append("Words to the right of the right-hand sides are skipped.")
                    continue
                mend = "Clear it, or line the row up with the names. In CSV, put 2,5 in quotes or write 2.5."
                raise self._error(f"{quote(text)} stands outside the table's columns.", mend, i, j)
        return {j: text for j, text in self.cells[i].items() if j in self.names}

    def _number(self, text: str, i: int, j: int) -> Q:
        seen = self.draft.numerals.seen.get(text)
        return seen[0] if seen else self.draft.numerals.read(text, cell=cell_name(i, j))

    def _limit(self, text: str, i: int, j: int, absent: float | None) -> Extended:
        """A number, or the infinity that stands for no limit here."""
        infinity = read_infinity(text)
        if infinity and infinity != absent:
            raise self._error(f"No value meets the limit {quote(text)}.", "Check its sign, or write a number.", i, j)
        return infinity or self._number(text, i, j)

    def _objective(self, i: int) -> None:
        row = self.cells[i]
        sense, name = OBJECTIVE.split(row[self.label])[1:3]
        self.draft.maximize, self.draft.objective_name = sense.lower().startswith("max"), _text(name or "")
        for j, text in self._entries(i, self.relation + 1).items():
            self.draft.variables[self.names[j]].cost = self._number(text, i, j)
        self.draft.constant = self._number(row.get(self.relation + 1, "0"), i, self.relation + 1)
        if self.draft.constant:
            self.draft.notes.append(f"Cell {cell_name(i, self.relation + 1)} is a constant added to the objective.")

    def _constraint(self, i: int) -> None:
        row, j = self.cells[i], self.relation + 1
        relation, side = row.get(self.relation, ""), row.get(j, "")
        if not is_relation(relation):
            mend = "Line the row up with the others. In CSV, put 2,5 in quotes or write 2.5."
            raise self._error("This row's relation is not in the same column as the others.", mend, i, self.relation)
        terms = {self.names[k]: self._number(text, i, k) for k, text in self._entries(i, self.relation, j).items()}
        name = _text(row.get(self.label, ""))
        if not side:
            raise self._error("The right-hand side is missing.", "Write a number, even if it is 0.", i, j)
        if relation in RELATIONS:
            limit = self._limit(side, i, j, {"<=": INF, ">=": -INF}.get(RELATIONS[relation]))
            self.draft.add_row(as_row(name, (terms, *limits_of(RELATIONS[relation], limit)), i + 1))
        elif len(side) < 1000 and (ends := _RANGE.fullmatch(side)):
            lower, upper = self._limit(ends[1], i, j, -INF), self._limit(ends[2], i, j, INF)
            self.draft.add_row(DraftRow(name, terms, lower, upper, i + 1))
        else:
            raise self._error(f"{quote(side)} is not a range.", "After “between”, write as in: 1 and 4", i, j)
        if relation in ("<", ">"):
            self.draft.notes.append(STRICT)

    def _remark(self, i: int) -> list[str]:
        """The comment in a row that holds nothing of the problem."""
        row = self.cells[i]
        label = row.get(self.label, "")
        if self._kind(i) or (OBJECTIVE.fullmatch(label) and self.relation not in row):
            raise self._error(f"This is a second row of the kind {quote(label)}.", "Keep one.", i, self.label)
        if list(row) == [self.label] and label.startswith("#"):
            return [_text(label[1:].lstrip())]
        if list(row) == [self.label] and not re.search("[<>=≤≥]", label):
            self.skipped[i] = label
            return []
        for j, text in row.items():
            if j > self.label and re.fullmatch("[<>=≤≥]{1,2} ?[-−0-9.].*", text):
                mend = "Put the relation and the right-hand side in two cells."
                raise self._error(f"{quote(text)} is a relation and a number in one cell.", mend, i, j)
        found = (
            f"{quote(row[self.relation])} is not a relation." if self.relation in row else "The relation is missing."
        )
        mend = "Write <=, >= or = here, or name the row type, lower or upper. Delete a row of totals."
        raise self._error(found, mend, i, self.relation)

    def _note_skipped(self, has_types: bool) -> None:
        for i, label in self.skipped.items():
            if not has_types and _WHOLE_NUMBERS.search(label):
                mend = "Name the row type, and write integer or binary under each variable."
                raise self._error(f"{quote(label)} is not a row of types.", mend, i, self.label)
        self.draft.note_each(list(self.skipped.values()), "A row with nothing but a name is skipped: {}.")

    def _settings(self, settings: dict[str, int]) -> None:
        entries = {kind: self._entries(i) for kind, i in settings.items()}
        untyped = []
        for j, name in self.names.items():
            variable = self.draft.variables[name]
            stated = {kind: row[j] for kind, row in entries.items() if j in row}
            if not stated and j == max(self.names) and self.constraints:
                self._check_totals(name, j)
            for kind, absent in (("lower", -INF), ("upper", INF)):
                if text := stated.get(kind):
                    limit = absent if text.lower() in _NO_BOUND else self._limit(text, settings[kind], j, absent)
                    setattr(variable, kind, limit)
            domain = _TYPES.get(stated["type"].lower()) if "type" in stated else Domain()
            if domain is None:
                mend = "Write integer, binary or continuous."
                raise self._error(f"{quote(stated['type'])} is not a type.", mend, settings["type"], j)
            if domain == FREE and variable.lower not in (None, -INF):
                raise self._error(f"{quote(name)} is free, but has a lower bound.", "Keep one.", settings["lower"], j)
            variable.narrow(domain.lower, domain.upper)
            variable.integer = bool(domain.integer)
            untyped += [name] * (domain.integer is None)
        signless = [name for name, variable in self.draft.variables.items() if variable.lower is None]
        self.draft.note_each(signless, "No lower bound is given for {}, so 0 is assumed; -inf lifts that.")
        self.draft.note_each(untyped, UNTYPED)
        self.draft.note_negative_uppers()

    def _check_totals(self, name: str, j: int) -> None:
        """A sheet made for a spreadsheet's solver has each row's total just before the relation."""
        if name.lower() in _TOTAL_CAPTIONS:
            mend = "Delete the column. If it is a variable, give it a type."
            raise self._error(f"{quote(name)} looks like a column of totals.", mend, self.header, j)
        if _LIKE_TOTALS.search(name):
            self.draft.notes.append(f"{quote(name)} is read as a variable; if it is a column of totals, delete it.")


def is_numeric(cell: str) -> bool:
    return not cell.strip("+-0123456789.,/")


def _text(cell: str) -> str:
    return from_literal(cell) or cell

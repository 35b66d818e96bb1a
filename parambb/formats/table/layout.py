"""Finds the parts of a table: its names, objective, constraints, types and bounds."""

import re

from parambb.formats.limits import MAX_COUNT, too_many
from parambb.formats.measures import is_unit, is_unit_heading
from parambb.formats.table.cells import (
    ORDER,
    RELATION_CAPTIONS,
    cell_error,
    cell_name,
    is_dash,
    is_numeric,
    is_relation,
    is_symbol,
    without_money,
)
from parambb.formats.table.words import Objective, asked_type, row_kind, sense_first, sense_last, states_type
from parambb.formats.wording import quote

Cells = dict[int, dict[int, str]]  # row → column → text, without the empty ones

_MAX_HEADER_ROWS = 4
SPARE_COLUMNS = 3  # for totals, slack and units


class Layout:
    """Rows and columns are counted from 0."""

    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self.constraints = [i for i, row in cells.items() if any(map(is_relation, row.values()))]
        self.notes: list[str] = []
        self.objective, (self.maximize, self.objective_name) = self._find_objective()
        self.label = min(cells[self.objective])  # the column of the rows' names
        self.settings: dict[str, int] = {}  # type, lower, upper → its row
        constraints = set(self.constraints)
        first = min([self.objective, *constraints, *(i for i in cells if self.kind(i) and len(cells[i]) > 1)])
        above = [i for i in cells if i < first and max(cells[i]) > self.label]
        if not above:
            fix = "Add a row of names above it, after one empty cell."
            raise cell_error("The variables' names are missing.", fix, first, self.label + 1)
        self.relation = self._find_relation(above[-1])
        after = (j for i in constraints for j in cells[i] if j > self.relation)
        self.side = min(after, default=self.relation + 1)  # the column of the right-hand sides
        if len(constraints) > MAX_COUNT:
            raise too_many(len(constraints), "rows", cell=cell_name(self.constraints[MAX_COUNT], self.label))
        self.sums = [self.objective, *self.constraints]  # the rows of coefficients
        self.columns = sorted({j for i in self.sums for j in self.inner(i)})  # those that hold coefficients
        if len(self.columns) > MAX_COUNT + SPARE_COLUMNS:
            raise too_many(len(self.columns), "variables", cell=cell_name(above[-1], self.columns[MAX_COUNT]))
        self.header = self._find_header(above[-_MAX_HEADER_ROWS:])
        for i in cells:
            if i > self.header and i not in constraints and (kind := self.kind(i)):
                self.settings.setdefault(kind, i)
        self.asked_type = asked_type(cells[self.settings["type"]][self.label]) if "type" in self.settings else None
        placed = {self.header, *self.sums, *self.settings.values()}
        self.others = [i for i in cells if i > self.header and i not in placed]

    def kind(self, i: int) -> str | None:
        row = self.cells[i]
        label = row.get(self.label, "")
        return "type" if len(row) > 1 and i > self.objective and asked_type(label) else row_kind(label)

    def inner(self, i: int) -> dict[int, str]:
        """The cells between a row's name and its relation."""
        return {j: text for j, text in self.cells[i].items() if self.label < j < self.relation}

    def is_stated(self, j: int) -> bool:
        """Whether the column has a type or a bound."""
        return any(j in self.cells[i] for i in self.settings.values())

    def _find_objective(self) -> tuple[int, Objective]:
        """The first row whose name starts with the sense."""
        constraints = set(self.constraints)
        rows = {i: row for i, row in self.cells.items() if i not in constraints}
        found = {i: objective for i, row in rows.items() if (objective := sense_first(row[min(row)]))}
        first_wide = next((i for i, row in self.cells.items() if max(row) > 0), 0)
        if all(i <= first_wide for i in found) and (late := self._with_late_sense(rows)):
            return late
        if found:
            below = [i for i in found if i > first_wide] or found  # a title may begin with "Maximum"
            i = min(below, key=lambda i: min(rows[i]))  # "min" in a row of units is minutes
            return i, found[i]
        for i, row in self.cells.items():
            for j, text in row.items():
                if j > min(row) and sense_first(text) and sense_last(text):
                    raise cell_error(f"{quote(text)} is not the first cell of its row.", ORDER, i, j)
        fix = "Add a row with min or max in its first cell, then the costs, and no relation."
        place = min(self.cells, default=-1) + 1, 0
        if named := [i for i, row in rows.items() if _has_costs(row) and not row_kind(row[min(row)])]:
            fix = "If this row holds the costs, start its name with min or max. If not, add a row that does."
            place = named[0], min(rows[named[0]])
        raise cell_error("The table has no objective.", fix, *place)

    def _with_late_sense(self, rows: Cells) -> tuple[int, Objective] | None:
        """The only row of costs, if its name or its last cell ends with the sense. Such a cell is taken out."""
        found = [
            (i, j, objective)
            for i, row in rows.items()
            for j in {min(row), max(row)}
            if _has_costs(row) and (objective := sense_last(row[j])) and (j == min(row) or not objective[1])
        ]
        if len(found) != 1:
            return None
        i, j, (maximize, name) = found[0]
        row = rows[i]
        self.notes.append(f"Row {i + 1} is read as the objective, with its sense from {quote(row[j])}.")
        if j > min(row):
            self.cells[i] = {k: text for k, text in row.items() if k != j and text not in ("→", "->")}
        return i, (maximize, name or row[min(row)])

    def _find_relation(self, header: int) -> int:
        if self.constraints:
            columns = [next(j for j, text in self.cells[i].items() if is_relation(text)) for i in self.constraints[:9]]
            return max(columns, key=columns.count)
        captions = self.cells[header]
        return next((j for j, text in captions.items() if text.lower() in RELATION_CAPTIONS), max(captions) + 1)

    def _find_header(self, above: list[int]) -> int:
        """The last row before the numbers, unless it holds units or values for names higher up."""
        header = above[-1]
        for i in reversed(above[:-1]):
            if self.has_names(i):
                if not self._is_about_names(header, i):
                    break
                header = i
        return header

    def has_names(self, i: int) -> bool:
        """Whether the row names every column. The last may be one of totals, which needs no name."""
        row = self.inner(i)
        names = [row.get(j, "") for j in self.columns]
        names = names[:-1] if names[2:] and not names[-1] else names
        return bool(names) and len(set(names)) == len(names) and not any(map(is_numeric, names))

    def _is_about_names(self, i: int, names_row: int) -> bool:
        row, names = self.inner(i), self.inner(names_row)
        words = [text for j, text in row.items() if text != names.get(j)]  # a merged name fills both rows
        if not self.has_names(i) or is_unit_heading(self.cells[i].get(self.label, "")):
            return True
        if len(names) == 1 and all(map(str.isalpha, words)):  # as likely a title, and then a name such as "bags"
            return False
        if all(map(is_symbol, words)):
            return not all(map(is_symbol, names.values())) and all(map(is_unit, words))
        return all(is_unit(text) or states_type(text) for text in words)

    def is_units(self, i: int) -> bool:
        """Whether one of the other rows holds only units or headings."""
        row = self.cells[i]
        texts = [text for j, text in row.items() if j != self.label]
        if not texts or any((is_numeric(text) and not is_dash(text)) or re.search("[<>=≤≥]", text) for text in texts):
            return False
        is_heading = i < min(self.sums) or is_unit_heading(row.get(self.label, ""))
        return is_heading or all(is_unit(text) or j not in self.columns[:-1] for j, text in self.inner(i).items())


def _has_costs(row: dict[int, str]) -> bool:
    """Whether the row has a name, and then a number."""
    name, *others = row.values()
    return not is_numeric(name) and bool(others) and is_numeric(without_money(others[0]))

"""A problem as a table of cells: names on top, a min or max row, one row a constraint, then types and bounds."""

import re
from collections.abc import Sequence

from parambb.formats.domains import FREE, Domain
from parambb.formats.draft import Draft, DraftRow
from parambb.formats.encoding import tidy
from parambb.formats.expressions import RELATIONS, as_row, limits_of
from parambb.formats.limits import MAX_COUNT, check_bytes, check_statements, too_many
from parambb.formats.lp.comments import from_literal
from parambb.formats.numerals import read_infinity
from parambb.formats.table.cells import (
    ORDER,
    RELATION_CAPTIONS,
    cell_error,
    cell_name,
    is_dash,
    is_numeric,
    is_relation,
    is_remark,
    without_money,
)
from parambb.formats.table.layout import SPARE_COLUMNS, Layout
from parambb.formats.table.totals import Totals
from parambb.formats.table.words import sense_first, states_type, type_of
from parambb.formats.wording import STRICT, UNTYPED, quote
from parambb.model import INF, ZERO, Extended, InputError, Problem, Q

_RANGE = re.compile(r"(\S+?)(?: and | to | ?\.\. ?)(\S+)", re.IGNORECASE)
_WHOLE_NUMBERS = re.compile(r"\b(?:integers?|binary)\W*$", re.IGNORECASE)
_NO_BOUND = {"lower": ("none", "free", "-m"), "upper": ("none", "free", "m")}  # M is the "big M" of some programs
_SPACED = re.compile(r"[-+−]?[1-9][0-9]{0,2}(?: [0-9]{3})+(?:[.,][0-9]+)?")
_CAPTIONS = RELATION_CAPTIONS | {"name", "row", "constraint", "constraints", "rhs", "right-hand side", "limit"}
_ROW_OF_TYPES = "Name the row type, and write integer or binary under each variable."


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
    return _Reader(Layout(cells)).read(points_may_group)


class _Reader:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.cells = layout, layout.cells
        self.label, self.relation, self.side = layout.label, layout.relation, layout.side  # columns
        self.draft = Draft()
        self.names: dict[int, str] = {}  # column → variable
        self.left_out: set[int] = set()  # the columns of totals and units
        self.unit_rows = [i for i in layout.others if layout.is_units(i)]
        self.plan_rows: list[int] = []
        self.remarks: dict[tuple[int, int], str] = {}  # the words right of the right-hand sides
        self.lone_labels: dict[tuple[int, int], str] = {}  # the names of rows that hold nothing else

    def read(self, points_may_group: bool) -> Problem:
        layout, draft = self.layout, self.draft
        self._read_header()
        comment = [
            " ".join(row.values()).removeprefix("#").lstrip() for i, row in self.cells.items() if i < layout.header
        ]
        for i in sorted({*layout.sums, *layout.others}):
            if i == layout.objective:
                self._objective(i)
            elif i in layout.constraints:
                self._constraint(i)
            else:
                comment += self._other_row(i)
        self._settings()
        self._note_skipped()
        draft.comment = "\n".join(comment)
        if any(len(text.lstrip("-0.")) > 14 and "." in text for text in draft.numerals.seen):
            draft.notes.append("Long decimals are read exactly as they stand; for a third, type 1/3 as text.")
        draft.notes += draft.numerals.point_notes(ask=points_may_group)
        return draft.finish()

    def _read_header(self) -> None:
        layout, notes = self.layout, self.draft.notes
        header = self.cells[layout.header]
        self._check_count(layout.inner(layout.header), spare=SPARE_COLUMNS)
        self._leave_out_columns()
        names = {j: text for j, text in layout.inner(layout.header).items() if j not in self.left_out}
        self._check_count(names, spare=0)
        for j, text in names.items():
            name = self.names[j] = _text(text)
            if name in self.draft.variables:
                raise cell_error(f"Two columns are named {quote(name)}.", "Rename one of them.", layout.header, j)
            if is_numeric(text):
                fix = "Put the variables' names in the row above the numbers, after one empty cell."
                raise cell_error(f"{quote(text)} is a number, where a name belongs.", fix, layout.header, j)
            self.draft.variable(name, layout.header + 1)
        self._check_order()
        captions = [text for j, text in header.items() if j not in names and j not in self.left_out]
        unusual = [quote(text) for text in captions if text.lower() not in _CAPTIONS]
        self.draft.note_each(unusual, "A heading that is not above a variable is left out: {}.")
        if layout.header - 1 in self.cells and len(names) > 1 and layout.has_names(layout.header - 1):
            notes.append(f"The names are taken from row {layout.header + 1}. If it holds units, put them in brackets.")

    def _check_count(self, names: dict[int, str], spare: int) -> None:
        if len(names) > MAX_COUNT + spare:
            raise too_many(len(names), "variables", cell=cell_name(self.layout.header, list(names)[MAX_COUNT]))

    def _leave_out_columns(self) -> None:
        layout, notes = self.layout, self.draft.notes
        headings = {j: text for i in reversed(self.unit_rows) for j, text in self.cells[i].items()}
        headings |= self.cells[layout.header]
        totals = Totals(layout, headings)
        self.left_out, self.plan_rows = {*totals.columns, *totals.units}, totals.plan_rows

        def title(j: int) -> str:
            return quote(headings[j]) if j in headings else f"Column {cell_name(0, j)[:-1]}"

        for j in totals.columns:
            fix = " If it is a variable, give it a type." if j < self.relation else ""
            notes.append(f"{title(j)} holds totals, and is left out.{fix}")
        notes += [f"{title(j)} holds units, and is left out." for j in totals.units]
        notes += [f"{title(j)} is read as a variable; if it is a column of totals, delete it." for j in totals.doubtful]
        objective = self.cells[layout.objective]
        if totals.columns and objective.keys().isdisjoint(totals.columns) and objective.get(self.side, "0") != "0":
            cause = f"{quote(objective[self.side])} could be the objective's total, or a constant added to it."
            fix = "Clear a total. For a constant, delete the column of totals."
            raise cell_error(cause, fix, layout.objective, self.side)

    def _check_order(self) -> None:
        """Columns in another order are not read: "4, <=" could be meant either way round."""
        layout = self.layout
        rows = [self.cells[i] for i in layout.constraints]
        if rows and all(max(row) == self.relation and self.relation - 1 in row for row in rows):
            fix = f"Write the right-hand side after it. {ORDER}"
            raise cell_error("Nothing follows the relation.", fix, layout.constraints[0], self.relation)
        for j, text in self.cells[layout.header].items():
            if j > self.side and j not in self.left_out and is_numeric(self.cells[layout.objective].get(j, "none")):
                cause = f"The column {quote(text)} has a cost, but stands right of the relations."
                raise cell_error(cause, ORDER, layout.header, j)

    def _entries(self, i: int, *also: int) -> dict[int, str]:
        """A row's cells under the variables. Any other, but for its label and the columns `also`, is refused."""
        for j, text in self.cells[i].items():
            if j in self.names or j in self.left_out or j == self.label or j in also:
                continue
            if self.label < j < self.relation:
                fix = "Name it, or delete it if it holds totals. The row of names starts with one empty cell."
                raise cell_error("This column has entries but no name.", fix, self.layout.header, j)
            is_headed_text = j in self.cells[self.layout.header] and re.search(r"[^\W\d_].*[<>=≤≥]", text[:200])
            if j <= self.side or not (is_remark(text) or text in "$€£%" or is_headed_text):
                fix = "Clear it, or line the row up with the names. In CSV, put 2,5 in quotes or write 2.5."
                raise cell_error(f"{quote(text)} stands outside the table's columns.", fix, i, j)
            self.remarks[i, j] = text
        return {j: text for j, text in self.cells[i].items() if j in self.names}

    def _number(self, text: str, i: int, j: int) -> Q:
        if seen := self.draft.numerals.seen.get(text):
            return seen[0]
        if is_dash(text) and j in self.names and i in self.layout.sums:
            self.draft.notes.append("A dash in the place of a coefficient is 0.")
            return ZERO
        if (plain := without_money(text)) != text:
            self.draft.notes.append("Money signs are left out.")
        if _SPACED.fullmatch(plain):
            self.draft.notes.append("Spaces in a number separate thousands.")
            plain = plain.replace(" ", "")
        if plain.endswith("%") and plain[1:]:
            return self.draft.numerals.read(plain[:-1], cell=cell_name(i, j)) / 100
        return self.draft.numerals.read(plain, cell=cell_name(i, j))

    def _limit(self, text: str, i: int, j: int, absent: float | None) -> Extended:
        """A number, or the infinity that stands for no limit here."""
        infinity = read_infinity(text)
        if infinity and infinity != absent:
            raise cell_error(f"No value meets the limit {quote(text)}.", "Check its sign, or write a number.", i, j)
        return infinity or self._number(text, i, j)

    def _objective(self, i: int) -> None:
        row = self.cells[i]
        self.draft.maximize, self.draft.objective_name = self.layout.maximize, _text(self.layout.objective_name)
        self.draft.notes += self.layout.notes
        for j, text in self._entries(i, self.side).items():
            self.draft.variables[self.names[j]].cost = self._number(text, i, j)
        self.draft.constant = self._number(row.get(self.side, "0"), i, self.side)
        if self.draft.constant:
            self.draft.notes.append(f"Cell {cell_name(i, self.side)} is a constant added to the objective.")

    def _constraint(self, i: int) -> None:
        row, j = self.cells[i], self.side
        relation, side = row.get(self.relation, ""), row.get(j, "")
        if not is_relation(relation):
            fix = "Line the row up with the others. In CSV, put 2,5 in quotes or write 2.5."
            raise cell_error("This row's relation is not in the same column as the others.", fix, i, self.relation)
        terms = {self.names[k]: self._number(text, i, k) for k, text in self._entries(i, self.relation, j).items()}
        name = _text(row.get(self.label, ""))
        if not side:
            raise cell_error("The right-hand side is missing.", "Write a number, even if it is 0.", i, j)
        if relation in RELATIONS:
            limit = self._limit(side, i, j, {"<=": INF, ">=": -INF}.get(RELATIONS[relation]))
            self.draft.add_row(as_row(name, (terms, *limits_of(RELATIONS[relation], limit)), i + 1))
        elif len(side) < 1000 and (ends := _RANGE.fullmatch(side)):
            lower, upper = self._limit(ends[1], i, j, -INF), self._limit(ends[2], i, j, INF)
            self.draft.add_row(DraftRow(name, terms, lower, upper, i + 1))
        else:
            raise cell_error(f"{quote(side)} is not a range.", "After “between”, write as in: 1 and 4", i, j)
        if relation in ("<", ">"):
            self.draft.notes.append(STRICT)

    def _other_row(self, i: int) -> list[str]:
        """The comment in a row that holds nothing of the problem."""
        row = self.cells[i]
        label = row.get(self.label, "")
        if self.layout.kind(i) or (sense_first(label) and self.relation not in row):
            fix = "Keep one." if self.layout.kind(i) else "Keep one. If it holds bounds, name it lower or upper."
            raise cell_error(f"This is a second row of the kind {quote(label)}.", fix, i, self.label)
        if list(row) == [self.label] and label.startswith("#"):
            return [_text(label[1:].lstrip())]
        if list(row) == [self.label] and not re.search("[<>=≤≥]", label):
            self.lone_labels[i, self.label] = label
        elif i in self.plan_rows:
            self._entries(i)
            self.draft.notes.append(f"Row {i + 1} holds the values at which the totals were taken, and is left out.")
        elif i in self.unit_rows:
            self._leave_out_units(i)
        else:
            raise self._not_a_constraint(i)
        return []

    def _leave_out_units(self, i: int) -> None:
        for j, text in self.cells[i].items():
            if states_type(text):
                raise cell_error(f"{quote(text)} is not in a row of types.", _ROW_OF_TYPES, i, j)
        words = list(dict.fromkeys(map(quote, self.cells[i].values())))
        self.draft.note_each(words, f"Row {i + 1} holds units or headings, and is left out: {{}}.")

    def _not_a_constraint(self, i: int) -> InputError:
        row = self.cells[i]
        if list(row) == [self.label]:
            fix = "Give each number and the relation a cell. Variables are ≥ 0 anyway: delete a row that says so."
            return cell_error(f"{quote(row[self.label])} is a whole constraint in one cell.", fix, i, self.label)
        for j, text in row.items():
            if j > self.label and re.fullmatch("[<>=≤≥]{1,2} ?[-−0-9.].*", text):
                fix = "Put the relation and the right-hand side in two cells."
                if j < self.relation and self.layout.constraints:
                    fix += " For bounds, name the row lower or upper, and keep only the numbers."
                return cell_error(f"{quote(text)} is a relation and a number in one cell.", fix, i, j)
        cause = (
            f"{quote(row[self.relation])} is not a relation." if self.relation in row else "The relation is missing."
        )
        fix = "Write <=, >= or = here, or name the row type, lower or upper. Delete a row of totals or of values."
        return cell_error(cause, fix, i, self.relation)

    def _note_skipped(self) -> None:
        for (i, j), text in (self.lone_labels | self.remarks).items():
            if "type" not in self.layout.settings and _WHOLE_NUMBERS.search(text):
                raise cell_error(f"{quote(text)} is not a row of types.", _ROW_OF_TYPES, i, j)
        self.draft.note_each(list(self.lone_labels.values()), "A row with nothing but a name is skipped: {}.")
        remarks = list(dict.fromkeys(map(quote, self.remarks.values())))
        self.draft.note_each(remarks, "Words to the right of the right-hand sides are skipped: {}.")

    def _settings(self) -> None:
        rows = self.layout.settings
        entries = {kind: self._entries(i) for kind, i in rows.items()}
        untyped = []
        for j, name in self.names.items():
            variable = self.draft.variables[name]
            stated = {kind: row[j] for kind, row in entries.items() if j in row}
            for kind, absent in (("lower", -INF), ("upper", INF)):
                if text := stated.get(kind):
                    limit = absent if text.lower() in _NO_BOUND[kind] else self._limit(text, rows[kind], j, absent)
                    setattr(variable, kind, limit)
            domain = type_of(stated["type"], self.layout.asked_type) if "type" in stated else Domain()
            if domain is None:
                fix = "Write integer, binary or continuous."
                raise cell_error(f"{quote(stated['type'])} is not a type.", fix, rows["type"], j)
            if domain == FREE and variable.lower not in (None, -INF):
                raise cell_error(f"{quote(name)} is free, but has a lower bound.", "Keep one.", rows["lower"], j)
            variable.narrow(domain.lower, domain.upper)
            variable.integer = bool(domain.integer)
            if domain.integer is None:
                untyped.append(name)
        signless = [name for name, variable in self.draft.variables.items() if variable.lower is None]
        self.draft.note_each(signless, "No lower bound is given for {}, so 0 is assumed; -inf lifts that.")
        self.draft.note_each(untyped, UNTYPED)
        self.draft.note_negative_uppers()


def _text(cell: str) -> str:
    return from_literal(cell) or cell

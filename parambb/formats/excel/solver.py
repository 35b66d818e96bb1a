"""The model that Excel's Solver keeps in a sheet's hidden names. docs/formats.md lists them."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from parambb.formats.draft import CONSTANT, Draft, DraftRow, Linear, unused
from parambb.formats.excel.book import Area, Book, Cell, Sheet
from parambb.formats.excel.evaluation import Evaluator
from parambb.formats.excel.formulas import parts_of
from parambb.formats.excel.labels import names_of
from parambb.formats.excel.values import Amount, Scalar, amount_of, fixed_number, terms_of
from parambb.formats.limits import MAX_COUNT, MAX_STATEMENTS, SMALLER, too_many
from parambb.formats.numerals import check_value
from parambb.formats.wording import quote
from parambb.model import INF, ONE, ZERO, InputError, Problem, Q

_MAX, _MIN, _TARGET = 1, 2, 3  # solver_typ
_AT_MOST, _EQUAL, _AT_LEAST, _INTEGER, _BINARY, _ALL_DIFFERENT = range(1, 7)  # solver_relN
_CHECKED = 1  # solver_neg and solver_rlx
_IN_SOLVER = "Open Solver, set it there, and save the workbook again."


def has_solver_model(book: Book) -> bool:
    return _has_model(book.names) or any(_has_model(sheet.names) for sheet in book.sheets)


def read_solver_model(book: Book) -> Problem:
    """The problem that Solver would solve."""
    sheets = [sheet for sheet in book.sheets if _has_model(sheet.names)]
    if not sheets:
        return _read_shared_model(book)
    sheet = max(sheets, key=lambda sheet: (sheet is book.active, sheet.is_visible))
    reader = _Reader(book, sheet)
    if sheets[1:]:
        words = f"Several sheets have a Solver model, and that of {quote(sheet.title)} is read."
        reader.draft.notes.append(f"{words} For another, save the workbook with that sheet in front.")
    return reader.read()


def _has_model(names: dict[str, str]) -> bool:
    """Solver's names outlive a model whose variable cells were deleted."""
    return not re.fullmatch("=|=[^,]*#REF!", names.get("solver_adj", "="))


def _read_shared_model(book: Book) -> Problem:
    """Other programs give Solver's names to the whole workbook. The model's sheet is that of its variables."""
    front = book.active or book.sheets[0]
    return _Reader(book, _Reader(book, front).areas("solver_adj", "variable cells")[0].sheet).read()


def _within_limits(value: Scalar) -> Amount:
    amount = amount_of(value)
    for number in terms_of(amount).values():
        check_value(number)
    return amount


@dataclass
class _Row:
    """A constraint's cell, whose name is yet to be found."""

    cell: Cell
    terms: Linear
    relation: int
    limit: Q


class _Reader:
    def __init__(self, book: Book, sheet: Sheet) -> None:
        self.names = sheet.names if _has_model(sheet.names) else book.names
        self.evaluator = Evaluator(book, sheet)
        self.draft = Draft()
        self.variables: dict[Cell, str] = {}
        self.rows: list[_Row] = []
        self.row_areas: dict[Area, None] = {}
        self.empty_sides: list[Cell] = []
        self.without_variables: list[Cell] = []
        self.cell_count = 0  # in the constraints so far

    def read(self) -> Problem:
        self._read_variables()
        self._read_objective()
        for number in self._constraint_numbers():
            self._read_constraint(number)
        self._name_rows()
        self._read_signs()
        self._note_assumptions()
        return self.draft.finish()

    @contextmanager
    def _setting(self, what: str) -> Iterator[None]:
        """Errors in a setting have no cell, so they say which setting it is."""
        try:
            yield
        except InputError as error:
            if error.cell:
                raise
            raise InputError(f"Solver's {what} cannot be used. {error.cause}", error.fix, cell=self._corner()) from None

    def _corner(self) -> str:
        return self.evaluator.address(next(iter(self.variables), Cell(self.evaluator.home, 0, 0)))

    def _definition(self, name: str) -> str:
        if self.names.get(name, "=") == "=":
            raise InputError("The workbook does not hold it.", _IN_SOLVER)
        return self.names[name]

    def areas(self, name: str, what: str) -> list[Area]:
        with self._setting(what):
            parts = parts_of(self.evaluator.definition(self._definition(name)))
            areas = [part for part in parts if isinstance(part, Area)]
            if len(areas) < len(parts):
                raise InputError(f"{quote(self.names[name][1:])} is not a range of cells.", _IN_SOLVER)
            return areas

    def _number(self, name: str, what: str) -> Q:
        with self._setting(what):
            node = self.evaluator.definition(self._definition(name))
            value = self.evaluator.evaluate(node).values.get((0, 0))
            return fixed_number(_within_limits(value), "it")

    def _choice(self, name: str, what: str, choices: range) -> int:
        value = self._number(name, what)
        with self._setting(what):
            if value.denominator != 1 or int(value) not in choices:
                raise InputError(f"{quote(str(value))} is not one of its choices.", _IN_SOLVER)
        return int(value)

    def _read_variables(self) -> None:
        listed = [name for name in self.names if re.fullmatch("solver_adj[0-9]*", name)]
        areas = list(dict.fromkeys(area for name in listed for area in self.areas(name, "variable cells")))
        count = sum(area.size for area in areas)
        cells = dict.fromkeys(cell for area in areas for cell in area.cells()) if count <= MAX_STATEMENTS else {}
        if (len(cells) or count) > MAX_COUNT:
            raise too_many(len(cells) or count, "variables", cell=self.evaluator.address(next(areas[0].cells())))
        for area, names in zip(areas, names_of(areas, cells), strict=True):
            for cell, name in zip(area.cells(), names, strict=True):
                if cell not in self.variables:
                    self.variables[cell] = name
                    self.evaluator.add_variable(cell, name)
                    self.draft.variable(name, cell.row + 1)

    def _amount(self, cell: Cell, value: Scalar) -> Amount:
        with self.evaluator.at(cell):
            return _within_limits(value)

    def _read_objective(self) -> None:
        draft = self.draft
        if self.names.get("solver_opt", "=") == "=":
            draft.notes.append("Solver has no objective cell, so the objective is 0: any feasible point is optimal.")
            return
        area, *others = self.areas("solver_opt", "objective")
        cell = next(area.cells())
        with self.evaluator.at(cell):
            if others or (area.size > 1 and area not in area.sheet.contents.merged):
                raise InputError("The objective is more than one cell.", _IN_SOLVER)
            amount = self._amount(cell, self.evaluator.evaluate(Area(*cell)).values.get((0, 0)))
            if not isinstance(amount, dict) and cell.position not in cell.sheet.contents.formulas:
                raise InputError("The objective cell holds no formula.", "Give it one that uses the variable cells.")
        if not isinstance(amount, dict):
            draft.notes.append(f"The objective in {self.evaluator.address(cell)} does not depend on the variables.")
        draft.set_objective(terms_of(amount), cell.row + 1)
        draft.objective_name = "" if cell in self.variables else names_of([Area(*cell)], self.variables)[0][0]
        if "solver_typ" not in self.names:
            draft.notes.append("The workbook does not say whether to maximise or minimise; Solver's default is max.")
        sense = self._choice("solver_typ", "choice of max or min", range(1, 4)) if "solver_typ" in self.names else _MAX
        draft.maximize = sense == _MAX
        if sense == _TARGET:
            target = self._number("solver_val", "target value") if "solver_val" in self.names else ZERO
            self.row_areas[Area(*cell)] = None
            self._add_row(cell, amount, _EQUAL, target)
            draft.notes.append(f"Solver aims at the value {target}, so a row holds the objective to it.")

    def _constraint_numbers(self) -> list[int]:
        """Solver keeps the names of deleted constraints, past those that count."""
        found = (re.fullmatch("solver_lhs([1-9][0-9]{0,5})", name) for name in self.names)
        stored = sorted(int(number[1]) for number in found if number)
        if "solver_num" not in self.names:
            if stored:
                self.draft.notes.append("The workbook does not say how many constraints count, so all stored ones do.")
            return stored
        count = self._choice("solver_num", "number of constraints", range(MAX_STATEMENTS))
        stale = [self.names[f"solver_lhs{n}"][1:].rpartition("!")[2].replace("$", "") for n in stored if n > count]
        self.draft.note_each(stale, "Constraints that were deleted in Solver, but are still stored, are left out: {}.")
        return list(range(1, count + 1))

    def _read_constraint(self, number: int) -> None:
        what = f"constraint {number}"
        areas = self.areas(f"solver_lhs{number}", what)
        relation = self._choice(f"solver_rel{number}", what, range(1, 7))
        self.cell_count += sum(area.size for area in areas)
        with self.evaluator.at(next(areas[0].cells())):
            if self.cell_count > MAX_STATEMENTS:
                cause = f"The constraints cover more than {MAX_STATEMENTS} cells; the limit is {MAX_COUNT} rows."
                raise InputError(cause, SMALLER)
            if relation == _ALL_DIFFERENT:
                cause = "“All different” constraints are not supported: parambb solves linear mixed integer programs."
                raise InputError(cause, "Model it with binary variables.")
            for area in areas:
                if relation in (_INTEGER, _BINARY):  # the right-hand side is then a word in Excel's language
                    self._read_types(area, relation)
                else:
                    self._read_comparison(area, relation, self._right_side(number, area))

    def _read_types(self, area: Area, relation: int) -> None:
        for cell in area.cells():
            if cell not in self.variables:
                cause = "This cell is to be integer, but it is no variable cell."
                raise InputError(cause, "Make it a variable, with a constraint.", cell=self.evaluator.address(cell))
            variable = self.draft.variables[self.variables[cell]]
            variable.integer = True
            if relation == _BINARY:
                variable.make_binary()

    def _right_side(self, number: int, area: Area) -> list[Amount]:
        """One amount for each cell of the left-hand side."""
        with self._setting(f"constraint {number}"):
            node = self.evaluator.definition(self._definition(f"solver_rhs{number}"))
            grid = self.evaluator.evaluate(node)
            is_turned = grid.shape == (area.width, area.height) and 1 in grid.shape
            if grid.shape not in ((1, 1), (area.height, area.width)) and not is_turned:
                raise InputError(f"Its right-hand side has not the shape of {area.address}.", _IN_SOLVER)
            positions = [(i, j) for i in range(grid.height) for j in range(grid.width)]
            if not isinstance(node, Area):
                amounts = [_within_limits(grid.values.get(position)) for position in positions]
            else:
                cells = dict(zip(positions, node.cells(), strict=True))
                self.empty_sides += [cell for at, cell in cells.items() if at not in grid.values]
                amounts = [self._amount(cell, grid.values.get(at)) for at, cell in cells.items()]
        return amounts * (area.size // len(amounts))

    def _read_comparison(self, area: Area, relation: int, right_side: list[Amount]) -> None:
        values = self.evaluator.evaluate(area).values
        for cell, right in zip(area.cells(), right_side, strict=True):
            if cell in self.variables and not isinstance(right, dict):
                lower, upper = None if relation == _AT_MOST else right, None if relation == _AT_LEAST else right
                self.draft.variables[self.variables[cell]].narrow(lower, upper)
            else:
                self.row_areas[area] = None
                left = self._amount(cell, values.get((cell.row - area.top, cell.column - area.left)))
                self._add_row(cell, left, relation, right)

    def _add_row(self, cell: Cell, left: Amount, relation: int, right: Amount) -> None:
        calculator = self.evaluator.calculator
        terms = dict(terms_of(self._amount(cell, calculator.total([left, calculator.product(-ONE, right)]))))
        limit = -terms.pop(CONSTANT, ZERO)
        if not terms:
            self.without_variables.append(cell)
        if terms or not {_AT_MOST: limit >= 0, _EQUAL: limit == 0, _AT_LEAST: limit <= 0}[relation]:
            self.rows.append(_Row(cell, terms, relation, limit))

    def _name_rows(self) -> None:
        if len(self.rows) > MAX_COUNT:
            raise too_many(len(self.rows), "rows", cell=self.evaluator.address(self.rows[MAX_COUNT].cell))
        used = {row.cell for row in self.rows}
        areas = [area for area in self.row_areas if not used.isdisjoint(area.cells())]
        names: dict[Cell, str] = {}
        for area, found in zip(areas, names_of(areas, self.variables), strict=True):
            names = dict(zip(area.cells(), found, strict=True)) | names
        taken: set[str] = set()
        for row in self.rows:
            name = unused(names[row.cell], taken)
            taken.add(name)
            lower, upper = (
                -INF if row.relation == _AT_MOST else row.limit,
                INF if row.relation == _AT_LEAST else row.limit,
            )
            self.draft.add_row(DraftRow(name, row.terms, lower, upper, row.cell.row + 1))

    def _read_signs(self) -> None:
        draft = self.draft
        unsigned = [name for name, variable in draft.variables.items() if variable.lower is None]
        if "solver_neg" not in self.names:
            words = "The workbook does not say whether variables may be negative, so ≥ 0 is assumed for {}."
            draft.note_each(unsigned, words)
        elif self._number("solver_neg", "choice of non-negative variables") != _CHECKED:
            draft.note_each(unsigned, "Solver is not set to make variables non-negative, so {} may be negative.")
            for name in unsigned:
                draft.variables[name].lower = -INF
        draft.note_negative_uppers()

    def _note_assumptions(self) -> None:
        evaluator = self.evaluator
        for cells, words in (
            (
                evaluator.saved,
                "Formulas that use no variable, and cannot be followed, count with their saved values: {}.",
            ),
            (evaluator.calculator.text_as_zero, "Text in a range of SUMPRODUCT counts as 0, as in Excel: {}."),
            (self.empty_sides, "An empty right-hand side counts as 0: {}."),
            (self.without_variables, "A constraint that depends on no variable is left out, if it holds: {}."),
        ):
            self.draft.note_each(list(dict.fromkeys(map(evaluator.address, cells))), words)
        has_integers = any(variable.integer for variable in self.draft.variables.values())
        if has_integers and self.names.get("solver_rlx") == f"={_CHECKED}":
            self.draft.notes.append("Solver is set to ignore integer constraints, but here they count.")

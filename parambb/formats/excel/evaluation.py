"""Follows formulas back to the variable cells. Each cell is worked out once, and nothing is run as code."""

from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager
from functools import partial

from parambb.formats.excel.book import Area, Book, Cell, Position, Sheet, as_text
from parambb.formats.excel.formulas import Call, Chain, Constant, External, Node, parse, parts_of, references
from parambb.formats.excel.functions import ERRORS, FUNCTIONS, Calculator
from parambb.formats.excel.values import Grid, Scalar, TooMuchWorkError, Value, amount_of, as_grid
from parambb.formats.numerals import read_number
from parambb.formats.table.cells import cell_name
from parambb.formats.wording import quote
from parambb.model import ONE, ZERO, InputError


class _Waiting(Exception):
    """These cells must be worked out first. A stack takes the place of recursion, as chains of cells can be long."""

    def __init__(self, cells: list[Cell]) -> None:
        self.cells = cells


class Evaluator:
    def __init__(self, book: Book, home: Sheet) -> None:
        self.book = book
        self.home = home  # the model's sheet
        self.calculator = Calculator()
        self.known: dict[Cell, Scalar] = {}  # the variable cells, and those that are worked out
        self.variables: list[Cell] = []
        self.trees: dict[Cell, Node] = {}
        self.grids: dict[Area, Grid] = {}
        self.arrays: dict[Cell, Grid] = {}  # the first cell of an array formula → its result
        self.saved: list[Cell] = []  # the formulas whose saved value was taken

    def address(self, cell: Cell) -> str:
        name = cell_name(cell.row, cell.column)
        return name if cell.sheet is self.home else f"{cell.sheet.title}!{name}"

    def add_variable(self, cell: Cell, name: str) -> None:
        self.variables.append(cell)
        self.known[cell] = {name: ONE}

    @contextmanager
    def at(self, cell: Cell) -> Iterator[None]:
        """Give this cell to errors that have none."""
        try:
            yield
        except InputError as error:
            raise type(error)(error.cause, error.fix, cell=error.cell or self.address(cell)) from None

    def definition(self, text: str) -> Node:
        """The formula that one of Solver's names stands for."""
        return parse(text, self.book, Cell(self.home, 0, 0), self.calculator)

    def evaluate(self, node: Node) -> Grid:
        while True:
            try:
                return as_grid(self._value(node, None))
            except _Waiting as waiting:
                self._work_out(waiting.cells)

    def _work_out(self, cells: list[Cell]) -> None:
        stack, begun = cells[::-1], set()
        while stack:
            cell = stack[-1]
            if cell in self.known:
                stack.pop()
                continue
            begun.add(cell)
            with self.at(cell):
                try:
                    self.known[cell] = self._result(cell)
                except _Waiting as waiting:
                    if not begun.isdisjoint(waiting.cells):
                        cause = "This formula is circular: it depends on its own value."
                        raise InputError(cause, "Make one cell of the circle a variable, with a constraint.") from None
                    stack += reversed(waiting.cells)

    def _result(self, cell: Cell) -> Scalar:
        formula = cell.sheet.contents.formulas[cell.position]
        shift = cell.row - formula.origin[0], cell.column - formula.origin[1]
        owner = Cell(cell.sheet, *formula.origin) if formula.is_array else cell
        if owner not in self.trees:
            moved = (0, 0) if formula.is_array else shift
            self.trees[owner] = parse(formula.text, self.book, owner, self.calculator, moved)
            # Wait for single cells all at once, and not one by one, starting afresh after each.
            self._wait_for([Cell(*area[:3]) for area in references(self.trees[owner]) if area.size == 1])
        try:
            if not formula.is_array:
                return self._single(self.trees[cell], cell)
            if owner not in self.arrays:
                self.arrays[owner] = as_grid(self._value(self.trees[owner], None))
            return _entry(self.arrays[owner], *shift)
        except TooMuchWorkError:
            raise
        except InputError:
            if self._has_usable_saved_value(cell, self.trees[owner]):
                self.saved.append(cell)
                return self._stored(cell)
            raise

    def _single(self, tree: Node, cell: Cell) -> Scalar:
        value = self._operand(tree, cell)
        if isinstance(value, Grid):
            raise InputError("This formula gives several values for one cell.", "Add them up with SUMPRODUCT.")
        return ZERO if value is None else value

    def _has_usable_saved_value(self, cell: Cell, tree: Node) -> bool:
        """A formula that cannot be followed is still a number, if no variable enters it."""
        saved = cell.sheet.contents.values.get(cell.position)
        if saved is None or ERRORS.fullmatch(as_text(saved)):
            return False
        for area in references(tree):
            values = self._grid(area).values.values()
            self.calculator.spend(len(values))
            if any(isinstance(value, dict) for value in values):
                return False
        return True

    def _wait_for(self, cells: list[Cell]) -> None:
        if waiting := [c for c in cells if c not in self.known and c.position in c.sheet.contents.formulas]:
            raise _Waiting(waiting)

    def _stored(self, cell: Cell) -> Scalar:
        value = cell.sheet.contents.values.get(cell.position)
        if value is None or isinstance(value, bool | str):
            return value
        if not isinstance(value, int | float):
            fix = "A spreadsheet may have made it from a fraction. Format the cell as a number, and type it again."
            raise InputError(f"{quote(str(value))} is a date or a time, not a number.", fix, cell=self.address(cell))
        try:
            return read_number(as_text(value))
        except InputError as error:
            raise InputError(error.cause, error.fix, cell=self.address(cell)) from None

    def _grid(self, area: Area) -> Grid:
        if area not in self.grids:
            cells = self._filled(area)
            self._wait_for(cells)
            entries = ((cell, self.known[cell] if cell in self.known else self._stored(cell)) for cell in cells)
            values = {(c.row - area.top, c.column - area.left): value for c, value in entries if value is not None}
            self.grids[area] = Grid(area.height, area.width, dict(values), area)
        return self.grids[area]

    def _filled(self, area: Area) -> list[Cell]:
        """The area's cells, in order. Of a large area, such as a whole column, only those that hold something."""
        contents = area.sheet.contents
        count = len(contents.values) + len(contents.formulas) + len(self.variables)
        if area.size <= count // 4:
            self.calculator.spend(3 * area.size)
            return list(area.cells())
        positions = {
            *contents.values,
            *contents.formulas,
            *(c.position for c in self.variables if c.sheet is area.sheet),
        }
        inside = sorted(position for position in positions if area.holds(*position))
        self.calculator.spend(count // 2 + 3 * len(inside))
        return [Cell(area.sheet, *position) for position in inside]

    def _value(self, node: Node, cell: Cell | None) -> Value:
        """`cell` is the formula's own, or None where operators work on whole ranges, as in an array formula."""
        self.calculator.spend(2)
        match node:
            case Constant(value):
                return value
            case Area():
                return self._grid(node)
            case Chain():
                return self._chain(node, cell)
            case Call():
                return self._call(node, cell)
            case External(text):
                raise InputError(f"{quote(text)} is in another workbook.", "Put its number in a cell of its own.")
        raise InputError("Several areas stand where one is needed.", "Add them up with SUM.")

    def _operand(self, node: Node, cell: Cell | None) -> Value:
        """Where one value is expected, a range means its cell in the formula's own row or column, if it has one."""
        if isinstance(node, Area) and cell:
            row, column = node.top if node.height == 1 else cell.row, node.left if node.width == 1 else cell.column
            node = Area(node.sheet, row, column) if node.holds(row, column) else node
        value = self._value(node, cell)
        if isinstance(value, Grid) and value.shape == (1, 1):
            return value.values.get((0, 0))
        return value

    def _chain(self, chain: Chain, cell: Cell | None) -> Value:
        calculator = self.calculator
        result, *others = operands = [self._operand(operand, cell) for operand in chain.operands]
        scalars = [operand for operand in operands if not isinstance(operand, Grid)]
        if chain.signs[0] in "+-" and len(scalars) == len(operands):  # in one go, as sums may be long
            signed = zip(["+", *chain.signs], map(amount_of, scalars), strict=True)
            return calculator.total(term if sign == "+" else calculator.product(-ONE, term) for sign, term in signed)
        for sign, operand in zip(chain.signs, others, strict=True):
            result = self._for_each(partial(calculator.operate, sign), [result, operand], (0, 1))
        return result

    def _call(self, call: Call, cell: Cell | None) -> Value:
        function = FUNCTIONS.get(call.name)
        nodes = call.arguments if function and function.scalars else [p for a in call.arguments for p in parts_of(a)]
        if not function or len(nodes) not in function.counts:
            cause = f"This use of {quote(call.name)} is not linear, or cannot be followed."
            fix = "Use + - * /, SUM and SUMPRODUCT. A part with no variable in it can have a cell of its own."
            raise InputError(cause, fix)
        cell = None if function.takes_arrays else cell
        arguments = [(self._operand if k in function.scalars else self._value)(n, cell) for k, n in enumerate(nodes)]
        return self._for_each(partial(function.compute, self.calculator), arguments, function.scalars)

    def _for_each(self, compute: Callable[..., Value], arguments: list[Value], scalars: Container[int]) -> Value:
        """Where an array stands in the place of one value, the result is an array too."""
        arrays = {k: value for k, value in enumerate(arguments) if k in scalars and isinstance(value, Grid)}
        if not arrays:
            return compute(*arguments)
        height, width = max(a.height for a in arrays.values()), max(a.width for a in arrays.values())
        self.calculator.spend(height * width * (2 + len(arguments)))
        values: dict[Position, Scalar] = {}
        for i in range(height):
            for j in range(width):
                entries = (_entry(value, i, j) if k in arrays else value for k, value in enumerate(arguments))
                values[i, j] = _entry(compute(*entries), 0, 0)
        return Grid(height, width, values)


def _entry(value: Value, i: int, j: int) -> Scalar:
    """An array's entry. A single row or column repeats."""
    if not isinstance(value, Grid):
        return value
    i, j = 0 if value.height == 1 else i, 0 if value.width == 1 else j
    if i >= value.height or j >= value.width:
        raise InputError("The ranges of this formula differ in shape.", "Give them the same rows and columns.")
    return value.values.get((i, j))

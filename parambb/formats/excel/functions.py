"""The functions of Excel that are followed. To add one, write it here and list it in FUNCTIONS."""

import re
from collections.abc import Callable, Container, Iterator
from functools import reduce
from typing import NamedTuple

from parambb.formats.excel.book import Area, Cell, Position
from parambb.formats.excel.values import (
    Amount,
    Arithmetic,
    Grid,
    Scalar,
    Value,
    amount_of,
    as_grid,
    compare,
    fixed,
    fixed_number,
)
from parambb.formats.numerals import read_number
from parambb.formats.table.cells import cell_name
from parambb.formats.wording import quote
from parambb.model import ONE, ZERO, InputError, Q

ERRORS = re.compile(r"#(?:NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A|SPILL!|CALC!)")
_LIKE_NUMBER = re.compile(r"\W{0,9}\d")
_CRITERION = re.compile(r"(<=|>=|<>|<|>|=)?(.*)", re.DOTALL)


class Calculator(Arithmetic):
    """Arithmetic, and the functions. It remembers the cells whose text it took for 0."""

    def __init__(self) -> None:
        super().__init__()
        self.text_as_zero: dict[Cell, None] = {}

    def _amounts(self, value: Value) -> dict[Position, Amount]:
        """A range's numbers. Excel passes over its text and truth values."""
        if not isinstance(value, Grid):
            return {} if value is None else {(0, 0): amount_of(value)}
        self.spend(sum(4 if isinstance(entry, str) else 1 for entry in value.values.values()))
        for (i, j), entry in value.values.items():
            if isinstance(entry, str) and (ERRORS.fullmatch(entry) or _as_number(entry) is not None):
                where = f" in {cell_name(value.area.top + i, value.area.left + j)}" if value.area else ""
                raise InputError(f"{quote(entry)}{where} is not stored as a number.", "Type a number in its place.")
        return {at: entry for at, entry in value.values.items() if not isinstance(entry, str | bool | None)}

    def _all(self, values: tuple[Value, ...]) -> Iterator[Amount]:
        for value in values:
            yield from self._amounts(value).values()

    def sum(self, *values: Value) -> Amount:
        return self.total(self._all(values))

    def average(self, *values: Value) -> Amount:
        amounts = list(self._all(values))
        return self.quotient(self.total(amounts), Q(len(amounts)))

    def multiply(self, *values: Value) -> Amount:
        return reduce(self.product, list(self._all(values)) or [ZERO])

    def minimum(self, *values: Value) -> Q:
        return min((fixed_number(amount, "MIN") for amount in self._all(values)), default=ZERO)

    def maximum(self, *values: Value) -> Q:
        return max((fixed_number(amount, "MAX") for amount in self._all(values)), default=ZERO)

    def absolute(self, value: Scalar) -> Q:
        return abs(fixed_number(value, "ABS"))

    def npv(self, rate: Scalar, *values: Value) -> Amount:
        growth = ONE + fixed_number(rate, "the rate of NPV")
        worth: Amount = ZERO
        for amount in reversed(list(self._all(values))):
            worth = self.quotient(self.total([worth, amount]), growth)
        return worth

    def sumproduct(self, *values: Value) -> Amount:
        grids = _alike("SUMPRODUCT", values)
        for grid in grids:
            if area := grid.area:
                self._note_text(grid, area)
        first, *others = map(self._amounts, grids)
        shared = (at for at in first if all(other.get(at) for other in others))
        return self.total(reduce(self.product, (other[at] for other in others), first[at]) for at in shared)

    def _note_text(self, grid: Grid, area: Area) -> None:
        for (i, j), entry in grid.values.items():
            if isinstance(entry, str) and entry.strip():
                self.text_as_zero[Cell(area.sheet, area.top + i, area.left + j)] = None

    def sumif(self, tested: Value, criterion: Scalar, summed: Value = None) -> Amount:
        return self.sumifs(tested if summed is None else summed, tested, criterion)

    def sumifs(self, summed: Value, *tests: Value) -> Amount:
        grid, *tested = _alike("SUMIF", (summed, *tests[::2]))
        amounts = self._amounts(grid)
        for column, criterion in zip(tested, tests[1::2], strict=True):
            self.spend(2 * len(amounts))
            meets = _test(as_grid(criterion).values.get((0, 0)))
            amounts = {at: amount for at, amount in amounts.items() if meets(column.values.get(at))}
        return self.total(amounts.values())

    def transpose(self, value: Value) -> Grid:
        grid = as_grid(value)
        self.spend(len(grid.values))
        return Grid(grid.width, grid.height, {(j, i): entry for (i, j), entry in grid.values.items()})

    def mmult(self, first: Value, second: Value) -> Grid:
        left, right = as_grid(first), as_grid(second)
        if left.width != right.height:
            raise InputError(
                "The ranges of MMULT do not fit.", "Give the first as many columns as the second has rows."
            )
        self.spend(left.height * right.width * (left.width + 2))

        def entry(i: int, j: int) -> Amount:
            pairs = ((left.values.get((i, k)), right.values.get((k, j))) for k in range(left.width))
            return self.total(self.product(amount_of(a), amount_of(b)) for a, b in pairs)

        entries = {(i, j): entry(i, j) for i in range(left.height) for j in range(right.width)}
        return Grid(left.height, right.width, dict(entries))

    def choose(self, condition: Scalar, then: Scalar, otherwise: Scalar = False) -> Scalar:
        return then if fixed_number(condition, "the condition of IF") else otherwise

    def index(self, value: Value, first: Scalar, second: Scalar = None) -> Value:
        """An index of 0, or none, means the whole row or column."""
        grid = as_grid(value)
        row, column = (int(fixed_number(place, "a position in INDEX")) for place in (first, second))
        if grid.height == 1 and second is None:
            row, column = 1, row
        if not (0 <= row <= grid.height and 0 <= column <= grid.width):
            raise InputError("INDEX points outside its range.", "Correct the position.")
        self.spend(len(grid.values))
        values = {
            (0 if row else i, 0 if column else j): entry
            for (i, j), entry in grid.values.items()
            if row in (0, i + 1) and column in (0, j + 1)
        }
        return Grid(1 if row else grid.height, 1 if column else grid.width, values)

    def match(self, wanted: Scalar, value: Value, is_sorted: Scalar = True) -> Q:
        grid = as_grid(value)
        if amount_of(is_sorted):
            raise InputError("A look-up that is not exact cannot be followed.", "Give it 0 as its last argument.")
        self.spend(2 * len(grid.values))
        for (i, j), entry in sorted(grid.values.items()):
            if compare("=", entry, _without_wildcards(wanted)):
                return Q(i + j + 1)
        raise InputError("This look-up finds nothing.", "Correct what it looks for.")

    def vlookup(self, wanted: Scalar, table: Value, column: Scalar, is_sorted: Scalar = True) -> Value:
        return self.index(table, self.match(wanted, self.index(table, ZERO, ONE), is_sorted), column)

    def hlookup(self, wanted: Scalar, table: Value, row: Scalar, is_sorted: Scalar = True) -> Value:
        return self.vlookup(wanted, self.transpose(table), row, is_sorted)


def _alike(function: str, values: tuple[Value, ...]) -> list[Grid]:
    grids = list(map(as_grid, values))
    if len({grid.shape for grid in grids}) > 1:
        raise InputError(f"The ranges of {function} differ in shape.", "Give them the same rows and columns.")
    return grids


def _as_number(text: str) -> Q | None:
    if not _LIKE_NUMBER.match(text):
        return None
    try:
        return read_number(text)
    except InputError:
        return None


def _without_wildcards(wanted: Scalar) -> Scalar:
    if isinstance(wanted, str) and re.search("[*?~]", wanted):
        raise InputError(f"The wildcard in {quote(wanted)} cannot be followed.", "Write out the whole word.")
    return fixed(wanted, "a criterion")


def _test(criterion: Scalar) -> Callable[[Scalar], bool]:
    """What a criterion of SUMIF, such as 3, "Leeds" or ">0", asks of a cell."""

    def plain(value: Scalar) -> Scalar:
        number = _as_number(value) if isinstance(value, str) else None
        return value if number is None else number

    relation, wanted = "=", ZERO if criterion is None else _without_wildcards(criterion)
    if isinstance(wanted, str) and (found := _CRITERION.fullmatch(wanted)):
        relation, wanted = found[1] or "=", plain(found[2])

    def meets(value: Scalar) -> bool:
        value = fixed(value, "what SUMIF tests")
        value = "" if value is None else plain(value) if relation == "=" else value
        return compare(relation, value, wanted) if type(value) is type(wanted) else relation == "<>"

    return meets


class Function(NamedTuple):
    compute: Callable[..., Value]
    counts: Container[int] = range(1, 256)  # of its arguments
    scalars: Container[int] = ()  # the arguments that are one value, and not a range
    takes_arrays: bool = False  # operators within it work on whole ranges, in any formula


FUNCTIONS = {
    "SUM": Function(Calculator.sum),
    "SUMPRODUCT": Function(Calculator.sumproduct, takes_arrays=True),
    "SUMIF": Function(Calculator.sumif, (2, 3), (1,)),
    "SUMIFS": Function(Calculator.sumifs, range(3, 256, 2), range(2, 256, 2)),
    "MMULT": Function(Calculator.mmult, (2,), takes_arrays=True),
    "TRANSPOSE": Function(Calculator.transpose, (1,)),
    "AVERAGE": Function(Calculator.average),
    "PRODUCT": Function(Calculator.multiply),
    "NPV": Function(Calculator.npv, range(2, 256), (0,)),
    "MIN": Function(Calculator.minimum),
    "MAX": Function(Calculator.maximum),
    "ABS": Function(Calculator.absolute, (1,), (0,)),
    "IF": Function(Calculator.choose, (2, 3), (0, 1, 2)),
    "INDEX": Function(Calculator.index, (2, 3), (1, 2)),
    "MATCH": Function(Calculator.match, (2, 3), (0, 2)),
    "VLOOKUP": Function(Calculator.vlookup, (3, 4), (0, 2, 3)),
    "HLOOKUP": Function(Calculator.hlookup, (3, 4), (0, 2, 3)),
}

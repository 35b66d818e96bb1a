"""What one cell of a table may be."""

import re

from parambb.formats.expressions import RELATIONS
from parambb.formats.numerals import DASHES, read_infinity
from parambb.model import InputError

BETWEEN = "between"
RELATION_CAPTIONS = frozenset({"relation", "rel", "sense", "sign", "op", "operator", "direction"})
ORDER = "Order the columns: the rows' names, the variables, the relation, the right-hand side."
_MONEY = re.compile(r"([-+−]?) ?[$€£¥₫₽₹] ?(.+)|(.+?) ?[$€£¥₫₽₹]")
_SYMBOL = re.compile(r"[A-Za-z]_?[0-9₀-₉]*")


def cell_name(row: int, column: int) -> str:
    """The spreadsheet's name for a position counted from 0."""
    letters = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def cell_error(cause: str, fix: str, row: int, column: int) -> InputError:
    return InputError(cause, fix, cell=cell_name(row, column))


def is_relation(cell: str) -> bool:
    return cell in RELATIONS or cell.lower() == BETWEEN


def is_remark(cell: str) -> bool:
    return (cell[0].isalpha() or cell[0] in "#(") and read_infinity(cell) is None and not is_relation(cell)


def is_numeric(cell: str) -> bool:
    return not cell.strip("+-0123456789.,/")


def is_dash(cell: str) -> bool:
    return len(cell) == 1 and cell in "-" + DASHES


def is_symbol(cell: str) -> bool:
    """Whether it is a name such as x or y_2."""
    return bool(_SYMBOL.fullmatch(cell))


def without_money(cell: str) -> str:
    """7 for $7 or 7 €."""
    found = _MONEY.fullmatch(cell) if len(cell) < 300 else None
    return "".join(found.groups("")) if found else cell

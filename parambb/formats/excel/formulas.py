"""A formula as a tree, from the tokens of openpyxl. Defined names are replaced by what they stand for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.utils import column_index_from_string, get_column_letter

from parambb.formats.excel.book import Area, Book, Cell, Position, Sheet
from parambb.formats.excel.values import COMPARISONS, Arithmetic, Grid, Scalar, Value
from parambb.formats.limits import MAX_DEPTH
from parambb.formats.numerals import read_number
from parambb.formats.wording import quote
from parambb.model import ONE, InputError

_MAX_LENGTH = 8192 + 1  # Excel's own limit, and the "="
_PRECEDENCE = [set(COMPARISONS), {"&"}, {"+", "-"}, {"*", "/"}, {"^"}]
_COLUMN, _ROW = r"\$?[A-Z]{1,3}", r"\$?[1-9][0-9]{0,6}"
_ADDRESS = re.compile(rf"{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW}", re.IGNORECASE)
_RELATIVE = re.compile(r"(?<![$A-Z])[A-Z]+|(?<![$0-9])[0-9]+")
_ON_SHEET = re.compile(r"(?:'((?:[^']|'')++)'|([^'!]++))!(.*)", re.DOTALL)
_TABLE_PART = re.compile(r"\[((?:[^\[\]']|'.)*+)\]")
_COMPUTED_REFERENCES = ("INDIRECT", "OFFSET")
_END = Token("", "END")
_PLAIN_RANGE = "Refer to the cells themselves, as in B2:D2."


@dataclass(frozen=True)
class Constant:
    value: Value


@dataclass(frozen=True)
class External:
    """A reference to another workbook."""

    text: str


@dataclass(frozen=True)
class Call:
    name: str
    arguments: list["Node"]


@dataclass(frozen=True)
class Chain:
    """Operands with signs of one precedence between them, worked out from the left."""

    operands: list["Node"]
    signs: list[str]


@dataclass(frozen=True)
class Union:
    parts: list["Node"]


Node = Constant | External | Area | Call | Chain | Union


def parse(text: str, book: Book, cell: Cell, arithmetic: Arithmetic, shift: Position = (0, 0)) -> Node:
    """The formula of a cell. Its relative references are moved by `shift`."""
    return _Parser(text, book, cell, arithmetic, shift).formula(0)


def references(node: Node) -> Iterator[Area]:
    match node:
        case Area():
            yield node
        case Call(_, parts) | Chain(parts, _) | Union(parts):
            for part in parts:
                yield from references(part)


def parts_of(node: Node) -> list[Node]:
    return [part for inner in node.parts for part in parts_of(inner)] if isinstance(node, Union) else [node]


def _unreadable() -> InputError:
    return InputError("This formula cannot be read.", "Write it with + - * /, SUM and SUMPRODUCT.")


class _Parser:
    def __init__(self, text: str, book: Book, cell: Cell, arithmetic: Arithmetic, shift: Position) -> None:
        self.book, self.cell, self.arithmetic, self.shift = book, cell, arithmetic, shift
        self.name = ""  # the defined name that this formula stands for, if any
        if len(text) > _MAX_LENGTH:
            raise InputError("This formula is longer than Excel allows.", "Spread it over several cells.")
        arithmetic.spend(10 + 2 * len(text) + text.count("[") ** 2)  # the tokenizer looks far ahead at each bracket
        try:
            tokens = Tokenizer(text).items
        except (TokenizerError, IndexError):
            raise _unreadable() from None
        self.tokens = [_END, *(token for token in reversed(tokens) if token.type != Token.WSPACE)]  # the next is last

    def _takes(self, kind: str, *values: str) -> str:
        """The next token's text, if it is of this kind and one of these."""
        token = self.tokens[-1]
        return str(self.tokens.pop().value) if token.type == kind and token.value in values else ""

    def _expect(self, kind: str, value: str) -> None:
        if not self._takes(kind, value):
            raise _unreadable()

    def formula(self, depth: int) -> Node:
        node = self._union(depth)
        if self.tokens[-1] is not _END:
            raise _unreadable()
        return node

    def _union(self, depth: int) -> Node:
        parts = [self._chain(depth)]
        while self._takes(Token.OP_IN, ","):
            parts.append(self._chain(depth))
        return Union(parts) if parts[1:] else parts[0]

    def _chain(self, depth: int, level: int = 0) -> Node:
        if level == len(_PRECEDENCE):
            return self._signed(depth)
        operands, signs = [self._chain(depth, level + 1)], []
        while self.tokens[-1].value in _PRECEDENCE[level] and self.tokens[-1].type == Token.OP_IN:
            signs.append(self.tokens.pop().value)
            operands.append(self._chain(depth, level + 1))
        return Chain(operands, signs) if signs else operands[0]

    def _signed(self, depth: int) -> Node:
        """In Excel, a minus sign binds more tightly than a power: -2^2 is 4."""
        factors: list[Node] = []
        while sign := self._takes(Token.OP_PRE, "+", "-"):
            if sign == "-":
                factors.append(Constant(-ONE))
        node = self._operand(depth)
        while self._takes(Token.OP_POST, "%"):
            factors.append(Constant(ONE / 100))
        return Chain([node, *factors], ["*"] * len(factors)) if factors else node

    def _operand(self, depth: int) -> Node:
        if depth > MAX_DEPTH:
            cause = f"Brackets and names are more than {MAX_DEPTH} deep, or a name refers to itself."
            raise InputError(cause, "Spread the formula over several cells.")
        token = self.tokens.pop()
        if token.type == Token.OPERAND:
            return self._reference(token.value, depth) if token.subtype == Token.RANGE else Constant(_literal(token))
        if token.subtype != Token.OPEN:
            raise _unreadable()
        if token.type == Token.FUNC:
            return self._call(token.value[:-1].upper().removeprefix("_XLFN."), depth + 1)
        if token.type == Token.ARRAY:
            return self._array()
        node = self._union(depth + 1)
        self._expect(Token.PAREN, ")")
        return node

    def _call(self, name: str, depth: int) -> Call:
        if name in _COMPUTED_REFERENCES or ":" in name:
            raise InputError(f"{quote(name)} works out which cells it means, so it cannot be followed.", _PLAIN_RANGE)
        arguments: list[Node] = []
        while not self._takes(Token.FUNC, ")"):
            if arguments:
                self._expect(Token.SEP, ",")
            is_empty = self.tokens[-1].value in (",", ")")
            arguments.append(Constant(None) if is_empty else self._chain(depth))
        return Call(name, arguments)

    def _array(self) -> Constant:
        values: dict[Position, Scalar] = {}
        row = column = 0
        while True:
            is_negative = self._takes(Token.OP_PRE, "+", "-") == "-"
            value = _literal(self.tokens.pop())
            values[row, column] = self.arithmetic.operate("*", -ONE, value) if is_negative else value
            if self._takes(Token.ARRAY, "}"):
                break
            if not (separator := self._takes(Token.SEP, ",", ";")):
                raise _unreadable()
            row, column = (row, column + 1) if separator == "," else (row + 1, 0)
        if len(values) != (row + 1) * (column + 1):
            raise _unreadable()
        return Constant(Grid(row + 1, column + 1, values))

    def _reference(self, text: str, depth: int) -> Node:
        sheet, rest = self.cell.sheet, text
        if found := _ON_SHEET.fullmatch(text):
            title, rest = found[2] or found[1].replace("''", "'"), found[3]
            if "]" in title and title != "[0]":  # [0] is this workbook
                return External(text)
            if not (named := sheet if title == "[0]" else self.book.sheet(title)):
                raise InputError(f"The workbook has no sheet {quote(title)}.", _PLAIN_RANGE)
            sheet, rest = named, rest.replace(text.removesuffix(rest), "")  # Data!A1:Data!A3
        if _ADDRESS.fullmatch(rest):
            return self._area(sheet, rest.upper())
        if definition := sheet.names.get(rest.lower()) or self.book.names.get(rest.lower()):
            inner = _Parser(definition, self.book, self.cell._replace(sheet=sheet), self.arithmetic, (0, 0))
            inner.name = rest
            return inner.formula(depth + 1)
        if rest == "#REF!":
            raise _error_value(rest)
        return self._table_part(rest)

    def _area(self, sheet: Sheet, address: str) -> Area:
        def moved(part: re.Match[str]) -> str:
            if part[0].isdigit():
                return str(int(part[0]) + self.shift[0])
            return str(get_column_letter(column_index_from_string(part[0]) + self.shift[1]))

        if self.name and self.cell.position != (0, 0) and _RELATIVE.search(address):
            cause = f"The name {quote(self.name)} means other cells in each place where it is used."
            raise InputError(cause, "Define it with $ signs, as in $B$2:$D$2.")
        try:
            return sheet.area(_RELATIVE.sub(moved, address) if any(self.shift) else address)
        except ValueError:
            raise _unreadable() from None

    def _table_part(self, text: str) -> Area:
        """Columns of one of Excel's tables, as in Plan[Cost] or Plan[[#This Row],[Cost]]."""
        name = text.partition("[")[0].lower()
        sheet = next((sheet for sheet in self.book.sheets if name in sheet.tables), None)
        if not sheet:
            raise InputError(f"The name {quote(text)} is not defined.", f"Define it. Or: {_PLAIN_RANGE}")
        table, parts = sheet.tables[name], [re.sub("'(.)", r"\1", part).lower() for part in _TABLE_PART.findall(text)]
        headings = [re.sub("_x000a_", "\n", column.name.lower()) for column in table.tableColumns]
        whole, above, below = self._area(sheet, table.ref), table.headerRowCount or 0, table.totalsRowCount or 0
        rows = {
            "#data": (whole.top + above, whole.height - above - below),
            "#this row": (self.cell.row, 1),
            "#totals": (whole.top + whole.height - 1, 1),
        }
        top, height = rows[parts.pop(0) if parts and parts[0] in rows else "#data"]
        if not set(parts) <= {*headings, ""}:
            raise InputError(f"{quote(text)} cannot be followed.", _PLAIN_RANGE)
        columns = [headings.index(part) for part in parts if part] or [0, whole.width - 1]
        return Area(sheet, top, whole.left + min(columns), height, max(columns) - min(columns) + 1)


def _literal(token: Token) -> Scalar:
    if token.subtype == Token.TEXT:
        return str(token.value[1:-1].replace('""', '"'))
    if token.subtype == Token.LOGICAL:
        return bool(token.value == "TRUE")
    if token.subtype == Token.NUMBER:
        return read_number(token.value)
    raise _error_value(token.value) if token.subtype == Token.ERROR else _unreadable()


def _error_value(text: str) -> InputError:
    return InputError(
        f"This holds the error {quote(text)}.", "Correct it in the spreadsheet; cells may have been deleted."
    )

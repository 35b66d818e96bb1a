"""An xlsx file as sheets of cells, with their formulas, saved values, merged areas and defined names."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import openpyxl
from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.utils import range_boundaries
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.worksheet.table import Table
from openpyxl.xml.functions import fromstring

from parambb.formats.limits import MAX_BYTES, check_bytes
from parambb.formats.table.cells import cell_name
from parambb.model import InputError

Position = tuple[int, int]  # row and column, counted from 0
_LAST_ROW, _LAST_COLUMN = 2**20, 2**14


class Cell(NamedTuple):
    sheet: "Sheet"
    row: int
    column: int

    @property
    def position(self) -> Position:
        return self.row, self.column


class Area(NamedTuple):
    sheet: "Sheet"
    top: int
    left: int
    height: int = 1
    width: int = 1

    @property
    def size(self) -> int:
        return self.height * self.width

    def holds(self, row: int, column: int) -> bool:
        return 0 <= row - self.top < self.height and 0 <= column - self.left < self.width

    def cells(self) -> Iterator[Cell]:
        for row in range(self.top, self.top + self.height):
            for column in range(self.left, self.left + self.width):
                yield Cell(self.sheet, row, column)

    @property
    def address(self) -> str:
        first, last = cell_name(self.top, self.left), cell_name(self.top + self.height - 1, self.left + self.width - 1)
        return first if first == last else f"{first}:{last}"


class Formula(NamedTuple):
    text: str  # with its "="
    origin: Position  # the cell for which the text was written; cells that share a formula shift its references
    is_array: bool = False  # the cells from the origin on hold the entries of one result


@dataclass
class Contents:
    values: dict[Position, object] = field(default_factory=dict)  # of a formula, the saved one
    formulas: dict[Position, Formula] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)


class Sheet:
    """A sheet's cells are read when they are first needed."""

    def __init__(self, source: Any) -> None:
        self._source = source
        self.title: str = source.title
        self.is_visible = source.sheet_state == "visible"
        self.names = _names(source)

    def area(self, address: str) -> Area:
        """From B2, $B$2:$C$4, B:C or 2:4. Raises ValueError for anything else."""
        left, top, right, bottom = range_boundaries(address)
        top, bottom = sorted((top or 1, bottom or _LAST_ROW))
        left, right = sorted((left or 1, right or _LAST_COLUMN))
        return Area(self, top - 1, left - 1, bottom - top + 1, right - left + 1)

    @cached_property
    def contents(self) -> Contents:
        with _refusing_damage(), self._source._get_source() as xml:
            parser = _Parser(self, xml)
            for _ in parser.parse():
                pass
            merged = parser.merged_cells.mergeCell if parser.merged_cells else []
            parser.contents.merged = [self.area(area.ref) for area in merged]
            return parser.contents

    @cached_property
    def tables(self) -> dict[str, Table]:
        """What Excel's “Format as Table” made on this sheet, by name in lower case."""
        archive, path = self._source.parent._archive, get_rels_path(self._source._worksheet_path)
        with _refusing_damage():
            parts = get_dependents(archive, path).find(Table._rel_type) if path in archive.namelist() else []
            tables = [Table.from_tree(fromstring(archive.read(part.Target))) for part in parts]
            return {table.displayName.lower(): table for table in tables}


class _Parser(WorkSheetParser):  # type: ignore[misc]
    """openpyxl's public readers give either formulas or values, and make every cell of a gap or a merged area."""

    def __init__(self, sheet: Sheet, xml: Any) -> None:
        book, strings = sheet._source.parent, sheet._source._shared_strings
        super().__init__(xml, strings, True, book.epoch, book._date_formats, book._timedelta_formats)
        self.sheet = sheet
        self.contents = Contents()
        self.shared: dict[str, Formula] = {}

    def parse_cell(self, element: Any) -> None:
        cell = super().parse_cell(element)
        position, formula = (cell["row"] - 1, cell["column"] - 1), element.find(FORMULA_TAG)
        if cell["value"] is not None:
            self.contents.values[position] = cell["value"]
        elif formula is not None and cell["data_type"] != "n":
            self.contents.values[position] = ""
        if formula is not None:
            self._take_formula(formula, position)

    def _take_formula(self, element: Any, position: Position) -> None:
        formulas, kind = self.contents.formulas, element.get("t")
        formula = Formula(f"={element.text or ''}", position, kind == "array")
        if kind == "shared":
            formulas[position] = self.shared.setdefault(element.get("si"), formula)
        elif kind == "array":
            area = self.sheet.area(element.get("ref"))
            if len(formulas) + area.size > MAX_BYTES // 10:  # more cells than the file has room for
                raise ValueError("an array formula without its cells")
            formulas.update((cell.position, formula) for cell in area.cells())
        elif element.text:
            formulas[position] = formula


class Book:
    def __init__(self, data: bytes) -> None:
        check_bytes(len(data))
        with _refusing_damage():
            book = openpyxl.load_workbook(_unpacked(data), read_only=True, keep_links=False)
            self.sheets = [Sheet(sheet) for sheet in book.worksheets]
            self.names = _names(book)
            self._by_title = {sheet.title.lower(): sheet for sheet in self.sheets}
            self.active = self.sheet(book.active.title) if book.active else None
            if not self.sheets:
                raise ValueError("no sheet")

    def sheet(self, title: str) -> Sheet | None:
        return self._by_title.get(title.lower())


def as_text(value: object) -> str:
    """A cell's value as it would be typed."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)


def _names(owner: Any) -> dict[str, str]:
    """Defined names, in lower case, and the formulas that they stand for."""
    return {
        name.lower(): "=" + (defined.value or "").removeprefix("=") for name, defined in owner.defined_names.items()
    }


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which do not matter here
            yield
    except InputError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl each fail in many ways on a damaged file
        fix = "Save it again as .xlsx or CSV, or copy its cells and paste them."
        raise InputError("This is not an xlsx workbook, or it is damaged.", fix, line=1) from error


def _unpacked(data: bytes) -> io.BytesIO:
    """The archive without compression. No more than the limit is ever unpacked, whatever sizes it claims."""
    plain, size = io.BytesIO(), 0
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(plain, "w") as target:
        for entry in source.infolist():
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("a compression that workbooks do not use")
            with source.open(entry) as part:
                content = part.read(MAX_BYTES + 1 - size)
            size += len(content)
            check_bytes(size, "The workbook, once unpacked,")
            if b"<!ENTITY" in content.replace(b"\0", b""):
                raise zipfile.BadZipFile("XML entities, which could unpack further")
            # openpyxl fails on a broken print range, which Excel passes over. Under another name it is left alone.
            target.writestr(entry.filename, content.replace(b'name="_xlnm.', b'name="xlnm.'))
    return plain

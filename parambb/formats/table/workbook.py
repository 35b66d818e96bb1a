"""The cells of an xlsx workbook."""

import io
import warnings
import zipfile
from typing import Any

import openpyxl

from parambb.formats.limits import MAX_BYTES, MAX_STATEMENTS, check_bytes
from parambb.formats.table.delimited import looks_like_table
from parambb.formats.table.reader import cell_name
from parambb.formats.wording import quote
from parambb.model import InputError

_MAX_CELLS = MAX_BYTES // 4  # in all sheets, counting the empty ones before a filled one


def workbook_cells(data: bytes) -> tuple[list[list[str]], list[str]]:
    """The cells of the first sheet that holds a problem, and notes on what was assumed."""
    check_bytes(len(data))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which do not matter here
            return _read(_unpacked(data))
    except InputError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl each fail in many ways on a damaged file
        mend = "Save it again as .xlsx or CSV, or copy its cells and paste them."
        raise InputError("This is not an xlsx workbook, or it is damaged.", mend, line=1) from error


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
            target.writestr(entry.filename, content)
    return plain


def _read(archive: io.BytesIO) -> tuple[list[list[str]], list[str]]:
    book = openpyxl.load_workbook(archive, read_only=True, data_only=True)
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"][:20]
    room = _MAX_CELLS
    tables = []
    for sheet in sheets:
        cells = _cells(sheet, room)
        room -= sum(map(len, cells))
        tables.append((sheet, cells, [[_text(cell.value) for cell in row] for row in cells]))
        if looks_like_table(tables[-1][2]):
            break
    else:
        tables = [table for table in tables if any(map(any, table[2]))][:1] or tables[:1]
    sheet, cells, texts = tables[-1]
    if any(cell.value is None and cell.data_type == "n" and hasattr(cell, "row") for row in cells for cell in row):
        _refuse_uncalculated(archive, sheet.title, cells)
    return texts, [f"Of the workbook's sheets, {quote(sheet.title)} is read."] * (len(sheets) > 1)


def _cells(sheet: Any, room: int) -> list[tuple[Any, ...]]:
    sheet.reset_dimensions()  # the size that a sheet claims may be wrong
    rows = []
    for row in sheet.iter_rows():
        rows.append(row)
        room -= len(row)
        if room < 0 or len(rows) > MAX_STATEMENTS:
            mend = "Copy the problem's cells into a new workbook."
            raise InputError("The sheet reaches far beyond any problem's size.", mend, cell=cell_name(len(rows) - 1, 0))
    return rows


def _refuse_uncalculated(archive: io.BytesIO, title: str, values: list[tuple[Any, ...]]) -> None:
    """A formula that was saved without its value must not pass for an empty cell."""
    formulas = _cells(openpyxl.load_workbook(archive, read_only=True)[title], _MAX_CELLS)
    for formula_row, value_row in zip(formulas, values, strict=True):
        for formula, cell in zip(formula_row, value_row, strict=True):
            if formula.data_type == "f" and cell.value is None and cell.data_type == "n":
                mend = "Open the workbook in a spreadsheet and save it again, or type the number."
                raise InputError("This formula was saved without its value.", mend, cell=formula.coordinate)


def _text(value: object) -> str:
    return "" if value is None else repr(value).removesuffix(".0") if isinstance(value, float) else str(value)

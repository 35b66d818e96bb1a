"""The cells of a workbook's table, as they look."""

import re

from parambb.formats.excel.book import Area, Book, Position, Sheet, as_text
from parambb.formats.limits import MAX_BYTES, MAX_COUNT, MAX_STATEMENTS
from parambb.formats.table.cells import cell_error, cell_name, is_numeric, is_relation
from parambb.formats.table.delimited import looks_like_table
from parambb.formats.table.words import sense_first, type_of
from parambb.formats.wording import listing, quote

_MAX_CELLS = MAX_BYTES // 4  # in all sheets, counting the empty ones before a filled one
_MAX_SHEETS = 20
_REFERENCE = re.compile(r"(?<![\w!])\$?([A-Z]{1,3})\$?([0-9]{1,7})\b")

Texts = dict[Position, str]


def workbook_cells(data: bytes) -> tuple[list[list[str]], list[str]]:
    """The cells of the first sheet that holds a problem, and notes on what was assumed."""
    book = Book(data)
    sheets = [sheet for sheet in book.sheets if sheet.is_visible][:_MAX_SHEETS] or book.sheets[:1]
    tables = []
    room = _MAX_CELLS
    for sheet in sheets:
        texts = {at: text for at, value in sheet.contents.values.items() if (text := as_text(value))}
        notes = [f"Of the workbook's sheets, {quote(sheet.title)} is read."] if sheets[1:] else []
        notes += _fill_merged(sheet.contents.merged, texts, room)
        formulas = sheet.contents.formulas.keys() - _leave_out_totals(sheet, texts, notes)
        rows = _rows(texts, room)
        room -= sum(map(len, rows))
        tables.append((rows, notes, formulas - sheet.contents.values.keys()))
        if looks_like_table(rows):
            break
    else:
        tables = [table for table in tables if table[0]][:1] or tables[:1]
    rows, notes, uncalculated = tables[-1]
    if uncalculated:  # such a formula must not pass for an empty cell
        fix = "Open the workbook in a spreadsheet and save it again, or type the number."
        raise cell_error("This formula was saved without its value.", fix, *min(uncalculated))
    return rows, notes


def _rows(texts: Texts, room: int) -> list[list[str]]:
    rows: list[list[str]] = []
    for (i, j), text in sorted(texts.items()):
        rows += [[] for _ in range(min(i, MAX_STATEMENTS) + 1 - len(rows))]
        room -= j + 1 - len(rows[-1])
        _check_room(room if i < MAX_STATEMENTS else -1, i, j)
        rows[-1] += [""] * (j - len(rows[-1])) + [text]
    return rows


def _check_room(room: int, i: int, j: int) -> None:
    if room < 0:
        fix = "Copy the problem's cells into a new workbook."
        raise cell_error("The sheet reaches far beyond any problem's size.", fix, i, j)


def _fill_merged(merged: list[Area], texts: Texts, room: int) -> list[str]:
    """Give a merged cell's value to each row and column that it covers, unless those only make the cell larger."""
    rows, columns = {i for i, _ in texts}, {j for _, j in texts}
    starts = dict(sorted(texts, reverse=True))  # row → its first filled column
    filled = []
    for area in merged:
        if not (text := texts.get((area.top, area.left))):
            continue
        is_title = starts[area.top] == area.left and not is_numeric(text) and not type_of(text)
        room -= len(rows) + len(columns) if area.size > 1000 else area.size
        across = [area.left] if is_title or is_relation(text) else _within(columns, area.left, area.width)
        down = _within(rows, area.top, area.height)
        room -= len(across) * len(down) * (1 + len(text) // 4)
        _check_room(room, area.top, area.left)
        texts.update(((i, j), text) for i in down for j in across)
        if len(across) * len(down) > 1:
            filled.append(area.address)
    return [f"A merged cell counts in each row and column that it covers: {listing(filled)}."] if filled else []


def _within(lines: set[int], start: int, count: int) -> list[int]:
    span = range(start, start + count)
    return [line for line in span if line in lines] if count < len(lines) else [line for line in lines if line in span]


def _leave_out_totals(sheet: Sheet, texts: Texts, notes: list[str]) -> set[Position]:
    """Clear the column before the relations, if its formulas add up their rows. Gives the cells that were cleared."""
    formulas = sheet.contents.formulas
    relations = [at for at, text in texts.items() if is_relation(text.strip())]
    column = relations[0][1] - 1 if relations else -1
    sums = [formulas.get((i, column)) for i, _ in relations]
    if not 0 < len(sums) <= MAX_COUNT or not all(
        formula and _adds_up_row(formula.text, formula.origin[0]) for formula in sums
    ):
        return set()
    cleared = {at for at in (*texts, *formulas) if at[1] == column}
    words = [texts[at] for at in sorted(cleared) if at not in formulas]
    if any(is_numeric(word) or type_of(word) for word in words):  # a cost, a bound or a type
        return set()
    title = quote(words[-1]) if words else f"Column {cell_name(0, column)[:-1]}"
    notes.append(f"{title} holds totals, and is left out.")
    for i in set.intersection(*(set(_rows_used(formula.text)) for formula in sums if formula)):
        plan = {at: text for at, text in texts.items() if at[0] == i}
        if not any(is_relation(text) or sense_first(text) for text in plan.values()):
            cleared |= plan.keys()
            notes.append(f"Row {i + 1} holds the values at which the totals were taken, and is left out.")
    for at in cleared:
        texts.pop(at, None)
    return cleared


def _rows_used(formula: str) -> list[int]:
    """The row of each cell that the formula names."""
    return [int(number) - 1 for _, number in set(_REFERENCE.findall(formula))]


def _adds_up_row(formula: str, row: int) -> bool:
    """Whether it uses several cells of its own row, with weights from outside it."""
    rows = _rows_used(formula)
    return rows.count(row) > 1 and (len(set(rows)) > 1 or "SUMPRODUCT(" in formula.upper())

"""Reads tables from text: CSV, TSV and pasted cells."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from parambb.formats.csv_text import needs_guard
from parambb.formats.limits import MAX_STATEMENTS
from parambb.formats.table.cells import is_relation, is_remark, without_money
from parambb.formats.table.reader import read_cells
from parambb.formats.table.words import sense_first
from parambb.model import InputError, Problem

_SAMPLE = 200_000  # characters, enough for the header and the first rows of the widest table
_DELIMITERS = "\t;,|"
_HINT = re.compile(r'\A"?sep=.?"?[\t;,]*$', re.MULTILINE | re.IGNORECASE)  # Excel's first line
_MARKDOWN_RULE = re.compile(r"^[ |]*+:?---[-:| ]*+$", re.MULTILINE)  # the line under the header
_NUMERIC = re.compile(r"[-+−]?[0-9.,][-+0-9.,/eE ]*%?")
_SUM = re.compile(r"[-+*=]|\s[0-9(]")


def read_delimited(text: str, delimiter: str) -> Problem:
    if delimiter == "|":
        text = _MARKDOWN_RULE.sub("", text)
    # Spreadsheets separate cells by semicolons in the countries that write 6.000,5.
    return read_cells(split_cells(text, delimiter), points_may_group=delimiter == ";")


def find_delimiter(text: str) -> str | None:
    """The separator under which the text is a table, or None if it is not one."""
    start = "\n".join(text.lstrip("\n").split("\n", MAX_STATEMENTS)[:MAX_STATEMENTS])[:_SAMPLE]
    for delimiter in _DELIMITERS:
        if delimiter in start:
            try:
                if looks_like_table(split_cells(start, delimiter, strict=False)):
                    return delimiter
            except InputError:
                continue
    return None


def likeliest_delimiter(text: str) -> str:
    return max(_DELIMITERS, key=text.count)


def looks_like_table(rows: Iterable[Sequence[str]]) -> bool:
    """Whether some row is an objective under a header, or a constraint, with its numbers in cells of their own."""
    has_header = False
    for row in rows:
        filled = [text for cell in row if (text := cell.strip())]
        if not filled or len(row) < 2:
            continue
        numbers = [bool(_NUMERIC.fullmatch(without_money(text))) for text in filled]
        if has_header and sense_first(filled[0]) and (not _SUM.search(filled[0]) or filled[0].endswith('"')):
            is_empty_objective = len(filled) == 1 and len(row) > 2
            if is_empty_objective or (len(filled) > 1 and all(numbers[1:])):
                return True
        while len(filled) > 4 and is_remark(filled[-1]):
            del filled[-1], numbers[-1]
        if len(filled) > 3 and is_relation(filled[-2]) and numbers[-1] and all(numbers[1:-2]) and has_header:
            return True
        has_header |= any(cell.strip() for cell in row[1:]) and not filled[0].startswith(("\\", "# "))
    return False


def split_cells(text: str, delimiter: str, strict: bool = True) -> list[list[str]]:
    reader = csv.reader(io.StringIO(_HINT.sub("", text, 1)), delimiter=delimiter, skipinitialspace=True)
    rows = []
    start = 1
    try:
        for row in reader:
            if strict and reader.line_num > start and any(delimiter in cell and "\n" in cell for cell in row[1:]):
                raise csv.Error
            rows.append([cell[1:] if cell[:1] == "'" and needs_guard(cell[1:]) else cell for cell in row])
            start = reader.line_num + 1
    except csv.Error:
        fix = 'Close or remove its quotation mark (").'
        raise InputError("A cell that starts here runs on too long.", fix, line=start) from None
    return rows

"""Writes cells as text that a spreadsheet opens as it stands."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

_PLAIN_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")
# What a spreadsheet would run as a formula, or turn into a date or another number:
_CONVERTED = re.compile(r"\s*+[-+=@＝＋－＠]|[\t\r\n]|\s*+[0-9]++\s*+[-/:]")


def needs_guard(cell: str) -> bool:
    return bool(_CONVERTED.match(cell.lstrip("'"))) and not _PLAIN_NUMBER.fullmatch(cell)


def join_cells(rows: Iterable[Sequence[str]], delimiter: str, line_end: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=line_end).writerows(rows)
    return text.getvalue()


def write_csv(rows: Iterable[Sequence[str]]) -> str:
    """CSV in which text stays text: an apostrophe guards what a spreadsheet would take for a formula or a date."""
    return join_cells((["'" + cell if needs_guard(cell) else cell for cell in row] for row in rows), ",", "\r\n")

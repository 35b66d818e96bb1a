"""Readers and writers: bytes or text in, a Problem or a located InputError out. See docs/formats.md."""

from importlib import import_module
from typing import TYPE_CHECKING

from parambb.formats.notations import NOTATIONS, Notation
from parambb.formats.numerals import read_number
from parambb.formats.reading import editable_text, read, recognise

__all__ = [
    "NOTATIONS",
    "Notation",
    "editable_text",
    "read",
    "read_cells",
    "read_number",
    "recognise",
    "to_cells",
    "write_csv",
    "write_lp",
    "write_text",
]

if TYPE_CHECKING:
    from parambb.formats.csv_text import write_csv
    from parambb.formats.lp import write_lp
    from parambb.formats.table import read_cells, to_cells
    from parambb.formats.text import write_text
else:
    # These load on first use, so that the command line starts fast.
    _HOMES = {
        "read_cells": "table",
        "to_cells": "table",
        "write_csv": "csv_text",
        "write_lp": "lp",
        "write_text": "text",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)

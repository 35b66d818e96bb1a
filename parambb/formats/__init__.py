"""Readers and writers: bytes or text in, a Problem or a located InputError out. See docs/formats.md."""

from parambb.formats.blackboard_writer import write_text
from parambb.formats.delimited import write_csv
from parambb.formats.lp_writer import write_lp
from parambb.formats.numerals import read_number
from parambb.formats.reading import editable_text, read
from parambb.formats.table import read_cells, to_cells

__all__ = ["editable_text", "read", "read_cells", "read_number", "to_cells", "write_csv", "write_lp", "write_text"]

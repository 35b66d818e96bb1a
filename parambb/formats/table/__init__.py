"""Tables: cells in the grid, in CSV or TSV, or in a workbook."""

from parambb.formats.csv_text import write_csv
from parambb.formats.table.reader import read_cells
from parambb.formats.table.writer import to_cells

__all__ = ["read_cells", "to_cells", "write_csv"]

"""CPLEX LP files."""

from parambb.formats.lp.lines import SENSE
from parambb.formats.lp.reader import read_lp
from parambb.formats.lp.writer import write_lp

__all__ = ["SENSE", "read_lp", "write_lp"]

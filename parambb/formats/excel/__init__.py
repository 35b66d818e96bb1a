"""Workbooks, and the model that Excel's Solver keeps in them."""

from parambb.formats.excel.book import Book
from parambb.formats.excel.solver import has_solver_model, read_solver_model

__all__ = ["Book", "has_solver_model", "read_solver_model"]

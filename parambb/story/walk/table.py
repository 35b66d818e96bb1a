"""A small table beside the curves, with the words round it."""

from dataclasses import dataclass
from typing import NamedTuple

from parambb.story.text import Text


@dataclass(frozen=True)
class Table:
    """The first row and the first column are headings. Rows and columns count from them."""

    caption: Text
    cells: tuple[tuple[Text, ...], ...] = ()
    note: Text = ""  # how to read it, and what is left out
    marked_rows: tuple[int, ...] = ()
    marked_columns: tuple[int, ...] = ()
    pivots: tuple[tuple[int, int], ...] = ()  # (row, column)
    ruled: tuple[int, ...] = ()  # the rows with a line above them
    sample: tuple[str, str] | None = None  # the stem and title of one that the note recommends


class Pages(NamedTuple):
    """What a tab shows at one step."""

    tables: tuple[Table, ...]
    opening: int = 0  # the one that the step's sentence is about
    asked: Table | None = None  # shown while the class is asked about the step: its data, without its answers

"""Algorithm 1's tables as the player gets them."""

from collections.abc import Sequence

from parambb.player.payload import PagesData, TableData, TablesData
from parambb.story.text import to_html
from parambb.story.walk.table import Pages, Table


def tables_data(steps: Sequence[Pages]) -> TablesData:
    """Each table goes once, however many steps show it."""
    numbers: dict[Table, int] = {}

    def number(table: Table) -> int:
        return numbers.setdefault(table, len(numbers))

    by_step: list[PagesData] = [
        {"pages": list(map(number, tables)), "opening": opening, "asked": number(asked) if asked else None}
        for tables, opening, asked in steps
    ]
    return {"tables": list(map(_table, numbers)), "steps": by_step}


def _table(table: Table) -> TableData:
    return {
        "caption": to_html(table.caption),
        "cells": [list(map(to_html, row)) for row in table.cells],
        "note": to_html(table.note),
        "marked_rows": list(table.marked_rows),
        "marked_columns": list(table.marked_columns),
        "pivots": list(table.pivots),
        "ruled": list(table.ruled),
        "sample": table.sample,
    }

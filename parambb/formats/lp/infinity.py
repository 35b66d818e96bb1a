"""The huge numbers by which solvers' files mean no limit."""

from parambb.formats.draft import Draft, DraftRow
from parambb.model import INF, Extended

NO_BOUND = 10**20  # CPLEX and HiGHS take a bound of this size as none
NO_LIMIT = 10**30  # what writers put on a row that limits nothing


def without_huge(value: Extended, draft: Draft) -> Extended:
    """A bound as solvers' files mean it."""
    if isinstance(value, float) or abs(value) < NO_BOUND:
        return value
    draft.notes.append("A bound of 1e20 or more in size is read as no bound.")
    return INF if value > 0 else -INF


def lift_huge_limits(row: DraftRow, draft: Draft) -> None:
    if NO_LIMIT in (-row.lower, row.upper) and row.lower != row.upper:
        draft.notes.append("A right-hand side of 1e30 in size is read as no limit.")
        row.lower = -INF if row.lower == -NO_LIMIT else row.lower
        row.upper = INF if row.upper == NO_LIMIT else row.upper

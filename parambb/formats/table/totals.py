"""Tells a column of totals from a variable.

A sheet made for a spreadsheet's solver shows each row's total at some plan. Its heading may be anything, so the numbers
decide too: they are the other columns, weighted by the plan. That test only sorts columns, so it may use floats.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product
from math import isclose

from parambb.formats.domains import BINARY, Domain
from parambb.formats.measures import is_unit, is_unit_heading
from parambb.formats.numerals import read_number
from parambb.formats.table.cells import cell_error, is_symbol, without_money
from parambb.formats.table.layout import Layout
from parambb.formats.table.words import type_of
from parambb.formats.wording import quote
from parambb.model import InputError

_TOTAL = (
    r"totals?|totale|totaux|lhs|l\.h\.s\.?|left.hand(?:.side)?|sum|sumproduct|summe|suma|soma|somme|gesamt"
    r"|итого|всего|сумма|tổng|[Σ∑]"
)
_USED = (
    r"used|usage|use|utili[sz]\w+|consum\w+|consomm\w+|spent|actual|achieved|provided|supplied|shipped|delivered|result"
    r"|activity|usad[oa]s?|verbrauch\w*|расход|использовано"
)
_ONLY_TOTAL = re.compile(rf"(?:(?:row|{_USED}) )?(?:{_TOTAL})(?: (?:{_USED}|{_TOTAL}|value))?\W*", re.IGNORECASE)
_LIKE_TOTAL = re.compile(rf"(?<!\w)(?:{_TOTAL})(?!\w)|\b(?:{_USED})\W*(?:\(.*)?$", re.IGNORECASE)
_SLACK = re.compile(r"\b(?:slack|surplus|unused|left.?over|left|remaining|spare)\b", re.IGNORECASE)
_PLAN = re.compile(
    r"^$|\b(?:solution|values?|decisions?|variables?|plan|make|produced?|production|quantity|amount|number|units|x)\b",
    re.IGNORECASE,
)
_MAX_UNKNOWNS = 30  # past it, only headings and a row of values tell
_MAX_TRIES = 5000
_MAX_PLAN = 1e12
_EXACT, _ROUNDED = 1e-7, 1e-2  # tolerances

Equation = list[float]  # the coefficients, and then the total


class Totals:
    """The columns of a table that are no variables, and the rows that hold the plan."""

    def __init__(self, layout: Layout, headings: dict[int, str]) -> None:
        self.layout = layout
        self.headings = headings  # of all columns
        self.columns: list[int] = []
        self.units: list[int] = []
        self.plan_rows: list[int] = []
        self.doubtful: list[int] = []  # read as variables, but they could be totals
        inner = sorted({*layout.columns, *layout.inner(layout.header)})
        self.units = [j for j in inner if self._holds_units(j)]
        self.variables = [j for j in inner if j not in self.units]
        if layout.constraints:
            self._find_totals()

    def _find_totals(self) -> None:
        if len(self.variables) > 2 and self._is_slack(self.variables[-1], self.variables[-2]):
            self._leave_out(self.variables[-1])
        named = [j for j in self.variables[:-1] if _LIKE_TOTAL.search(self._heading(j))]
        right = [j for j in self.headings if j > self.layout.side]
        for j in [*named[:2], *self.variables[-1:], *right[:4]]:
            if self._is_totals(j) or (j in right and any(self._is_slack(j, k) for k in self.columns)):
                self._leave_out(j)

    def _leave_out(self, j: int) -> None:
        self.columns.append(j)
        self.variables = [k for k in self.variables if k != j]

    def _heading(self, j: int) -> str:
        return self.headings.get(j, "")[:100]

    def _texts(self, j: int) -> list[str]:
        return [self.layout.cells[i].get(j, "") for i in self.layout.constraints]

    def _number(self, i: int, j: int) -> float | None:
        with suppress(InputError):
            return float(read_number(without_money(self.layout.cells[i].get(j, "0"))))
        return None

    def _holds_units(self, j: int) -> bool:
        texts = [text for i in self.layout.sums if (text := self.layout.cells[i].get(j))]
        if not texts or self.layout.is_stated(j) or any(text[-1].isdigit() and not text[0].isalpha() for text in texts):
            return False
        if is_unit_heading(self._heading(j)):
            return not any(without_money(text)[0].isdigit() for text in texts)
        return not self._heading(j) and all(text[0].isalpha() and is_unit(text) for text in texts)

    def _is_slack(self, j: int, totals: int) -> bool:
        """Whether the column holds what lies between the totals and the right-hand sides."""
        if self.layout.is_stated(j) or not _SLACK.search(self._heading(j)):
            return False
        for i in self.layout.constraints:
            slack, total, side = (self._number(i, k) for k in (j, totals, self.layout.side))
            if slack is None or total is None or side is None or not _near(abs(slack), abs(side - total), _ROUNDED):
                return False
        return True

    def _is_totals(self, j: int) -> bool:
        heading, texts = self._heading(j), self._texts(j)
        others = [k for k in self.variables if k != j]
        if not others or self.layout.is_stated(j) or self._is_named_like(heading, others):
            return False
        if all(text.startswith("=") for text in texts):  # formulas, as text
            return True
        is_last, is_like_total = j > others[-1], bool(_LIKE_TOTAL.search(heading))
        if is_like_total and not any(texts) and not self._number(self.layout.objective, j):
            return True
        equations = self._equations(j, others) if all(texts) else []
        if equations and (self._has_plan_row(equations, others) or self._has_evident_plan(equations, others, j)):
            return True
        if not is_last:
            return False
        if equations and _ONLY_TOTAL.fullmatch(heading) and not any(row[-1] < 0 <= min(row[:-1]) for row in equations):
            return True
        could_be = bool(equations) and _has_plan(equations)
        if not (could_be and is_like_total) and j in self.variables:
            self._doubt(j, is_like_total or (could_be and all(map(self.layout.is_stated, others))))
        return could_be and is_like_total

    def _doubt(self, j: int, is_likely: bool) -> None:
        heading = self._heading(j)
        if _ONLY_TOTAL.fullmatch(heading) or heading.lower() == "used":
            cause = f"{quote(heading)} is named like a column of totals, but its numbers are not totals."
            raise cell_error(cause, "Delete the column. If it is a variable, give it a type.", self.layout.header, j)
        if is_likely:
            self.doubtful.append(j)

    def _is_named_like(self, heading: str, others: list[int]) -> bool:
        """Whether the heading is x3 or y, or "Product C" beside "Product A"."""
        stem = _stem(heading)
        return is_symbol(heading) or (bool(stem) and all(_stem(self._heading(k)) == stem for k in others))

    def _equations(self, j: int, others: list[int]) -> list[Equation]:
        """That column j is the others times the plan, for each row with a total. Empty, if a cell is no number."""
        rows = [[self._number(i, k) for k in (*others, j)] for i in self.layout.sums if j in self.layout.cells[i]]
        equations = [[number for number in row if number is not None] for row in rows]
        return equations if equations == rows else []

    def _has_plan_row(self, equations: list[Equation], others: list[int]) -> bool:
        layout = self.layout
        for i in layout.others[:20]:
            plan = [self._number(i, k) for k in others]
            is_plan = _PLAN.search(layout.cells[i].get(layout.label, "")) and layout.inner(i) and None not in plan
            if is_plan and _fits(equations, [value or 0 for value in plan], _ROUNDED):
                self.plan_rows.append(i)
                return True
        return False

    def _has_evident_plan(self, equations: list[Equation], others: list[int], j: int) -> bool:
        """Whether a plan fits so well that chance is unlikely: it meets spare equations, or is whole unasked."""
        if not any(row[-1] for row in equations):
            return True
        if not 1 < len(others) <= _MAX_UNKNOWNS or len(equations) < 2:
            return False
        layout, pivots = self.layout, _reduced(equations)
        types = layout.cells[layout.settings["type"]] if "type" in layout.settings else {}
        domains = [type_of(types.get(k, ""), layout.asked_type) or Domain() for k in others]
        spare = sum(any(row) for row in equations) - len(pivots)
        if not spare and not (j > others[-1] and all(domain.integer for domain in domains)):
            return False
        is_large = spare > 0 or self._is_near_a_limit(j)
        return any(
            sum(plan) > 1 + _EXACT and (is_large or all(_near(value, 1, _EXACT) for value in plan))
            for plan in _plans(pivots, domains)
            if _fits(equations, plan, _EXACT)
        )

    def _is_near_a_limit(self, j: int) -> bool:
        """Totals are of the size of the right-hand sides, and one variable's coefficients are mostly far smaller."""
        pairs = ((self._number(i, j), self._number(i, self.layout.side)) for i in self.layout.constraints)
        return any(total and side and total / side >= 2 / 3 for total, side in pairs)


def _stem(heading: str) -> str:
    return re.sub(r"[0-9]+$|(?<= )\w$", "", heading) if re.search(r"[0-9]$| \w$", heading) else ""


def _near(first: float, second: float, tolerance: float) -> bool:
    return isclose(first, second, rel_tol=tolerance, abs_tol=tolerance)


def _fits(equations: list[Equation], plan: list[float], tolerance: float) -> bool:
    return all(_near(sum(a * x for a, x in zip(row, plan, strict=False)), row[-1], tolerance) for row in equations)


def _reduced(equations: list[Equation]) -> dict[int, Equation]:
    """Gauss–Jordan elimination: for each unknown that has one, the equation that gives it."""
    rest = [[value / size for value in row] for row in equations if (size := max(map(abs, row[:-1])))]
    pivots: dict[int, Equation] = {}
    for k in range(len(equations[0]) - 1):
        best = max(rest, key=lambda row: abs(row[k]), default=None)
        if best and abs(best[k]) > _EXACT:
            rest.remove(best)
            pivot = [value / best[k] for value in best]
            for row in (*rest, *pivots.values()):
                row[:] = [value - row[k] * unit for value, unit in zip(row, pivot, strict=True)]
            pivots[k] = pivot
    return pivots


def _plan(pivots: dict[int, Equation], free: dict[int, int]) -> list[float]:
    values = {k: row[-1] - sum(row[f] * value for f, value in free.items()) for k, row in pivots.items()}
    return [values[k] if k in values else free[k] for k in range(len(pivots) + len(free))]


def _plans(pivots: dict[int, Equation], domains: list[Domain]) -> Iterator[list[float]]:
    """Some plans ≥ 0 that meet these equations and the types."""
    free = [k for k in range(len(domains)) if k not in pivots]
    reach = max(2, int(_MAX_TRIES ** (1 / max(len(free), 1))))
    choices = [range(2 if domains[k] == BINARY else reach if domains[k].integer else 1) for k in free]
    for values in islice(product(*choices), _MAX_TRIES):
        plan = _plan(pivots, dict(zip(free, values, strict=True)))
        if all(map(_is_allowed, plan, domains)):
            yield plan


def _is_allowed(value: float, domain: Domain) -> bool:
    if not -_EXACT <= value <= (1 + _EXACT if domain == BINARY else _MAX_PLAN):
        return False
    return not domain.integer or _near(value, round(value), _EXACT)


def _has_plan(equations: list[Equation]) -> bool:
    """Whether some plan gives these totals, allowing for rounding. One that is the only one must be ≥ 0."""
    count = len(equations[0]) - 1
    if count > _MAX_UNKNOWNS:
        return True
    pivots = _reduced(equations)
    plan = _plan(pivots, {k: 0 for k in range(count) if k not in pivots})
    return _fits(equations, plan, _ROUNDED) and (len(pivots) < count or min(plan) > -_ROUNDED)

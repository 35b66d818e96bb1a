"""The bounded-variable simplex tableau of Q1(λ, M), and its two moves: shift and pivot.

Variables are numbered t first, then y, then one slack for each row.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from parambb.model import INF, ONE, ZERO, Problem, Q, Vector
from parambb.solver.meter import Meter

# How a quantity changes for each unit of a nonbasic variable, by that variable's number. Zeros are left out.
# A Rates is never changed once made, so copies of a tableau share them. A fixed variable cannot enter the
# basis again, so pivots do not keep its rates up to date.
Rates = dict[int, Q]


@dataclass(slots=True, eq=False)
class Tableau:
    problem: Problem
    meter: Meter
    value: list[Q]
    lower: list[Q | None]
    upper: list[Q | None]
    fixed: frozenset[int]  # the variables with lower = upper
    rows: dict[int, Rates]  # by basic variable
    c: Rates  # the reduced costs of cᵀt
    d: Rates  # the reduced costs of dᵀy
    s: Q = ZERO  # cᵀt
    w: Q = ZERO  # dᵀy
    optimal_at: Q | None = None  # a λ at which the reduced costs have the right signs, if one is known

    @classmethod
    def of(cls, problem: Problem, lower: Sequence[int | None], upper: Sequence[int | None], meter: Meter) -> "Tableau":
        """The basis of slacks, with t between the given corners and within its stated bounds. It need not be feasible.

        None or ±INF in a corner leaves that end open.
        """
        variables = [problem.variables[j] for j in problem.x + problem.y]
        low, high = [v.lower for v in variables], [v.upper for v in variables]
        for j, (u, v) in enumerate(zip(lower, upper, strict=True)):
            low[j], high[j] = _tightened(low[j], high[j], u, v)
        value = [u if u is not None else v if v is not None else ZERO for u, v in zip(low, high, strict=True)]
        rows = {}
        for row in problem.rows:
            # The slack is the surplus over the row's lower limit, or, with none, the room under its upper one.
            sign, limit = (ONE, row.lower) if row.lower is not None else (-ONE, row.upper)
            rates = {k: sign * a for k, j in enumerate(problem.x + problem.y) if (a := row.coefficients[j])}
            rows[len(value)] = rates
            value.append(sum((a * value[k] for k, a in rates.items()), -sign * (limit or ZERO)))
            low.append(None if limit is None else ZERO)
            high.append(None if row.lower is None or row.upper is None else row.upper - row.lower)
        fixed = frozenset(k for k, u in enumerate(low) if u is not None and u == high[k])
        tableau = cls(problem, meter, value, low, high, fixed, rows, {}, {})
        tableau.price(problem.c, problem.d)
        return tableau

    def copy(self) -> "Tableau":
        return Tableau(
            self.problem, self.meter, self.value[:], self.lower, self.upper, self.fixed, self.rows.copy(),
            self.c, self.d, self.s, self.w, self.optimal_at,
        )  # fmt: skip

    @property
    def t(self) -> Vector:
        return tuple(self.value[: len(self.problem.x)])

    @property
    def y(self) -> Vector:
        return tuple(self.value[len(self.problem.x) : len(self.problem.variables)])

    @property
    def nonbasic(self) -> list[int]:
        """The nonbasic variables that are free to move."""
        return [k for k in range(len(self.value)) if k not in self.rows and k not in self.fixed]

    @property
    def is_feasible(self) -> bool:
        bounds = zip(self.lower, self.value, self.upper, strict=True)
        return all((u is None or u <= value) and (v is None or value <= v) for u, value, v in bounds)

    def reduced_cost(self, k: int, lam: Q) -> Q:
        return lam * self.c.get(k, ZERO) + self.d.get(k, ZERO)

    def can_move(self, k: int, up: bool) -> bool:
        limit = self.upper[k] if up else self.lower[k]
        return limit is None or self.value[k] != limit

    def is_at_upper(self, k: int) -> bool:
        return self.value[k] == self.upper[k]

    def price(self, c: Sequence[Q], d: Sequence[Q]) -> None:
        """Take new costs for t and for y."""
        self.c, self.s = self._express(dict(enumerate(c)))
        self.d, self.w = self._express(dict(enumerate(d, len(c))))
        self.optimal_at = None

    def _express(self, costs: Rates) -> tuple[Rates, Q]:
        """A linear function's rates in the present basis, and its value."""
        rates: Rates = {}
        for j, cost in costs.items():
            if cost:
                for k, a in self.rows.get(j, {j: ONE}).items():
                    rates[k] = rates.get(k, ZERO) + cost * a
        value = sum((cost * self.value[j] for j, cost in costs.items()), ZERO)
        return {k: a for k, a in rates.items() if a and k not in self.fixed}, value

    def narrowed(self, j: int, lower: int, upper: int) -> "Tableau":
        """A copy with t[j] held to a narrower range. The reduced costs keep their signs."""
        child, value = self.copy(), self.value[j]
        child.lower, child.upper = self.lower[:], self.upper[:]
        child.lower[j], child.upper[j] = u, v = _tightened(self.lower[j], self.upper[j], lower, upper)
        if j not in self.rows:
            if u is not None and value < u:
                child.shift(j, u - value)
            elif v is not None and value > v:
                child.shift(j, v - value)
        if u is not None and v is not None and u >= v:
            child.fixed = self.fixed | {j}
            if u > v:  # past a stated bound. A fresh start finds that out.
                child.optimal_at = None
        return child

    def shift(self, k: int, change: Q) -> None:
        """Move the nonbasic variable k. The basic ones follow."""
        value = self.value
        value[k] += change
        for basic, rates in self.rows.items():
            if k in rates:
                value[basic] += rates[k] * change
        if k in self.c:
            self.s += self.c[k] * change
        if k in self.d:
            self.w += self.d[k] * change

    def pivot(self, entering: int, leaving: int) -> None:
        """Exchange two variables in the basis. No value changes."""
        self.meter.check()
        self.meter.pivots += 1
        rows, fixed = self.rows, self.fixed
        old = rows.pop(leaving)
        scale = -ONE / old[entering]
        new = {k: a * scale for k, a in old.items() if k != entering and k not in fixed}
        if leaving not in fixed:
            new[leaving] = -scale
        for basic, rates in rows.items():
            if entering in rates:
                rows[basic] = _substitute(rates, entering, new)
        rows[entering] = new
        if entering in self.c:
            self.c = _substitute(self.c, entering, new)
        if entering in self.d:
            self.d = _substitute(self.d, entering, new)


def cell_count(problem: Problem) -> int:
    """The size of a problem's tableau, which measures both its memory and the work of a pivot."""
    return (len(problem.rows) + 2) * (len(problem.variables) + 2)


def _tightened(low: Q | None, high: Q | None, u: int | None, v: int | None) -> tuple[Q | None, Q | None]:
    if u is not None and u > (-INF if low is None else low):
        low = Q(u)
    if v is not None and v < (INF if high is None else high):
        high = Q(v)
    return low, high


def _substitute(rates: Rates, entering: int, replacement: Rates) -> Rates:
    result = rates.copy()
    factor = result.pop(entering)
    for k, a in replacement.items():
        if k not in result:
            result[k] = factor * a
        elif total := result[k] + factor * a:
            result[k] = total
        else:
            del result[k]
    return result

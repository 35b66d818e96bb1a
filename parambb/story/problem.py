"""The problem as it stands beside every step: in its author's sense, names and order of rows."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from parambb.model import ONE, ZERO, Problem, Q, Row, Variable
from parambb.model.description import glosses
from parambb.solver.node import Node
from parambb.story.sense import Sense
from parambb.story.text import Text, name, num, quoted, with_signs

MAX_TERMS = 6  # a longer sum also has a short form
_NUMBERED = re.compile(r"(\D+)([0-9]{1,9})")


@dataclass(frozen=True)
class Formula:
    """The objective, or a row. It can break between its $…$ pieces."""

    full: Text
    short: Text  # with the middle of a long sum left out
    note: Text = ""  # stands to its right


@dataclass(frozen=True)
class Statement:
    objective: Formula
    rows: tuple[Formula, ...]
    domains: tuple[Text, ...]  # the variables' bounds and types
    glosses: Text  # what the variables stand for


def statement(problem: Problem, notes: Sequence[Text] = (), domain: Text = "") -> Statement:
    """`notes` has one for each row, to follow its name. A `domain` is said in place of the integer variables' own."""
    writer = _Writer(problem)
    costs = [variable.cost for variable in problem.variables]
    rows = [
        writer.row(row, ", ".join(filter(None, [given_name(problem, i), notes[i] if notes else ""])))
        for i, row in enumerate(problem.rows)
    ]
    domains = [domain, *writer.domains(problem.y)] if domain else writer.domains(range(len(costs)))
    meanings = ", ".join(f"${name(variable)}$\u00a0{quoted(words)}" for variable, words in glosses(problem).items())
    objective = _formula(f"{Sense.own(problem).operator}\u2002", writer.terms(costs, problem.constant), "", "")
    return Statement(objective, tuple(rows), tuple(domains), meanings)


def given_name(problem: Problem, row: int) -> Text:
    """A row's name, or "" if it is only the one that a reader makes up."""
    given = problem.rows[row].name
    return "" if given in ("", f"c{row + 1}") else name(given)


def row_text(problem: Problem, row: Row) -> Text:
    """A row as the statement has it."""
    return _Writer(problem).row(row, "").full


def left_side(problem: Problem, row: Row) -> Text:
    return _formula("", _Writer(problem).terms(row.coefficients), "", "").full


class RowsThatMatter:
    """Which rows decide a rectangle's LP, for a problem too long to be shown whole."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._entries = [[(j, a) for j, a in enumerate(row.coefficients) if a] for row in problem.rows]

    def at(self, point: Sequence[Q]) -> list[int]:
        """The rows that are tight at a point, which has one value for each variable."""
        values = (sum((a * point[j] for j, a in entries if point[j]), ZERO) for entries in self._entries)
        pairs = enumerate(zip(self.problem.rows, values, strict=True))
        return [i for i, (row, value) in pairs if value in (row.lower, row.upper)]

    def of(self, node: Node) -> list[int]:
        """The rows that are tight at a node's t. If it has none, those that hold the variable that was cut."""
        if node.t is not None and node.y is not None:
            return self.at(self.problem.point(node.t, node.y))
        if node.split is None:
            return []
        return [i for i, row in enumerate(self.problem.rows) if row.coefficients[self.problem.x[node.split.axis]]]


def _formula(before: Text, terms: list[Text], after: Text, note: Text) -> Formula:
    def joined(shown: list[Text]) -> Text:
        return before + " ".join(f"${term}$" for term in shown) + after

    short = [*terms[:3], "+ …", terms[-1]] if len(terms) > MAX_TERMS else terms
    return Formula(joined(terms), joined(short), note)


class _Writer:
    """The parts of one problem, with its numbers in one style: 0.35 stays 0.35 where all could be typed so."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        names = [name(variable.name) for variable in problem.variables]
        alike = len(set(names)) < len(names)  # as x1 and x_1 would be
        self.names = [quoted(variable.name) for variable in problem.variables] if alike else names
        numbers = [problem.constant, *(n for v in problem.variables for n in (v.cost, v.lower, v.upper))]
        numbers += [n for row in problem.rows for n in (*row.coefficients, row.lower, row.upper)]
        self.decimal = all(10**6 % bottom == 0 for bottom in {int(n.denominator) for n in numbers if n})

    def number(self, value: Q) -> Text:
        if not self.decimal or value.denominator == 1 or abs(value) >= 10**6:
            return num(value)
        whole, part = divmod(int(abs(value) * 10**6), 10**6)
        return f"{'−' if value < 0 else ''}{whole}.{part:06}".rstrip("0")

    def terms(self, coefficients: Sequence[Q], constant: Q = ZERO) -> list[Text]:
        """Each with its sign, and without zeros, unit coefficients or a leading plus."""
        terms = [(value, self._term(abs(value), j)) for j, value in enumerate(coefficients) if value]
        if constant:
            terms.append((constant, self.number(abs(constant))))
        return with_signs(terms) or ["0"]

    def _term(self, size: Q, j: int) -> Text:
        if size == ONE:
            return self.names[j]
        factor = self.number(size)
        if "/" in factor:
            return f"({factor}){self.names[j]}"
        is_letter = re.fullmatch(r"[^\W\deE]_?[0-9]*", self.problem.variables[j].name)
        return factor + self.names[j] if is_letter else f"{factor} {self.names[j]}"

    def row(self, row: Row, note: Text) -> Formula:
        before, after = self._limits(row)
        return _formula(f"${before}$ " if before else "", self.terms(row.coefficients), f" ${after}$", note)

    def _limits(self, limited: Row | Variable) -> tuple[Text, Text]:
        """What stands before the limited thing, and what after."""
        lower, upper = limited.lower, limited.upper
        if upper is None:
            return "", "free" if lower is None else f"≥ {self.number(lower)}"
        if lower == upper:
            return "", f"= {self.number(upper)}"
        return "" if lower is None else f"{self.number(lower)} ≤", f"≤ {self.number(upper)}"

    def domains(self, columns: Iterable[int]) -> list[Text]:
        """One for each group of variables that have the same bounds and type."""
        groups: dict[tuple[Text, Text], list[int]] = defaultdict(list)
        for j in columns:
            variable = self.problem.variables[j]
            before, after = self._limits(variable)
            if variable.is_binary:
                groups["", "binary"].append(j)
            else:
                groups[before, f"{after}, integer" if variable.integer else after].append(j)
        return [
            f"{f'${before}$ ' if before else ''}{', '.join(self._listed(group))} ${after}$"
            for (before, after), group in groups.items()
        ]

    def _listed(self, columns: list[int]) -> Iterator[Text]:
        """x₁, …, x₄ for four or more that are numbered in turn."""
        runs: list[list[int]] = []
        for j in columns:
            if runs and _follows(self.problem.variables[runs[-1][-1]].name, self.problem.variables[j].name):
                runs[-1].append(j)
            else:
                runs.append([j])
        for run in runs:
            names = [f"${self.names[j]}$" for j in run]
            yield from [names[0], "…", names[-1]] if len(run) > 3 else names


def _follows(earlier: str, later: str) -> bool:
    first, second = _NUMBERED.fullmatch(earlier), _NUMBERED.fullmatch(later)
    return bool(first and second and first[1] == second[1] and int(first[2]) + 1 == int(second[2]))

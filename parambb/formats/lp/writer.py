"""The writer of LP files that other solvers read to the same optimum, and that we read back identically."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from parambb.formats.draft import unused
from parambb.formats.lp.comments import (
    BANNER,
    CARRIES_CONSTANT,
    FILLS_SECTION,
    as_read,
    comment_lines,
    literal,
    rounded,
)
from parambb.formats.lp.infinity import NO_BOUND
from parambb.formats.lp.lines import HEADING
from parambb.formats.numerals import as_decimal, spell
from parambb.model import ONE, ZERO, Problem, Q, Row, Variable

_WIDTH = 100
_MAX_SCALED = 10**9  # beyond it, a row in whole numbers troubles a float solver more than rounding does
# Solvers take a name that begins with e, inf or nan for part of a number, and these words for keywords:
_RESERVED = re.compile(r"e|inf|nan|(?:free|subject|such|to|that|lazy|user)$", re.IGNORECASE)

Piece = tuple[str, str]  # text, and the comment that must follow it on its line


def write_lp(problem: Problem) -> str:
    """The problem as a CPLEX LP file. Comments carry what the format cannot hold; see docs/formats.md."""
    remarks: list[str] = []
    names = _stand_ins("variable", [variable.name for variable in problem.variables], remarks)
    labels = _stand_ins("row", [row.name for row in problem.rows], remarks)
    taken = set(labels)
    title = _stand_ins("objective", [problem.objective_name], remarks, taken)[0] if problem.objective_name else ""
    taken.add(title)
    if as_read(problem.comment) != problem.comment:
        remarks.append(f"opening comment is {literal(problem.comment)}")

    additions: list[str] = []  # the remarks of format 2
    columns = _columns(problem, names, additions)
    # Every variable stands in the objective, which fixes their order.
    body = _wrapped(title, _sum([(column.cost, column.name) for column in columns]))
    body.append("Subject To")
    rows = [replace(row, name=label) for row, label in zip(problem.rows, labels, strict=True)]
    rows += _rows_for_crossed_bounds(columns, len(names), taken, additions)
    for row in rows or [_filler(len(names), taken, additions)]:
        body += _row(row, names, taken)
    bounds = [line for column in columns for line in _bounds(column)]
    body += ["Bounds", *bounds] if bounds else []
    body += ["General", *_wrapped("", ((names[j], "") for j in problem.x))] if problem.x else []
    if remarks or additions or any("\\" in line for line in body):
        body[:0] = [f"\\ {remark}" for remark in [BANNER.format(2 if additions else 1), *remarks, *additions]]
    return "\n".join([*comment_lines(problem.comment), "Maximize" if problem.maximize else "Minimize", *body, "End\n"])


def _columns(problem: Problem, names: list[str], additions: list[str]) -> list[Variable]:
    """The variables as they are written. GLPK takes no fractional bound on an integer, and no constant."""
    columns = []
    for variable, name in zip(problem.variables, names, strict=True):
        lower, upper = variable.lower, variable.upper
        if variable.integer and lower is not None and lower.denominator != 1:
            additions.append(f"variable {name} lower {spell(lower)}")
            lower = Q(math.ceil(lower))
        if variable.integer and upper is not None and upper.denominator != 1:
            additions.append(f"variable {name} upper {spell(upper)}")
            upper = Q(math.floor(upper))
        columns.append(replace(variable, name=name, lower=lower, upper=upper))
    if problem.constant:
        columns.append(Variable(unused("constant", names), problem.constant, ONE, ONE))
        additions.append(f"variable {columns[-1].name} {CARRIES_CONSTANT}")
    return columns


def _rows_for_crossed_bounds(columns: list[Variable], width: int, taken: set[str], additions: list[str]) -> list[Row]:
    """GLPK takes an upper bound below the lower one for an error. As a row, it makes the problem infeasible."""
    rows = []
    for j, column in enumerate(columns):
        if _is_crossed(column):
            label = unused(f"{column.name}_upper", taken)
            taken.add(label)
            additions.append(f"row {label} bounds {column.name}")
            rows.append(Row(label, tuple(ONE if k == j else ZERO for k in range(width)), upper=column.upper))
    return rows


def _is_crossed(variable: Variable) -> bool:
    return variable.lower is not None and variable.upper is not None and variable.lower > variable.upper


def _filler(width: int, taken: set[str], additions: list[str]) -> Row:
    """GLPK takes no file without rows."""
    label = unused("none", taken)
    additions.append(f"row {label} {FILLS_SECTION}")
    return Row(label, (ZERO,) * width, lower=ZERO)


def _stand_ins(kind: str, names: list[str], remarks: list[str], taken: Iterable[str] = ()) -> list[str]:
    """Names that every solver reads. A remark records each one that had to change."""
    plain = [re.sub(r"[^A-Za-z0-9_]+", "_", name)[:200] for name in names]
    plain = [f"_{p}" if not p or p[0].isdigit() or _RESERVED.match(p) or HEADING.match(p) else p for p in plain]
    kept = {name for name, safe in zip(names, plain, strict=True) if name == safe}
    given = set(taken)
    stand_ins = []
    for name, safe in zip(names, plain, strict=True):
        stand_ins.append(name if name == safe and name not in given else unused(safe, given | kept))
        given.add(stand_ins[-1])
        if stand_ins[-1] != name:
            remarks.append(f"{kind} {stand_ins[-1]} is {literal(name)}")
    return stand_ins


def _number(value: Q, before: str = "", after: str = "") -> Piece:
    size = abs(value)
    near = rounded(size)
    text = f"{before}{'-' if value < 0 else ''}{as_decimal(near)}{after}"
    return text, "" if near == size and size < NO_BOUND else f"exactly {spell(size)}"


def _sum(terms: list[tuple[Q, str]]) -> Iterator[Piece]:
    for position, (value, name) in enumerate(terms):
        sign = "- " if value < 0 else "+ " if position else ""
        yield (sign + name, "") if abs(value) == 1 else _number(abs(value), sign, f" {name}")


def _wrapped(label: str, pieces: Iterable[Piece]) -> list[str]:
    lines = [f" {label}:" if label else ""]
    for text, comment in pieces:
        if "\\" in lines[-1] or (lines[-1] and len(lines[-1]) + len(text) >= _WIDTH):
            lines.append("  ")
        lines[-1] += f" {text} \\ {comment}" if comment else f" {text}"
    return lines


def _scale(row: Row) -> Q:
    """What makes a row with endless decimals whole, so that a float solver sees the very same points."""
    values = [value for value in (*row.coefficients, row.lower, row.upper) if value]
    if all(rounded(value) == value for value in values):
        return ONE
    scale = Q(math.lcm(*(int(value.denominator) for value in values)))
    return scale if max(scale, *(abs(value) * scale for value in values)) <= _MAX_SCALED else ONE


def _row(row: Row, names: list[str], taken: set[str]) -> Iterator[str]:
    label, scale = row.name, _scale(row)
    terms = [(value * scale, name) for value, name in zip(row.coefficients, names, strict=True) if value]
    left = list(_sum(terms or [(ZERO, names[0])]))
    sides = [("= ", row.lower)] if row.lower == row.upper else [(">= ", row.lower), ("<= ", row.upper)]
    rights = [_number(limit * scale, relation) for relation, limit in sides if limit is not None]
    for position, right in enumerate(rights or [(">= -1e+30", "")]):
        name = unused(f"{label}_upper", taken) if position else label
        taken.add(name)
        if position:
            yield f"\\ row {name} caps {label}"
        if scale != 1:
            yield f"\\ row {name} times {scale}"
        yield from _wrapped(name, [*left, right])


def _bounds(variable: Variable) -> list[str]:
    name, lower, upper = variable.name, variable.lower, None if _is_crossed(variable) else variable.upper
    if lower is None and upper is None:
        return [f" {name} free"]
    if lower is not None and lower == upper:
        return _wrapped("", [_number(lower, f"{name} = ")])
    low, high = ("-inf", "") if lower is None else _number(lower), ("", "") if upper is None else _number(upper)
    if upper is not None and not (low[1] or high[1]):
        return [f" {low[0]} <= {name} <= {high[0]}"]
    pieces = [(f"{name} >= {low[0]}", low[1])] if lower != 0 or variable.upper is not None else []
    if upper is not None:
        pieces.append((f"{name} <= {high[0]}", high[1]))
    return [line for piece in pieces for line in _wrapped("", [piece])]

"""The writer of LP files that other solvers read to the same optimum, and that we read back identically."""

import math
import re
from collections.abc import Iterable, Iterator

from parambb.formats.draft import unused
from parambb.formats.lp.comments import BANNER, as_read, comment_lines, literal, rounded
from parambb.formats.lp.reader import HEADING, NO_BOUND
from parambb.formats.numerals import as_decimal, spell
from parambb.model import ONE, ZERO, Problem, Q, Row, Variable

_WIDTH = 100
_LARGEST_SCALED = 10**9  # beyond it, a row in whole numbers troubles a float solver more than rounding does
# Solvers take a name that begins with inf or nan for a number, and these words for keywords:
_RESERVED = re.compile(r"inf|nan|(?:free|subject|such|to|that|lazy|user)$", re.IGNORECASE)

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

    # Every variable stands in the objective, which fixes their order.
    terms = list(zip((variable.cost for variable in problem.variables), names, strict=True))
    body = _wrapped(title, _sum(terms + [(problem.constant, "")] * bool(problem.constant)))
    body.append("Subject To")
    for row, label in zip(problem.rows, labels, strict=True):
        body += _row(row, label, names, taken)
    bounds = [line for v, name in zip(problem.variables, names, strict=True) for line in _bounds(v, name)]
    body += ["Bounds", *bounds] if bounds else []
    body += ["General", *_wrapped("", ((names[j], "") for j in problem.x))] if problem.x else []
    if remarks or any("\\" in line for line in body):
        body[:0] = [f"\\ {remark}" for remark in [BANNER, *remarks]]
    return "\n".join([*comment_lines(problem.comment), "Maximize" if problem.maximize else "Minimize", *body, "End\n"])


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
    text = f"{before}{'-' * (value < 0)}{as_decimal(near)}{after}"
    return text, "" if near == size and size < NO_BOUND else f"exactly {spell(size)}"


def _sum(terms: list[tuple[Q, str]]) -> Iterator[Piece]:
    for position, (value, name) in enumerate(terms):
        sign = "- " if value < 0 else "+ " if position else ""
        yield (sign + name, "") if name and abs(value) == 1 else _number(abs(value), sign, f" {name}".rstrip())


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
    return scale if max(scale, *(abs(value) * scale for value in values)) <= _LARGEST_SCALED else ONE


def _row(row: Row, label: str, names: list[str], taken: set[str]) -> Iterator[str]:
    scale = _scale(row)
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


def _bounds(variable: Variable, name: str) -> list[str]:
    lower, upper = variable.lower, variable.upper
    if lower is None and upper is None:
        return [f" {name} free"]
    if lower is not None and lower == upper:
        return _wrapped("", [_number(lower, f"{name} = ")])
    low, high = ("-inf", "") if lower is None else _number(lower), ("", "") if upper is None else _number(upper)
    if upper is not None and not (low[1] or high[1]):
        return [f" {low[0]} <= {name} <= {high[0]}"]
    pieces = [(f"{name} >= {low[0]}", low[1])] * (lower != 0 or upper is not None)
    pieces += [(f"{name} <= {high[0]}", high[1])] * (upper is not None)
    return [line for piece in pieces for line in _wrapped("", [piece])]

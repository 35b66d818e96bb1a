"""The comments by which our LP files hold what the format cannot: fractions, range rows and any name.

This is a stored format, described in docs/formats.md. A comment counts only while it still fits what it stands beside.
"""

import math
import re
from dataclasses import replace

from parambb.formats.draft import Draft, DraftRow
from parambb.formats.encoding import CONTROL, is_plain, opening_comment, tidy
from parambb.formats.expressions import is_number
from parambb.formats.numerals import as_decimal, check_value, read_number
from parambb.model import INF, ONE, ZERO, Extended, InputError, Problem, Q, is_finite

BANNER = "parambb format {}: the comments below restore the exact problem."
CARRIES_CONSTANT, FILLS_SECTION = "carries the constant", "fills the empty section"
_VERSIONS = {"1:": 1, "2:": 2}
_TINY = Q(1, 10**100)
COMMENT_LINE = re.compile(r"\\\*(.*)\*\\|(?:\\+|#+(?!\S))(.*)")


def rounded(value: Q) -> Q:
    """The number to 17 significant digits, which is all that a float holds."""
    from decimal import Context

    near = Q(*Context(prec=17).divide(int(value.numerator), int(value.denominator)).as_integer_ratio())
    return near if abs(near) > _TINY or as_decimal(near) else Q(0)


def comment_lines(comment: str, mark: str = "\\") -> list[str]:
    return [f"{mark} {line}".rstrip() for line in tidy(CONTROL.sub(" ", comment)).split("\n")] if comment else []


def as_read(comment: str) -> str:
    """What is left of an opening comment once it is written and read."""
    return opening_comment(comment_lines(comment), COMMENT_LINE)


def literal(text: str) -> str:
    """Any text as a JSON string on one line."""
    import json

    return json.dumps(text, ensure_ascii=not is_plain(text))


def from_literal(text: str) -> str | None:
    if not text.startswith('"'):
        return None
    import json

    try:
        value = str(json.loads(text))
        value.encode()  # half a surrogate pair is no text
    except ValueError:
        return None
    return value


class ExactComments:
    """Collects the comments of one file, and applies them."""

    def __init__(self) -> None:
        self.version = 0  # of the format; 0 while its comments do not count
        self.exact_lines: set[int] = set()  # where a huge number is meant as it stands
        self.scales: dict[str, Q] = {}  # row → what it was multiplied by
        self.ranges: dict[str, str] = {}  # row → the row whose upper limit it gives
        self.names: dict[tuple[str, str], str] = {}  # (kind, stand-in) → name
        self.comment: str | None = None
        self.constant = ""  # the variable that is fixed at 1
        self.filler = ""  # the row that says nothing
        self.bound_rows: dict[str, str] = {}  # row → the variable whose upper bound it gives
        self.fractions: dict[tuple[str, str], Q] = {}  # (variable, lower or upper) → the bound before rounding

    def take(self, comment: str, tokens: list[str], line: int, draft: Draft) -> None:
        """Read the comment of one line. An exact value takes the place of the line's last number."""
        comment = comment.strip()
        if comment.startswith("parambb format "):
            self.version = _VERSIONS.get(comment.removeprefix("parambb format ")[:2], 0)
            if not self.version:
                draft.notes.append("A later parambb wrote this file; its numbers and names are read as they stand.")
        if not self.version:
            return
        try:
            match comment.split(" ", 3):
                case ["exactly", value] if is_number(value) and not self._restore_number(value, tokens, line):
                    draft.notes.append("A comment “exactly …” is ignored where the number beside it was changed.")
                case ["row", row, "times", scale] if read_number(scale) > 0:
                    self.scales[row] = read_number(scale)
                case ["row", row, "caps", other]:
                    self.ranges[row] = other
                case ["row" | "variable" | "objective" as kind, stand_in, "is", text] if name := from_literal(text):
                    self.names[kind, stand_in] = name
                case ["opening", "comment", "is", text]:
                    self.comment = from_literal(text)
                case [kind, name, word, rest] if self.version >= 2:
                    self._take_addition(kind, name, word, rest)
        except InputError:
            return  # an ordinary comment that happens to begin like one of ours

    def _take_addition(self, kind: str, name: str, word: str, rest: str) -> None:
        """The comments of format 2, which undo what was done for GLPK's sake."""
        if (kind, f"{word} {rest}") == ("variable", CARRIES_CONSTANT):
            self.constant = name
        elif (kind, f"{word} {rest}") == ("row", FILLS_SECTION):
            self.filler = name
        elif (kind, word) == ("row", "bounds"):
            self.bound_rows[name] = rest
        elif kind == "variable" and word in ("lower", "upper"):
            self.fractions[name, word] = read_number(rest)

    def _restore_number(self, text: str, tokens: list[str], line: int) -> bool:
        at = max((at for at, token in enumerate(tokens) if is_number(token)), default=None)
        if at is None or read_number(tokens[at]) != rounded(read_number(text)):
            return False
        tokens[at] = text
        self.exact_lines.add(line)
        return True

    def restore(self, draft: Draft) -> None:
        self._restore_rows(draft)
        draft.rows = [row for row in draft.rows if not (self._is_filler(row) or self._restore_bound(row, draft))]
        self._restore_fractions(draft)
        self._restore_constant(draft)

    def _is_filler(self, row: DraftRow) -> bool:
        is_named = bool(row.name) and row.name == self.filler
        return is_named and not any(row.terms.values()) and (row.lower, row.upper) == (ZERO, INF)

    def _restore_bound(self, row: DraftRow, draft: Draft) -> bool:
        name = self.bound_rows.get(row.name)
        if name is None or row.terms != {name: ONE} or row.lower != -INF:
            return False
        draft.variables[name].narrow(None, row.upper)
        return True

    def _restore_fractions(self, draft: Draft) -> None:
        for (name, side), bound in self.fractions.items():
            variable = draft.variables.get(name)
            if not variable or not variable.integer:
                continue
            if side == "lower" and (variable.lower or ZERO) == math.ceil(bound):
                variable.lower = bound
            elif side == "upper" and variable.upper == math.floor(bound):
                variable.upper = bound

    def _restore_constant(self, draft: Draft) -> None:
        variable = draft.variables.get(self.constant)
        is_in_row = any(self.constant in row.terms for row in draft.rows)
        if variable and variable.lower == variable.upper == ONE and not is_in_row:
            draft.constant += draft.variables.pop(self.constant).cost
            check_value(draft.constant, variable.line)

    def _restore_rows(self, draft: Draft) -> None:
        rows: list[DraftRow] = []
        for row in draft.rows:
            if scale := self.scales.get(row.name):
                row.terms = {name: value / scale for name, value in row.terms.items()}
                row.lower, row.upper = _divided(row.lower, scale), _divided(row.upper, scale)
            last = rows[-1] if rows and rows[-1].name == self.ranges.get(row.name) else None
            if last and (last.terms, last.upper, row.lower) == (row.terms, INF, -INF):
                last.upper = row.upper
            else:
                rows.append(row)
        draft.rows = rows

    def restore_names(self, problem: Problem) -> Problem:
        variables = self._renamed("variable", [variable.name for variable in problem.variables])
        rows = self._renamed("row", [row.name for row in problem.rows])
        fits = self.comment is not None and as_read(self.comment) == problem.comment
        return replace(
            problem,
            variables=tuple(replace(v, name=name) for v, name in zip(problem.variables, variables, strict=True)),
            rows=tuple(replace(row, name=name) for row, name in zip(problem.rows, rows, strict=True)),
            objective_name=self._renamed("objective", [problem.objective_name])[0],
            comment=self.comment or "" if fits else problem.comment,
        )

    def _renamed(self, kind: str, stand_ins: list[str]) -> list[str]:
        names = [self.names.get((kind, stand_in), stand_in) for stand_in in stand_ins]
        return names if len(set(names)) == len(names) else stand_ins


def _divided(limit: Extended, scale: Q) -> Extended:
    return limit / scale if is_finite(limit) else limit

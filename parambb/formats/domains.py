"""What words such as "integer" and sets such as ℤ₊ or {0, 1} say of a variable."""

import re
from dataclasses import dataclass
from itertools import pairwise

from parambb.formats.draft import Draft
from parambb.formats.numerals import read_infinity
from parambb.formats.wording import STRICT, quote
from parambb.model import INF, ONE, ZERO, Extended, InputError, Q, is_integer


@dataclass(frozen=True)
class Domain:
    """None is: not stated."""

    lower: Extended | None = None
    upper: Extended | None = None
    integer: bool | None = None


BINARY = Domain(ZERO, ONE, integer=True)
FREE = Domain(-INF)
WORDS = {
    **dict.fromkeys(["int", "ints", "integer", "integers", "integral", "whole"], Domain(integer=True)),
    **dict.fromkeys(["gen", "gin", "general", "generals"], Domain(integer=True)),
    **dict.fromkeys(["bin", "binary", "binaries", "bool", "boolean"], BINARY),
    **dict.fromkeys(["cont", "continuous", "real", "reals"], Domain(integer=False)),
    **dict.fromkeys(["free", "unrestricted", "urs", "unbounded", "unconstrained"], FREE),
    **dict.fromkeys(["nonnegative", "nonneg"], Domain(ZERO)),
    "nonpositive": Domain(upper=ZERO),
    "natural": Domain(ZERO, integer=True),
}
_SET = re.compile(r"(?:∈|in)\s*(\{[^{}]*\}|[\[(][^\[\]()]*[\])]|[ZRNB])(.*)")
_SETS = "Use ℤ, ℝ, {0, 1}, a run such as {0, …, 5}, or an interval such as [0, 5]."


def is_set(token: str) -> bool:
    return (token[:1] == "∈" or (token[:2] == "in" and not token[2:3].isalnum())) and bool(_SET.fullmatch(token))


def read_set(token: str, line: int, draft: Draft) -> Domain:
    body, marks = re.split(_SET, token)[1:3]
    sign = re.sub(r"[_^{}\s]|[1-9n][0-9]*", "", marks)  # what is left without the dimension, as in ℤ²₊
    if body[0] in "ZRN" and sign in ("", "+", "0", "+0", "0+", "≥0", ">=0", "-") and body + sign != "N-":
        if body + sign in ("N", "Z+", "N+"):
            if body + sign == "N+":
                return Domain(ONE, integer=True)
            draft.notes.append("ℕ and ℤ₊ are taken to include 0.")
        is_signed = sign not in ("", "-") or body == "N"
        return Domain(ZERO if is_signed else None, ZERO if sign == "-" else None, integer=body != "R")
    items = [item.strip() for item in re.split(";" if ";" in body else ",", re.sub(r"\.\.+", ",...,", body[1:-1]))]
    items = [item for item in items if item]
    if not sign and body == "B":
        return BINARY
    if not sign and body[0] == "{" and (run := _run(items, line, draft)):
        return run
    if not sign and body[0] in "[(" and len(items) == 2:
        lower, upper = (read_infinity(item) or draft.numerals.read(item, line) for item in items)
        if (body[0] == "(" and lower != -INF) or (body[-1] == ")" and upper != INF):
            draft.notes.append(f"An open interval is read as closed, as {STRICT}")
        return Domain(lower, upper)
    raise InputError(f"The set {quote(body + marks)} is not one that a variable can range over.", _SETS, line=line)


def _run(items: list[str], line: int, draft: Draft) -> Domain | None:
    """The integers {0, 1, 2}, {0, …, 5} or {0, 1, …}, if there is no gap in them."""
    values: list[Q | None] = [None if item == "..." else draft.numerals.read(item, line) for item in items]
    numbers = [value for value in values if value is not None]
    if not numbers or not is_integer(numbers):
        return None
    if None not in values:
        values = [*sorted(set(numbers))]
    if numbers != sorted(numbers) and None in values:
        return None
    if any(a is not None and b is not None and b != a + 1 for a, b in pairwise(values)):
        return None
    return Domain(-INF if values[0] is None else values[0], values[-1], integer=True)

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

_BODY = r"\{[^{}]{0,400}\}|[\[(][^\[\]()]{0,400}[\])]|[ZRNB](?![^\W\d_n])"
_MARK = r"[_^]?\{[^{}]{0,9}\}|\^[a-z]|[_^]?(?:[+0-9n-]|\*(?! *[ZRNB{\[])|[≥>]=? ?0)"
_SPACED_MARK = r" (?:[+n]|[0-9]\+?)(?= ?\+? *(?:[,;.}]|$))"  # as a PDF gives them, at the end of a clause
_FACTOR = rf"({_BODY})((?:{_MARK}|{_SPACED_MARK}){{0,4}})"
_BARE_FACTOR = rf"(?:{_BODY})(?:{_MARK}|{_SPACED_MARK}){{0,4}}"
SET = rf"(?:∈|in\b)\s*+{_BARE_FACTOR}(?:(?: *\* *| x ){_BARE_FACTOR}){{0,200}}"  # for a tokenizer's pattern
_SET = re.compile(SET)
_DIMENSION = re.compile(
    r"(?<![≥=>] )(?<![≥=>])(?:[1-9][0-9]*|n|(?<=[\^{])(?<!_\{)[a-z])"
    r"(?:[*+-](?:[1-9][0-9]*|[a-z]))?"  # as in m × n
)
_NATURAL = Domain(ZERO, integer=True)
_NUMBER_SETS = {  # by letter and sign
    **{"Z": Domain(integer=True), "Z+": _NATURAL, "Z-": Domain(upper=ZERO, integer=True), "B": BINARY},
    **{"R": Domain(integer=False), "R+": Domain(ZERO, integer=False), "R-": Domain(upper=ZERO, integer=False)},
    **{"N": _NATURAL, **{f"N{sign}": Domain(ONE, integer=True) for sign in ("+", "*", ">0")}},
    **dict.fromkeys(["Z>0", "Z++", "Z≥1", "N≥1"], Domain(ONE, integer=True)),
    **{
        f"{letter}{sign}": Domain(ZERO, integer=letter != "R")
        for letter in "ZRN"
        for sign in ("0", "+0", "0+", "≥0", ">=0")
    },
}
_SETS = "Use ℤ, ℝ, {0, 1}, a run such as {0, …, 5}, or an interval such as [0, 5]."


@dataclass(frozen=True)
class Product:
    """A set of several dimensions, such as ℤ² × ℝ. A factor's dimension is None where a letter stands for it."""

    text: str
    factors: tuple[tuple[Domain, int | None], ...]


def is_set(token: str) -> bool:
    return (token[:1] == "∈" or (token[:2] == "in" and not token[2:3].isalnum())) and bool(_SET.fullmatch(token))


def read_set(token: str, line: int, draft: Draft) -> Domain | Product:
    text = token.removeprefix("∈").removeprefix("in").strip()
    factors: list[tuple[Domain, int | None]] = []
    for body, marks in re.findall(_FACTOR, text):
        found = _DIMENSION.search(marks)
        sign = re.sub(r"[_^{}\s]", "", _DIMENSION.sub("", marks, 1))
        domain = _number_set(body + sign, draft) if body.isalpha() else None if sign else _listed(body, line, draft)
        if not domain:
            raise InputError(f"The set {quote(text)} is not one that a variable can range over.", _SETS, line=line)
        factors.append((domain, 1 if not found else int(found[0]) if found[0].isdigit() else None))
    return factors[0][0] if len(factors) == 1 and not found else Product(text, tuple(factors))


def _number_set(name: str, draft: Draft) -> Domain | None:
    if name in ("N", "Z+"):
        draft.notes.append("ℕ and ℤ₊ are taken to include 0.")
    return _NUMBER_SETS.get(name)


def _listed(body: str, line: int, draft: Draft) -> Domain | None:
    """A run of integers in braces, or an interval."""
    items = [item.strip() for item in re.split(";" if ";" in body else ",", re.sub(r"\.\.+", ",...,", body[1:-1]))]
    items = [part for item in items for part in (item.split(",") if "..." in item else [item]) if part]
    if body[0] == "{" or (body[0] + body[-1] == "[]" and "..." in items):
        return _run(items, line, draft)
    if len(items) != 2:
        return None
    lower, upper = (read_infinity(item) or draft.numerals.read(item, line) for item in items)
    if (body[0] == "(" and lower != -INF) or (body[-1] == ")" and upper != INF):
        draft.notes.append(f"An open interval is read as closed, as {STRICT}")
    return Domain(lower, upper)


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

"""How much the readers accept."""

import re
from itertools import islice

from parambb.model import InputError

MAX_BYTES = 1_000_000
MAX_COUNT = 200  # variables, and rows
MAX_DIGITS = 100
MAX_EXPONENT = 100
MAX_DEPTH = 20  # of brackets
MAX_TOKENS = 300_000  # words and signs of a text; 200 full rows of fractions have 200,000
MAX_STATEMENTS = 10_000  # rows and bounds: here a reader stops counting, so that a refusal stays quick

SMALLER = "Bring a smaller problem: parambb is made for ones that can be followed step by step."


def check_bytes(size: int, what: str = "The input") -> None:
    if size > MAX_BYTES:
        raise InputError(f"{what} is larger than the limit of 1 MB.", SMALLER, line=1)


def too_many(count: int, what: str, *, line: int | None = None, cell: str | None = None) -> InputError:
    return InputError(f"The problem has {count} {what}; the limit is {MAX_COUNT}.", SMALLER, line=line, cell=cell)


def check_statements(count: int, line: int) -> None:
    if count > MAX_STATEMENTS:
        cause = f"The problem has more than {MAX_STATEMENTS} rows and bounds; the limit is {MAX_COUNT} rows."
        raise InputError(cause, SMALLER, line=line)


def check_tokens(text: str) -> None:
    """Refuse a text that would take long to read, before any work on it."""
    if len(text) > MAX_TOKENS and (past := next(islice(re.finditer(r"\w++|\S", text), MAX_TOKENS, None), None)):
        cause = f"The text has more than {MAX_TOKENS:,} words and signs."
        raise InputError(cause, SMALLER, line=text.count("\n", 0, past.start()) + 1)

"""Pieces of the readers' messages and notes."""

from collections.abc import Iterable
from itertools import islice

from parambb.model import InputError

STRICT = "< and > are read as ≤ and ≥."
UNTYPED = "No type is stated for {}, so continuous is assumed."
MAX_QUOTE_LENGTH = 40
MAX_LIST_LENGTH = 8


def short(text: str) -> str:
    return text if len(text) <= MAX_QUOTE_LENGTH else text[: MAX_QUOTE_LENGTH - 1] + "…"


def quote(text: str) -> str:
    return f"“{short(text)}”"


def listing(names: Iterable[str]) -> str:
    """Names as in "x, y and z". A long list is cut short."""
    shown = [short(name) for name in names]
    if len(shown) > MAX_LIST_LENGTH:
        shown[MAX_LIST_LENGTH - 1 :] = [f"{len(shown) - MAX_LIST_LENGTH + 1} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def suggestion(name: str, known: Iterable[str]) -> str:
    """The question "Did you mean x2? " with the nearest known name, or nothing if none is known."""
    from difflib import SequenceMatcher

    def likeness(other: str) -> tuple[float, int]:
        ratio = SequenceMatcher(None, short(name).lower(), short(other).lower()).ratio()
        return ratio, -abs(ord(name[-1:] or " ") - ord(other[-1:] or " "))

    nearest = max(islice(known, 500), key=likeness, default=None)
    return "" if nearest is None else f"Did you mean {quote(nearest)}? "


def unsupported(what: str, line: int) -> InputError:
    fix = "Remove them, or model them with linear rows and binary variables."
    return InputError(f"{what} are not supported: parambb solves linear mixed integer programs.", fix, line=line)


def run_together(line: int) -> InputError:
    fix = "Give each its own line, and its right-hand side. If this is one chain, write it as in: y <= 2x <= 8"
    return InputError("Several constraints run into each other.", fix, line=line)

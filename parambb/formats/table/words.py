"""The key words of a table, in any language: its sense, its types, and the names of its rows of types and bounds."""

import re

from parambb.formats.domains import BINARY, WORDS, Domain
from parambb.formats.languages import ENGLISH, LANGUAGES
from parambb.formats.vocabulary import Vocabulary, fold

_VOCABULARY = Vocabulary([ENGLISH, *LANGUAGES.values()], WORDS)
_SHORT_TYPES = {"i": WORDS["int"], "c": WORDS["real"], "b": BINARY, "0/1": BINARY, "0-1": BINARY}
_SENSE = f"(?:(?P<max>{_VOCABULARY.pattern('max')})|{_VOCABULARY.pattern('min')})"
_SENSE_FIRST = rf"{_SENSE}\.?(?:[\s:]++(?P<name>.*))?"
_SENSE_LAST = rf"(?:(?P<name>.*?) ?(?:[(\[:,]|→|->) ?)?{_SENSE}[.!)\]]{{0,2}}"
_MAX_LENGTH = 200  # characters of a cell that are looked at

Objective = tuple[bool, str]  # whether it is a max, and its name


def sense_first(cell: str) -> Objective | None:
    """The objective that a cell such as "max" or "Minimizar coste" starts."""
    return _objective(_SENSE_FIRST, cell)


def sense_last(cell: str) -> Objective | None:
    """The same for "max", "Profit (max)" or "F → min"."""
    return _objective(_SENSE_LAST, cell) if len(cell) < _MAX_LENGTH else None


def _objective(pattern: str, cell: str) -> Objective | None:
    found = re.fullmatch(pattern, fold(cell), re.DOTALL)
    return (bool(found["max"]), cell[slice(*found.span("name"))]) if found else None


def row_kind(label: str) -> str | None:
    """Whether a row with this name holds the "type", the "lower" or the "upper" bound."""
    return next((kind for kind in ("type", "lower", "upper") if _is(f"{kind}_row", label)), None)


def asked_type(label: str) -> Domain | None:
    """The type that a row named "integer?" or "binary" gives to each variable with a yes in it."""
    domain = type_of(label.rstrip("?: ")) if len(label) > 3 else None
    return domain if domain and domain.integer else None


def type_of(cell: str, asked: Domain | None = None) -> Domain | None:
    if asked and _is("yes", cell):
        return asked
    if asked and _is("no", cell):
        return Domain()
    return _SHORT_TYPES.get(cell.lower()) or _VOCABULARY.domain(cell.removesuffix("."))


def states_type(cell: str) -> bool:
    """Whether a word of the cell is a type."""
    return any(type_of(word) for word in re.findall(r"0[/-]1|\w+", cell[:_MAX_LENGTH]) if len(word) > 1)


def _is(kind: str, cell: str) -> bool:
    return _VOCABULARY.matches(kind, cell.rstrip(".: "))

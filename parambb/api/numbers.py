"""Python's numbers and arrays into exact ones, and back. NumPy and SciPy are recognised without importing them."""

from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any, TypeAlias

from parambb.formats import read_number
from parambb.formats.numerals import INFINITY, check_value
from parambb.model import INF, Extended, InputError, Q, is_finite

Given: TypeAlias = int | float | Fraction | Decimal | str
Exact: TypeAlias = int | Fraction


def extended(value: Any, where: str) -> Extended:
    """A float means the decimal that it prints as, so 0.1 is 1/10. `where` names the value in an error."""
    if getattr(value, "dtype", None) == "bool":
        value = value.tolist()
    try:
        if isinstance(value, Rational):
            check_value(number := Q(int(value.numerator), int(value.denominator)))
            return number
        if not isinstance(value, str | Real | Decimal) and getattr(value, "shape", None) != ():
            raise InputError(f"A number is needed, not {type(value).__name__}.", 'Give one such as 3, 0.5 or "2/3".')
        text = str(value).strip()
        word = text.lower().lstrip("+-−")
        if word in ("nan", "snan"):
            raise InputError("NaN is not a number.", "Give 0 for no coefficient, and inf or -inf for no limit.")
        if word in INFINITY:
            return -INF if text[0] in "-−" else INF
        return read_number(text)
    except InputError as error:
        raise InputError(f"{where}: {error.cause}", error.fix) from None


def finite(value: Any, where: str) -> Q:
    if not is_finite(number := extended(value, where)):
        raise InputError(f"{where} is {number}, but must be finite.")
    return number


def whole(value: Any, where: str) -> int:
    if (number := finite(value, where)).denominator != 1:
        raise InputError(f"{where} is {number}, but must be a whole number.")
    return int(number)


def limit(value: Any, where: str, no_limit: float) -> Q | None:
    """A lower or an upper limit. It is None if `value` is None, or is the infinity `no_limit`."""
    if value is None or (number := extended(value, where)) == no_limit:
        return None
    if not is_finite(number):
        raise InputError(f"{where} is {number}, which no value can meet.", f"For no limit, give {no_limit}.")
    return number


def is_array(value: Any) -> bool:
    unordered_or_text = isinstance(value, str | bytes | Mapping | Set)
    return isinstance(value, Iterable) and not unordered_or_text and getattr(value, "shape", None) != ()


def entries(values: Any, where: str, length: int | None = None) -> list[tuple[Any, str]]:
    """Each entry of a vector with its name, such as "c[2]". A single value stands for all `length` of them."""
    values = _dense(values)
    found = [(value, f"{where}[{j}]") for j, value in enumerate(values)] if is_array(values) else [(values, where)]
    if length is None or len(found) == length:
        return found
    if len(found) != 1:
        raise InputError(f"{where} has {len(found)} entries, but needs {length}.")
    return found * length


def matrix(values: Any, where: str, width: int) -> list[tuple[Q, ...]]:
    """Dense or sparse. A vector is one row."""
    rows = entries(values, where)
    if rows and not any(is_array(row) for row, _ in rows):
        rows = [([row for row, _ in rows], where)]
    found = [tuple(finite(*entry) for entry in entries(*row)) for row in rows]
    for row, (_, name) in zip(found, rows, strict=True):
        if len(row) != width:
            raise InputError(f"{name} has {len(row)} entries, but needs {width}: one for each variable.")
    return found


def _dense(values: Any) -> Any:
    """A sparse matrix, a DataFrame or a numpy.matrix as a plain array, whose entries keep their own precision."""
    if hasattr(values, "toarray"):
        return values.toarray()
    return values.__array__() if hasattr(values, "__array__") and is_array(values) else values


def as_python(value: Q) -> Exact:
    top, bottom = int(value.numerator), int(value.denominator)
    return top if bottom == 1 else Fraction(top, bottom)


def as_python_or_infinite(value: Extended) -> Exact | float:
    return as_python(value) if is_finite(value) else value

"""What a formula works out to, and exact arithmetic on it. Errors are raised without a place; the caller adds it."""

import operator
from collections.abc import Iterable
from dataclasses import dataclass

from parambb.formats.draft import CONSTANT, Linear
from parambb.formats.excel.book import Area, Position
from parambb.formats.limits import SMALLER
from parambb.formats.numerals import is_huge, past_limit, read_number
from parambb.model import ONE, ZERO, InputError, Q

MAX_STEPS = 600_000  # of about a microsecond each, so that a refusal stays quick
_MAX_BITS = 2000  # of a power, which is past the limit of numbers anyway
COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}

Amount = Q | Linear  # a Linear has at least one variable, and no coefficient 0
Scalar = Amount | str | bool | None  # None is an empty cell


@dataclass(frozen=True)
class Grid:
    """The values of a range or an array, without the empty ones."""

    height: int
    width: int
    values: dict[Position, Scalar]
    area: Area | None = None  # where they stand, if they are a range's

    @property
    def shape(self) -> tuple[int, int]:
        return self.height, self.width


Value = Scalar | Grid


class TooMuchWorkError(InputError):
    """The formulas need more than MAX_STEPS."""


def as_grid(value: Value) -> Grid:
    return value if isinstance(value, Grid) else Grid(1, 1, {} if value is None else {(0, 0): value})


def terms_of(amount: Amount) -> Linear:
    return amount if isinstance(amount, dict) else {CONSTANT: amount}


def amount_of(value: Scalar) -> Amount:
    """A value as Excel's operators take it."""
    if isinstance(value, str):
        return read_number(value)
    if value is None or isinstance(value, bool):
        return ONE if value else ZERO
    return value


def not_linear(what: str) -> InputError:
    fix = "Use sums of variable cells times numbers, and binary variables for choices."
    return InputError(f"This formula is not linear: {what}.", fix)


def fixed(value: Scalar, what: str) -> Scalar:
    """The value, which `what` needs to be the same for all values of the variables."""
    if isinstance(value, dict):
        raise not_linear(f"{what} depends on the variable cells")
    return value


def fixed_number(value: Scalar, what: str) -> Q:
    return terms_of(amount_of(fixed(value, what)))[CONSTANT]


def compare(relation: str, left: Scalar, right: Scalar) -> bool:
    """In Excel's order: numbers, then text without regard to case, then truth values."""

    def key(value: Scalar, other: Scalar) -> tuple[int, object]:
        if value is None:
            value = "" if isinstance(other, str) else False if isinstance(other, bool) else ZERO
        if isinstance(value, str):
            return 1, value.casefold()
        return 2 if isinstance(value, bool) else 0, fixed(value, "a comparison")

    return bool(COMPARISONS[relation](key(left, right), key(right, left)))


class Arithmetic:
    """Counts its steps, since a small workbook can ask for any amount of work."""

    def __init__(self) -> None:
        self.steps = 0

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > MAX_STEPS:
            raise TooMuchWorkError("The formulas up to this one cover too many cells to follow.", SMALLER)

    def total(self, amounts: Iterable[Amount]) -> Amount:
        total: Linear = {}
        for terms in map(terms_of, amounts):
            self.spend(len(terms))
            for name, value in terms.items():
                total[name] = _checked(total[name] + value) if name in total else value
        total = {name: value for name, value in total.items() if value}
        return total if total.keys() - {CONSTANT} else total.get(CONSTANT, ZERO)

    def product(self, left: Amount, right: Amount) -> Amount:
        if isinstance(left, dict):
            left, right = right, left
        if isinstance(left, dict):
            raise not_linear("it multiplies variable cells by each other")
        if not isinstance(right, dict):
            self.spend(1)
            return _checked(left * right)
        self.spend(len(right))
        return {name: _checked(left * value) for name, value in right.items()} if left else ZERO

    def quotient(self, left: Amount, right: Amount) -> Amount:
        divisor = fixed_number(right, "a divisor")
        if not divisor:
            raise InputError("This formula divides by zero.", "Change the divisor.")
        return self.product(left, ONE / divisor)

    def power(self, base: Amount, exponent: Amount) -> Amount:
        times = fixed_number(exponent, "an exponent")
        if times == ONE:
            return base
        number = fixed_number(base, "the base of a power")
        if times.denominator != 1:
            raise InputError("This formula takes a root, which is not exact.", "Put its number in a cell of its own.")
        if abs(times) * max(abs(number.numerator), number.denominator).bit_length() > _MAX_BITS:
            raise past_limit(None)
        result = _checked(number ** abs(int(times)))
        return result if times > 0 else self.quotient(ONE, result)

    def operate(self, sign: str, left: Scalar, right: Scalar) -> Scalar:
        if sign in COMPARISONS:
            return compare(sign, left, right)
        if sign == "&":
            if not all(isinstance(part, str) for part in (left, right)):
                raise InputError("This formula joins a number to text.", "Put the result in a cell of its own.")
            self.spend(len(f"{left}{right}"))
            return f"{left}{right}"
        first, second = amount_of(left), amount_of(right)
        if sign in "+-":
            return self.total([first, second if sign == "+" else self.product(-ONE, second)])
        return {"*": self.product, "/": self.quotient, "^": self.power}[sign](first, second)


def _checked(value: Q) -> Q:
    if is_huge(value):
        raise past_limit(None)
    return value

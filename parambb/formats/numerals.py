"""Numbers as users type them, read exactly, and numbers written so that they read back."""

import re

from parambb.formats.encoding import tidy
from parambb.formats.limits import MAX_DIGITS, MAX_EXPONENT, check_bytes
from parambb.formats.wording import quote
from parambb.model import INF, InputError, Q

DASHES = "−–—‐‑‒﹣－"
INFINITY = frozenset({"inf", "infinity", "infty", "∞"})

_DECIMAL = re.compile(r"([+-]?)(?=[.,]?[0-9])([0-9]*+)(?:[.,]([0-9]*+))?(?:[eE]([+-]?)([0-9]+))?")
_GROUPED = re.compile(r"[+-]?[0-9]{1,3}(?:[.,' ][0-9]{3})+(?:[.,][0-9]+)?")
_MAYBE_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_DATE = re.compile(r"[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{1,4}(?![0-9.])|[0-9]{1,2}[-. ]+[A-Z][a-z]{2}$")
_PLAIN = str.maketrans(dict.fromkeys(DASHES, "-") | {"⁄": "/", "∕": "/"})
_PLAIN |= {ord(sign) + 0xFEE0: sign for sign in "0123456789.+"}  # their full-width forms
_SMALL = Q(10**MAX_DIGITS).numerator  # of the same type as what it is compared with, which is much quicker
_HUGE = _SMALL * 10**MAX_EXPONENT
_LIMIT = f"{MAX_DIGITS} digits, with an exponent within ±{MAX_EXPONENT}"
_RESCALE = "Round it, or change the units."


def read_number(text: str) -> Q:
    """One exact number, such as 2/3, 0.1, −1, 2,5 or 1e-3."""
    if len(text) <= MAX_DIGITS and text.isascii() and text.isdigit():
        return Q(int(text))
    check_bytes(len(text))
    text = (text if text.isascii() else tidy(text).translate(_PLAIN)).strip()
    top, slash, bottom = text.partition("/")
    if not slash or "/" in bottom:
        return _decimal(text)
    if not (_DECIMAL.match(top.strip()) and _DECIMAL.match(bottom.strip())):
        raise _not_a_number(text)
    numerator, denominator = _decimal(top.strip()), _decimal(bottom.strip())
    if not denominator:
        raise InputError(f"{quote(text)} divides by zero.", "Change the denominator.")
    check_value(numerator / denominator)
    return numerator / denominator


def _decimal(text: str) -> Q:
    found = _DECIMAL.fullmatch(text)
    if not found:
        raise _not_a_number(text)
    if "," in text and _MAYBE_GROUPED.fullmatch(text):
        raise _either(text)
    sign, whole, part, exponent_sign, exponent = found.groups("")
    digits, exponent = whole.lstrip("0") + part, exponent.lstrip("0") or "0"
    if len(digits) > MAX_DIGITS or len(exponent) > MAX_DIGITS or int(exponent) > MAX_EXPONENT:
        raise InputError(f"The number {quote(text)} is past the limit of {_LIMIT}.", _RESCALE)
    shift = int(exponent_sign + exponent) - len(part)
    value = int(sign + (digits or "0"))
    return Q(value * 10**shift) if shift >= 0 else Q(value, 10**-shift)


def _not_a_number(text: str) -> InputError:
    if not text:
        return InputError("A number is missing.", "Write one such as 3, 0.5 or 2/3.")
    if _GROUPED.fullmatch(text):
        return InputError(f"{quote(text)} has thousands separators.", "Write the number without them.")
    if _DATE.match(text):
        fix = "A spreadsheet may have made it from a fraction: format the cell as text and type it again."
        return InputError(f"{quote(text)} is a date, not a number.", fix)
    return InputError(f"{quote(text)} is not a number.", "Write one such as 3, 0.5 or 2/3.")


def _either(text: str, line: int | None = None, cell: str | None = None) -> InputError:
    whole, part = re.split("[.,]", text)
    decimal = f"{whole}{'.' if ',' in text else ','}{part.rstrip('0')}".rstrip(".,")
    if _MAYBE_GROUPED.fullmatch(decimal):
        decimal += "0"  # or it could be asked about in its turn
    cause = f"{quote(text)} could be {whole}{part} or a decimal fraction."
    return InputError(cause, f"Write {whole}{part} or {decimal}, whichever you mean.", line=line, cell=cell)


def read_infinity(text: str) -> float | None:
    """±INF if the text is a word for it."""
    word = text.translate(_PLAIN).replace(" ", "").lower()
    if word.removeprefix("-").removeprefix("+") not in INFINITY:
        return None
    return -INF if word[0] == "-" else INF


class Numerals:
    """Reads the numbers of one input, and remembers how they were spelt."""

    def __init__(self) -> None:
        self.seen: dict[str, tuple[Q, int | None, str | None]] = {}  # spelling → value, first line, first cell

    def read(self, text: str, line: int | None = None, cell: str | None = None) -> Q:
        if text not in self.seen:
            try:
                self.seen[text] = read_number(text), line, cell
            except InputError as error:
                raise InputError(error.cause, error.fix, line=line, cell=cell) from None
        return self.seen[text][0]

    def comma_notes(self) -> list[str]:
        """Say that commas were decimal ones. Beside them, 1.000 may be a thousand, and is refused."""
        comma = next((text for text in self.seen if "," in text), None)
        if comma is None:
            return []
        for text, (_, line, cell) in self.seen.items():
            if _MAYBE_GROUPED.fullmatch(text):
                raise _either(text, line, cell)
        return [f"A comma between digits is a decimal comma: {quote(comma)} is {spell(self.seen[comma][0])}."]

    def point_notes(self, ask: bool = False) -> list[str]:
        """Say that 6.000 is six. With `ask`, refuse it, unless it is like 1.125 and a number like 2.5 settles that."""
        is_settled = any("." in text and not _MAYBE_GROUPED.fullmatch(text) for text in self.seen)
        for text, (value, line, cell) in self.seen.items():
            if _MAYBE_GROUPED.fullmatch(text) and (text.endswith("0") or not is_settled):
                if ask:
                    raise _either(text, line, cell)
                if text.endswith("0"):
                    return [f"A point is a decimal point: {quote(text)} is {spell(value)}."]
        return []


def past_limit(line: int | None) -> InputError:
    return InputError(f"A number works out to more than the limit of {_LIMIT}.", _RESCALE, line=line)


def is_huge(value: Q) -> bool:
    """A quick test for running sums and products, which no number within the limits meets."""
    return bool(abs(value.numerator) >= _HUGE or value.denominator > _HUGE)


def check_value(value: Q, line: int | None = None) -> None:
    """Refuse a computed number that could not have been typed."""
    if abs(value.numerator) < _SMALL and value.denominator < _SMALL:
        return
    if is_huge(value) or not (as_decimal(value) or _as_fraction(value)):
        raise past_limit(line)


def as_decimal(value: Q) -> str | None:
    """The number exactly in decimals, if that can be done within the limits."""
    places = MAX_DIGITS + MAX_EXPONENT
    shifted, rest = divmod(abs(value.numerator) * _HUGE, value.denominator)
    if rest or is_huge(value):
        return None
    if not shifted:
        return "0"
    digits = str(shifted).rstrip("0")
    point = len(str(shifted)) - places  # how many digits stand before the decimal point
    exponent = 0 if -9 < point < 22 else max(-MAX_EXPONENT, min(MAX_EXPONENT, point - 1))
    for shown in (exponent, max(-MAX_EXPONENT, min(MAX_EXPONENT, point))):
        at = point - shown
        whole, part = digits[: max(at, 0)].ljust(at, "0"), "0" * -at + digits[max(at, 0) :]
        if len(whole + part) <= MAX_DIGITS:
            return ("-" if value < 0 else "") + f"{whole or 0}.{part}".rstrip(".") + (f"e{shown:+}" if shown else "")
    return None


def _as_fraction(value: Q) -> str | None:
    top, bottom = as_decimal(Q(value.numerator)), as_decimal(Q(value.denominator))
    return f"{top}/{bottom}" if top and bottom else None


def spell(value: Q) -> str:
    """The number as `read_number` reads it back: in decimals where those end soon, or else as a fraction."""
    decimal = as_decimal(value)
    if decimal and len(decimal) <= len(str(value)) + 2:
        return decimal
    return _as_fraction(value) or decimal or str(value)

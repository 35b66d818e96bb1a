"""Words, names and numbers in TeX."""

import re
import unicodedata

from parambb.model import INF, Extended, is_finite
from parambb.typeset.characters import ESCAPES

LONGEST_NAME = 32

_UNESCAPES = {tex: character for character, tex in ESCAPES.items()} | {"{}": ""}
_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
TEXT_COMMAND = re.compile(rf"\\(text|textit|textsf)\{{((?:[^{{}}]|{_GROUP})*)\}}")
_CODE_POINT = re.compile(r"\{\\ttfamily\[U\+([0-9A-F]+)\]\}")
_INDEXED = re.compile(r"([^\W\d_]+)_?([0-9]+)")


def tex_text(text: str) -> str:
    """Any text, for TeX's text mode. A character that pdflatex cannot set shows as its code, such as [U+4E2D]."""
    text = re.sub(r"\s", " ", unicodedata.normalize("NFC", text))
    escaped = "".join(ESCAPES.get(c, c if " " <= c <= "~" else rf"{{\ttfamily[U+{ord(c):04X}]}}") for c in text)
    return re.sub(r"([-',])(?=\1)", r"\1{}", escaped)  # no ligatures


def unescaped(tex: str) -> str:
    def character(group: re.Match[str]) -> str:
        code = _CODE_POINT.fullmatch(group[0])
        found = chr(int(code[1], 16)) if code else _UNESCAPES.get(group[0], group[0])
        return "\ufffd" if found and unicodedata.category(found[0]) in ("Cc", "Cs") else found

    return re.sub(_GROUP, character, tex)


def tex_number(value: Extended | int, decimal: bool = False) -> str:
    """Exact, for maths mode. With `decimal`, a fraction whose decimals end is written in them."""
    if not isinstance(value, int) and not is_finite(value):
        return r"+\infty" if value == INF else r"-\infty"
    sign, top, bottom = "-" if value < 0 else "", abs(int(value.numerator)), int(value.denominator)
    if bottom == 1:
        digits = str(top).rstrip("0")
        zeros = len(str(top)) - len(digits)
        return sign + (str(top) if zeros < 9 else rf"{digits}\cdot 10^{{{zeros}}}".removeprefix(r"1\cdot "))
    if decimal and (places := decimal_places(bottom)):
        digits = str(top * 10**places // bottom).zfill(places + 1)
        return f"{sign}{digits[:-places]}.{digits[-places:]}"
    return rf"{sign}\frac{{{tex_number(top)}}}{{{tex_number(bottom)}}}"


def decimal_places(denominator: int) -> int | None:
    return next((places for places in range(21) if 10**places % denominator == 0), None)


def tex_name(name: str) -> str:
    """A variable's name, for maths mode. x1 and x_1 get a subscript; a word is in text italics."""
    indexed = _INDEXED.fullmatch(name) if len(name) <= LONGEST_NAME else None
    return f"{tex_word(indexed[1])}_{{{indexed[2]}}}" if indexed else tex_word(name)


def tex_word(name: str) -> str:
    return name if re.fullmatch("[A-Za-z]", name) else rf"\textit{{{tex_text(shortened(name))}}}"


def shortened(name: str, longest: int = LONGEST_NAME) -> str:
    return name if len(name) <= longest else f"{name[: longest // 2]}…{name[-longest // 2 + 1 :]}"

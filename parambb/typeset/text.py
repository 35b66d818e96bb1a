"""Words, names and numbers in TeX."""

import re
import unicodedata

from parambb.model import INF, Extended, is_finite

LONGEST_NAME = 32

_WORDS = r"\ backslash { braceleft } braceright ^ asciicircum ~ asciitilde < less > greater | bar – endash — emdash"
_WORDS += " ‘ quoteleft ’ quoteright “ quotedblleft ” quotedblright ¡ exclamdown ¿ questiondown"
_LETTERS = "ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i … dots § S"
_SIGNS = r"≤ \le ≥ \ge ≠ \ne ≈ \approx − - × \times · \cdot ± \pm ∞ \infty ∈ \in → \to ← \gets ° ^\circ ⁺ ^+ ⁻ ^-"
_SIGNS += r" ℤ \mathbb{Z} ℝ \mathbb{R} ℕ \mathbb{N} ᵀ ^T ₋ _- ₊ _+ λ \lambda Λ \Lambda £ \mathsterling"
_ACCENTS = (
    "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0327 c"
)


def _escapes() -> dict[str, str]:
    """The characters that pdflatex sets in any font encoding, each as one group."""
    signs, words, letters, accents = (dict(re.findall(r"(\S) (\S+)", t)) for t in (_SIGNS, _WORDS, _LETTERS, _ACCENTS))
    for letter in "αβγδεζηθικμνξπρστυφχψωΓΔΘΞΠΣΥΦΨΩ":
        word = unicodedata.name(letter).split()[-1]
        signs[letter] = "\\" + (word.title() if letter.isupper() else word.lower())
    for mark, digits in ("_", "₀₁₂₃₄₅₆₇₈₉"), ("^", "⁰¹²³⁴⁵⁶⁷⁸⁹"):
        signs |= {digit: f"{mark}{value}" for value, digit in enumerate(digits)}
    table = {sign: rf"\ensuremath{{{tex}}}" for sign, tex in signs.items()}
    table |= {sign: rf"\text{word}" for sign, word in words.items()}
    table |= {letter: rf"\{word}" for letter, word in letters.items()}
    table |= {sign: rf"\{sign}" for sign in "#%&_"} | {sign: sign for sign in "[]*"}
    table |= {sign: rf"\upshape\ttfamily\char{ord(sign)}" for sign in '$"`'}
    for letter in map(chr, range(0xC0, 0x250)):
        base, *marks = list(unicodedata.normalize("NFD", letter))
        if base.isascii() and len(marks) == 1 and marks[0] in accents:
            table[letter] = f"\\{accents[marks[0]]}{{{base}}}"
    return {character: f"{{{tex}}}" for character, tex in table.items()}


_ESCAPES = _escapes()
_UNESCAPES = {tex: character for character, tex in _ESCAPES.items()} | {"{}": ""}
_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
TEXT_COMMAND = re.compile(rf"\\(text|textit|textsf)\{{((?:[^{{}}]|{_GROUP})*)\}}")
_CODE_POINT = re.compile(r"\{\\ttfamily\[U\+([0-9A-F]+)\]\}")
_INDEXED = re.compile(r"([^\W\d_]+)_?([0-9]+)")


def tex_text(text: str) -> str:
    """Any text, for TeX's text mode. A character that pdflatex cannot set shows as its code, such as [U+4E2D]."""
    text = re.sub(r"\s", " ", unicodedata.normalize("NFC", text))
    escaped = "".join(_ESCAPES.get(c, c if " " <= c <= "~" else rf"{{\ttfamily[U+{ord(c):04X}]}}") for c in text)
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
    sign, top, bottom = "-" * (value < 0), abs(int(value.numerator)), int(value.denominator)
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

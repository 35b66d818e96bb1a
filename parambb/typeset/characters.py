"""The characters that pdflatex can set with the Latin Modern fonts, and the ASCII that sets each."""

import re
import unicodedata

# What a document needs for them. Latin Modern has fonts in the Vietnamese encoding T5, the Romanian QX and the Baltic
# L7x. Their LaTeX packages are often missing, so \glyph takes a letter from those fonts by its slot.
FONTS = r"""\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,amssymb}
\DeclareFontEncoding{T5}{}{}\DeclareFontSubstitution{T5}{lmr}{m}{n}
\DeclareFontEncoding{QX}{}{}\DeclareFontSubstitution{QX}{lmr}{m}{n}
\DeclareFontEncoding{L7x}{}{}\DeclareFontSubstitution{L7x}{lmr}{m}{n}
\DeclareRobustCommand{\glyph}[2]{{\fontencoding{#1}\selectfont\char#2}}
\ifdefined\pdfglyphtounicode\pdfglyphtounicode{Tcommaaccent}{021A}\pdfglyphtounicode{tcommaaccent}{021B}\fi"""

_T5_FROM_128 = (
    "ÀÁÃẢẠÂẦẤẪẨẬĂẰẮẴẲẶÈÉẼẺẸÊỀẾỄỂỆÌÍĨỈàáãảạâầấẫẩậăằắẵẳặèéẽẻẹêềếễểệìíĩỉ"
    "ỊÒÓÕỎỌÔỒỐỖỔỘƠỜỚỠỞỢÙÚŨỦỤƯỪỨỮỬỰỲÝỸịòóõỏọôồốỗổộơờớỡởợùúũủụưừứữửựỳýỹ"
)
_SLOTS = {
    "T5": dict(zip("ỶỷỴỵĐđ" + _T5_FROM_128, [*range(26, 32), *range(128, 256)], strict=True)),
    "QX": {"Ș": 147, "ș": 179, "Ț": 149, "ț": 181},
    "L7x": dict(zip("ĮĀĒĖĢĶĪĻŅŌŲŪįāēėģķīļņōųū", [
        193, 194, 199, 203, 204, 205, 206, 207, 210, 212, 216, 219,
        225, 226, 231, 235, 236, 237, 238, 239, 242, 244, 248, 251,
    ], strict=True)),
}  # fmt: skip

# Each table has a character, and then its command.
_TEXT_SYMBOLS = r"""
    \ backslash { braceleft } braceright ^ asciicircum ~ asciitilde < less > greater | bar – endash — emdash
    ‘ quoteleft ’ quoteright “ quotedblleft ” quotedblright ¡ exclamdown ¿ questiondown • bullet † dagger ‰ perthousand
    € euro £ sterling ¥ yen ¢ cent ₫ dong ₩ won ₦ naira ₱ peso ¤ currency ½ onehalf ¼ onequarter ¾ threequarters
    µ mu º ordmasculine ª ordfeminine © copyright ® registered ™ trademark № numero ¶ paragraph ÷ div ¬ lnot ℃ celsius
"""
_COMMANDS = """
    ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i ð dh Ð DH þ th Þ TH ŋ ng Ŋ NG … dots § S
    « guillemotleft » guillemotright ‹ guilsinglleft › guilsinglright „ quotedblbase ‚ quotesinglbase
"""
_MATH_SYMBOLS = r"""
    ≤ \le ≥ \ge ≠ \ne ≈ \approx − - × \times · \cdot ± \pm ∞ \infty ∈ \in → \to ← \gets ° ^\circ ⁺ ^+ ⁻ ^-
    ℤ \mathbb{Z} ℝ \mathbb{R} ℕ \mathbb{N} ᵀ ^T ₋ _- ₊ _+ ₖ _k λ \lambda Λ \Lambda
    ⅓ \tfrac13 ⅔ \tfrac23 ⅛ \tfrac18
"""
_ACCENTS = """
    \u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 " \u030a r \u030b H \u030c v \u0327 c \u0328 k
"""


def _pairs(table: str) -> dict[str, str]:
    return dict(re.findall(r"(\S) (\S+)", table))


def _math_symbols() -> dict[str, str]:
    symbols = _pairs(_MATH_SYMBOLS)
    for letter in "αβγδεζηθικμνξπρστυφχψωΓΔΘΞΠΣΥΦΨΩ":
        word = unicodedata.name(letter).split()[-1]
        symbols[letter] = "\\" + (word.title() if letter.isupper() else word.lower())
    for mark, digits in ("_", "₀₁₂₃₄₅₆₇₈₉"), ("^", "⁰¹²³⁴⁵⁶⁷⁸⁹"):
        symbols |= {digit: f"{mark}{value}" for value, digit in enumerate(digits)}
    return {symbol: rf"\ensuremath{{{tex}}}" for symbol, tex in symbols.items()}


def _accented_letters() -> dict[str, str]:
    accents, letters = _pairs(_ACCENTS), {}
    for letter in map(chr, range(0xC0, 0x250)):
        base, *marks = list(unicodedata.normalize("NFD", letter))
        if base.isascii() and len(marks) == 1 and marks[0] in accents:
            letters[letter] = f"\\{accents[marks[0]]}{{{base}}}"
    for encoding, slots in _SLOTS.items():  # T1 has the letters of Latin-1 already
        letters |= {letter: rf"\glyph{{{encoding}}}{{{slot}}}" for letter, slot in slots.items() if letter > "ÿ"}
    return letters


def _escapes() -> dict[str, str]:
    table = _math_symbols() | _accented_letters()
    table |= {sign: rf"\text{word}" for sign, word in _pairs(_TEXT_SYMBOLS).items()}
    table |= {letter: rf"\{word}" for letter, word in _pairs(_COMMANDS).items()}
    table |= {sign: rf"\{sign}" for sign in "#%&_"} | {sign: sign for sign in "[]*"}
    table |= {sign: rf"\upshape\ttfamily\char{ord(sign)}" for sign in '$"`'}
    return {character: f"{{{tex}}}" for character, tex in table.items()}


ESCAPES = _escapes()  # each is one group

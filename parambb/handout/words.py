"""The story's Text in TeX, with stacked fractions. Users' words pass through `tex_text` or `tex_name` alone."""

import re
from collections.abc import Callable, Sequence

from parambb.story.text import Text, tokens
from parambb.typeset import tex_name, tex_text

LONGEST = 12  # digits above or below a fraction's bar; a longer number is rounded and marked with ≈
LONG_NAME = 36  # characters of TeX; a longer name may have to shrink

_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉₋", "0123456789-")
_SIGNS = {
    "★": r"\bigstar", "✕": r"\pmb{\times}", "■": r"\blacksquare", "▲": r"\blacktriangle", "✓": r"\checkmark",
    "⌊": r"\lfloor", "⌋": r"\rfloor", "*": "^*", "…": r"\dots", "{": r"\{", "}": r"\}", "ᵀ": r"^{\mathsf T}",
    "◆": r"\blacklozenge", "⋮": r"\vdots", "◂": r"\blacktriangleleft", "▸": r"\blacktriangleright", "●": r"\bullet",
}  # fmt: skip
_MARKS = "★✕■▲✓◆⋮◂▸●"

# While a text is set, each number, name and quotation is held as one private-use character, its position from HELD.
HELD = 0xF0000
_HELD = "[\U000f0000-\U000ffffd]"
# Labels, and a rectangle's name in a sentence, come without $…$. These find the mathematics in them.
_LETTER = r"(?<![A-Za-z'’-])[b-zB-HJ-Z](?![A-Za-z)-])"
_OPERAND = rf"(?:{_LETTER}|{_HELD}|[α-ω0-9₀-₉ᵀ¹⁺⁻−+∞≈×])+"
_FORMULA = re.compile(rf"({_OPERAND}(?: [=≤≥<>+−] {_OPERAND})*|[=≤≥<>{_MARKS}])")
_PIECE = re.compile(r"[₀-₉₋]+|[A-Za-z]{3,}|, |.", re.DOTALL)


def cell(text: Text) -> str:
    """For a narrow column, where a formula with a long number or name breaks at each comma, and shrinks to fit."""
    plain = tex(text)
    return tex(text, _fitted) if re.search(r"\d{6}|cdot|textit", plain) else plain


def label(text: Text) -> str:
    """A label in TeX. Its fractions stay on one line, as they were when it was placed."""
    fraction = r"\\tfrac\{(\d+)\}\{(\d+)\}"
    return re.sub(fraction, r"\1/\2", re.sub(rf"({fraction})(?=\\lambda)", r"(\1)", tex(text)))


def tex(text: Text, formula: Callable[[str, list[str]], str] | None = None) -> str:
    """The text for TeX's text mode."""
    out, held, stretch, in_math = [], list[str](), "", False
    for kind, parts in tokens(text):
        if kind == "words":
            stretch += parts[0]
        elif kind in ("number", "name") or (kind == "quote" and in_math):
            stretch += chr(HELD + len(held))
            held.append(_number(parts) if kind == "number" else _name(parts[0], kind == "quote"))
        else:
            out += [(formula or _formula)(stretch, held) if in_math else _prose(stretch, held), _switch(kind, parts)]
            stretch, in_math = "", in_math != (kind == "math")
    return "".join([*out, _prose(stretch, held)])


def _switch(kind: str, parts: Sequence[str]) -> str:
    """What stands between two stretches of words or mathematics."""
    match kind:
        case "quote":
            return user_words(parts[0])
        case "strong" | "tinted":
            colour = rf"\color{{{parts[1]}}}" if parts[1] else ""
            return "{" + colour + (r"\bfseries\boldmath " if kind == "strong" else "")
        case "end":
            return "}"
        case _:
            return ""


def user_words(words: str) -> str:
    """Free text, which may break within a word that is too long for a line."""

    def breakable(word: str) -> str:
        if len(word) <= 20 and len(tex_text(word)) <= 80:
            return tex_text(word)
        return r"\allowbreak{}".join(tex_text(word[at : at + 2]) for at in range(0, len(word), 2))

    return " ".join(map(breakable, words.split()))


def _prose(words: str, held: list[str]) -> str:
    parts = _FORMULA.split(words)
    return "".join(
        _formula(part, held) if at % 2 else tex_text(part).replace("  ", r"\enspace{}") for at, part in enumerate(parts)
    )


def _formula(words: str, held: list[str]) -> str:
    def piece(found: re.Match[str]) -> str:
        sign = found[0]
        if ord(sign[0]) >= HELD:
            return held[ord(sign) - HELD]
        if sign == ", ":
            return r",\allowbreak "
        if sign.translate(_DIGITS) != sign:
            return f"_{{{sign.translate(_DIGITS)}}}"
        if len(sign) > 1:
            return rf"\operatorname{{{sign}}}"
        if sign in _SIGNS:
            return _SIGNS[sign] + " "
        if sign.isascii() and sign not in "\\#%&_^~":
            return sign
        known = re.fullmatch(r"\{\\ensuremath\{(.*)\}\}", tex_text(sign))
        return f"{known[1]} " if known else rf"\text{{{tex_text(sign)}}}"

    formula = _PIECE.sub(piece, words)
    formula = re.sub(r"\((\\tfrac\{\d+\}\{\d+\})\)(?=\\lambda)", r"\1", formula)  # stacked, it needs no brackets
    formula = formula.replace(r"= {\approx}", r"\approx ")
    return f"${formula}$" if formula else ""


def _fitted(words: str, held: list[str]) -> str:
    chunks = re.split("(?<=[,×])", words)
    return r"\allowbreak{}".join(rf"\fit{{0.9\linewidth}}{{{_formula(chunk, held)}}}" for chunk in chunks)


def _number(parts: Sequence[str]) -> str:
    exact = parts[-1 if len(parts) == 3 else 0].replace("−", "-")
    sign, (top, _, bottom) = "-" if exact.startswith("-") else "", exact.lstrip("-").partition("/")
    if max(len(top), len(bottom)) <= LONGEST:
        return rf"{sign}\tfrac{{{top}}}{{{bottom}}}" if bottom else exact
    digits, _, power = parts[0].replace("−", "-").partition("e")
    return digits.replace("≈-", "≈{-}").replace("≈", r"{\approx}") + (rf"{{\cdot}}10^{{{int(power)}}}" if power else "")


def _name(name: str, quotation: bool) -> str:
    if quotation:
        return rf"\text{{{tex_text(name)}}}"
    typeset = tex_name(name.translate(_DIGITS) if re.fullmatch(r"\w[₀-₉]+", name) else name)
    return rf"\fit{{0.5\linewidth}}{{${typeset}$}}" if len(typeset) > LONG_NAME else f"{{{typeset}}}"

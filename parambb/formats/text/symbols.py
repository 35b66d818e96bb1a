"""Typed or pasted text, in the few signs that the tokenizer knows. Every step keeps each line's number."""

import html
import re
import unicodedata
from collections.abc import Callable

from parambb.formats.limits import check_bytes, check_tokens
from parambb.formats.numerals import DASHES
from parambb.model import InputError

BREAK = "\v"  # ends a statement as a line end does, within one line; decoding leaves none in the text
WORD = r"[^\W\d]\w*+"  # a name or a key word
COMMENT_LINE = re.compile(r"/\*(.*)\*/|\\\*(.*)\*\\|(?:#+|//+|%+|\\+(?![a-z\\\[\](),;!]|[A-Z][a-z]*[\\{]))(.*)")
COMMENTS = r"/\*(?s:.*?)(?:\*/|(\Z))|(?:(?<!&)#|//).*"  # the group shows a comment that is never closed
TYPED_COMMENT = re.compile(rf"{COMMENTS}|^[ \t]*+(?:%|\\(?![a-z\\\[\]])).*", re.MULTILINE)

_SYMBOLS = str.maketrans(
    dict.fromkeys(DASHES, "-")
    | dict.fromkeys("·∙⋅∗", "*")
    | dict.fromkeys("✕⨯", "×")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("→⟶⇒⟹➔\uf0ae\uf0e0", "->")
    | dict.fromkeys("∊ϵ", "∈")
    | dict.fromkeys("≦⩽", "≤")
    | dict.fromkeys("≧⩾", "≥")
    | dict.fromkeys("\u0305\u203e\u00af", "")  # the bar over 1,n
    | {"⋯": "...", "′": "'", "’": "'", "ℤ": " Z", "ℝ": " R", "ℕ": " N", "𝔹": " B", "∧": " and ", "、": ","}
    | {chr(ord("①") + at): f" ({at + 1}) " for at in range(20)}
    # What slides set in the Symbol font turn into when copied:
    | dict(zip("\uf0a3\uf0b3\uf02b\uf02d\uf03d\uf0ce\uf0b7\uf0a7\uf022", "≤≥+-=∈••∀", strict=True))
)
_POWER = re.compile("[²³¹⁰⁴-⁹ⁿ]+")
_VULGAR = re.compile("((?<![0-9])[0-9]++ ?)?([¼-¾⅐-⅞])")

Rewrite = tuple[str, str, str | Callable[[re.Match[str]], str]]  # characters that it needs, a pattern, its replacement
_MARKUP: list[Rewrite] = [
    ("&", r"&(?:[a-z]{2,6}|#[0-9]{2,5});", lambda found: _entity(found[0])),
    ("<", r"(?i)<sub>(\w{1,9})</sub>", r"_\1"),
    ("<", r"(?i)<br ?/?>|</?(?:p|li|ul|div|pre)>", BREAK),
    ("<", r"</(?:b|i|em|strong|code)>|<(?:em|strong|code)>|<([bi])>(?=[^<\n]{0,200}</\1>)", ""),
    ("`", r"(?m)^[ \t]*+```[a-z]*+[ \t]*+$|`", ""),
    ("*", r"(?<![\w)*])(\*\*\*?)(?=[^\s*])((?:[^*\n]|\*(?!\*)){1,400}?)\1", r"\2"),
    ("_", r"(?<!\w)__(?=[^\s_])([^\n]{1,100}?)__(?!\w)", r"\1"),
    ("*", r"(?<![\w)*])\*(?=[^\W\d])([^*\n]{1,80}+)(?<! )\*(?![^\W\d_]|\()", r"\1"),
    ("-=*_", r"(?m)^[ \t]*+([-=*_])\1{2,}+[ \t]*+$", ""),
]
_ITALIC_LETTER = re.compile(r"(?<![\w)*])\*[A-Za-z]\*(?![*A-Za-z(])")
_NOTATION: list[Rewrite] = [
    (".*", r"\. \. \.|\* \* \*", "..."),
    ("(", r"(?m)(?:(?<!\.)\.{2,}+|(?<!-)-{2,}+>?|->|←)[. ]{0,200}+(?=\(\w{1,4}\)[ .]*+$)", " "),  # leads to a label
    ("∈", r"(?<=∈) *+I(?=[NRZ]\b)", " "),
    ("_", r"_\{ *+(\w++) *+\}", r"_\1"),
    (
        "_",
        r"(?<! )_\{ *+(\w++), *+(\w++)(?:, *+(\w++))? *+\}",
        lambda found: "_".join(["", *filter(None, found.groups())]),
    ),
    ("<>", r"([<>])[ \t]++=", r"\1="),
    ("€εєЄ", r"(?<=[\w ])[€εєЄ](?= *+(?:\{|[ZRN]\b))", " ∈"),
    ("∪", r"(?:N|Z[_^]?\+|Z[_^]\{\+\}) *+∪ *+\{0\}", "N_0"),
    (
        "%",
        r"(?<![\w./,^])([0-9][0-9.,]*+)%(?: of\b)?(?= *+(?:\(\w++ *+[-+]|\*|[^\W\d]_?[0-9]*+\b(?! +\w)))",
        r"\1/100 ",
    ),
    ("∩", "∩", " ∈"),
    (":", r"(?m)=:(?= *+\w++ *+$)", "="),
    ("w", r"\bbetween (-?[0-9]++(?:\.[0-9]++)?) and (-?[0-9]++(?:\.[0-9]++)?)(?![\w/]|,[0-9])", r" ∈[\1, \2]"),
    ("ù", r"\b[Oo]ù\b", "avec"),  # without its accent it would be "or"
    ("-", r"(?i)\b(non)[- ](?=negativit)", r"\1"),
]
_SUM = re.compile(r"∑|∏|∫|Σ(?=[_ ]*+[\w{(])(?<!\wΣ)|sum(?<!\wsum)[_ ]*+[{(]")


def without_comments(text: str, comment: re.Pattern[str]) -> str:
    """`comment` starts with COMMENTS. A comment that is never closed leaves its mark, and so is refused."""
    return comment.sub(lambda found: "/*" if found[1] is not None else blank(found), text)


def blank(found: re.Match[str]) -> str:
    """A space in the place of a match, and its line ends."""
    return " " + "\n" * found[0].count("\n")


def rewritten(text: str, rewrites: list[Rewrite]) -> str:
    for characters, pattern, replacement in rewrites:
        if any(character in text for character in characters):
            text = re.sub(pattern, replacement, text)
    return text


def without_markup(text: str) -> str:
    """The text without the marks of Markdown and HTML."""
    if _ITALIC_LETTER.search(text):  # then 7*x*1 is 7x1 too
        text = re.sub(r"(?<!\*)\*([A-Za-z])\*(?!\*)", r"\1", text)
    if text.lstrip().startswith("> "):
        text = re.sub(r"(?m)^[ \t]*+>(?!=)", "", text)
    return rewritten(text, _MARKUP)


def plain_symbols(text: str) -> str:
    """The text in plain letters, digits and signs. It still holds ×, which may be a letter."""
    if not text.isascii():
        text = _POWER.sub(r"^\g<0>", text)  # or else x² would become the name x2
        text = _VULGAR.sub(lambda found: f"({found[1] or 0}+{found[2]})", text)
        text = unicodedata.normalize("NFKC", text.translate(_SYMBOLS))
        check_bytes(len(text), "The input, once its symbols are written out,")
        text = text.translate(_SYMBOLS)
    check_tokens(text)
    if found := _SUM.search(text):
        fix = "Write out every term, as in: 3x1 + 2x2 + x3"
        raise InputError("A sum over an index cannot be read.", fix, line=line_of(text, found.start()))
    return rewritten(text, _NOTATION)


def line_of(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def _entity(entity: str) -> str:
    character = html.unescape(entity)
    return character if character.isprintable() else " " if character.isspace() else entity

"""Blackboard text, from lines as typed or pasted to statements: tokens with their label and index range."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from parambb.formats.domains import WORDS, is_set
from parambb.formats.expressions import RELATION, RELATIONS, SIGNS, Side, is_constant, is_name, is_number
from parambb.formats.limits import check_bytes, check_statements
from parambb.formats.lp import SENSE
from parambb.formats.numerals import DASHES
from parambb.model import InputError

COMMENT_LINE = re.compile(r"/\*(.*)\*/|\\\*(.*)\*\\|(?:#+|//+|%+|\\+(?![a-z]))(.*)")
IS_SENSE = re.compile(rf"(?:{SENSE}|m(?:ax|in)imi[sz]ation)", re.IGNORECASE).fullmatch
_DASHED_ROW = r"[ \t]*+[-–—][ \t][^<>=≤≥\n]*+[<>=≤≥].*+"
DASHED_ROWS = re.compile(rf"^{_DASHED_ROW}\n++{_DASHED_ROW}", re.MULTILINE)  # two on end may be a bulleted list

_COMMENT = re.compile(r"/\*(?s:.*?)(?:\*/|(\Z))|(?:#|//).*|^[ \t]*+(?:%|\\(?![a-z\\\[\]])).*", re.MULTILINE)
_SYMBOLS = str.maketrans(
    dict.fromkeys(DASHES, "-")
    | dict.fromkeys("·×∙⋅∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("→⟶⇒", "->")
    | dict.fromkeys("∊ϵ", "∈")
    | {"⋯": "...", "′": "'", "’": "'", "ℤ": " Z", "ℝ": " R", "ℕ": " N", "𝔹": " B"}
    # What slides set in the Symbol font turn into when copied:
    | dict(zip("\uf0a3\uf0b3\uf02b\uf02d\uf03d\uf0ce\uf0b7", "≤≥+-=∈•", strict=True))
)
_TEX_WORDS = {"le": "≤", "leq": "≤", "leqslant": "≤", "ge": "≥", "geq": "≥", "geqslant": "≥", "in": "∈", "to": "->"}
_TEX_WORDS |= {"cdot": "*", "times": "*", "infty": "∞", "forall": "∀", "max": "max", "min": "min"}
_TEX_WORDS |= dict.fromkeys(["dots", "ldots"], "...") | dict.fromkeys(["quad", "qquad", "left", "right"], "")
_REWRITES = [  # each pattern is tried only on text that holds one of the characters before it
    ("\\", r"\\(?:begin|end)\{[a-z*]+\}(?:\{[lcr]+\})?|\\[\\,;\[\] ]|[&$]", " "),
    ("\\", r"\\(?:text|mathrm|mathbb|mbox)\{([^{}\n]*)\}", r" \1 "),
    ("\\", r"\\[dt]?frac\{([^{}\n]*)\}\{([^{}\n]*)\}", r"((\1)/(\2))"),
    ("\\", r"\\([{}])", r"\1"),
    ("_", r"_\{(\w+)\}", r"_\1"),
    ("_", r"_\{(\w+), ?(\w+)\}", r"_\1_\2"),
    ("<>", r"([<>])[ \t]+=", r"\1="),
    ("=", r"=[ \t]*+0[ \t]+or[ \t]+1\b", " ∈{0,1}"),
    ("-", r"(?i)\b(non)-(?=neg|pos)", r"\1"),
    ("-", r"(?i)-(?=valued\b)", " "),
]
_POWER = re.compile("[²³¹⁰⁴-⁹ⁿ]+")
_VULGAR = re.compile("((?<![0-9])[0-9]++ ?)?([¼-¾⅐-⅞])")

_SUBJECT_TO = re.compile(
    r"(?i)(?=[scr])(?:(?<![\w.])(?:subject\s+to(?:\s+(?:the\s+)?(?:constraints|restrictions))?\b|such\s+that\b|s\.\s?t\b\.?)\s*+:?"
    r"|^(?:s/t\b:?|st[.:]|st$|(?:constraints|restrictions)\s*+(?::|$)))"
)
_NUMBERED = re.compile(
    r"(?:\((\w{1,30})\)|\[(\w{1,30})\]|([0-9]{1,3}|[a-z])[.)])(?:\s+|(?<=\))(?=[0-9]))(?=[^<>=≤≥*/])"
)
_NAMED = re.compile(r"([^:<>=≤≥+;]++):(?!=)")
_TRAILING = re.compile(r"(?<=[\w,;.])\s++[(\[]([0-9]{1,3}|[^\W\d][\w '-]{0,60})[)\]][,;.]?$")
_BRACKETED_NUMBER = re.compile(r"[+-]\s*+\([0-9]+\)")
_INDICES = re.compile(
    r"(?<![\w])(?:(?:for(?:\s+(?:all|each|every))?\s|∀)\s*+([ijk])(?:\s*+,\s*+[ijk])?|([ijk])(?=\s*+[=∈]))"
    r"(?:\s*+(?:=|∈|in\b)\s*+\{?([0-9nm,. ]{1,200}+)\}?)?[).;]*+$"
)
_SET = (
    r"(?:∈|in\b)\s*+(?:\{[^{}]{0,400}\}|[\[(][^\[\]()]{0,400}[\])]|[ZRNB](?![^\W\d_n]))"
    r"(?:[_^]?\{[^{}]{0,9}\}|[_^]?(?:[+*0-9n-]|[≥>]=?0)){0,3}"
)
_TOKEN = re.compile(
    rf"{_SET}|[^\W\d]\w*+'*+(?:\[[\w, ]*+\]|\([0-9, ]++\))*+"
    rf"|(?:[0-9]++(?:[.,][0-9]++)*+|\.[0-9]++)(?:[eE][+-]?[0-9]+)?|{RELATION}|\.\.+|\S"
)
_GAP = re.compile(r"[<>=≤≥]\s*+-?[0-9][0-9./]*+(\s++)[^<>=≤≥,;]++[<>=≤≥]")
_WIDE_GAP = 2
_OPEN_ENDS = frozenset({"+", "-", "*", "/", "(", *RELATIONS})


@dataclass
class Statement:
    line: int
    texts: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)  # of each token
    label: str = ""
    is_numbered: bool = False  # the label is one such as (2), which could have been a factor
    index: tuple[str, str] | None = None  # the letter and the values of "for i = 1, 2"
    marks: set[str] = field(default_factory=set)  # which of "objective" and "relation" it holds
    gap: int = 0  # the spaces after the 4 of "x <= 4  y <= 3", where a constraint may end; a line end is a wide gap


def statements(text: str) -> Iterator[Statement]:
    """The text's statements. One runs on over a line end only where it plainly cannot stop."""
    current: Statement | None = None
    count = 0
    is_listed = False  # the current statement stands under a heading such as "General"
    for number, line in enumerate(_plain(text).split("\n"), 1):
        if not line or line.isspace():
            continue
        for position, part in enumerate(_SUBJECT_TO.split(line.strip().lstrip("•◦▪‣●■⎧⎨⎩⎪").lstrip())):
            count += 1
            check_statements(count // 5, number)  # a row may well take several lines
            if position and current:
                yield current
                current = None
            new = _statement(part.strip(), number)
            if current and _continues(current, new, is_listed):
                current.gap = max(current.gap, new.gap, _WIDE_GAP * _is_broken_off(current.texts))
                current.texts += new.texts
                current.lines += new.lines
                current.marks |= new.marks
                current.label, current.index = current.label or new.label, new.index
            elif new.texts or new.label:
                is_listed = current is not None and _leaves_list_open(current, is_listed)
                if current:
                    yield current
                current = new
    if current:
        yield current


def check_chain(statement: Statement, sides: list[Side], line: int) -> None:
    """Refuse a chain such as y <= 2x <= 8 that is plainly two constraints, as "x + y <= 4 x - y <= 1" is."""
    sums = [side for side in sides if isinstance(side, dict) and not is_constant(side)]
    is_odd = any(not all(right.values()) or any(left.keys() & right.keys()) for left, right in pairwise(sums))
    if is_constant(sides[-1]) and statement.gap >= (1 if is_odd else _WIDE_GAP):
        mend = "Give each its own line, and its right-hand side. If this is one chain, write it as in: y <= 2x <= 8"
        raise InputError("Several constraints run into each other.", mend, line=line)


def _plain(text: str) -> str:
    """The text without comments, in the few signs that the tokenizer knows. Lines keep their numbers."""
    text = _COMMENT.sub(lambda found: "/*" if found[1] is not None else " " + "\n" * found[0].count("\n"), text)
    if not text.isascii():
        text = _POWER.sub(r"^\g<0>", text)  # or else x² would become the name x2
        text = _VULGAR.sub(lambda found: f"({found[1] or 0}+{found[2]})", text)
        text = unicodedata.normalize("NFKC", text.translate(_SYMBOLS))
        check_bytes(len(text), "The input, once its symbols are written out,")
        text = text.translate(_SYMBOLS)
    for characters, pattern, replacement in _REWRITES:
        if any(character in text for character in characters):
            text = re.sub(pattern, replacement, text)
    return re.sub(r"\\([a-z]+)", lambda found: f" {_TEX_WORDS.get(found[1], found[0])} ", text)


def _statement(text: str, line: int) -> Statement:
    new = Statement(line)
    if (found := _NUMBERED.match(text)) and not (text[0] == "(" and _BRACKETED_NUMBER.search(text)):
        new.label, new.is_numbered, text = f"({found[found.lastindex or 0]})", True, text[found.end() :]
    if (found := _NAMED.match(text)) and not IS_SENSE(found[1].split()[0]):
        new.label, new.is_numbered, text = found[1].strip(), False, text[found.end() :]
    tail = max(0, len(text) - 300)  # where an index range or a label may be
    if (found := _INDICES.search(text, tail)) and re.search(
        rf"\w{found[1] or found[2]}[ijk]?\b", text[: found.start()]
    ):
        new.index, text = (found[1] or found[2], found[3] or ""), text[: found.start()].rstrip(" \t,;(")
    trailing = _TRAILING.search(text, tail) if text.endswith((")", "]"), 0, len(text.rstrip(",;."))) else None
    new.texts = _TOKEN.findall(text[: trailing.start()] if trailing else text)
    if trailing:
        new.texts.append(f"({trailing[1]})")  # a label, a type or a factor: the reader knows which
    elif new.texts[-1:] == ["."]:
        new.texts.pop()
    new.lines = [line] * len(new.texts)
    if new.texts and (IS_SENSE(new.texts[0]) and new.texts[1:2] not in (["<="], [">="], ["≤"], ["≥"])):
        new.marks.add("objective")
    if not RELATIONS.keys().isdisjoint(new.texts):
        new.marks.add("relation")
        new.gap = max(map(len, _GAP.findall(text)), default=0)
    return new


def _is_broken_off(texts: list[str]) -> bool:
    """Whether a line ends as "x <=" or "x <= 4 +" does. The "1 <=" that opens a range does not count."""
    at = -3 if len(texts) > 2 and texts[-1] in SIGNS and is_number(texts[-2]) else -1
    return len(texts) > -at and texts[at] in RELATIONS and is_name(texts[at - 1])


def _leaves_list_open(statement: Statement, is_listed: bool) -> bool:
    words = [text for text in statement.texts if text not in (",", ":")]
    is_listed |= statement.label.lower() in WORDS
    return bool(words) and all(word.lower() in WORDS or (is_listed and is_name(word)) for word in words)


def _declares(statement: Statement, is_listed: bool) -> bool:
    """Whether a statement with no relation gives types, and so is not the start of a sum."""
    texts = statement.texts
    if not is_name(texts[0]) or any(text in SIGNS for text in texts):
        return False
    return is_listed or any(text.lower() in WORDS or is_set(text) for text in (*statement.label.split(), *texts))


def _continues(current: Statement, new: Statement, is_listed: bool) -> bool:
    if not new.texts or not current.texts:
        return bool(new.texts) and not new.label
    first, last = new.texts[0], current.texts[-1]
    if "objective" in current.marks and (len(current.texts) == 1 or last == ":"):
        if new.label and not new.is_numbered:
            new.texts[:0], new.lines[:0], new.label = [new.label, ":"], [new.line] * 2, ""
        return True
    if new.label or "objective" in new.marks:
        return False
    if last in _OPEN_ENDS or first in RELATIONS:
        return True
    if last == ",":  # a list of names that goes on
        is_list = not current.marks and all(is_name(text) or text == "," for text in current.texts[-4:])
        return is_list and (not new.marks or current.texts[1] == ",") and is_name(first)
    if "objective" in current.marks:
        return first in SIGNS and not new.marks
    return first in SIGNS and not current.marks and not _declares(current, is_listed)

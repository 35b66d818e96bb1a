"""The headings and tokens on a line of an LP file."""

import re
from collections.abc import Container
from itertools import pairwise

from parambb.formats.expressions import (
    RELATION,
    RELATIONS,
    SIGNS,
)
from parambb.formats.numerals import DASHES
from parambb.formats.wording import quote, unsupported
from parambb.model import InputError

SENSE = r"(?:max|min)(?:imi[sz]e|imum)?"
HEADING = re.compile(
    rf"""\s*+(?: (?P<objective>{SENSE})
    | (?P<refused>semi(?:s|[-\s]?continuous|-integers?)?|sos[12]?|general\s+constraints|pwl(?:obj)?|user\s+cuts)
    | (?P<rows>subject\s+to|such\s+that|s\.\s?t\.?|st\.?|lazy\s+constraints)
    | (?P<bounds>bounds?) | (?P<integers>gen(?:erals?)?|int(?:egers?)?) | (?P<binaries>bin(?:ary|aries)?) | (?P<end>end)
    )(?![^\s:])\s*+(?P<colon>:)?""",
    re.IGNORECASE | re.VERBOSE,
)
_REFUSED = {
    "se": "Semi-continuous variables",
    "so": "SOS constraints",
    "ge": "General constraints",
    "pw": "Piecewise-linear parts",
    "us": "User cuts",
}
_LETTER = r"[^\s+\-*^<>=≤≥:()\[\],;/·]"
_INSIDE = r"[^()\[\]+<>=]"
_INDEX = rf"[(\[](?:{_INSIDE}|[(\[]{_INSIDE}*+[)\]])*+[)\]]"  # as in x[0] or Route_('A',_'B')
_TOKEN = re.compile(
    rf"(?:[0-9]+,[0-9]+|[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|{RELATION}"
    rf"|(?![.!]){_LETTER}(?:{_LETTER}|[,;/](?={_LETTER})|{_INDEX})*+|\S"
)
_LABEL = re.compile(r"\s*+([^\s:<>=+][^:<>=+]*+):(?!:)")
_HASH_COMMENT = re.compile(r"(?<!\S)#(?!\S)")
_MINUS = str.maketrans(dict.fromkeys(DASHES, "-") | {"·": "*"})


def split_comment(line: str) -> tuple[str, str]:
    line, _, comment = line.partition("\\")
    return _HASH_COMMENT.split(line, 1)[0] if "#" in line else line, comment


def find_heading(line: str, section: str, variables: Container[str]) -> re.Match[str] | None:
    """The keyword that opens a section here. Rows and variables may bear the same names."""
    found = HEADING.match(line)
    if not found or section == "end":
        return None
    kind, rest = section_of(found), line[found.end() :].strip()
    if not section or kind == "objective":
        return found if not section and kind == "objective" else None
    if kind == "rows" and section == "objective":
        return found
    if found["colon"]:
        return None if kind == "end" or (rest and section in ("rows", "objective")) else found
    if line[0].isspace() and found[kind] in variables and (rest or kind != "end"):
        return None
    is_variable = rest.lower() == "free" or rest[:1] in RELATIONS or (rest[:1] in SIGNS and kind != "bounds")
    return None if is_variable else found


def section_of(heading: re.Match[str]) -> str:
    return next(kind for kind, word in heading.groupdict().items() if word)


def tokenize(line: str, labelled: bool) -> list[str]:
    label = _LABEL.match(line) if labelled and ":" in line else None
    tokens: list[str] = _TOKEN.findall(line[label.end() if label else 0 :].translate(_MINUS))
    return [label[1].strip(), ":", *tokens] if label else tokens


def refuse_extensions(tokens: list[str], line: int) -> None:
    if "->" in tokens:
        raise unsupported("Indicator constraints", line)
    if "^" in tokens or "[" in tokens:
        raise unsupported("Quadratic terms", line)
    if tokens.count(":") > 1 and any(pair == (":", ":") for pair in pairwise(tokens)):
        raise unsupported("SOS constraints", line)


def misplaced(section: str, title: str, token: str, line: int) -> InputError:
    if section == "refused":
        return unsupported(_REFUSED[title[:2]], line)
    if section == "end":
        return InputError(f"{quote(token)} comes after End.", "Move it above End, or remove it.", line=line)
    cause = f"An LP file starts with Minimize or Maximize, but this line starts with {quote(token)}."
    return InputError(cause, "Add the keyword, or put \\ before a comment.", line=line)

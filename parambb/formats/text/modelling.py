"""What the modelling languages share: plain tokens, statements that end at a semicolon, and parameters."""

import re
from collections.abc import Iterator

from parambb.formats.draft import CONSTANT
from parambb.formats.expressions import RELATION, Tokens, is_constant, is_name
from parambb.formats.limits import check_statements, check_tokens
from parambb.formats.numerals import DASHES
from parambb.formats.text.context import Context
from parambb.formats.text.stream import Span, Statement
from parambb.formats.wording import quote
from parambb.model import InputError, Q

NUMBER = r"(?:[0-9]++(?:\.(?!\.)[0-9]*+)?|\.[0-9]++)(?:[eE][+-]?[0-9]++)?"
# The parser's tokens for types, which no name can be taken for:
INTEGER, BINARY, FREE = "∈Z", "∈{0,1}", "∈(-inf,inf)"
_SIGNS = str.maketrans(dict.fromkeys(DASHES, "-") | dict.fromkeys("·×", "*"))


def token_pattern(*more: str) -> re.Pattern[str]:
    return re.compile("|".join([*more, r"[^\W\d]\w*+", NUMBER, RELATION, r"\S"]))


def scan(text: str, token: re.Pattern[str]) -> Span:
    check_tokens(text)
    tokens = Span()
    for number, line in enumerate(text.translate(_SIGNS).split("\n"), 1):
        if line and (texts := token.findall(line)):
            tokens.texts += texts
            tokens.lines += [number] * len(texts)
    return tokens


def at_semicolons(tokens: Span) -> Iterator[Span]:
    """The statements. The last one needs no semicolon."""
    ends = [at for at, text in enumerate(tokens.texts) if text == ";"]
    check_statements(len(ends) // 2, tokens.lines[-1] if tokens else 1)
    start = 0
    for end in [*ends, len(tokens)]:
        if end > start:
            yield tokens[start:end]
        start = end + 1


def in_one_case(tokens: Span, context: Context, keywords: frozenset[str]) -> Span:
    """For a language that ignores case: each name as it was first spelt, and each key word in capitals."""
    first: dict[str, str] = {}
    respelt = {}
    for text in filter(is_name, dict.fromkeys(tokens.texts)):
        spelling = text.upper() if text.upper() in keywords else first.setdefault(text.upper(), text)
        if spelling != text:
            respelt[text] = spelling
            if text.upper() not in keywords:
                context.draft.notes.append(f"{quote(text)} and {quote(spelling)} are read as the same name.")
    return Span([respelt.get(text, text) for text in tokens.texts], tokens.lines) if respelt else tokens


def declaration(name: str, line: int, *texts: str) -> Statement:
    return Statement(line, Span.on(line, [name, *texts]))


def constant(tokens: Span, line: int, context: Context) -> Q:
    """The value of an expression in numbers and parameters."""
    if not tokens:
        raise InputError("A number is missing.", "Write one such as 3 or 0.5.", line=line)
    reader = Tokens(tokens.texts, tokens.lines, context.draft)
    terms = reader.expression()
    reader.expect_end()
    if not is_constant(terms):
        name = next(filter(None, terms))
        raise InputError(f"{quote(name)} has no value here.", "Give it one above, or write a number.", line=line)
    return terms[CONSTANT]

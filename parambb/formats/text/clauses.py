"""A statement's clauses: the parts between its commas, semicolons and "and"."""

from collections.abc import Iterator
from itertools import islice

from parambb.formats.expressions import RELATIONS, is_name
from parambb.formats.limits import MAX_STATEMENTS, check_statements
from parambb.formats.numerals import INFINITY
from parambb.formats.text.context import Context
from parambb.formats.text.stream import Span, is_range, is_remark

_LINKS = frozenset({"-", "=", "∈", "->", "=>", "←", ":"})  # between names and their type, as in "x, y – integer"


def clauses(tokens: Span, context: Context) -> list[Span]:
    """An index range is a clause of its own."""
    found = list(islice(_split(tokens, context), MAX_STATEMENTS + 1))
    check_statements(len(found), tokens.line)
    return [_without_link(clause, context) for clause in found]


def variables_in(texts: list[str]) -> list[str]:
    return [text for text in texts if is_name(text) and text.lower() not in INFINITY]


def range_end(found: list[Span], at: int, context: Context) -> int:
    """The clause that ends a list between two bounds, as "y <= 3" ends "0 <= x, y <= 3". `at` if none starts there."""
    texts = found[at].texts
    if len(texts) < 3 or texts[-2] not in RELATIONS or variables_in(texts) != texts[-1:]:
        return at
    end = at
    while end + 1 < len(found) and _goes_on(found[end + 1].texts, texts[-2], context):
        end += 1
        if len(found[end]) > 1:
            break
    return end


def _goes_on(texts: list[str], relation: str, context: Context) -> bool:
    if len(texts) == 1:
        return not context.is_type(texts[0]) and (is_name(texts[0]) or texts[0].startswith(".."))
    same_way = RELATIONS.get(texts[1]) == RELATIONS[relation] != "="
    return same_way and bool(variables_in(texts[:1]))


def _split(tokens: Span, context: Context) -> Iterator[Span]:
    texts, distinct = tokens.texts, set(tokens.texts)
    ands = {text for text in distinct if text == "&" or (text.isalpha() and context.kind(text) == "and")}
    types = set(filter(context.is_type, distinct))
    marks = {"(", ")", ",", ";", *ands, *types, *filter(is_range, distinct)}
    start = depth = 0
    for at in [at for at, text in enumerate(texts) if text in marks]:
        text = texts[at]
        if text in ("(", ")"):
            depth += 1 if text == "(" else -1
        elif text in types:
            if _ends_declaration(tokens, start, at, context):
                yield tokens[start : at + 1]
                start = at + 1
        elif text == ";" or depth <= 0:
            if at > start:
                yield tokens[start:at]
            if is_range(text):
                yield tokens[at : at + 1]
            start = at + 1
    if start < len(texts):
        yield tokens[start:]


def _ends_declaration(tokens: Span, start: int, at: int, context: Context) -> bool:
    """Whether the type at `at` ends a clause without a comma, as in "x integer y binary"."""
    return at > start and tokens.texts[at - 1] in context.taken and tokens.text(at + 1) in context.taken


def _without_link(clause: Span, context: Context) -> Span:
    """The clause without the sign that joins names to their type."""
    texts = clause.texts
    at = len(texts)
    while at and (context.is_word(texts[at - 1]) or is_remark(texts[at - 1])):
        at -= 1
    types = list(filter(context.is_type, texts[at:]))
    if not at or texts[at - 1] not in _LINKS or not types:
        return clause
    is_list = RELATIONS.keys().isdisjoint(texts[: at - 1]) and all(
        is_name(text) or text[0] == "." for text in texts[: at - 1]
    )
    is_sure = any(map(context.is_sure_type, types))
    is_link = (
        is_sure
        or (is_list and (texts[at - 1] != "=" or at == 2))
        or texts[at - 3 : at - 1] in (["≥", "0"], [">=", "0"])
    )
    return clause[: at - 1] + clause[at:] if is_link and not any(map(context.is_sense, texts[:1])) else clause

"""The objective's sense, its name and its terms, in whichever order they are written."""

from dataclasses import dataclass

from parambb.formats.expressions import RELATIONS, SIGNS, is_name, is_number
from parambb.formats.text.context import Context
from parambb.formats.text.stream import OPERATORS, Span, as_typed
from parambb.formats.wording import quote
from parambb.model import InputError

_MAX_TITLE_TOKENS = 40  # tokens
_TITLE_MARKS = frozenset({"(", ")", ",", "...", ";"})
_STAR = (["*"], ["^", "*"], ["^", "{", "*", "}"])


@dataclass
class Objective:
    sense: str
    name: str
    is_defined: bool  # the name stands for the objective, as the z of "max z = …" does
    terms: Span
    rest: Span  # the constraint that follows "st" in the same clause


def find_sense(texts: list[str], context: Context) -> int | None:
    """Where min or max stands in "max …", "z = max …", "… → max", or "We want to maximize …"."""
    last = len(texts) - (2 if texts[-1] == "!" else 1)
    if last > 0 and context.is_sense(texts[last]) and (texts[last - 1] in ("->", "=>") or texts[-1] == "!"):
        return last
    for at, text in enumerate(texts[:_MAX_TITLE_TOKENS]):
        if context.is_sense(text):
            is_after_title = at == 0 or (is_name(texts[0]) and at < last and texts[at + 1] not in RELATIONS)
            return at if is_after_title else None
        if text in SIGNS or RELATIONS.get(text, "=") != "=" or (at and texts[at - 1] == "=" and text != "("):
            return None
    return None


def split_objective(clause: Span, at: int, context: Context) -> Objective:
    """`at` is where the sense stands."""
    sense, line = context.kind(clause.texts[at]), clause.line
    before, after = clause[:at], clause[at + 1 :]
    after = after[1:] if after.text(0) in (".", "!") else after
    if before and not after:
        before, after = Span(), before[:-1] if before.texts[-1] in ("->", "=>", "=") else before
    elif before and before.texts[-1] != "=":
        if "not" in before.texts:
            raise InputError(f"{quote(str(before))} leaves the sense unclear.", "Start with min or max.", line=line)
        context.set_aside(str(before), line)
        before = Span()
    clause = before + after
    start = _title_end(clause.texts, context)
    name = _name(clause.texts[:start], line, context)
    context.refuse_other_sense(name if at or " " not in name else "", sense, line)  # "min maximum load:" is fine
    context.doubt(name, line)
    stop = _next_st(clause.texts, start, context)
    terms, is_defined = clause[start:stop], "=" in clause.texts[:start]
    if not name and len(terms) > 2 and terms.texts[-2] == "=" and is_name(terms.texts[-1]):  # max 3x + 2y = z
        terms, name, is_defined = terms[:-2], terms.texts[-1], True
    return Objective(sense, name, is_defined, terms, clause[stop + 1 :])


def _title_end(texts: list[str], context: Context) -> int:
    """Where the terms start: after "z =", "profit:", "f(x) :=", or the words of "the profit 3x + 2y"."""
    head = texts[:_MAX_TITLE_TOKENS]
    end = next((at + 1 for at, text in enumerate(head) if text in (":", "=")), 0)
    if texts[end - 1 : end + 1] == [":", "="]:
        end += 1
    if end and texts[end - 1] == ":" and (more := _title_end_at_equals(texts[end : end + 9])):
        end += more
    title = _without_star([text for text in texts[:end] if text not in (":", "=")])
    is_title = all(is_name(text) or text in _TITLE_MARKS for text in title) and "(" not in title[-1:]
    if end and (is_title or texts[1:end] == [":"]) and not any(context.kind(text) == "st" for text in title[1:]):
        return end
    count = next((at for at, text in enumerate(head) if not is_name(text)), len(head))
    if count < len(texts) and is_number(texts[count]) and context.taken.isdisjoint(head[:count]):
        return count if all(len(word) > 1 or word in "zZ" for word in head[:count]) else 0
    return 1 if len(texts) > 1 and texts[0].lower() == "of" and is_name(texts[1]) else 0


def _title_end_at_equals(texts: list[str]) -> int:
    """The length of the "z =" or "f(x) =" that follows a colon, or 0."""
    end = texts.index("=") + 1 if "=" in texts else 0
    return end if end > 1 and OPERATORS.isdisjoint(texts[:end]) and is_name(texts[0]) else 0


def _without_star(title: list[str]) -> list[str]:
    return title[:1] if title[1:] in _STAR else title


def _name(title: list[str], line: int, context: Context) -> str:
    """The title's words. Those in brackets after a name, as in f(x, y), are left out."""
    title = _without_star([text for text in title if text not in (":", "=")])
    if "(" not in title or ")" not in title:
        return as_typed(title)
    start, end = title.index("("), len(title) - title[::-1].index(")")
    inner = title[start + 1 : end - 1]
    if not title[:start] and not title[end:]:
        return as_typed(inner)
    if not all(text in context.taken or text in _TITLE_MARKS or text in ("x", "X") for text in inner):
        context.set_aside(as_typed(title[start:end]), line)
    return as_typed(title[:start] + title[end:])


def _next_st(texts: list[str], start: int, context: Context) -> int:
    """Where "st" ends the objective, and is no variable of it."""
    words = {text for text in set(texts) if len(text) < 6 and context.vocabulary.kind(text) == "st"}
    places = (at for at in range(start + 1, len(texts) - 1) if texts[at] in words) if words else ()
    return next((at for at in places if is_name(texts[at - 1]) and texts[at + 1] != "+"), len(texts))

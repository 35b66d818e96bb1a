"""Words of one letter that may be variables too: the article a, and the y or e that means "and"."""

from parambb.formats.expressions import RELATIONS, is_name, is_number
from parambb.formats.text.context import Context
from parambb.formats.text.stream import OPERATORS
from parambb.formats.wording import quote
from parambb.model import InputError

SHORT_ANDS = frozenset("yeYE")


def with_short_words_settled(context: Context, texts: list[str], line: int) -> list[str]:
    """The tokens without the article of "is a", and with "and" for a Spanish y or Portuguese e that means it."""
    padded = ["", "", *texts, ""]
    first_places = {text: at for at, text in reversed(list(enumerate(padded)))}
    settled = []
    for at, text in enumerate(padded[2:-1], 2):
        if text == "a" and padded[at - 1] in ("is", "be") and context.is_word(padded[at + 1] or "+"):
            continue
        is_short_and = text in SHORT_ANDS and context.vocabulary.kind(text) == "short_and"
        if is_short_and and _means_and(context, padded[at - 2 : at + 2], first_places[text] < at, line):
            text = "and"
        settled.append(text)
    return settled


def _means_and(context: Context, near: list[str], is_repeated: bool, line: int) -> bool:
    """`near` has the two tokens before the word, the word, and the one after it."""
    earlier, before, word, after = near
    if before in OPERATORS or before in RELATIONS or not (is_name(after) or is_number(after)) or after[:3] == "in ":
        return word not in context.taken and not after
    if word not in context.taken:
        return True
    is_and = _variable_means_and(context, earlier, before, after, is_repeated)
    if is_and and is_name(before) and not context.kind(before) and not context.kind(after):
        raise InputError(f"{quote(word)} could be a variable, or mean “and”.", "Put commas between names.", line=line)
    if is_and:
        context.draft.notes.append(f"In line {line}, {quote(word)} before {quote(after)} is read as “and”.")
    return is_and


def _variable_means_and(context: Context, earlier: str, before: str, after: str, is_repeated: bool) -> bool:
    if context.kind(after) in ("and", "short_and"):
        return False
    if is_number(before):
        return earlier in RELATIONS
    if before and context.is_type(before):
        return True
    if not context.is_word(after):
        return bool(before) and is_name(before) and not context.kind(before)
    return context.is_plural([after]) and (not before or (before == "," and is_number(earlier) and is_repeated))

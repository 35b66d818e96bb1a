"""What looks like a statement's label, before a colon or in brackets, may be a type, a factor or a list of names."""

import re

from parambb.formats.blackboard_lines import Statement
from parambb.formats.blackboard_names import Names

_SURE_TYPES = frozenset({"integer", "integers", "whole", "binary"})  # "bin" or "free" may well be part of a label


def take_labels(statement: Statement, names: Names) -> None:
    """Leave a true label in `statement.label`, and all else among the statement's tokens."""
    texts, label = statement.texts, statement.label
    if texts and len(texts[-1]) > 2 and texts[-1][0] == "(":
        _take_last(statement, names)
    if not statement.is_numbered:
        if words := _declared_in(label, statement, names):
            texts[:0], statement.label = words, ""
    elif label[1:-1] in names.draft.variables and texts[:1] == ["+"]:
        texts[:0], statement.label = [label[1:-1]], ""
    else:
        names.draft.notes.append("A mark such as (1) or 1. at the start of a line is read as its label.")
    statement.lines = (statement.lines + (statement.lines[-1:] or [statement.line]) * len(texts))[: len(texts)]


def _take_last(statement: Statement, names: Names) -> None:
    """The brackets that end a line: (integer), (all integer), (x integer), the factor (x), or a label."""
    texts, variables = statement.texts, names.draft.variables
    last = texts.pop()
    inner = last[1:-1]
    words = inner.split()
    others = [word for word in words if not names.is_word(word) and word != "and"]
    if all(names.is_type(word) or word == "and" for word in words):
        texts += words
    elif inner in variables:
        texts += ["(", inner, ")"]
    elif _SURE_TYPES & set(inner.lower().split()) and all(word in variables or word in texts for word in others):
        texts += [",", *words]
    else:
        statement.label = statement.label or (last if last[1].isdigit() else inner)
        names.draft.notes.append("A number or word in brackets at the end of a line is read as its label.")


def _declared_in(label: str, statement: Statement, names: Names) -> list[str]:
    """The tokens before the colon of "integer: x, y" or "x, y: integer". A true label has none."""
    texts = statement.texts
    if "relation" in statement.marks:
        is_list = texts[1:2] == [","] or texts[1:] in ([">=", "0"], ["≥", "0"])
        return [label] if is_list and label.lower() in _SURE_TYPES else []
    if any(map(names.is_type, label.split())):
        return label.split()
    if not any(map(names.is_type, texts)) or not all(names.is_word(text) or text in (",", "and") for text in texts):
        return []
    listed = re.findall(r",|[^\s,]+", label)
    names.unify(listed)
    return listed if all(word in names.draft.variables or word in (",", "...") for word in listed) else []

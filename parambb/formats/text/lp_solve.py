"""lp_solve's LP format. People type it by hand too, so it takes the signs and the words of typed text."""

import re
from collections.abc import Iterator
from itertools import pairwise

from parambb.formats.expressions import RELATIONS, is_name, is_number
from parambb.formats.limits import check_statements
from parambb.formats.text.context import Context
from parambb.formats.text.lines import Splitter
from parambb.formats.text.remarks import Remarks
from parambb.formats.text.scanner import Scanner
from parambb.formats.text.stream import Span, Statement
from parambb.formats.text.symbols import TYPED_COMMENT, plain_symbols, without_comments
from parambb.formats.vocabulary import vocabulary
from parambb.formats.wording import quote, unsupported
from parambb.model import InputError

_FLAGS = re.IGNORECASE | re.MULTILINE
_OBJECTIVE = re.compile(r"\s*+m(?:ax|in)(?:imi[sz]e)?[ \t]*+:[^;<>=≤≥:]*+;", _FLAGS)
_HAS_RELATION = re.compile("[<>=≤≥]")
_TYPES_LINE = re.compile(r"(?:int|bin|free|sec|sin|all)\w*+\s|.*\s(?:integers?|binary|free)\b", _FLAGS)
_NAME = r"[^\W\d](?:[\w']|\.(?=\w)|\[[\w, ]*+\]|\{\w*+\}|\([0-9, ]++\))*+"
_REFUSED = {"sec": "Semi-continuous variables", "sin": "Semi-continuous variables", "sos": "SOS constraints"}
_SECTION = re.compile(r"(?:^|;)[ \t]*+(sec|sin|sos)[12]?(?:\s++[^\W\d]|[ \t]*+$)", _FLAGS)
_MAX_CHECKED = 50_000  # statements and lines; a text with more is refused in any notation


def is_lp_solve(text: str, _suffix: str) -> bool:
    """Its objective starts with min: or max:, and every statement ends in a semicolon."""
    if ";" not in text:
        return False
    text = without_comments(text, TYPED_COMMENT)
    if not _OBJECTIVE.match(text) or not text.rstrip().endswith(";") or "\\" in text:
        return False
    if _SECTION.search(text):
        return True
    lines = filter(None, map(str.strip, text.split("\n", _MAX_CHECKED)))
    return not any(
        _lacks_semicolon(line.rpartition(";")[2], below.partition(";")[0]) for line, below in pairwise(lines)
    )


def _lacks_semicolon(line: str, below: str) -> bool:
    """Whether a statement ends with a line, although no semicolon does."""
    if not line.strip() or not below or line[-1] in "+-*<>=≤≥:," or below[0] in "<>=≤≥,":
        return False
    if _HAS_RELATION.search(line):
        is_range = re.fullmatch(r"(?:[^:]*+:)?[-+0-9.e ]++[<>=≤≥]++[^<>=≤≥]*+", line)
        return below[0] not in "+-" or (bool(_HAS_RELATION.search(below)) and not is_range)
    return bool(_TYPES_LINE.match(below) or (_TYPES_LINE.match(line) and _HAS_RELATION.search(below)))


def lp_solve_statements(text: str, context: Context) -> Iterator[Statement]:
    text = plain_symbols(without_comments(text, TYPED_COMMENT)).replace("×", "*")
    if found := _SECTION.search(text):
        raise unsupported(_REFUSED[found[1].lower()], text.count("\n", 0, found.start(1)) + 1)
    context.vocabulary = vocabulary(text)
    text = re.sub(r"(?<=[-+<>=:])( *+[0-9]++)\.(?![0-9.])", r"\1 ", context.vocabulary.without_phrases(text))
    scanner = Scanner(context, _NAME)
    statements = list(_statements(text, scanner))
    remarks = Remarks(statements, scanner, has_units=False)
    rows: dict[str, Statement] = {}
    kept = []
    for statement in statements:
        if statement.label in rows and statement.tokens.text(0) in RELATIONS:
            _add_range(rows.pop(statement.label), statement)
        else:
            rows[statement.label] = statement
            kept.append(statement)
    _note_redefined(kept, context)
    for statement in kept:
        if statement.tokens.line == statement.tokens.lines[-1]:
            remarks.settle(statement)
        yield _with_plus_signs(remarks.settle_label(statement), context)


def _statements(text: str, scanner: Scanner) -> Iterator[Statement]:
    splitter = Splitter(text, scanner.context)
    line = count = 1
    for chunk in re.split(r";(?![ 0-9]{0,9}\})", text):
        statement: Statement | None = None
        for offset, part in enumerate(chunk.split("\n")):
            if part.strip():
                count += 1
                check_statements(count // 5, line + offset)
                new = scanner.scan(splitter.ranges.mark(" ".join(splitter.around_subject_to(part))), line + offset)
                statement = _joined(statement, new)
        line += chunk.count("\n")
        if statement and statement.tokens:
            yield statement
        elif statement and statement.label:
            scanner.context.leave_out(statement.label, statement.line, "a label")


def _joined(statement: Statement | None, new: Statement) -> Statement:
    if statement is None or not (statement.tokens or statement.label):
        return new
    if new.label:
        raise InputError(
            f"The statement before {quote(new.label)} has no end.", "Put a semicolon there.", line=new.line
        )
    statement.tokens.extend(new.tokens)
    return statement


def _add_range(row: Statement, limit: Statement) -> None:
    """ "wood: >= 2;" gives the row named wood its other limit."""
    relations = [text for text in row.tokens.texts if text in RELATIONS]
    turned = {"<=": ">=", ">=": "<=", "=": ""}[RELATIONS[limit.tokens.texts[0]]]
    if [RELATIONS[text] for text in relations] != [turned] or not is_number(row.tokens.texts[-1]):
        fix = "Write the row once, with both limits, as in: wood: 2 <= x + y <= 6;"
        raise InputError(f"This limit does not fit the row {quote(row.label)}.", fix, line=limit.line)
    row.tokens = Span.on(row.line, [*limit.tokens.texts[1:], turned]) + row.tokens


def _note_redefined(statements: list[Statement], context: Context) -> None:
    bounded: set[str] = set()
    both: dict[str, None] = {}
    for statement in statements:
        texts = statement.tokens.texts
        if texts[0].lower() in ("bin", "binary", "free"):
            both |= dict.fromkeys(text for text in texts if text in bounded)
        elif not statement.label and len(texts) < 9 and len(names := set(filter(is_name, texts))) == 1:
            bounded |= names
    context.draft.note_each(
        list(both), "The bounds of {} hold beside bin or free, although lp_solve itself drops them."
    )


def _with_plus_signs(statement: Statement, context: Context) -> Statement:
    """Terms side by side add up."""
    tokens = statement.tokens
    if context.is_sense(tokens.text(0)) and tokens.texts[1:] == [":"]:
        tokens.extend(Span.on(statement.line, ["0"]))
    elif context.is_sense(tokens.text(0)) or not RELATIONS.keys().isdisjoint(tokens.texts):
        distinct = set(tokens.texts)
        names = {text for text in distinct if is_name(text) and context.kind(text) in ("", "scale", "vague")}
        numbers = set(filter(is_number, distinct))
        pairs = enumerate(pairwise(tokens.texts), 1)
        gaps = [
            at
            for at, (left, right) in pairs
            if (right in numbers and (left in numbers or left in names)) or (right in names and left in names)
        ]
        if gaps:
            first = str(tokens[gaps[0] - 1 : gaps[0] + 1])
            context.draft.notes.append(
                f"In lp_solve, terms side by side add up, as {quote(first)} do in line {tokens.lines[gaps[0]]}."
            )
            statement.tokens = Span()
            for start, end in pairwise([0, *gaps, len(tokens)]):
                statement.tokens.texts += ["+", *tokens.texts[start:end]] if start else tokens.texts[:end]
                statement.tokens.lines += tokens.lines[max(0, start - 1) : end]
    return statement

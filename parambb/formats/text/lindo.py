"""LINDO: a row ends with its right-hand side, and types and bounds follow END."""

import re
from collections.abc import Iterator

from parambb.formats.expressions import RELATIONS, SIGNS, is_name, is_number
from parambb.formats.text.context import MAX, MIN, Context
from parambb.formats.text.modelling import BINARY, FREE, INTEGER, declaration, in_one_case, scan, token_pattern
from parambb.formats.text.stream import Span, Statement
from parambb.formats.text.symbols import line_of
from parambb.formats.wording import listing, quote, unsupported
from parambb.model import InputError

COMMENT_LINE = re.compile("!+(.*)")

_FLAGS = re.IGNORECASE | re.MULTILINE
_COMMENT = re.compile("!.*")
_TITLE = re.compile(r"^[ \t]*+(TITLE[ \t]++[^\s<>=+-].*)", _FLAGS)
_OPENING = re.compile(r"\A(?:\s*+(?:!.*+|TITLE\b.*+|BAT(?:CH)?\b))*+\s*+M(?:AX|IN)(?:IMI[SZ]E)?(?![\w:]| *+=)", _FLAGS)
_END = re.compile(r"(?:^|(?<=[0-9]))[ \t]*+END(?=[ \t]*+$|[ \t]++[A-Z])", _FLAGS)
_OWN_MARKS = re.compile(
    r"^[ \t]*+(?:(?:ST|S\.T\.|SUBJECT TO)[ \t]++)?\w++ ?\)|^[ \t]*+GIN[ \t]++\w|[0-9] ++END[ \t]*+$", _FLAGS
)
_OWN_COMMANDS = re.compile(
    r"^[ \t]*+(?:S[LU]B[ \t]++\w++[ \t]++-?[0-9.]++|(?:GIN|INTE?)[ \t]++[0-9]++)[ \t]*+$", _FLAGS
)
_AFTER_END = re.compile(r"\s*+(?:GIN|INTE?|INTEGER|FREE|S[LU]B|TITLE|GO|LEAVE|QCP)\b", _FLAGS)
_SUBJECT_TO = re.compile(r"(?<![\w.])(?:SUBJECT[ \t]++TO\b|SUCH[ \t]++THAT\b|S\.T\b\.?):?", _FLAGS)
_TOKEN = token_pattern(r"[^\W\d][\w.#]*+")

_SENSES = {"MAX": MAX, "MAXIMIZE": MAX, "MAXIMISE": MAX, "MIN": MIN, "MINIMIZE": MIN, "MINIMISE": MIN}
_TYPES = {"GIN": INTEGER, "INT": BINARY, "INTE": BINARY, "INTEGER": BINARY, "FREE": FREE}
_BOUNDS = {"SLB": ">=", "SUB": "<="}
_COMMANDS = frozenset({"GO", "LEAVE", "QUIT", "BAT", "BATCH", "LOOK", "SOLU", "SOLUTION", "RANGE", "TERSE", "PAGE"})
_KEYWORDS = frozenset({"ST", "END", "QCP", *_SENSES, *_TYPES, *_BOUNDS})


def is_lindo(text: str, suffix: str) -> bool:
    """Without any of LINDO's own marks, such a model is an LP file, and reads the same as one."""
    if not _OPENING.match(text):
        return False
    plain = _COMMENT.sub("", text) if re.search(r"(?<!\S)!(?!=)", text) else text
    if re.search(r"[;\\]|^[ \t]*+(?:bounds?|generals?|binary|binaries)[ \t]*+$", plain, _FLAGS):
        return False
    if suffix in ("ltx", "lindo") or _OWN_COMMANDS.search(plain):
        return True
    if end := _END.search(plain):
        has_marks = plain != text or _TITLE.search(plain) or _OWN_MARKS.search(plain)
        return bool(has_marks or _AFTER_END.match(plain, end.end()))
    return plain != text and "," not in plain


def lindo_statements(text: str, context: Context) -> Iterator[Statement]:
    text = _COMMENT.sub("", text)
    if found := _TITLE.search(text):
        context.leave_out(found[1].strip(), line_of(text, found.start()), "a title")
    tokens = in_one_case(scan(_SUBJECT_TO.sub(" ST ", _TITLE.sub("", text, 1)), _TOKEN), context, _KEYWORDS)
    start = next(at for at, text in enumerate(tokens.texts) if text in _SENSES)
    if start:
        context.leave_out(str(tokens[:start]), tokens.line, "a command")
    end = _model_end(tokens, start)
    rows = _rows_start(tokens, start, end)
    yield _objective(tokens[start:rows])
    yield from _rows(tokens[rows + (tokens.text(rows) == "ST") : end], context)
    yield from _commands(tokens[end + (tokens.text(end) == "END") :], context)


def _model_end(tokens: Span, start: int) -> int:
    """Where END stands, or the first line that starts as those after END do."""
    for at in [at for at, text in enumerate(tokens.texts) if text in _KEYWORDS and at > start]:
        text, after = tokens.texts[at], tokens.text(at + 1)
        is_command = (text in _TYPES or text in _BOUNDS) and tokens.lines[at - 1] < tokens.lines[at]
        if (text == "END" and after != ")") or (is_command and (is_name(after) or is_number(after))):
            return at
    return len(tokens)


def _rows_start(tokens: Span, start: int, end: int) -> int:
    if "ST" in tokens.texts[start:end]:
        return tokens.texts.index("ST", start)
    at = next((at for at in range(start, end) if tokens.texts[at] in RELATIONS and at > start + 2), None)
    if at is not None:
        raise InputError(
            "A row stands in the objective.", "Put a line “SUBJECT TO” before the rows.", line=tokens.lines[at]
        )
    return end


def _objective(tokens: Span) -> Statement:
    tokens.texts[0] = _SENSES[tokens.texts[0]]
    if tokens.text(2) == ")":
        return Statement(tokens.line, tokens[:1] + tokens[3:], _label(tokens.texts[1]))
    return Statement(tokens.line, tokens)


def _label(text: str) -> str:
    return f"({text})" if is_number(text) else text


def _rows(tokens: Span, context: Context) -> Iterator[Statement]:
    start = 0
    relations = [at for at, text in enumerate(tokens.texts) if text in RELATIONS]
    for at, following in zip(relations, [*relations[1:], None], strict=False):
        end = at + 1 + (tokens.text(at + 1) in SIGNS)
        goes_on = end + 1 < len(tokens) and tokens.lines[end + 1] == tokens.lines[min(end, len(tokens) - 1)]
        starts_row = (
            following is not None and tokens.lines[following] == tokens.lines[at] and tokens.text(end + 1) != ","
        )
        if not is_number(tokens.text(end)) or (goes_on and not starts_row):
            fix = "Put the variables on the left, and write decimals with a point. Start a comment with !."
            raise InputError("In LINDO the right-hand side is one number.", fix, line=tokens.lines[at])
        if goes_on:
            context.draft.notes.append(f"Line {tokens.lines[at]} is read as several constraints, side by side.")
        row, start = tokens[start : end + 1], end + 1
        label = _label(row.texts[0]) if row.text(1) in (")", ":") else ""
        yield Statement(row.line, row[2:] if label else row, label, is_row=True)
    if start < len(tokens):
        raise InputError("This row has no <=, >= or =.", "Finish it. Start a comment with !.", line=tokens.lines[start])


def _commands(tokens: Span, context: Context) -> Iterator[Statement]:
    starts = [
        at
        for at, text in enumerate(tokens.texts)
        if not at or text in _KEYWORDS or tokens.lines[at - 1] < tokens.lines[at]
    ]
    binaries: list[str] = []
    for start, end in zip(starts, [*starts[1:], len(tokens)], strict=False):
        command, (word, *rest), line = tokens[start:end], tokens.texts[start:end], tokens.lines[start]
        if word in _TYPES:
            names = _names([text for text in rest if text != ","], word, line, context)
            binaries += names if _TYPES[word] == BINARY else []
            yield from (declaration(name, line, _TYPES[word]) for name in names)
        elif word in _BOUNDS and len(rest) > 1 and is_name(rest[0]) and is_number(rest[-1]):
            yield declaration(rest[0], line, _BOUNDS[word], *rest[1:])
        elif word == "QCP":
            raise unsupported("Quadratic parts", line)
        elif word.upper() in _COMMANDS or (word == "END" and not rest):
            context.leave_out(str(command), line, "a command")
        else:
            fix = "Move a row above END, and remove any output. Write as in GIN X, INT X, FREE X, SLB X 2 or SUB X 9."
            raise InputError(f"{quote(str(command))} cannot follow END.", fix, line=line)
    if binaries:
        context.draft.notes.append(
            f"In LINDO, INT means binary, so {listing(binaries)} can only be 0 or 1. GIN means integer."
        )


def _names(texts: list[str], word: str, line: int, context: Context) -> list[str]:
    """The variables after GIN, INT or FREE. A number n means the first n."""
    variables = list(context.draft.variables)
    if texts and all(map(is_name, texts)):
        return texts
    if len(texts) != 1 or not texts[0].isdigit() or len(texts[0]) > 3 or not 0 < int(texts[0]) <= len(variables):
        fix = f"Write a variable's name after it, or a count from 1 to {len(variables)}."
        raise InputError(f"It is not clear which variables {word} is for.", fix, line=line)
    names = variables[: int(texts[0])]
    context.draft.notes.append(f"{word} {texts[0]} means the first {texts[0]} of the variables: {listing(names)}.")
    return names

"""LINGO, without sets: statements end at a semicolon, and functions such as @GIN give types."""

import re
from collections.abc import Iterator

from parambb.formats.expressions import RELATIONS, is_name
from parambb.formats.text.context import MAX, MIN, Context
from parambb.formats.text.modelling import (
    BINARY,
    FREE,
    INTEGER,
    at_semicolons,
    constant,
    declaration,
    in_one_case,
    scan,
    token_pattern,
)
from parambb.formats.text.stream import Span, Statement
from parambb.formats.text.symbols import blank, line_of
from parambb.formats.wording import quote, unsupported
from parambb.model import InputError

COMMENT_LINE = re.compile("!+([^;]*);?")
EXPORT = (
    "Write out each term. Or, for an LP file, have LINGO write the model out (File > Export File > MPS Format), "
    "open that, and check its sense."
)

_FLAGS = re.IGNORECASE | re.MULTILINE
_LINE_NUMBER = re.compile(r"^ *+[0-9]{1,3}\]", re.MULTILINE)  # as LOOK ALL lists a model
_COMMENT = re.compile("![^;]*+;?")
_OWN_MARKS = re.compile(r"@(?:GIN|BIN|FREE|BND|FOR|SUM) *+\(|^[ \t]*+SETS:|\bEND(?:SETS|DATA)\b", _FLAGS)
_OBJECTIVE = re.compile(r"(?:^|[;:])[ \t]*+(?:\[\w++\][ \t]*+)?M(?:AX|IN)[ \t]*+=", _FLAGS)
_OTHER_OPENING = re.compile(r"\s*+(?:\\|(?:m(?:ax|in)(?:imi[sz]e)?\s++[^\s=]))", _FLAGS)
_FRAME = re.compile(r"^[ \t]*+(?:!|MODEL:|END[ \t]*+$)", _FLAGS)
_HANDWRITTEN = re.compile(
    r"[,:#]|\bs\.?t\b|^ *+(?:\(?\w++\)|\w++\.) |\w ++[(\[][\w ]++[)\]]|"
    r"[0-9] *+[a-df-z]|[a-z] ++[a-z]|[^\0-~]|[0-9a-z][ \t]*+\n\s*+[0-9a-z]",
    _FLAGS,
)
_SECTION = re.compile(r"(?<!\w)(?:(MODEL|DATA|INIT|CALC) *+:|(END(?:DATA|INIT|CALC)|END(?=\s*+\Z))\b)", _FLAGS)
_SETS = re.compile(r"\bSETS *+:|@(?:FOR|SUM)\b|(?<![@\w])[A-Z]\w*+\( *+[0-9]", _FLAGS)
_TOKEN = token_pattern(r"@\w++")

_SENSES = {"MAX": MAX, "MIN": MIN}
_TYPES = {"@GIN": INTEGER, "@BIN": BINARY, "@FREE": FREE}
_SECTIONS = frozenset({"MODEL", "DATA", "INIT", "CALC", "END", "ENDDATA", "ENDINIT", "ENDCALC"})
_KEYWORDS = frozenset({"@BND", *_SENSES, *_TYPES})


def is_lingo(text: str, suffix: str) -> bool:
    if ";" not in text or _OTHER_OPENING.match(text):
        return False
    text = re.sub(r"(?:#(?![A-Za-z]++#)|//).*", "#", text)  # the comments of other notations
    if _OWN_MARKS.search(text):
        return True
    is_plain = text.rstrip().endswith(";") and not _HANDWRITTEN.search(text)
    return bool(_OBJECTIVE.search(text)) and (suffix in ("lng", "lingo") or bool(_FRAME.search(text)) or is_plain)


def lingo_statements(text: str, context: Context) -> Iterator[Statement]:
    text = _SECTION.sub(lambda found: f";@{(found[1] or found[2]).upper()};", _without_comments(text, context))
    if found := _SETS.search(text):
        raise InputError(
            "LINGO's sets, indices, @FOR and @SUM cannot be read.", EXPORT, line=line_of(text, found.start())
        )
    model, section = [], "MODEL"
    for tokens in at_semicolons(in_one_case(scan(text, _TOKEN), context, _KEYWORDS)):
        if len(tokens) == 1 and tokens.texts[0][1:] in _SECTIONS and tokens.texts[0][0] == "@":
            section = tokens.texts[0][1:]
        elif section in ("DATA", "CALC"):
            _set_parameter(tokens, context)
        elif section == "INIT":
            context.leave_out(str(tokens), tokens.line, "a starting value")
        elif (
            tokens.texts[0].upper() == "TITLE"
            and RELATIONS.keys().isdisjoint(tokens.texts)
            and tokens.line == tokens.lines[-1]
        ):
            context.leave_out(str(tokens), tokens.line, "a title")
        else:
            model.append(tokens)
    return (_statement(tokens, context) for tokens in model)


def _without_comments(text: str, context: Context) -> str:
    """A comment runs on to the next semicolon, and so takes in the next statement if it lacks its own."""
    runs_on = next(
        (found for found in _COMMENT.finditer(text) if re.search("[<>=@]", found[0].partition("\n")[2])), None
    )
    if runs_on:
        line, last = line_of(text, runs_on.start()), runs_on[0].rpartition("\n")[2].strip()
        context.draft.notes.append(
            f"The comment in line {line} runs on to the next semicolon, and takes in {quote(last)}."
        )
    return _COMMENT.sub(blank, _LINE_NUMBER.sub("", text))


def _set_parameter(tokens: Span, context: Context) -> None:
    if tokens.text(1) != "=" or not is_name(tokens.texts[0]) or tokens.texts[0][0] == "@":
        raise InputError("Only single numbers can be read as data.", "Give each as in: CAP = 14;", line=tokens.line)
    name = tokens.texts[0]
    context.draft.constants[name] = constant(tokens[2:], tokens.line, context)
    context.draft.notes.append(f"{quote(name)} stands for {context.draft.constants[name]}.")


def _statement(tokens: Span, context: Context) -> Statement:
    line, label = tokens.line, ""
    if tokens.texts[0] == "[" and tokens.text(2) == "]" and len(tokens) > 3:
        label, tokens = tokens.texts[1], tokens[3:]
    first = tokens.texts[0]
    if first in _SENSES and tokens.text(1) == "=":
        tokens = Span.on(line, [_SENSES[first]]) + tokens[2:]
    elif first in _TYPES or first == "@BND":
        return Statement(line, _domain(tokens), label, is_numbered=True)
    _refuse_functions(tokens)
    # Every constraint is a row. One such as X <= 3 is kept as a bound, where that makes no difference.
    is_bound = len(tokens) == 3 and context.draft.constants.keys().isdisjoint(tokens.texts)
    return Statement(line, tokens, label, is_row=not is_bound and "," not in tokens.texts)


def _domain(tokens: Span) -> Span:
    function, line, inner = tokens.texts[0], tokens.line, tokens[2:-1]
    commas = [at for at, text in enumerate(inner.texts) if text == ","]
    if tokens.text(1) == "(" and tokens.texts[-1] == ")":
        if function in _TYPES and len(inner) == 1 and is_name(inner.texts[0]):
            return declaration(inner.texts[0], line, _TYPES[function]).tokens
        if function == "@BND" and len(commas) == 2 and commas[1] - commas[0] == 2:
            inner.texts[commas[0]] = inner.texts[commas[1]] = "<="
            return inner
    example = "@BND(0, X, 9);" if function == "@BND" else f"{function}(X);"
    raise InputError(
        f"{function} takes one variable, and ends at a semicolon.", f"Write each as in: {example}", line=line
    )


def _refuse_functions(tokens: Span) -> None:
    if function := next((text for text in dict.fromkeys(tokens.texts) if text[0] == "@"), None):
        line = tokens.lines[tokens.texts.index(function)]
        if function in _KEYWORDS:
            raise InputError(f"{function} starts a statement of its own.", "Put a semicolon before it.", line=line)
        raise unsupported(f"Functions such as {quote(function)}", line)

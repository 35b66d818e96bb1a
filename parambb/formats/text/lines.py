"""Typed or pasted text, from its lines to statements."""

import re
from collections.abc import Iterable, Iterator

from parambb.formats.expressions import RELATIONS, SIGNS, is_name, is_number
from parambb.formats.limits import check_statements
from parambb.formats.text import pasted
from parambb.formats.text.context import Context
from parambb.formats.text.indices import NUMBERED, RangeFinder
from parambb.formats.text.latex import from_latex
from parambb.formats.text.remarks import Remarks
from parambb.formats.text.scanner import Scanner
from parambb.formats.text.stream import OPERATORS, SEPARATORS, Span, Statement, is_range, is_remark
from parambb.formats.text.symbols import BREAK, TYPED_COMMENT, WORD, plain_symbols, without_comments, without_markup
from parambb.formats.vocabulary import fold, languages_of, vocabulary
from parambb.formats.wording import run_together

_OPEN_ENDS = frozenset({"(", "∈", *OPERATORS, *RELATIONS})
_BRACES = r"\{(?:[^{}]|\{[^{}]{0,40}+\}){0,400}+\}"
_TUPLE = re.compile(
    rf"(?<![\w)])(?:({WORD}) *+= *+(?=\(\1))?\(({WORD}(?: *+, *+(?:{WORD}|\.\.\.)){{1,200}}+)\)(?:\^\{{?[T⊤]\}}?)?"
    r"(?= *+(?:∈|in\b|≥|>=))"
)
_SHORT_LIST = re.compile(r"\b([^\W\d_])_?([0-9](?:,[0-9]){1,8})(?= *+(?:≥|>=) *+0)")  # x1,2 ≥ 0
_NEXT_LABEL = re.compile(r";(?= *+[^\W\d][\w ]{0,40}+:(?!=)[^;<>=≤≥]*+[<>=≤≥])")
_LONE_MARK = re.compile(r"(?:[0-9]{1,2}|[a-z])[.)] ++")
_SENSE_HEADING = re.compile(r"^[ \t]*+##++(?= *+\**+m(?:ax|in))", re.IGNORECASE | re.MULTILINE)
_BULLET_BEFORE_FORMULA = re.compile(r"^[ \t]*+- (?=\$|\\\()", re.MULTILINE)
_PARTS_A_ROW = 5  # a row may well take several lines


def typed_statements(text: str, context: Context) -> Iterator[Statement]:
    plain = without_comments(text, TYPED_COMMENT)
    if "##" in text and not re.search("(?i)m(ax|in)", plain):  # then the sense is in a heading of Markdown
        plain = without_comments(_SENSE_HEADING.sub("", text), TYPED_COMMENT)
    return _statements(without_markup(plain), context)


def latex_statements(text: str, context: Context) -> Iterator[Statement]:
    text, count = _BULLET_BEFORE_FORMULA.subn("", text)
    if count:
        context.draft.notes.append(pasted.LIST_MARKS)
    return _statements(without_markup(from_latex(text)), context)


def _statements(text: str, context: Context) -> Iterator[Statement]:
    text = plain_symbols(pasted.with_symbol_font_undone(text, context))
    context.vocabulary = vocabulary(text)
    text = context.vocabulary.without_phrases(text)
    for undo in pasted.STEPS:
        text = undo(text, context)
    splitter, scanner = Splitter(text, context), Scanner(context)
    lines = [part and scanner.scan(part, number) for number, part in splitter.parts()]
    remarks = Remarks([line for line in lines if line], scanner)
    settled = (line and remarks.settle(line) for line in lines)
    return map(remarks.settle_label, _joined(settled, context))


class Splitter:
    """Cuts a text wherever a statement may end."""

    def __init__(self, text: str, context: Context) -> None:
        self.context = context
        words = context.vocabulary
        sense = words.pattern("max", "min")
        self.text = text if re.search(rf"\b{sense}\b(?! *+=)", fold(text)) else _with_sense_apart(text)
        self.is_tight = pasted.writes_terms_tight(text)
        self.ranges = RangeFinder(text, words, bool({"Russian", "Vietnamese"} & set(languages_of(text))))
        self.subject_to = re.compile(
            rf"(?<![\w.])(?=[^\W\d]{{2}}|\w\.){words.pattern('subject_to')}\b\.?\s*+(?::-(?= *+$)|[:,])?"
            rf"|^\s*+(?:{words.pattern('heading', 'st')}\s*+(?::|\.(?![0-9])|$)|s/[tc]\b)"
        )
        self.under_sense = re.compile(rf"\b({sense})(?: _ ?(\w++)| ?_ ?({_BRACES}))")
        self.set_builder = re.compile(rf"(?i)\b({sense})\s*+\{{([^:|{{}}]*+)[:|]?")
        self.bracketed_sense = re.compile(rf"(?i)[(\[] *+(?:to be |to )?({sense})[ !.]*+[)\]]")

    def parts(self) -> Iterator[tuple[int, str | None]]:
        """Each part with its line. None stands for "subject to", over which no statement runs on."""
        count = 0
        for number, line in enumerate(self.text.split("\n"), 1):
            for piece in line.split(BREAK) if line else ():
                for part in self._parts(piece.strip(), number) if piece and not piece.isspace() else ():
                    count += 1
                    check_statements(count // _PARTS_A_ROW, number)
                    yield number, part

    def _parts(self, text: str, line: int) -> Iterator[str | None]:
        if "_" in text and (found := self.under_sense.search(fold(text))):
            below = text[slice(*found.span(2))] if found[2] else text[slice(*found.span(3))][1:-1]
            text = f"{text[: found.start()]}{found[1]} {text[found.end() :]}"
            if re.search("[<>=≤≥∈]", below) or any(map(self.context.is_type, re.findall(r"\w+", below))):
                yield from (self.ranges.mark(_TUPLE.sub(r"\2", below)), None)
            else:
                self.context.leave_out(below.strip(), line, "the list of variables under the sense")
        for position, part in enumerate(self.around_subject_to(self._plain_sense(text))):
            if position:
                yield None
            elif _LONE_MARK.fullmatch(part):  # as in "2. Subject to"
                self.context.leave_out(part.strip(), line, "a label")
                continue
            for statement in _NEXT_LABEL.split(_without_braces(part)):
                statement = self.ranges.mark(_SHORT_LIST.sub(_as_one_name, _TUPLE.sub(r"\2", statement)))
                constraints = pasted.side_by_side(statement, line, self.is_tight, self.context)
                if len(constraints) > 1:
                    self.context.draft.notes.append(f"Line {line} is read as several constraints, side by side.")
                yield "; ".join(constraints)

    def _plain_sense(self, text: str) -> str:
        """ "max {f : g}" as "max f s.t. g", "(max) f" as "max f", and "f (max)" as "f -> max"."""
        if "{" in text:
            text = self.set_builder.sub(lambda found: f"{found[1]} {found[2]}" + _after(found[0]), text, 1)
        found = self.bracketed_sense.search(text)
        if not found or re.search("[<>≤≥]", text):
            return text
        rest = text[found.end() :]
        return (
            f"{text[: found.start()]} {found[1]} {rest}"
            if rest.strip(" ,;.")
            else f"{text[: found.start()]} -> {found[1]}"
        )

    def around_subject_to(self, text: str) -> Iterator[str]:
        at = 0
        for found in self.subject_to.finditer(fold(text)):
            before = text[max(0, found.start() - 40) : found.start()]
            if before.count("(") <= before.count(")"):  # or it is part of a remark
                yield text[at : found.start()]
                at = found.end()
        yield text[at:]


def _after(objective: str) -> str:
    return " s.t. " if objective.endswith((":", "|")) else ""


def _with_sense_apart(text: str) -> str:
    """For a text with no other sense: Zmax = and MaxZ = as max Z =."""
    text = re.sub(r"(?im)^[ \t\v]*+([^\W\d_])[ _]?(max|min)(?= *+=)", r"\2 \1", text, count=1)
    return re.sub(r"(?im)^[ \t\v]*+(max|min)_?([^\W\d_])(?= *+=)", r"\1 \2", text, count=1)


def _as_one_name(found: re.Match[str]) -> str:
    return f"{found[1]}_{found[2].replace(',', '_')}"


def _without_braces(text: str) -> str:
    """The text without the brace that gathers a system of constraints, ends "max {f : g}", or leads to a label."""
    text = text.strip()
    if text.startswith("{") and (text.count("{") > text.count("}") or re.search("[<>=≤≥]", text)):
        text = text[1:]
    if text.count("}") > text.count("{"):
        text = re.sub(r"(?<=\s)\} *+([^\W\d][\w '-]{1,60})$", r"(\1)", text)
        text = re.sub(r"\}(?=[ \t,;.]*+(?:\([^()]{1,40}\))?$)", " ", text)
    return text


def _joined(lines: Iterable[Statement | str | None], context: Context) -> Iterator[Statement]:
    """A statement runs on over a line end only where it plainly cannot stop."""
    current: _Growing | None = None
    for line in lines:
        if line is None:
            if current:
                yield current.statement
            current = None
        elif isinstance(line, Statement) and (line.tokens or line.label):
            new = _Growing(line, context)
            if current and current.continues_with(new):
                current.add(new)
                continue
            if current:
                new.is_listed = current.leaves_list_open()
                yield current.statement
            current = new
    if current:
        yield current.statement


class _Growing:
    """A statement that further lines may still join."""

    def __init__(self, statement: Statement, context: Context) -> None:
        self.statement, self.context, self.texts = statement, context, statement.tokens.texts
        first, second = statement.tokens.text(0), statement.tokens.text(1)
        self.is_objective = context.is_sense(first) and RELATIONS.get(second, "=") == "="
        self.has_relation = not RELATIONS.keys().isdisjoint(self.texts)
        self.has_sign = not SIGNS.isdisjoint(self.texts)
        self.is_listed = False  # it stands under a heading such as "General"

    def continues_with(self, new: "_Growing") -> bool:
        if not new.texts or not self.texts:
            return bool(new.texts) and not new.statement.label
        first, last = new.texts[0], self.texts[-1]
        if self.is_objective and self._lacks_terms(new):
            return True
        if new.statement.label or new.is_objective:
            return False
        if last in _OPEN_ENDS or first in RELATIONS or first[0] == "∈" or first in (",", "->"):
            return True
        if len(new.texts) < 9 and all(is_range(text) or is_remark(text) or text in SEPARATORS for text in new.texts):
            return True
        if len(new.texts) == 1 and is_number(last) and NUMBERED.fullmatch(first):  # a token a line, as web pages copy
            return not self.has_relation
        if last == ",":
            return self._is_open_list() and (not new.has_relation or self.texts[1] == ",") and is_name(first)
        if self.is_objective:
            return first in SIGNS and not new.has_relation
        return first in SIGNS and not self.has_relation and not self._declares()

    def add(self, new: "_Growing") -> None:
        statement = new.statement
        if self.texts and statement.label and not statement.is_numbered:  # "Maximize", and below it "profit: …"
            self.statement.tokens.extend(Span.on(statement.line, [statement.label, ":"]))
        elif statement.label and self.statement.label:
            self.context.leave_out(statement.label, statement.line, "a label")
        elif statement.label:
            self.statement.label = statement.label
        if self.has_relation and new.has_relation and self._is_broken_off() and is_number(new.texts[-1]):
            raise run_together(self.statement.line)
        self.statement.tokens.extend(statement.tokens)
        self.statement.has_gap |= statement.has_gap
        self.is_objective |= new.is_objective
        self.has_relation |= new.has_relation
        self.has_sign |= new.has_sign

    def leaves_list_open(self) -> bool:
        words = {text for text in self.texts if text not in (",", ":")}
        is_listed = self.is_listed or self.context.is_type(self.statement.label)
        return bool(words) and all(self.context.is_type(word) or (is_listed and is_name(word)) for word in words)

    def _lacks_terms(self, new: "_Growing") -> bool:
        """Whether the objective so far is "max", "max z:", or "Maximize the profit" above "z = …"."""
        if len(self.texts) == 1 or self.texts[-1] == ":":
            return True
        words = self.texts[1:9]
        is_title = all(word.isalpha() and len(word) > 2 and word not in self.context.taken for word in words)
        return is_title and len(self.texts) < 9 and new.texts[1:2] == ["="] and set(words).isdisjoint(new.texts)

    def _is_open_list(self) -> bool:
        is_plain = not self.is_objective and not self.has_relation
        return is_plain and all(is_name(text) or text == "," for text in self.texts[-4:])

    def _declares(self) -> bool:
        """Whether a statement with no relation gives types, and so is not the start of a sum."""
        if not is_name(self.texts[0]) or self.has_sign:
            return False
        return self.is_listed or any(map(self.context.is_type, {*self.statement.label.split(), *self.texts}))

    def _is_broken_off(self) -> bool:
        """Whether it ends as "x <=" or "x <= 4 +" does. The "1 <=" that opens a range does not count."""
        texts = self.texts
        at = -3 if len(texts) > 2 and texts[-1] in SIGNS and is_number(texts[-2]) else -1
        return len(texts) > -at and texts[at] in RELATIONS and is_name(texts[at - 1])

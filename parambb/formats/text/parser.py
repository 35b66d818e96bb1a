"""The one parser: statements in, a problem out."""

from itertools import pairwise

from parambb.formats.domains import Domain
from parambb.formats.encoding import opening_comment
from parambb.formats.expressions import (
    RELATIONS,
    SIGNS,
    Comparison,
    Side,
    Tokens,
    as_row,
    comparisons,
    is_constant,
    is_name,
    is_number,
)
from parambb.formats.text.clauses import clauses, range_end, variables_in
from parambb.formats.text.context import Context
from parambb.formats.text.lists import Lists
from parambb.formats.text.names import Names
from parambb.formats.text.objective import find_sense, split_objective
from parambb.formats.text.stream import EVERY, OPERATORS, Dialect, Span, Statement, is_range, is_remark
from parambb.formats.wording import listing, quote, run_together
from parambb.model import INF, Extended, InputError, Problem

_ONE_A_LINE = "Write one constraint a line, such as: x + y <= 4"
_BINDING = OPERATORS | RELATIONS.keys()  # a word beside one of these is a variable
_MAX_LABEL_LENGTH = 61
_NO_LIMIT = 10**30


def read_text(text: str, dialect: Dialect) -> Problem:
    context = Context(dialect)
    context.draft.comment = opening_comment(text.split("\n"), dialect.comment_line)
    parser = _Parser(context)
    for statement in dialect.statements(text, context):
        parser.read(statement)
    return parser.finish()


class _Parser:
    def __init__(self, context: Context) -> None:
        self.context, self.draft = context, context.draft
        self.names = Names(context)
        self.lists = Lists(self.names, context)
        self.objective_line = 0
        self.statement = Statement(1, Span())  # its label goes to the first row or objective in it
        self.has_range = False  # the statement has an index range
        self.remarks: list[str] = []  # the brackets that end the current clause, and are not used yet
        self.declared: list[str] = []  # the names that the current clause gives a sign or a type

    def read(self, statement: Statement) -> None:
        self.statement, self.declared = statement, []
        label, tokens = statement.label, statement.tokens
        self.has_range = any(map(is_range, set(tokens.texts)))
        self.names.start_statement(tokens.texts)
        if tokens and self.lists.start_statement(tokens):
            self._clauses(clauses(tokens, self.context))
            self.lists.flush(tokens.lines[-1])
            self.names.end_statement()
        if label:
            self.context.doubt(label, statement.line, self.declared)
        if statement.label:
            self.context.leave_out(statement.label, statement.line, "a label")

    def finish(self) -> Problem:
        self.lists.close_heading()
        if not self.objective_line:
            fix = f"Start with a line such as: {self.context.dialect.objective}"
            raise InputError("There is no objective.", fix, line=1)
        self.names.resolve()
        self.context.finish()
        self.draft.notes += self.draft.numerals.point_notes()
        return self.draft.finish()

    def _clauses(self, found: list[Span]) -> None:
        at = 0
        while at < len(found):
            end = at if self.lists.waiting else range_end(found, at, self.context)
            if end > at:  # "0 <= x, y <= 3" is read as "x, 0 <= y <= 3", which bounds the whole list
                found[at], found[end] = found[at][-1:], found[at][:-1] + found[end]
                self.draft.notes.append(
                    f"The bounds in line {found[at].line} apply to every variable listed between them."
                )
            for clause in found[at : end + 1]:
                self._clause_with_remarks(clause)
            at = end + 1

    def _clause_with_remarks(self, clause: Span) -> None:
        line = clause.lines[-1]
        self.draft.count_statement(line)
        remarks = list(filter(is_remark, clause.texts)) if any(map(is_remark, set(clause.texts))) else []
        self.remarks, self.declared = list(remarks), []
        if clause := clause.without(set(remarks)) if remarks else clause:
            self._clause(clause)
        for remark in remarks:
            self.context.doubt(remark, line, self.declared)
        for remark in self.remarks:
            self.context.leave_out(remark, line)

    def _clause(self, clause: Span) -> None:
        if self.context.kind(clause.texts[0]) == "st" and len(clause) > 2 and clause.texts[1] not in ("+", *RELATIONS):
            clause = clause[1:]
        texts = clause.texts
        at = find_sense(texts, self.context)
        if is_range(texts[0]):
            self.names.set_range(texts[0], clause.line)
        elif at is not None and not (self.objective_line and (texts[at] in self.names.used)):
            self._objective(clause, at)
        elif RELATIONS.keys().isdisjoint(texts):
            self._declaration(clause)
        else:
            self._comparison(clause)

    def _has_label(self) -> bool:
        is_named = bool(self.statement.label) and not self.statement.is_numbered
        return is_named or (not self.statement.label and any(map(_is_label, self.remarks)))

    def _take_label(self) -> str:
        if self.statement.label:
            label, self.statement.label = self.statement.label, ""
            return label
        if remark := next(filter(_is_label, self.remarks), ""):
            self.remarks.remove(remark)
            self.draft.notes.append("A number or word in brackets at the end of a line is read as its label.")
        inner = remark[1:-1].strip()
        return f"({inner})" if inner[:1].isdigit() else inner

    def _objective(self, clause: Span, at: int) -> None:
        line = clause.line
        if self.objective_line:
            cause = f"This is a second objective; line {self.objective_line} has the first."
            raise InputError(cause, "Keep one min or max. Inside a constraint they are not linear.", line=line)
        self.objective_line = line
        objective = split_objective(clause, at, self.context)
        for text in [self.statement.label, *self.remarks]:
            self.context.refuse_other_sense(text, objective.sense, line)
        self.draft.maximize = objective.sense == "max"
        self.draft.objective_name = objective.name or (self._take_label() if self._has_label() else "")
        if not objective.terms:
            fix = f"Write it after min or max, as in: {self.context.dialect.objective}"
            raise InputError("The objective is empty.", fix, line=line)
        tokens = self._tokens(objective.terms)
        terms = tokens.expression()
        if tokens.next in RELATIONS:
            fix = (
                self.context.dialect.unended
                or "Write the objective as in “max z = 3x + 2y”, and each constraint on a line of its own."
            )
            raise InputError(f"The objective holds the relation {tokens.next}.", fix, line=tokens.line)
        tokens.expect_end()
        self.names.set_objective(terms, line, objective.is_defined)
        if objective.rest:
            self._clause(objective.rest)

    def _declaration(self, clause: Span) -> None:
        context, line = self.context, clause.line
        names = [text for text in clause.texts if not context.is_word(text) and text not in ("(", ")", ":")]
        has_type = any(map(context.is_type, set(clause.texts)))
        if has_type and clause.texts[0] == "(":  # as in "(x, y) integer"
            names = [name for name in names if name != ","]
        if all(is_name(name) or name.startswith("..") for name in names):
            if (
                not has_type
                and not names
                and not self.lists.waiting
                and not self.lists.subjects
                and "all" in map(context.kind, clause.texts)
            ):
                names = [EVERY]
            self.declared = self.lists.declare(names, clause)
        elif has_type:
            raise InputError("A type applies to a list of names.", "Write it as in: x, y integer", line=line)
        elif not self.objective_line and is_name(clause.texts[0]) and SIGNS.isdisjoint(clause.texts):
            cause = f"{quote(str(clause[:20]))} is neither an objective nor a constraint."
            raise InputError(cause, "Put # before a title. An objective starts with min or max.", line=line)
        else:
            self._tokens(clause).chain()
            raise InputError("This has no <=, >= or =.", f"{_ONE_A_LINE}. Start a comment with #.", line=line)

    def _comparison(self, clause: Span) -> None:
        before, inner, after = self._without_words(clause)
        lists, line = self.lists, clause.line
        if types := self.context.types(before.texts, line):
            lists.flush(line)
            lists.prefix = types
        if inner.texts[0] in RELATIONS and lists.subjects and not lists.waiting:  # "x, y integer and >= 0"
            *lists.waiting, last = lists.subjects[-1]
            inner = Span.on(line, [last]) + inner
        if after and self.context.kind(after.texts[0]) == "all":  # "y >= 0 all integer", as if with a comma
            self._bound_or_rows(inner, Span())
            self._declaration(after)
        else:
            self._bound_or_rows(inner, after)

    def _without_words(self, clause: Span) -> tuple[Span, Span, Span]:
        """A comparison apart from the key words before it, and from those after it or after its variable."""
        is_word, start, end = self.context.is_word, 0, len(clause)
        while is_word(clause.texts[start]) and clause.texts[start + 1] not in _BINDING:
            start += 1
        while is_word(clause.texts[end - 1]) and clause.texts[end - 2] not in _BINDING:
            end -= 1
        before, inner, after = clause[:start], clause[start:end], clause[end:]
        if inner.text(1) in RELATIONS and "all" in map(self.context.kind, clause.texts[: start + 1]):
            inner.texts[0] = EVERY if self.context.kind(inner.texts[0]) in ("all", "filler") else inner.texts[0]
        stop = 1
        while is_name(inner.texts[0]) and is_word(inner.text(stop) or "+"):  # "x, y are integers >= 0"
            stop += 1
        if stop > 1 and inner.text(stop) in RELATIONS:
            return before, inner[:1] + inner[stop:], inner[1:stop] + after
        return before, inner, after

    def _bound_or_rows(self, clause: Span, after: Span) -> None:
        lists, line = self.lists, clause.line
        sides, found = self._read_chain(clause)
        terms, lower, upper = found[0]
        sums = [list(side.values()) for side in sides if isinstance(side, dict) and not is_constant(side)]
        has_type = bool(lists.prefix) or any(map(self.context.is_type, after.texts))
        is_list = bool(lists.waiting) or has_type or EVERY in terms or self.has_range
        if len(found) == 1 and sums == [[1]] and (is_list or not (self._has_label() or self.statement.is_row)):
            names = lists.bound(next(iter(terms)), Domain(lower, upper), after, line)
            self.declared = names if len(names) > 1 or (lower, upper) == (0, None) else []
        elif lists.waiting and clause.text(len(clause) - 2) == "0" and is_name(clause.texts[-1]):
            fix = "Correct it, as in “x, y >= 0 integer”, or put # before a remark."
            raise InputError(f"{quote(clause.texts[-1])} is no type that parambb knows.", fix, line=line)
        elif lists.waiting:
            raise InputError(f"{listing(lists.waiting)} cannot share this constraint.", _ONE_A_LINE, line=line)
        elif has_type or EVERY in terms:
            fix = "Give types on a line of their own, as in: x, y integer"
            raise InputError("A type applies to names, not to a constraint.", fix, line=line)
        else:
            label = self._take_label()
            for comparison in found:
                self.names.add_row(as_row(label, comparison, line), clause.texts)
            self.declared = list(terms) if sums == [[1]] and (lower, upper) == (0, None) else []
            lists.subjects = []

    def _read_chain(self, clause: Span) -> tuple[list[Side], list[Comparison]]:
        line, texts, dialect = clause.line, clause.texts, self.context.dialect
        sides, relations = self._tokens(clause).chain()
        if dialect.unended and len(sides) > 2 and not (is_constant(sides[0]) and is_constant(sides[-1])):
            raise InputError("Several constraints run into each other.", dialect.unended, line=line)
        found = comparisons(sides, relations, line)
        if texts[1:] == ["=", "0,1"] or (len(found) > 1 and any("," in text for text in texts if is_number(text))):
            fix = "Put a space after a comma that separates, or write decimals with a point. For 0 or 1: x binary"
            raise InputError("A comma here could be a decimal comma or a separator.", fix, line=line)
        if len(found) > 1:
            _refuse_run_together(sides, self.statement, line)
            self.draft.notes.append(f"Line {line} is read as a chain, with one constraint for each relation.")
        elif clause.lines[-1] > line and len(names := variables_in(texts)) > len(set(names)):
            self.draft.notes.append(f"Lines {line} to {clause.lines[-1]} are read as one constraint.")
        if dialect.has_huge_infinity:
            found = [(terms, self._lifted(lower, -1), self._lifted(upper, 1)) for terms, lower, upper in found]
        return sides, found

    def _lifted(self, limit: Extended | None, sign: int) -> Extended | None:
        if limit is None or isinstance(limit, float) or sign * limit < _NO_LIMIT:
            return limit
        self.draft.notes.append("A limit of 1e30 or more in size is read as no limit.")
        return sign * INF

    def _tokens(self, span: Span) -> Tokens:
        return Tokens(span.texts, span.lines, self.draft)


def _is_label(remark: str) -> bool:
    """Whether a bracket could name its row. A longer one, or one with a comma, is only a remark."""
    return len(remark) <= _MAX_LABEL_LENGTH + 2 and remark[1:-1].strip() != "" and "," not in remark


def _refuse_run_together(sides: list[Side], statement: Statement, line: int) -> None:
    """Refuse a chain such as y <= 2x <= 8 that is plainly two constraints, as "x + y <= 4 x - y <= 1" is."""
    sums = [side for side in sides if isinstance(side, dict) and not is_constant(side)]
    is_odd = any(not all(right.values()) or any(left.keys() & right.keys()) for left, right in pairwise(sums))
    if is_odd and is_constant(sides[-1]) and statement.has_gap:
        raise run_together(line)

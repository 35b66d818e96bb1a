"""Words that stand beside the mathematics: labels, remarks, units and titles. Any of them may turn out to be more."""

import re
from collections.abc import Iterator
from itertools import pairwise

from parambb.formats.expressions import RELATIONS, SIGNS, is_name, is_number
from parambb.formats.text.indices import stem_and_letters
from parambb.formats.text.scanner import Scanner
from parambb.formats.text.short_words import SHORT_ANDS, with_short_words_settled
from parambb.formats.text.stream import OPERATORS, SEPARATORS, Span, Statement, as_typed, is_range, is_remark
from parambb.formats.text.units import Units
from parambb.formats.wording import quote
from parambb.model import InputError

_SHORT_NAME = re.compile(r"[^\W\d_][0-9_]*")
_EQUATION_NUMBER = re.compile(r"[0-9]{1,3}|[1-9][0-9]?\.[0-9]{1,2}[a-z]?")
_NEGATION = re.compile("not|except|relax.*|ignor.*|dropped", re.IGNORECASE)
_STATES = re.compile(r"[+∈]|(?:most|least|must|exactly|than|not?|only)$")  # these may add a constraint to a task
_ENDS_OBJECTIVE = frozenset({",", ";", "and", "with", "where", *RELATIONS}) - {"="}
_ARITHMETIC = frozenset("+-*/^()[]")


class Remarks:
    """Settles each line's remarks, knowing which names the other lines use as variables."""

    def __init__(self, lines: list[Statement], scanner: Scanner, has_units: bool = True) -> None:
        self.scanner, self.context, self.has_units = scanner, scanner.context, has_units
        self.is_above_objective = True
        self.mentioned: set[str] = set()  # anywhere but in a remark or after a right-hand side
        self.in_formulas: set[str] = set()  # likewise, in a line with a relation or a sense
        self.units = Units(self.context, self.mentioned)
        above: list[str] = []
        for line in lines:
            is_below_sense = 0 < len(above) < 4 and self.context.is_sense(above[0]) and "+" not in above
            self._survey(line.tokens.texts, line.line, is_below_sense and (len(above) == 1 or above[-1] in ":="))
            above = line.tokens.texts
        self.has_objective = any(map(self.context.is_sense, self.in_formulas))
        self.stems = {name.rstrip("0123456789_") for name in self.in_formulas if is_name(name)}

    def settle(self, line: Statement) -> Statement:
        """The line without its units, or emptied if it is a title or a task. Only true labels stay in brackets."""
        texts = line.tokens.texts
        if self._is_title(texts) if self.is_above_objective else self._is_task(texts):
            words = f"{line.label}: {as_typed(texts)}" if line.label else as_typed(texts)
            self.context.set_aside(words, line.line, "a title" if self.is_above_objective else "a task")
            return Statement(line.line, Span())
        distinct = set(texts)
        self.is_above_objective &= not any(map(self.context.is_sense, distinct))
        if any(map(is_remark, distinct)):
            texts = self._with_brackets_settled(texts, line.line)
        if "a" in distinct or any(self.context.vocabulary.kind(text) == "short_and" for text in distinct & SHORT_ANDS):
            texts = with_short_words_settled(self.context, texts, line.line)
        if self.has_units:
            texts = self.units.without(texts, line.line)
        line.tokens = Span.on(line.line, texts)
        return line

    def settle_label(self, statement: Statement) -> Statement:
        """Move among the tokens what only looked like a label: a type, a list of names, a factor or the sense."""
        if statement.label and (texts := self._stated_by_label(statement)):
            statement.tokens = Span.on(statement.line, texts) + statement.tokens
            statement.label, statement.is_numbered = "", False
        elif self._lists_variables(statement):
            self.context.leave_out(str(statement.tokens), statement.line, "a list of the variables")
            statement.tokens = Span()
        elif statement.is_numbered:
            self.context.draft.notes.append("A mark such as (1) or 1. at the start of a line is read as its label.")
        return statement

    def _survey(self, texts: list[str], line: int, is_below_sense: bool) -> None:
        context, kept = self.context, set()
        at = 0
        for start, end in self.units.tails(texts, line):
            kept.update(texts[at:start])
            at = end
        kept.update(texts[at:])
        self.mentioned |= kept
        has_sense = is_below_sense or any(map(context.is_sense, kept))
        if "+" in kept or has_sense or not RELATIONS.keys().isdisjoint(kept):
            self.in_formulas |= kept
            context.taken.update(_beside_operators(texts))
        if has_sense:
            end = next((at for at, text in enumerate(texts) if text in _ENDS_OBJECTIVE), len(texts))
            pairs = set(pairwise(texts[:end]))
            terms = {name for left, name in pairs if is_number(left) or left in ")-"}
            terms |= {name for name, right in pairs if right == "-" and not context.is_sense(name)}
            context.taken.update(name for name in terms if is_name(name) and context.kind(name) != "st")

    def _is_variable(self, text: str) -> bool:
        if not is_name(text) or self.context.kind(text):
            return False
        if text in self.context.draft.variables:
            return True
        return text in self.in_formulas or text in self.stems or (stem_and_letters(text) or ("",))[0] in self.stems

    def _is_title(self, texts: list[str]) -> bool:
        if not self.has_objective or not any(is_name(text) and not self.context.kind(text) for text in texts):
            return False
        is_formula = "+" in texts or not RELATIONS.keys().isdisjoint(texts)
        return not is_formula and not any(self._is_variable(text) or self.context.is_sense(text) for text in set(texts))

    def _is_task(self, texts: list[str]) -> bool:
        """Whether a line tells the student what to do, as "Solve it by branch and bound" does."""
        if len(texts) < 3 or not all(map(is_name, texts[:2])) or texts[0] in self.context.taken:
            return False
        has_statement = any(text in RELATIONS or is_number(text) or _STATES.match(text) for text in texts)
        if has_statement or not self.context.vocabulary.matches("task", texts[0]):
            return False
        names = any(text != "a" and self._is_variable(text) for text in texts)
        return not any(self.context.is_sense(text) or (names and self.context.is_type(text)) for text in texts)

    def _lists_variables(self, statement: Statement) -> bool:
        """Whether it only names them, as "Decision variables: x, y" does."""
        words, texts = statement.label.split(), statement.tokens.texts
        is_heading = bool(words) and all(self.context.kind(word) == "filler" for word in words)
        return is_heading and bool(texts) and all(text == "," or self._is_variable(text) for text in texts)

    def _with_brackets_settled(self, texts: list[str], line: int) -> list[str]:
        settled: list[str] = []
        for text in texts:
            if not is_remark(text):
                settled.append(text)
                continue
            self.context.draft.count_statement(line)
            if stated := self._stated_in(text, settled, line):
                settled += stated
            elif len(settled) > 1 and settled[-1] in SEPARATORS:
                settled.insert(-1, text)  # it belongs to the clause before the comma
            else:
                settled.append(text)
        return settled

    def _stated_in(self, bracket: str, before: list[str], line: int) -> list[str]:
        """The tokens of a bracket that is a factor, a constraint or a type. A true label or remark has none."""
        context, previous = self.context, before[-1] if before else ""
        texts = self.scanner.scan(f"; {bracket[1:-1]}", line).tokens.texts[1:]
        names = [text for text in texts if is_name(text) and not context.kind(text)]
        is_operand = previous in OPERATORS or previous in RELATIONS or previous in ("(", "^", ":")
        if is_operand or context.is_sense(previous) or self._is_factor(texts):
            return [bracket[0], *self.scanner.tokens(bracket[1:-1]), bracket[-1]]
        has_type, variables = any(map(context.is_type, texts)), [name for name in names if self._is_variable(name)]
        if all(context.is_type(text) or context.kind(text) == "and" for text in texts):
            return texts
        is_plain = all(
            is_name(text) or context.is_type(text) or is_range(text) or text in (",", ";", "...") for text in texts
        )
        is_sure = any(map(context.is_sure_type, texts)) or not names
        if has_type and is_plain and is_sure and all(name in variables or name == "a" for name in names):
            return [",", *texts]
        if variables and not RELATIONS.keys().isdisjoint(texts):
            return [",", *texts]
        is_qualified = bool(variables) or any(_NEGATION.fullmatch(name) for name in names)
        if (variables and has_type and is_sure) or (is_qualified and any(map(context.is_type, before[-3:]))):
            fix = "Remove it, and give each type a line of its own, as in: x, y integer"
            raise InputError(f"{quote(bracket)} may say which variables a type is for.", fix, line=line)
        return []

    def _is_factor(self, texts: list[str]) -> bool:
        if len(texts) == 1 and is_number(texts[0]):
            return not _EQUATION_NUMBER.fullmatch(texts[0])
        names = [text for text in texts if is_name(text) and (len(texts) > 1 or not self.context.kind(text))]
        if not all(text in _ARITHMETIC or is_number(text) or text in names for text in texts):
            return False
        if any(is_name(left) and right not in _ARITHMETIC for left, right in pairwise(texts)):
            return False
        has_sign = not SIGNS.isdisjoint(texts)
        is_known = [name in self.mentioned or (has_sign and bool(_SHORT_NAME.fullmatch(name))) for name in names]
        return all(is_known) or ("+" in texts and any(is_known))

    def _stated_by_label(self, statement: Statement) -> list[str]:
        context, texts = self.context, statement.tokens.texts
        label = self.scanner.scan(
            f"; {statement.label.strip('()') if statement.is_numbered else statement.label}", statement.line
        ).tokens.texts[1:]
        has_relation = not RELATIONS.keys().isdisjoint(texts)
        if statement.is_numbered and len(label) == 1 and label[0] in context.draft.variables and texts[:1] == ["+"]:
            return label
        if (
            not self.has_objective
            and any(map(context.is_sense, label))
            and set("<>≤≥").isdisjoint(text[0] for text in texts)
        ):
            return [*label, ":"]
        if any(map(context.is_type, label)) and all(
            context.is_word(text) or context.kind(text) == "and" for text in label
        ):
            is_list = texts[1:2] == [","] or texts[1:] in ([">=", "0"], ["≥", "0"])
            is_meant = not has_relation or (is_list and any(map(context.is_sure_type, label)))
            return [text for text in label if context.is_type(text)] if is_meant else []
        if (
            has_relation
            or not any(map(context.is_type, texts))
            or not all(context.is_word(text) or text in (",", "and") for text in texts)
        ):
            return []
        return label if any(self._is_variable(text) or _SHORT_NAME.fullmatch(text) for text in label) else []


def _beside_operators(texts: list[str]) -> Iterator[str]:
    """The names that are surely variables: beside + or *, or one letter long and beside - or before a relation."""
    for left, right in set(pairwise(texts)):
        if is_name(left) and (right in ("+", "*") or (len(left) == 1 and (right in RELATIONS or right == "-"))):
            yield left
        if is_name(right) and (left in ("+", "*") or (len(right) == 1 and left == "-")):
            yield right
    if not SHORT_ANDS.isdisjoint(texts):  # the y of "x + 2y", but not of "x >= -2 y entero"
        for before, sign, _, name in set(zip(texts, texts[1:], texts[2:], texts[3:], strict=False)):
            if name in SHORT_ANDS and sign in SIGNS and before not in RELATIONS:
                yield name

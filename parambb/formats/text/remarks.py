"""Words that stand beside the mathematics: labels, remarks, units and titles. Any of them may turn out to be more."""

import re
from collections.abc import Iterator
from itertools import pairwise

from parambb.formats.expressions import RELATIONS, SIGNS, is_name, is_number
from parambb.formats.limits import check_statements
from parambb.formats.numerals import INFINITY
from parambb.formats.text.indices import stem_and_letters
from parambb.formats.text.scanner import Scanner
from parambb.formats.text.stream import OPERATORS, SEPARATORS, Span, Statement, as_typed, is_range, is_remark
from parambb.formats.wording import quote, short
from parambb.model import InputError

_UNIT = re.compile(r"[^\W\d_]{2,}|[Mhmgk]|K|(?:[ckm]?m|ft|in|yd|м|см)[23]")
_SHORT_NAME = re.compile(r"[^\W\d_][0-9_]*")
_EQUATION_NUMBER = re.compile(r"[0-9]{1,3}|[1-9][0-9]?\.[0-9]{1,2}[a-z]?")
_CONDITIONS = frozenset(
    {"or", "if", "unless", "when", "whenever", "not", "except", "otherwise", "times", "plus", "minus"}
)
_NEGATION = re.compile("not|except|relax.*|ignor.*|dropped", re.IGNORECASE)
_ENDS_OBJECTIVE = frozenset({",", ";", "and", "with", "where", *RELATIONS}) - {"="}
_SHORT_ANDS = frozenset("yeYE")
_LEADERS = frozenset({"-", "->", "←", "...", "....", ".....", ":"})  # between a constraint and its remark
_ARITHMETIC = frozenset("+-*/^()[]")
_LONGEST_UNIT = 30  # tokens


class Remarks:
    """Settles each line's remarks, knowing which names the other lines use as variables."""

    def __init__(self, lines: list[Statement], scanner: Scanner, has_units: bool = True) -> None:
        self.scanner, self.context, self.has_units = scanner, scanner.context, has_units
        self.is_above_objective = True
        self.relations = 0
        self.mentioned: set[str] = set()  # anywhere but in a remark or after a right-hand side
        self.in_formulas: set[str] = set()  # likewise, in a line with a relation or a sense
        above: list[str] = []
        for line in lines:
            is_below_sense = 0 < len(above) < 4 and self.context.is_sense(above[0]) and "+" not in above
            self._survey(line.tokens.texts, line.line, is_below_sense and (len(above) == 1 or above[-1] in ":="))
            above = line.tokens.texts
        self.has_objective = any(map(self.context.is_sense, self.in_formulas))
        self.stems = {name.rstrip("0123456789_") for name in self.in_formulas if is_name(name)}

    def settle(self, line: Statement) -> Statement:
        """The line without its units, or without anything if it is a title. Only true labels stay in brackets."""
        texts = line.tokens.texts
        if self.is_above_objective and self._is_title(texts):
            self._leave_out(
                " ".join([f"{line.label}:" if line.label else "", as_typed(texts)]).strip(), line.line, "a title"
            )
            return Statement(line.line, Span())
        distinct = set(texts)
        self.is_above_objective &= not any(map(self.context.is_sense, distinct))
        if any(map(is_remark, distinct)):
            texts = self._with_brackets_settled(texts, line.line)
        if "a" in distinct or any(self.context.vocabulary.kind(text) == "short_and" for text in distinct & _SHORT_ANDS):
            texts = self._with_short_words_settled(texts, line.line)
        if self.has_units:
            texts = self._without_units(texts, line.line)
        line.tokens = Span.on(line.line, texts)
        return line

    def settle_label(self, statement: Statement) -> Statement:
        """Move among the tokens what only looked like a label: a type, a list of names, a factor or the sense."""
        if statement.label and (texts := self._stated_by_label(statement)):
            statement.tokens = Span.on(statement.line, texts) + statement.tokens
            statement.label, statement.is_numbered = "", False
        elif statement.is_numbered:
            self.context.draft.notes.append("A mark such as (1) or 1. at the start of a line is read as its label.")
        return statement

    def _survey(self, texts: list[str], line: int, is_below_sense: bool) -> None:
        context, kept = self.context, set()
        at = 0
        for start, end in self._tails(texts, line):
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

    def _leave_out(self, text: str, line: int, what: str) -> None:
        self.context.doubt(text, line)
        self.context.leave_out(text, line, what)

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

    # Brackets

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
        return "+" in texts or all(
            name in self.mentioned or (has_sign and _SHORT_NAME.fullmatch(name)) for name in names
        )

    # Units, and remarks without brackets

    def _tails(self, texts: list[str], line: int) -> list[tuple[int, int]]:
        """Where words follow the number of a right-hand side, and end its clause."""
        tails = []
        for at in [at for at, text in enumerate(texts) if text in RELATIONS]:
            self.relations += 1
            check_statements(self.relations // 4, line)  # each is met twice, and a range has two
            if texts[at] == "=" and any(map(self.context.is_sense, texts[max(0, at - 12) : at] + texts[-2:])):
                continue
            start = at + 1 + (texts[at + 1 : at + 2] == ["-"])
            if not is_number("".join(texts[start : start + 1])):
                continue
            start += 3 if texts[start + 1 : start + 2] == ["/"] else 1
            if length := self._tail_length(texts[start : start + _LONGEST_UNIT]):
                tails.append((start, start + length))
        return tails

    def _tail_length(self, texts: list[str]) -> int:
        context = self.context
        end = next((at for at, text in enumerate(texts) if text in SEPARATORS or is_remark(text)), len(texts))
        if any(text in RELATIONS or context.is_sure_type(text) for text in texts[:end]):
            end = next((at for at, text in enumerate(texts) if context.kind(text) in ("and", "type", "all")), 0)
        words = texts[1:end] if texts[:1] and texts[0] in _LEADERS and (end > 2 or texts[0] != "-") else texts[:end]
        if not words or not is_name(words[0]) or all(context.kind(word) not in ("", "scale") for word in words):
            return 0
        is_prose = all(is_name(word) or is_number(word) or word in "-/^.&'" for word in words)
        has_term = any(left in "-/" and is_number(right) for left, right in pairwise(words))
        return end if is_prose and not has_term and end < _LONGEST_UNIT else 0

    def _without_units(self, texts: list[str], line: int) -> list[str]:
        kept, at = [], 0
        for start, end in self._tails(texts, line):
            is_sign = texts[start - 1] == "0" and OPERATORS.isdisjoint(texts[max(0, start - 5) : start])
            if not is_sign and self._is_unit(texts[start - 1], texts[start:end], line):
                self._leave_out(as_typed(texts[start:end]), line, "a unit or remark")
                kept += texts[at:start]
                at = end
        return kept + texts[at:]

    def _is_unit(self, number: str, texts: list[str], line: int) -> bool:
        context = self.context
        names = [text for text in texts if is_name(text)]
        if any(name.lower() in _CONDITIONS or name.lower() in INFINITY or context.kind(name) == "or" for name in names):
            return False
        if any(name in self.mentioned and not context.kind(name) and name != "a" for name in names):
            return False
        if names[0] in self.mentioned and not context.is_word(names[0]):
            return False
        first = names[0]
        if context.kind(first) == "scale" or first == "M" or (first == "m" and number in context.amounts):
            fix = f"Write the number in full, without it. If it is a variable, add the line: {short(first)} >= 0"
            raise InputError(f"{quote(first)} may multiply the number before it.", fix, line=line)
        if len(texts) > 1 and not set(texts) & set("-/"):
            return True
        return bool(_UNIT.fullmatch(first)) and not self._is_typo(first)

    def _is_typo(self, word: str) -> bool:
        """Whether a word is a variable's name in another case, or with one letter more or fewer."""
        shorter = {word[:at] + word[at + 1 :] for at in range(len(short(word)))} if len(word) > 3 else set()
        taken = self.context.taken
        return not taken.isdisjoint({word.lower(), word.upper(), word.title(), word + "s", *shorter})

    # Short words

    def _with_short_words_settled(self, texts: list[str], line: int) -> list[str]:
        """The tokens without the article of "is a", and with "and" for a Spanish y or Portuguese e that means it."""
        context, padded = self.context, ["", "", *texts, ""]
        first_places = {text: at for at, text in reversed(list(enumerate(padded)))}
        settled = []
        for at, text in enumerate(padded[2:-1], 2):
            if text == "a" and padded[at - 1] in ("is", "be") and context.is_word(padded[at + 1] or "+"):
                continue
            is_short_and = text in _SHORT_ANDS and context.vocabulary.kind(text) == "short_and"
            if is_short_and and self._means_and(padded[at - 2 : at + 2], first_places[text] < at, line):
                text = "and"
            settled.append(text)
        return settled

    def _means_and(self, near: list[str], is_repeated: bool, line: int) -> bool:
        """`near` has the two tokens before the word, the word, and the one after it."""
        context = self.context
        earlier, before, word, after = near
        if before in OPERATORS or before in RELATIONS or not (is_name(after) or is_number(after)) or after[:3] == "in ":
            return word not in context.taken and not after
        if word not in context.taken:
            return True
        is_and = self._variable_means_and(earlier, before, after, is_repeated)
        if is_and and is_name(before) and not context.kind(before) and not context.kind(after):
            raise InputError(
                f"{quote(word)} could be a variable, or mean “and”.", "Put commas between names.", line=line
            )
        if is_and:
            context.draft.notes.append(f"In line {line}, {quote(word)} before {quote(after)} is read as “and”.")
        return is_and

    def _variable_means_and(self, earlier: str, before: str, after: str, is_repeated: bool) -> bool:
        context = self.context
        if context.kind(after) in ("and", "short_and"):
            return False
        if is_number(before):
            return earlier in RELATIONS
        if before and context.is_type(before):
            return True
        if not context.is_word(after):
            return bool(before) and is_name(before) and not context.kind(before)
        return context.is_plural([after]) and (not before or (before == "," and is_number(earlier) and is_repeated))

    # Labels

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
    if not _SHORT_ANDS.isdisjoint(texts):  # the y of "x + 2y", but not of "x >= -2 y entero"
        for before, sign, _, name in set(zip(texts, texts[1:], texts[2:], texts[3:], strict=False)):
            if name in _SHORT_ANDS and sign in SIGNS and before not in RELATIONS:
                yield name

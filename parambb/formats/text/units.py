"""The words after a right-hand side or the objective: a unit or a remark, unless they could be more."""

import re
from itertools import pairwise

from parambb.formats.expressions import RELATIONS, is_name, is_number
from parambb.formats.limits import check_statements
from parambb.formats.measures import is_unit
from parambb.formats.numerals import INFINITY
from parambb.formats.text.context import Context
from parambb.formats.text.stream import OPERATORS, SEPARATORS, as_typed, is_remark
from parambb.formats.wording import quote, short
from parambb.model import InputError

_UNIT = re.compile(r"[^\W\d_]{2,}|[KLMWghklmt]|(?:[ckm]?m|ft|in|yd|м|см)[23]")
_CONDITIONS = frozenset(
    {"or", "if", "unless", "when", "whenever", "not", "except", "otherwise", "times", "plus", "minus"}
)
_LEADERS = frozenset({"-", "->", "←", "...", "....", ".....", ":"})  # between a constraint and its remark
_MAX_UNIT_TOKENS = 30  # tokens


class Units:
    def __init__(self, context: Context, mentioned: set[str]) -> None:
        """`mentioned` has the names that occur elsewhere than after a right-hand side."""
        self.context, self.mentioned = context, mentioned
        self.relations = 0

    def tails(self, texts: list[str], line: int) -> list[tuple[int, int]]:
        """Where words follow the number of a right-hand side, or the objective's last variable, and end its clause."""
        tails = self._objective_tail(texts)
        for at in [at for at, text in enumerate(texts) if text in RELATIONS]:
            self.relations += 1
            check_statements(self.relations // 4, line)  # each is met twice, and a range has two
            if texts[at] == "=" and any(map(self.context.is_sense, texts[max(0, at - 12) : at] + texts[-2:])):
                continue
            start = at + 1 + _constant_length(texts[at + 1 : at + _MAX_UNIT_TOKENS])
            if start == at + 1:
                continue
            if length := self._tail_length(texts[start : start + _MAX_UNIT_TOKENS]):
                tails.append((start, start + length))
        return tails

    def _objective_tail(self, texts: list[str]) -> list[tuple[int, int]]:
        """Only a known unit counts here, since any other word may be a factor, or the rest of a name."""
        if not any(map(self.context.is_sense, texts[:3])):
            return []
        end = _clause_end(texts)
        if any(RELATIONS.get(text, "=") != "=" for text in texts[:end]) or texts[:end].count("=") > 1:
            return []
        for at in range(max(3, end - _MAX_UNIT_TOKENS), end):
            is_term = is_name(texts[at - 1]) and (is_number(texts[at - 2]) or texts[at - 2] in "+-*")
            if is_term and is_name(texts[at]) and len(texts[at]) > 1 and "=" not in texts[at:end]:
                is_known = is_unit(texts[at]) or is_unit(" ".join(texts[at:end]))
                return [(at, end)] if is_known and self._tail_length(texts[at:end]) == end - at else []
        return []

    def _tail_length(self, texts: list[str]) -> int:
        context = self.context
        end = _clause_end(texts)
        if any(text in RELATIONS or context.is_sure_type(text) for text in texts[:end]):
            end = next((at for at, text in enumerate(texts) if context.kind(text) in ("and", "type", "all")), 0)
        words = texts[1:end] if texts[:1] and texts[0] in _LEADERS and (end > 2 or texts[0] != "-") else texts[:end]
        if not words or not is_name(words[0]) or all(context.kind(word) not in ("", "scale", "min") for word in words):
            return 0
        is_prose = all(is_name(word) or is_number(word) or word in "-/^.&'" for word in words)
        has_term = any(left in "-/" and is_number(right) for left, right in pairwise(words))
        return end if is_prose and not has_term and end < _MAX_UNIT_TOKENS else 0

    def without(self, texts: list[str], line: int) -> list[str]:
        kept, at = [], 0
        for start, end in self.tails(texts, line):
            is_sign = texts[start - 1] == "0" and OPERATORS.isdisjoint(texts[max(0, start - 5) : start])
            if not is_sign and self._is_unit(texts[start - 1], texts[start:end], line):
                self.context.set_aside(as_typed(texts[start:end]), line, "a unit or remark")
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


def _clause_end(texts: list[str]) -> int:
    return next((at for at, text in enumerate(texts) if text in SEPARATORS or is_remark(text)), len(texts))


def _constant_length(texts: list[str]) -> int:
    """How many of the first tokens make one number, such as -7, 7/2 or (3 + 1/2)."""
    depth = length = 0
    for at, text in enumerate(texts):
        depth += {"(": 1, ")": -1}.get(text, 0)
        if not is_number(text) and text not in "()/*" and not (text in "+-" and (depth or not at)):
            break
        if length == at > 0 and text not in "/*":  # it is complete, and nothing multiplies it
            break
        if not depth and (is_number(text) or text == ")"):
            length = at + 1
    return length

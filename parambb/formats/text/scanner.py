"""One line of handwritten text, as its label and its tokens."""

import re

from parambb.formats.domains import SET
from parambb.formats.expressions import RELATION, RELATIONS, is_number
from parambb.formats.text.context import Context
from parambb.formats.text.stream import Span, Statement, is_remark
from parambb.formats.vocabulary import fold

NAME = r"[^\W\d]\w*+'*+(?:\[[\w, ]*+\]|\([0-9, ]++\)|\([ijk](?:, ?[ijk])?\))*+"
_NUMBER = r"(?:[0-9]++(?:[.,][0-9]++)*+|\.[0-9]++)(?:[eE][+-]?[0-9]+)?"
# A bracket that ends a clause is one token at first. It may be a label, a remark, a type or a factor.
_REMARK = (
    r"(?:(?<![^\s,;])|(?=.[^()\[\]]{0,20}[^\W\d_]{2}))[(\[](?:[^()\[\]]|\([^()]{0,80}+\)){1,200}+[)\]]"
    r"(?=\s*+(?:[,;]|[(\[](?:[^\W\d]{2}|[0-9]{1,3}[)\]]\s*+$)|\.(?![0-9])|$|and\b))"
)
_MARK = re.compile(
    r"(?:[(\[](\w{1,30}|[^\W\d]{2}[\w ]{1,40}|[0-9]{1,2}\.[0-9]{1,2}(?=[)\]]\s++[0-9]))[)\]]"
    r"|(I{1,3}|IV|VI{0,3})(?:\.|(?=\s++[0-9.,/]*+ ?[^\W\d]_?[0-9]*+ *+[-+<>=≤≥]))"
    r"|([0-9]{1,3}|[a-z]|[ivx]{2,4})\.|([0-9]{1,3}|[^\W\d]\w{0,29})\))(?:\s+|(?<=\))(?=[0-9]))(?=[^<>=≤≥*/∈])"
)
_BRACKETED_NUMBER = re.compile(r"[+-]\s*+\([0-9]+\)")
_LABEL = re.compile(r"([^:<>=≤≥+;{]++):(?!=)")
_GAP = re.compile(r"[<>=≤≥]\s*+-?[0-9][0-9./]*+\s++[^<>=≤≥,;]++[<>=≤≥]")
_INEQUALITY = re.compile(r"[^;]*?(?:[<>≤≥]|= *+[0-9]++ *+$)")


class Scanner:
    def __init__(self, context: Context, name: str = NAME) -> None:
        self.context = context
        self.has_objective = False
        self._plain = re.compile(rf"∀[a-z]=\S*+|{SET}|{name}|{_NUMBER}|{RELATION}|\.\.+|\S")
        self._token = re.compile(rf"(?=[(\[]){_REMARK}|{self._plain.pattern}")
        either, word = context.vocabulary.pattern("or"), r"[^\W\d]{2}"
        self._zero_one = re.compile(
            rf"(?:[=∈] *+|(?<=[^\W\d] )|(?<=\w[0-9] )|(?:(?<=[,:;(])(?<![0-9],)(?<![0-9]\()|^) *+)"
            rf"(?:0 ?[-/] ?1|0 ++{either} ++1|1 ++{either} ++0|(?:(?<=[=∈] )|(?<=[=∈]))0, 1(?!, *+[0-9.]))"
            rf"(?= *+(?:[,;)(∀]|\.(?![0-9.])|$)| ++{word})|= *+\(0, ?1\)|∈ *+0,1(?![0-9,])"
        )

    def tokens(self, text: str) -> list[str]:
        """The tokens of a text, with each bracket on its own."""
        return self._plain.findall(text)

    def scan(self, text: str, line: int) -> Statement:
        statement = Statement(line, Span())
        text = self._take_label(text.strip(), statement)
        texts: list[str] = self._token.findall(self._with_sets(text))
        if "." in texts[-2:] and (texts[-1] == "." or is_remark(texts[-1])):  # a full stop
            del texts[-1 if texts[-1] == "." else -2]
        for at in [at for at, token in enumerate(texts) if token == "." and at > 1] if "." in texts else ():
            if self.context.is_type(texts[at - 1]) or (texts[at - 2] in RELATIONS and is_number(texts[at - 1])):
                texts[at] = ";"  # a sentence ends
        statement.tokens, statement.has_gap = Span.on(line, texts), bool(_GAP.search(text))
        self.has_objective |= any(map(self.context.is_sense, texts[:3] + texts[-2:]))
        return statement

    def _take_label(self, text: str, statement: Statement) -> str:
        found = _MARK.match(text)
        if found and not (text[0] == "(" and _BRACKETED_NUMBER.search(text)):
            statement.label, statement.is_numbered = f"({found[found.lastindex or 0]})", True
            text = text[found.end() :]
        if (found := _LABEL.match(text)) and self._is_label(found[1].split(), text[found.end() :]):
            if statement.label:
                self.context.leave_out(statement.label, statement.line, "a label")
            statement.label, statement.is_numbered, text = found[1].strip(), False, text[found.end() :]
        return text

    def _is_label(self, words: list[str], rest: str) -> bool:
        """ "max profit:" starts an objective, but "Maximum demand:" labels a constraint below it."""
        if not self.context.is_sense(words[0].rstrip(".")):
            return True
        return self.has_objective and len(words) > 1 and bool(_INEQUALITY.match(rest))

    def _with_sets(self, text: str) -> str:
        """The text with ∈ and a set for "= 0 or 1", "0/1", "= {0, 1}" and "= 0, 1, 2, …"."""
        if "0" not in text:
            return text
        parts, at = [], 0
        for found in self._zero_one.finditer(fold(text)):
            if text[found.start() - 1 : found.start()] not in ("<", ">", "=") or not found.start():
                parts += [text[at : found.start()], " ∈{0,1} "]
                at = found.end()
        text = "".join([*parts, text[at:]])
        text = re.sub(r"(?<![<>=])= *+(0, ?1, ?(?:[0-9]{1,9}, ?){0,9}\.\.\.(?:, ?[0-9]++)?)", r" ∈{\1}", text)
        return re.sub(r"(?<![<>=])= *+(?=\{ *+[0-9][0-9,;. ]{0,400}+\})", " ∈", text)

"""What the stages share while they read one text: the draft, the key words, and what has been left out."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from parambb.formats.domains import BINARY, FREE, WORDS, Domain, Product, is_set, read_set
from parambb.formats.draft import Draft, DraftVariable
from parambb.formats.text.stream import Dialect
from parambb.formats.vocabulary import Vocabulary, fold
from parambb.formats.wording import quote
from parambb.model import INF, InputError

MAX, MIN = "↑", "↓"  # the senses in a modelling language's statements, where no word is a key word
_NO_WORDS = Vocabulary([{"max": MAX, "min": MIN}], {})
# Types that are everyday words too, as in "whole wheat" or "free time".
_EVERYDAY = re.compile(
    "whole|bin|free|gen|gin|generals?|cont|rea(l|ls|les|is)|natur.*|unbounded|unconstrained|continu.*|"
    "li[bv]res?|frei|ganze?|beliebig|nguyen|свободн.*|люб.*|цел"
)
_PLURAL = re.compile("(?!(is|es|as|has|takes)$).*(?<!ou)s|.*(ы|ые|ыми)|are|son|sao|sont|sind")
_MAX_REMARK_LENGTH = 200


@dataclass(frozen=True)
class _Doubt:
    """A word of a label or a remark that may state a type. It is harmless if the type is stated anyway."""

    text: str
    line: int
    domain: Domain
    names: list[str]  # the variables that it would be for, if that is known


class Context:
    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        self.draft = Draft()
        self.vocabulary = _NO_WORDS
        self.taken: set[str] = set()  # names that are surely variables, and so no key words
        self.declared: set[str] = set()  # by a `var` statement, and so variables even if nothing uses them
        self.amounts: set[str] = set()  # the numbers that had a money sign, after which m is a million
        self._kinds: dict[str, str] = {}
        self._left_out: dict[str, dict[str, int]] = {}  # as what → the text → its first line
        self._doubts: list[_Doubt] = []

    def kind(self, token: str) -> str:
        """What kind of key word the token is: see languages.py. A sense stays one even beside a plus sign."""
        if (kind := self._kinds.get(token)) is None:
            kind = self._kinds[token] = "type" if is_set(token) else self.vocabulary.kind(token)
        return kind if token not in self.taken or kind in ("max", "min") else ""

    def is_sense(self, token: str) -> bool:
        return self.kind(token) in ("max", "min")

    def is_type(self, token: str) -> bool:
        return self.kind(token) == "type"

    def is_word(self, token: str) -> bool:
        """Whether the token is one of the words that a line of types is made of."""
        return self.kind(token) in ("type", "filler", "all")

    def is_sure_type(self, token: str) -> bool:
        return self.is_type(token) and not _EVERYDAY.fullmatch(fold(token))

    def is_plural(self, texts: list[str]) -> bool:
        return any(self.is_word(text) and _PLURAL.fullmatch(fold(text)) for text in texts)

    def types(self, texts: list[str], line: int) -> list[Domain | Product]:
        found = filter(self.is_type, dict.fromkeys(texts))
        return [self.vocabulary.domain(text) or read_set(text, line, self.draft) for text in found]

    def leave_out(self, text: str, line: int, what: str = "a remark") -> None:
        """The only way in which anything but comments and layout leaves the text."""
        self.draft.count_statement(line)
        shown = text if len(text) <= _MAX_REMARK_LENGTH else text[: _MAX_REMARK_LENGTH - 1] + "…"
        self._left_out.setdefault(what, {}).setdefault(shown, line)

    def set_aside(self, text: str, line: int, what: str = "a remark") -> None:
        """Leave out words of the author's own, unless they may state a type."""
        self.doubt(text, line)
        self.leave_out(text, line, what)

    def doubt(self, text: str, line: int, declared: list[str] | None = None) -> None:
        """Have a label or remark refused if it may state a type. `declared` has the names of the list it stands by."""
        words = dict.fromkeys(re.findall(r"\b[^\W\d_]{3,}\b", text[: 2 * _MAX_REMARK_LENGTH]))
        for word in words:
            is_type = self.is_type(word) if declared or "only" in words else self.is_sure_type(word)
            if domain := self.vocabulary.domain(word) if is_type else _hinted_type(word.lower()):
                self._doubts.append(_Doubt(text, line, domain, declared or []))

    def refuse_other_sense(self, text: str, sense: str, line: int) -> None:
        """Refuse a label or remark of the objective that has the opposite sense, and not its own."""
        senses = {self.kind(word) for word in set(re.findall(r"\w+", text)) if self.is_sense(word)}
        if senses and sense not in senses:
            cause = f"The objective is a {sense}, but {quote(text)} says otherwise."
            raise InputError(cause, "Remove the words that do not hold.", line=line)

    def finish(self) -> None:
        variables = self.draft.variables
        for doubt in self._doubts:
            meant = [variables[name] for name in doubt.names if name in variables]
            check = all if meant else any
            if not check(_has(variable, doubt.domain) for variable in meant or variables.values()):
                fix = "Remove it. If it does state one, add a line such as: x, y integer" + self.dialect.end
                raise InputError(f"{quote(doubt.text)} may state a type.", fix, line=doubt.line)
        for what, texts in self._left_out.items():
            listed = ", ".join(f"“{text}” (line {line})" for text, line in texts.items())
            self.draft.notes.append(f"Left out as {what}: {listed}.")


def _has(variable: DraftVariable, domain: Domain) -> bool:
    if domain == FREE:
        return variable.lower == -INF
    fits_lower = domain.lower is None or (variable.lower or 0) >= domain.lower
    fits_upper = domain.upper is None or (variable.upper is not None and variable.upper <= domain.upper)
    return fits_lower and fits_upper and domain.integer in (None, variable.integer)


def _hinted_type(word: str) -> Domain | None:
    if word in ("discrete", "fractions", "decimals", "indivisible"):
        return WORDS["integer"]
    return _nearest_type(word) if word[:3] in ("int", "bin") and 5 < len(word) < 10 else None


@lru_cache(1000)
def _nearest_type(word: str) -> Domain | None:
    near = get_close_matches(word, ["integer", "integers", "binary"], 1, 0.76)
    return None if not near else BINARY if near[0] == "binary" else WORDS["integer"]

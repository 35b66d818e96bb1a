"""What a dialect hands to the parser: statements, whose tokens keep their lines."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from parambb.formats.notations import Notation

if TYPE_CHECKING:
    from parambb.formats.text.context import Context

EVERY = "_all variables"  # stands for "all" in a list of names; no typed name has a space
OPERATORS = frozenset("+-*/")
SEPARATORS = frozenset(",;")


@dataclass(slots=True)
class Span:
    """Tokens, each with its line in the user's text."""

    texts: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    @staticmethod
    def on(line: int, texts: list[str]) -> "Span":
        return Span(texts, [line] * len(texts))

    @property
    def line(self) -> int:
        return self.lines[0]

    def __len__(self) -> int:
        return len(self.texts)

    def __getitem__(self, part: slice) -> "Span":
        return Span(self.texts[part], self.lines[part])

    def __add__(self, other: "Span") -> "Span":
        return Span(self.texts + other.texts, self.lines + other.lines)

    def __str__(self) -> str:
        return as_typed(self.texts)

    def extend(self, other: "Span") -> None:
        self.texts += other.texts
        self.lines += other.lines

    def text(self, at: int) -> str:
        """The token at this position, or the empty one outside the span."""
        return self.texts[at] if 0 <= at < len(self.texts) else ""

    def without(self, unwanted: set[str]) -> "Span":
        kept = [at for at, text in enumerate(self.texts) if text not in unwanted]
        return Span([self.texts[at] for at in kept], [self.lines[at] for at in kept])


@dataclass(slots=True)
class Statement:
    """An objective, constraints, bounds or types, with commas between them."""

    line: int
    tokens: Span
    label: str = ""
    is_numbered: bool = False  # the label is a mark such as (2) or 2., which does not make a row of a bound
    is_row: bool = False  # even if it is on one variable
    has_gap: bool = False  # a space follows the 4 of "x <= 4 y <= 3", where a constraint may end


@dataclass(frozen=True)
class Dialect:
    notation: Notation
    statements: Callable[[str, "Context"], Iterable[Statement]]
    comment_line: re.Pattern[str]  # its last group is the comment's words
    # Which rows on one variable take the place of its ≥ 0 when they contradict it:
    lifting_rows: Literal["all", "unnamed", "none"] = "all"
    is_handwritten: bool = True  # so x_1 is x1, and likely typos are refused
    has_huge_infinity: bool = False  # 1e30 is no limit
    # For advice in its own words:
    free: str = "“free”"
    objective: str = "max 3x + 2y"
    end: str = ""  # what ends a statement
    unended: str = ""  # the fix for statements that run into each other, where a chain is no constraint


def as_typed(texts: Iterable[str]) -> str:
    """Tokens as one text again, for a message."""
    return re.sub(r" (?=[,;:.)\]/^])|(?<=[(\[/^]) ", "", " ".join(texts))


def is_remark(token: str) -> bool:
    """Whether a token is a whole bracket, such as (1) or (wood, in tonnes)."""
    return token[0] in "([" and len(token) > 1


def is_range(token: str) -> bool:
    """Whether a token gives the values of an index, as ∀j=1,...,4 does."""
    return token[0] == "∀" and len(token) > 1

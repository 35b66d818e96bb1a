"""What the story says about one event."""

from dataclasses import dataclass
from typing import Literal

from parambb.model import Extended
from parambb.story.text import Text


@dataclass(frozen=True)
class Choice:
    label: Text
    right: bool
    why: Text  # the numbers that decide it, shown if it is judged wrongly
    pick: int | None = None  # the rectangle whose picture can be clicked for it


@dataclass(frozen=True)
class Question:
    """Asked before a step is shown. Answered by any `one` right choice, by `all` of them, or by a `number`."""

    kind: Literal["one", "all", "number"]
    prompt: Text
    choices: tuple[Choice, ...] = ()
    number: Extended | None = None
    why: Text = ""  # how the number is found


@dataclass(frozen=True)
class Step:
    listing: tuple[Text, ...]  # the pseudocode; a line that starts with a space is a case of the one above
    line: int  # the current line of it
    words: Text
    facts: tuple[Text, ...] = ()
    question: Question | None = None
    landmark: bool = False  # a new breakpoint, or a new k: where a jump lands
    node: int | None = None  # the rectangle that the step is about
    tab_words: tuple[tuple[str, Text], ...] = ()  # (a tab's key, what is said in place of `words` while it is open)

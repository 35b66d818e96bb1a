"""What the story says about one event, and what it asks before it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from parambb.model import Extended, Q, Vector
from parambb.story.text import Text


@dataclass(frozen=True)
class Choice:
    label: Text
    right: bool
    why: Text = ""  # feedback for one who judges it wrongly. A second try follows, so it keeps the answer back.
    pick: int | None = None  # the rectangle whose picture can be clicked for it


@dataclass(frozen=True)
class Blank:
    """A number to be typed exactly. It has no answer where a choice beside it is the right one."""

    label: Text  # before the field, such as "$d₁ =$"
    answer: Extended | None
    mistakes: Sequence[tuple[Extended, Text]] = ()  # what usual errors give, with feedback. The first match is said.


@dataclass(frozen=True)
class Limit:
    """Feedback for typed numbers v with coefficients · v > most."""

    coefficients: Vector
    most: Q
    feedback: Text


@dataclass(frozen=True)
class Question:
    """Asked before a step is shown. It is answered in its blanks, or by any right choice, or by all of them."""

    topic: Text  # a short noun phrase. A topic is asked twice in a run, and again only after a wrong answer.
    prompt: Text
    choices: tuple[Choice, ...] = ()
    blanks: tuple[Blank, ...] = ()
    why: Text = ""  # how the answer is found, shown with it
    hint: Text = ""  # feedback for a mistake that is none of the usual ones
    choose_all: bool = False
    mistakes: Sequence[tuple[Sequence[Extended], Text]] = ()  # of all the blanks together; tried before their own
    limits: Sequence[Limit] = ()  # tried after the mistakes
    corners: Sequence[Vector] = ()  # a click in the plane, on one of these or on an integer point, fills the blanks
    then: "Question | None" = None  # the next question before the same step

    @property
    def kind(self) -> Literal["one", "all", "number"]:
        return "number" if self.blanks else "all" if self.choose_all else "one"

    @property
    def number(self) -> Extended | None:
        """The answer in the first blank."""
        return self.blanks[0].answer if self.blanks else None


def in_turn(*questions: Question | None) -> Question | None:
    """One question that leads on to the others. Any may be skipped, so each must stand by itself."""
    first = None
    for question in reversed(questions):
        if question:
            first = replace(question, then=in_turn(question.then, first))
    return first


@dataclass(frozen=True)
class Step:
    listing: tuple[Text, ...]  # the pseudocode; a line that starts with a space is a case of the one above
    line: int  # the current line of it
    words: Text
    facts: tuple[Text, ...] = ()
    question: Question | None = None  # the first of `questions`
    landmark: bool = False  # a new breakpoint, or a new k: where a jump lands
    node: int | None = None  # the rectangle that the step is about
    tab_words: tuple[tuple[str, Text], ...] = ()  # (a tab's key, what is said in place of `words` while it is open)

    @property
    def questions(self) -> list[Question]:
        asked, question = [], self.question
        while question:
            asked.append(question)
            question = question.then
        return asked

"""Fits a sentence to its room on the screen, whatever the problem's names and numbers are."""

import re
from typing import NamedTuple

from parambb.story.text import END, NAME, Text, shown

MAX_SENTENCE = 200  # characters in three lines, allowing for where they break
EASY_SENTENCE = 175  # a remark that can be done without is added only up to here
MAX_PROMPT = 140  # two lines, above a line of feedback and a row of controls
MAX_LINE = 90  # a line of facts or of feedback
MAX_NAME = 14  # what a name is cut to where room is short

_LONG_NAME = re.compile(f"{NAME}([^{END}]{{{MAX_NAME + 1},}}){END}")


class Wording(NamedTuple):
    """What a step must say, and what it adds where there is room."""

    core: Text
    remarks: tuple[Text, ...] = ()

    def text(self, pointer: Text = "") -> Text:
        """A pointer to a picture comes before the other remarks."""
        return with_remarks(with_remarks(self.core, pointer, room=MAX_SENTENCE), *self.remarks)


def length(text: Text) -> int:
    """Characters on the screen, with fractions or with decimals, whichever takes more."""
    return max(len(shown(text, 0)), len(shown(text, 1)))


def fits(text: Text, room: int = MAX_SENTENCE) -> bool:
    return len(text) <= room or length(text) <= room


def with_short_names(text: Text) -> Text:
    """Each long name loses its middle, as names of one family differ at their ends."""
    return _LONG_NAME.sub(lambda name: f"{NAME}{name[1][: MAX_NAME - 6]}…{name[1][-5:]}{END}", text)


def first_fitting(*wordings: Text, room: int = MAX_SENTENCE) -> Text:
    """Of wordings from the fullest to the barest, the first that fits, if need be with its names cut."""
    for wording in wordings:
        if fits(wording, room):
            return wording
        if fits(short := with_short_names(wording), room):
            return short
    return short


def with_remarks(text: Text, *remarks: Text, room: int = EASY_SENTENCE) -> Text:
    """The text, and each of the remarks that there is still room for."""
    for remark in remarks:
        if remark and fits(longer := f"{text} {remark}", room):
            text = longer
    return text


def sentences(*parts: Text) -> Text:
    """The parts that are not empty, joined by spaces."""
    return " ".join(filter(None, parts))

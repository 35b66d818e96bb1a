"""Finds the key words in a text, in the languages that it uses."""

import re
import unicodedata
from functools import cache, cached_property

from parambb.formats.domains import WORDS, Domain
from parambb.formats.languages import ENGLISH, LANGUAGES, Language

# The kinds of word that show a language, and those that count only where their pattern is asked for:
_DISTINCTIVE = ("max", "min", "subject_to", "heading", "integer", "binary", "free", "nonnegative")
_POSITIONAL = ("subject_to", "heading", "for", "through", "task", "type_row", "lower_row", "upper_row", "yes", "no")
# The word that stands in for a phrase, where that is not the name of its kind:
_STAND_INS = {"max": "max", "min": "min", "free": "unrestricted", "all": "all", "filler": "are"}
_SAMPLE = 20_000  # characters from each end of a text, in which its language shows
_MAX_WORD_LENGTH = 40


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        letter = chr(code)  # a sign stays as it is, or ≠ would become =
        self[code] = unicodedata.normalize("NFD", letter.lower())[0] if letter.isalpha() else letter
        return self[code]


def fold(text: str) -> str:
    """The text in lower case and without accents, with each character in its place."""
    return text.lower() if text.isascii() else text.translate(_Folding({ord("đ"): "d", ord("Đ"): "d"}))


def _pattern(spellings: list[str]) -> str:
    either = "|".join(spellings).replace("(", "(?:").replace(" ", r"[ \t-]++")
    return f"(?:{fold(either) or '(?!)'})"


class Vocabulary:
    """The key words of some languages together. Its patterns are for text that has been folded."""

    def __init__(self, languages: list[Language], types: dict[str, Domain]) -> None:
        self._types = types
        self._spellings: dict[str, list[str]] = {}
        for language in languages:
            for kind, spellings in language.items():
                self._spellings.setdefault(kind, []).extend(spellings.split(", "))
        self._kinds = [kind for kind in self._spellings if kind not in _POSITIONAL]

    @cached_property
    def _word(self) -> re.Pattern[str]:
        return re.compile("|".join(f"(?P<{kind}>{self.pattern(kind)})" for kind in self._kinds))

    @cached_property
    def _phrase(self) -> re.Pattern[str]:
        phrases = {kind: [one for one in self._spellings[kind] if " " in one] for kind in self._kinds}
        either = "|".join(f"(?P<{kind}>{_pattern(spellings)})" for kind, spellings in phrases.items() if spellings)
        return re.compile(rf"\b(?=\w++[ \t-]++\w)(?:{either or '(?!)'})\b")

    def pattern(self, *kinds: str) -> str:
        return _pattern([spelling for kind in kinds for spelling in self._spellings.get(kind, [])])

    def matches(self, kind: str, text: str) -> bool:
        return bool(re.fullmatch(self.pattern(kind), fold(text[:_MAX_WORD_LENGTH])))

    def kind(self, word: str) -> str:
        """What kind of key word this is, with "type" for any type. Empty if it is none."""
        if self.domain(word):
            return "type"
        found = self._word.fullmatch(fold(word[:_MAX_WORD_LENGTH]))
        return (found and found.lastgroup) or ""

    def domain(self, word: str) -> Domain | None:
        word = fold(word[:_MAX_WORD_LENGTH])
        found = self._word.fullmatch(word)
        return self._types.get(word) or self._types.get((found and found.lastgroup) or "")

    def without_phrases(self, text: str) -> str:
        """The text with one English word for each phrase, such as "nonnegative" for "no negativas"."""
        parts, at = [], 0
        for found in self._phrase.finditer(fold(text)):
            if kind := found.lastgroup if not found[0].isalpha() else None:
                plural = "s" if kind == "integer" and found[0].endswith("s") else ""
                parts += [text[at : found.start()], _STAND_INS.get(kind, kind) + plural]
                at = found.end()
        return "".join([*parts, text[at:]])


def languages_of(text: str) -> tuple[str, ...]:
    """The languages beside English whose key words the text uses."""
    sample = fold(text if len(text) < 2 * _SAMPLE else f"{text[:_SAMPLE]}\n{text[-_SAMPLE:]}")
    return tuple(name for name in LANGUAGES if _sign_of(name).search(sample))


def vocabulary(text: str) -> Vocabulary:
    return _vocabulary(languages_of(text))


@cache
def _vocabulary(names: tuple[str, ...]) -> Vocabulary:
    return Vocabulary([ENGLISH, *(LANGUAGES[name] for name in names)], WORDS)


@cache
def _sign_of(name: str) -> re.Pattern[str]:
    spellings = [one for kind in _DISTINCTIVE for one in LANGUAGES[name][kind].split(", ")]
    return re.compile(rf"(?<![\w.]){_pattern(spellings)}\b")

"""Subscripts: the range in "j = 1, …, n", and the variables that x_j, x or "x1, …, x5" stand for."""

import re
from collections.abc import Iterable

from parambb.formats.vocabulary import Vocabulary, fold
from parambb.formats.wording import quote
from parambb.model import INF, InputError

NUMBERED = re.compile(r"([^\W\d_]++)_?([0-9]{1,9})")
_LETTER = "[ijkt]"
_INDEXED = re.compile(
    rf"([^\W\d_]{{1,40}}?)(?:_?((?:{_LETTER}_?){{1,3}})|[\[(]({_LETTER}(?:, ?{_LETTER}){{0,2}})[\])])"
)
_NUMBERS = re.compile(r"_?[0-9]{1,9}(?:_[0-9]{1,9})*|[\[(][0-9]{1,9}(?:, ?[0-9]{1,9})*[\])]")
_LETTERS = re.compile(r"_[^\W\d]\w*|[A-Z]")
_VALUE = r"(?:[0-9]{1,9}|[nm])(?!\w)"
_VALUES = rf"{_VALUE}(?:(?: *+(?:[,;]? *+\.\.++ *+[,;]?|[,:/-]|to\b) *+| ){_VALUE}){{0,200}}"
_RUN = re.compile(r"([0-9]+),(?:[0-9]+,)*\.\.\.,([0-9]+|[nm])")


def stem_and_letters(name: str) -> tuple[str, str] | None:
    """("x", "ij") for x_ij, and so on."""
    found = _INDEXED.fullmatch(name)
    return (found[1], re.sub("[_, ]", "", found[2] or found[3])) if found else None


class RangeFinder:
    """Turns each index range of a line into one token, such as ∀j=1,...,4."""

    def __init__(self, text: str, vocabulary: Vocabulary, is_short_run: bool) -> None:
        """With `is_short_run`, "j = 1,4" means 1 to 4, as it does in Russian and Vietnamese under a bar."""
        names = set(re.findall(r"[^\W\d]\w{0,40}+(?:[\[(][\w, ]{1,9}[\])])?", text))
        stems = {found[0] for name in names if (found := re.match(r"[^\W\d_]++(?=[_\[(]?[0-9])", name))}
        indexed = filter(None, map(stem_and_letters, names))
        self.letters = {letter for stem, letters in indexed if stem in stems for letter in letters}
        self.is_short_run = is_short_run
        lead = rf"(?:{vocabulary.pattern('for')} |∀) *+"
        letters = rf"({_LETTER}(?: ?, ?{_LETTER}){{0,2}})"
        end = rf"(?= *+(?:[,;.:)\]]|$)|[ \t]++(?:{vocabulary.pattern('and', 'short_and')}\b|\(|{_LETTER} *+[=∈]))"
        self.pattern = re.compile(
            rf"(?<![\w'])({lead})?(?:{letters} *+(?:=|∈|in\b) *+"
            rf"(?:[{{\[] *+({_VALUES}) *+[}}\]]|({_VALUES})|(?<=[∈n ])([a-z])\b)"
            rf"|([0-9]{{1,9}}) *+(?:<=|≤) *+({_LETTER}) *+(?:<=|≤) *+({_VALUE})|{letters}){end}"
        )

    def mark(self, line: str) -> str:
        if not self.letters and "∀" not in line:
            return line
        parts, at = [], 0
        for found in self.pattern.finditer(fold(line)):
            lead, listed, braced, bare, named, low, between, high, alone = found.groups()
            letters = re.findall(r"\w", listed or between or alone)
            is_typed_so = all(letter in line[found.start() : found.end()] for letter in letters)
            is_in_sum = line[max(0, found.start() - 9) : found.start()].rstrip().endswith(("+", "-", "*"))
            if is_typed_so and not is_in_sum and (lead or (self.letters.issuperset(letters) and not alone)):
                values = f"{low},...,{high}" if between else self._plain(braced or bare or "")
                values = line[found.start(5)] if named else values  # a set such as J, which is taken to hold all
                parts += [line[at : found.start()], *(f" ∀{letter}={values} " for letter in letters)]
                at = found.end()
        return re.sub(r"\([ ,;]*+((?:∀\S++[ ,;]++)++)\)| (∀\S++ ) *+:", r" \1\2,", "".join([*parts, line[at:]]))

    def _plain(self, values: str) -> str:
        values = ",".join(re.findall(r"[0-9nm]+|\.\.\.", re.sub(r"\.\.+|[:/-]|to", "...", values)))
        is_run = re.fullmatch("[01],[nm]", values) or (self.is_short_run and re.fullmatch("1,[0-9]+", values))
        return values.replace(",", ",...,") if is_run else values


class Families:
    """The variables that share a stem, as x1, x2 and x3 do."""

    def __init__(self, variables: Iterable[str]) -> None:
        self.variables = list(variables)
        self._found: dict[str, dict[str, list[str]]] = {}

    def of(self, stem: str) -> dict[str, list[str]]:
        """Each member with its subscripts. Those with numbers, if there are any; else those such as x_A."""
        if stem not in self._found:
            rests = {name: name[len(stem) :] for name in self.variables if name.startswith(stem)}
            numbered = {name: re.findall("[0-9]+", rest) for name, rest in rests.items() if _NUMBERS.fullmatch(rest)}
            lettered = {name: [rest.lstrip("_")] for name, rest in rests.items() if _LETTERS.fullmatch(rest)}
            self._found[stem] = {} if stem[-1:].isdigit() else numbered or lettered
        return self._found[stem]

    def meant_by(self, name: str, ranges: dict[str, str], line: int) -> list[str]:
        """The variables that x, x_j or x_1_2 stands for. Empty if it is no such name."""
        stem, letters = stem_and_letters(name) or (name, "")
        if family := self.of(name):
            return list(family)
        if not letters:
            stem, *numbers = name.split("_")
            members = [member for member, subscripts in self.of(stem).items() if subscripts[0] in numbers]
            return members if len(members) == len(numbers) > 1 else []
        family = self.of(stem)
        for place, letter in enumerate(letters):
            if family and (values := ranges.get(letter, ""))[:1].isdigit():
                subscripts = {member: _subscript(family[member], place, len(letters)) for member in family}
                if not (members := _within(subscripts, values)):
                    fix = "List the variables by name, or write as in: i = 1, ..., 3"
                    raise InputError(f"The index range does not fit {quote(name)}.", fix, line=line)
                family = {member: family[member] for member in members}
        return list(family)

    def between(self, first: str, last: str, line: int) -> list[str]:
        """What the dots in "x1, …, x5", "x1, …, xn" or "A, …, E" leave out."""
        start, end = NUMBERED.fullmatch(first), NUMBERED.fullmatch(last)
        if start and ((end and end[1] == start[1]) or last in (f"{start[1]}n", f"{start[1]}_n")):
            low, high = sorted([int(start[2]), int(end[2]) if end else INF])
            numbers = {name: parts[0] for name, parts in self.of(start[1]).items() if len(parts) == 1}
            return [name for name, number in numbers.items() if number.isdigit() and low < int(number) < high]
        if len(first) == len(last) == 1 and first < last and {first, last} <= set(self.variables):
            return [name for name in self.variables if len(name) == 1 and first < name < last]
        raise InputError("It is not clear which names the dots stand for.", "Write as in: x1, ..., x5", line=line)


def _subscript(subscripts: list[str], place: int, count: int) -> int | None:
    """One of `count` subscripts, which x12 holds as well as x_1_2 does."""
    parts = list(subscripts[0]) if len(subscripts) < count else subscripts
    return int(parts[place]) if len(parts) == count and parts[place].isdigit() else None


def _within(subscripts: dict[str, int | None], values: str) -> list[str]:
    """The members whose subscript is among the values. Empty if the values do not fit them."""
    numbers = {member: number for member, number in subscripts.items() if number is not None}
    if len(numbers) < len(subscripts):
        return []
    if run := _RUN.fullmatch(values):
        high = int(run[2]) if run[2].isdigit() else INF
        return [member for member, number in numbers.items() if int(run[1]) <= number <= high]
    listed = set(values.split(","))
    fits = listed <= set(map(str, numbers.values()))
    return [member for member, number in numbers.items() if str(number) in listed] if fits else []

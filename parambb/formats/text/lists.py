"""Which names a bound or a type is for, when the list runs over several clauses or lines."""

from parambb.formats.domains import Domain, Product
from parambb.formats.expressions import is_name
from parambb.formats.text.context import Context
from parambb.formats.text.names import Names
from parambb.formats.text.stream import EVERY, Span
from parambb.formats.wording import listing, quote, short
from parambb.model import InputError

Types = list[Domain | Product]


class Lists:
    def __init__(self, names: Names, context: Context) -> None:
        self.names, self.context = names, context
        self.heading: Types = []  # of a line such as "General", which the lines of names below it share
        self.unused_heading: Span | None = None
        self.above: list[list[str]] = []  # the subjects of the lines just above
        # Within one statement:
        self.subjects: list[list[str]] = []  # the lists just bounded, which "and integer" refers to
        self.is_typed = False  # the last subject has its type, so the next one starts afresh
        self.waiting: list[str] = []  # names that still lack their bound or type, as in "x, y >= 0"
        self.prefix: Types = []  # the types before a list, as in "int x, y"

    def start_statement(self, tokens: Span) -> bool:
        """Whether the statement has clauses to read. A heading has none."""
        context = self.context
        words = {text for text in set(tokens.texts) if text not in (",", ";", ":") and context.kind(text) != "and"}
        kinds = set(map(context.kind, words))
        is_under_heading = bool(self.heading) and "type" not in kinds and all(map(is_name, words))
        if is_under_heading:
            self.unused_heading = None
        else:
            self.close_heading()
        if words:
            self.above = [*self.above, *self.subjects] if self.subjects and not self.is_typed else self.subjects
            self.subjects, self.is_typed = [], False
        self.prefix = self.heading
        if "type" in kinds and kinds <= {"type", "filler"}:
            self.heading, self.unused_heading = context.types(tokens.texts, tokens.line), tokens
            self.prefix = []
            return False
        return True

    def close_heading(self) -> None:
        """A type alone on its line, with no names below it, belongs to the list above it."""
        if heading := self.unused_heading:
            last = self.above[-1] if self.above else []
            is_list = len(last) >= min(2, len(self.context.draft.variables)) or not self.names.used.issuperset(last)
            names = last if last and is_list else self._all_of(self.above, heading)
            note = f"The type in line {heading.line} is taken to apply to the variables just above it."
            self.context.draft.notes.append(note)
            self.names.declare(names, self.heading, heading.line)
        self.heading, self.unused_heading = [], None

    def flush(self, line: int) -> None:
        """End the list that is still open."""
        if vague := next((name for name in self.waiting if self.context.kind(name) == "vague"), None):
            raise self.names.typos.unknown(vague, line)
        if self.waiting and not self.prefix:
            fix = "Add a bound or a type, as in “x, y >= 0” or “x, y integer”. Start a comment with #."
            raise InputError(f"Nothing is said about {quote(' '.join(self.waiting))}.", fix, line=line)
        if self.waiting:
            self.names.declare(self.waiting, self.prefix, line)
            self.subjects, self.is_typed = [self.waiting], True
        self.waiting, self.prefix = [], []

    def bound(self, name: str, bounds: Domain, after: Span, line: int) -> list[str]:
        """End a list with its bound, and with the words that follow that. Returns the list."""
        names, self.waiting = [*self.waiting, name], []
        types = self.context.types(after.texts, line)
        self.names.declare(names, [bounds, *self.prefix, *types], line)
        earlier = [] if self.is_typed or self.prefix else self.subjects
        if types and earlier and len(names) == 1:
            if self.context.is_plural(after.texts):
                names = self._all_of([*earlier, names], after)
                self.names.declare(names, types, line)
            elif not self.names.used.isdisjoint(names):
                self.context.draft.notes.append(f"In line {line}, {quote(str(after))} is for {name} alone.")
        self.subjects = [names] if types else [*earlier, names]
        self.prefix, self.is_typed = [], bool(types)
        return names

    def declare(self, names: list[str], clause: Span) -> list[str]:
        """Take a clause of names and types, either of which may be missing. Returns the names that it is about."""
        context, line = self.context, clause.line
        types = context.types(clause.texts, line)
        if not types:
            self.waiting += names
            return self.waiting
        places = [at for at, text in enumerate(clause.texts) if context.is_type(text)]
        if names and places[0] < clause.texts.index(names[-1]):
            if places[-1] > clause.texts.index(names[0]):
                raise _unclear(line)
            self.flush(line)
            self.waiting, self.prefix = names, types
            return names
        if names and self.prefix:
            self.flush(line)
        names, self.waiting = self.waiting + names or self._subject(clause), []
        self.names.declare(names, self.prefix + types, line)
        self.subjects, self.prefix, self.is_typed = [names], [], True
        return names

    def _subject(self, clause: Span) -> list[str]:
        """The names that a type without any is for."""
        listed = [name for subject in self.subjects for name in subject]
        if "all" in map(self.context.kind, clause.texts):
            is_one_variable = len(listed) == 1 and listed[0] in self.names.used  # which is not "all"
            return listed if listed and not is_one_variable else [EVERY]
        if self.subjects and set(listed) <= set(self.subjects[-1]):
            return self.subjects[-1]
        return self._all_of(self.subjects, clause)

    def _all_of(self, subjects: list[list[str]], words: Span) -> list[str]:
        """Variables with a bound each share the type after them. One set apart, or out of order, may be meant alone."""
        names = list(dict.fromkeys(name for subject in subjects for name in subject))
        order = {name: at for at, name in enumerate(self.context.draft.variables)}
        places = [order.get(name, 0) for name in names]
        is_run = all(len(subject) == 1 for subject in subjects) and places == sorted(places)
        is_shared = is_run or self.context.is_plural(words.texts)
        if len(names) < 2 or len(subjects[-1]) > 1 or not is_shared:
            raise _unclear(words.line)
        other = f"If it is for {short(names[-1])} alone, write “{short(names[-1])}” before the type."
        self.context.draft.notes.append(f"In line {words.line}, {quote(str(words))} is for {listing(names)}. {other}")
        return names


def _unclear(line: int) -> InputError:
    fix = "In its place, put “x, y integer” with their names, or “all integer” on a line of its own."
    return InputError("It is not clear which variables this type is for.", fix, line=line)

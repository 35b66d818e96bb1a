"""The reader of problems typed as on a blackboard."""

from collections.abc import Iterator
from itertools import islice

from parambb.formats.blackboard_labels import take_labels
from parambb.formats.blackboard_lines import COMMENT_LINE, DASHED_ROWS, IS_SENSE, Statement, check_chain, statements
from parambb.formats.blackboard_names import ALL, EVERY, Declaration, Names
from parambb.formats.domains import WORDS, Domain, read_set
from parambb.formats.draft import Draft
from parambb.formats.encoding import opening_comment
from parambb.formats.expressions import RELATIONS, SIGNS, Tokens, as_row, comparisons, is_constant, is_name, is_number
from parambb.formats.limits import MAX_STATEMENTS, check_statements
from parambb.formats.numerals import INFINITY
from parambb.formats.wording import listing, quote
from parambb.model import InputError, Problem

_ONE_A_LINE = "Write one constraint a line, such as: x + y <= 4"


def read_blackboard(text: str) -> Problem:
    reader = _Reader()
    reader.draft.comment = opening_comment(text.split("\n"), COMMENT_LINE)
    if DASHED_ROWS.search(text):
        reader.draft.notes.append("A dash at the start of a line is read as a minus sign; remove any that is a bullet.")
    for statement in statements(text):
        reader.read(statement)
    return reader.finish()


class _Reader:
    def __init__(self) -> None:
        self.draft = Draft()
        self.names = Names(self.draft)
        self.objective_line = 0
        self.heading: list[Domain] = []  # a line such as "General", which the lines of names below it share
        self.unused_heading: tuple[int, list[str]] | None = None  # its line, and the list of names above it
        self.subjects: list[list[str]] = []  # the lists just bounded, which "and integer" refers to
        # Within one statement:
        self.statement = Statement(1)
        self.typed = False  # the last subject has its type, so the next one starts afresh
        self.waiting: list[str] = []  # names that still lack their bound or type, as in "x, y >= 0"
        self.prefix: list[Domain] = []  # the types before a list, as in "int x, y"

    def read(self, statement: Statement) -> None:
        above = self.subjects[-1] if self.subjects else []
        self.statement, self.subjects, self.prefix, self.typed = statement, [], [], False
        take_labels(statement, self.names)
        if not statement.texts:
            return
        self.names.unify(statement.texts)
        words = [text for text in statement.texts if text not in (",", ";", ":", "and")]
        is_heading = bool(words) and all(self.names.is_type(word) for word in words)
        if self.heading and not any(map(self.names.is_type, words)) and all(map(is_name, words)):
            self.prefix, self.unused_heading = self.heading, None
        else:
            self._close_heading()
        if is_heading:
            self.heading, self.unused_heading = self._domains(words, statement.line), (statement.line, above)
            return
        clauses = list(islice(_clauses(statement), MAX_STATEMENTS + 1))
        check_statements(len(clauses), statement.line)
        for clause in self._joined_ranges(clauses):
            self._clause(*clause)
        self._flush(statement.lines[-1])

    def finish(self) -> Problem:
        self._close_heading()
        if not self.objective_line:
            raise InputError("There is no objective.", "Start with a line such as: max 3x + 2y", line=1)
        self.names.resolve()
        self.draft.notes += self.draft.numerals.point_notes()
        return self.draft.finish()

    def _close_heading(self) -> None:
        """A type alone on its line, with no names below it, belongs to the list above it."""
        if self.unused_heading:
            line, above = self.unused_heading
            if len(above) < min(2, len(self.draft.variables)) and above != [EVERY]:
                raise _whose(line)
            self.draft.notes.append(f"The type in line {line} is taken to apply to the variables just above it.")
            self._declare(above, self.heading, line)
        self.heading, self.unused_heading = [], None

    def _domains(self, tokens: list[str], line: int) -> list[Domain]:
        types = filter(self.names.is_type, dict.fromkeys(tokens))
        return [WORDS.get(token.lower()) or read_set(token, line, self.draft) for token in types]

    def _declare(self, names: list[str], domains: list[Domain], line: int) -> None:
        for domain in domains:
            self.names.declare(Declaration(names, domain, line, self.statement.index))

    def _joined_ranges(self, clauses: list[tuple[list[str], list[int]]]) -> Iterator[tuple[list[str], list[int]]]:
        """Turn the clauses of "0 <= x, y <= 3" into those of "x, 0 <= y <= 3", which bounds the whole list."""
        at = 0
        while at < len(clauses):
            texts, lines = clauses[at]
            end = at
            if len(texts) > 2 and texts[-2] in RELATIONS and _variables(texts) == texts[-1:] and not self.waiting:
                while end + 1 < len(clauses) and _goes_on(clauses[end + 1][0], texts[-2]):
                    end += 1
                    if len(clauses[end][0]) > 1:
                        break
            if end > at:
                yield texts[-1:], lines[-1:]
                yield from clauses[at + 1 : end]
                texts, lines = texts[:-1] + clauses[end][0], lines[:-1] + clauses[end][1]
                self.draft.notes.append(f"The bounds in line {lines[0]} apply to every variable listed between them.")
            yield texts, lines
            at = end + 1

    def _clause(self, texts: list[str], lines: list[int]) -> None:
        line = lines[0]
        self.draft.count_statement(line)
        if texts[0].lower() == "st" and texts[0] not in self.names.used and texts[1:2] != ["+"] and len(texts) > 2:
            texts, lines = texts[1:], lines[1:]
        if (at := self._sense_at(texts)) is not None:
            self._objective(texts, lines, at)
        elif RELATIONS.keys().isdisjoint(texts):
            self._names_and_types(texts, lines)
        else:
            start, end = 0, len(texts)
            while self.names.is_word(texts[start]) and texts[start + 1] not in ("+", "*", "/", "-", *RELATIONS):
                start += 1
            while self.names.is_word(texts[end - 1]) and texts[end - 2] not in ("+", "*", "/", "-", *RELATIONS):
                end -= 1
            if any(map(self.names.is_type, texts[:start])):
                self._flush(line)
                self.prefix = self._domains(texts[:start], line)
            inner = texts[start:end]
            if (
                self.names.is_filler(inner[0])
                and inner[1] in RELATIONS
                and ALL & {w.lower() for w in texts[: start + 1]}
            ):
                inner[0] = EVERY
            tokens, domains = Tokens(inner, lines[start:end], self.draft), self._domains(texts[end:], line)
            is_for_all = bool(domains) and texts[end].lower() in ALL  # "y >= 0 all integer", as if with a comma
            self._comparison(tokens, [] if is_for_all else domains)
            if is_for_all:
                self._names_and_types(texts[end:], lines[end:])

    def _sense_at(self, texts: list[str]) -> int | None:
        """Where min or max stands in "max …", "z = max …" or "… → max"."""
        last = len(texts) - 1 - (texts[-1] == "!")
        for at, before in ((0, None), (2, "="), (last, "->")):
            if at < len(texts) and IS_SENSE(texts[at]) and (before is None or texts[at - 1] == before):
                return None if self.objective_line and texts[at] in self.names.used else at
        return None

    def _objective(self, texts: list[str], lines: list[int], at: int) -> None:
        line = lines[0]
        if self.objective_line:
            cause = f"This is a second objective; line {self.objective_line} has the first."
            raise InputError(cause, "Keep one min or max. Inside a constraint they are not linear.", line=line)
        self.objective_line = line
        self.draft.maximize = texts[at].lower().startswith("max")
        kept = slice(0, at - 1) if at and texts[at - 1] == "->" else slice(None)
        texts, lines = (texts[:at] + texts[at + 1 :])[kept], (lines[:at] + lines[at + 1 :])[kept]
        start = next((at + 1 for at, text in enumerate(texts) if text in (":", "=")), 0)
        start += texts[start - 1 : start + 1] == [":", "="]
        if texts[start - 1 : start] == [":"] and texts[start + 1 : start + 2] == ["="]:
            start += 2
        title = texts[: texts.index("(")] if "(" in texts[:start] and texts[start - 2] == ")" else texts[:start]
        words = [text for text in title if text not in (":", "=")]
        if not (all(map(is_name, words)) or title[1:] == [":"]):
            words, start = [], 0
        label, self.statement.label = "" if self.statement.is_numbered else self.statement.label, ""
        self.draft.objective_name = " ".join(words) or label
        if start == len(texts):
            raise InputError("The objective is empty.", "Write it after min or max, as in: max 3x + 2y", line=line)
        stop = next((at for at in range(start + 1, len(texts) - 1) if _is_st(texts, at)), len(texts))
        tokens = Tokens(texts[start:stop], lines[start:stop], self.draft)
        terms = tokens.expression()
        if tokens.next in RELATIONS:
            mend = "Write the objective as in “max z = 3x + 2y”, and each constraint on a line of its own."
            raise InputError(f"The objective holds the relation {tokens.next}.", mend, line=tokens.line)
        tokens.expect_end()
        self.names.set_objective(terms, line, is_defined="=" in texts[:start])
        if stop < len(texts):
            self._clause(texts[stop + 1 :], lines[stop + 1 :])

    def _names_and_types(self, texts: list[str], lines: list[int]) -> None:
        line = lines[0]
        is_article = [text == "a" and texts[at - 1] in ("is", "be") for at, text in enumerate(texts)]
        names = [
            text for at, text in enumerate(texts) if not (self.names.is_word(text) or is_article[at] or text in "():")
        ]
        domains = self._domains(texts, line)
        if domains and texts[0] == "(":  # as in "(x, y) ∈ ℤ²"
            names = [name for name in names if name != ","]
        if not all(is_name(name) or name.startswith("..") for name in names):
            if not domains and not self.objective_line and is_name(texts[0]) and SIGNS.isdisjoint(texts):
                cause = f"{quote(' '.join(texts))} is neither an objective nor a constraint."
                raise InputError(cause, "Put # before a title. An objective starts with min or max.", line=line)
            if not domains:
                Tokens(texts, lines, self.draft).chain()
                raise InputError("This has no <=, >= or =.", f"{_ONE_A_LINE}. Start a comment with #.", line=line)
            raise InputError("A type applies to a list of names.", "Write it as in: x, y integer", line=line)
        if not names and not self.waiting and ALL & {text.lower() for text in texts}:
            listed = [name for subject in self.subjects for name in subject]
            if not listed or (len(listed) == 1 and listed[0] in self.names.used):  # one variable is not "all"
                names = [EVERY]
            else:  # "x, y >= 0, both integer"
                self.subjects = [listed]
        if not domains:
            self.waiting += names
        elif names and names != [EVERY] and any(map(self.names.is_type, texts[: texts.index(names[0])])):
            if any(map(self.names.is_type, texts[texts.index(names[0]) :])):
                raise _whose(line)
            self._flush(line)
            self.waiting, self.prefix = names, domains
        else:
            if names and names != [EVERY] and any(map(self.names.is_type, texts[: texts.index(names[-1])])):
                raise _whose(line)
            if names and self.prefix:
                self._flush(line)
            names, self.waiting = self.waiting + names, []
            if not names and (not self.subjects or not all(set(s) <= set(self.subjects[-1]) for s in self.subjects)):
                raise _whose(line)
            self._declare(names or self.subjects[-1], self.prefix + domains, line)
            self.subjects, self.prefix = [names or self.subjects[-1]], []
            self.typed = True

    def _flush(self, line: int) -> None:
        if self.waiting and not self.prefix:
            mend = "Add a bound or a type, as in “x, y >= 0” or “x, y integer”. Start a comment with #."
            raise InputError(f"Nothing is said about {quote(' '.join(self.waiting))}.", mend, line=line)
        if self.waiting:
            self._declare(self.waiting, self.prefix, line)
        self.waiting, self.prefix = [], []

    def _comparison(self, tokens: Tokens, domains: list[Domain]) -> None:
        line, texts = tokens.line, tokens.texts[:-2]
        sides, relations = tokens.chain()
        found = comparisons(sides, relations, line)
        has_comma = any("," in text for text in texts if is_number(text))
        if (has_comma and len(found) > 1) or texts[1:] == ["=", "0,1"]:
            mend = "Put a space after a comma that separates, or write decimals with a point. For 0 or 1: x binary"
            raise InputError("A comma here could be a decimal comma or a separator.", mend, line=line)
        if len(found) > 1:
            check_chain(self.statement, sides, line)
            self.draft.notes.append(f"Line {line} is read as a chain, with one constraint for each relation.")
        elif tokens.lines[-1] > line and len(_variables(texts)) > len(set(_variables(texts))):
            self.draft.notes.append(f"Lines {line} to {tokens.lines[-1]} are read as one constraint.")
        terms, lower, upper = found[0]
        is_bound = len(found) == 1 and [
            list(s.values()) for s in sides if isinstance(s, dict) and not is_constant(s)
        ] == [[1]]
        is_list = bool(self.waiting or self.prefix or domains or self.statement.index or EVERY in terms)
        if is_bound and (is_list or not self.statement.label or self.statement.is_numbered):
            names, self.waiting = [*self.waiting, *terms], []
            self._declare(names, [Domain(lower, upper), *self.prefix, *domains], line)
            is_settled = self.typed or self.prefix or domains
            self.subjects = [names] if is_settled else [*self.subjects, names]
            self.prefix, self.typed = [], bool(domains)
        elif is_list:
            if self.waiting:
                raise InputError(f"{listing(self.waiting)} cannot share this constraint.", _ONE_A_LINE, line=line)
            mend = "Write out each constraint, and give types on a line of their own, as in: x, y integer"
            raise InputError("A type or an index range applies to names, not to a constraint.", mend, line=line)
        else:
            for comparison in found:
                self.names.add_row(as_row(self.statement.label, comparison, line), texts)
            self.statement.label, self.subjects = "", []


def _clauses(statement: Statement) -> Iterator[tuple[list[str], list[int]]]:
    """The parts between commas, semicolons and "and", outside brackets."""
    start = depth = 0
    for at, text in enumerate([*statement.texts, ";"]):
        if text in ("(", ")"):
            depth += 1 if text == "(" else -1
        elif text == ";" or (depth <= 0 and text in (",", "and", "And", "AND", "&")):
            if at > start:
                yield statement.texts[start:at], statement.lines[start:at]
            start = at + 1


def _variables(texts: list[str]) -> list[str]:
    return [text for text in texts if is_name(text) and text.lower() not in INFINITY]


def _goes_on(texts: list[str], relation: str) -> bool:
    """Whether a clause continues the list that "0 <= x" began."""
    if len(texts) == 1:
        return texts[0].lower() not in WORDS and (is_name(texts[0]) or texts[0].startswith(".."))
    same_way = RELATIONS.get(texts[1]) == RELATIONS[relation] != "="
    return same_way and is_name(texts[0]) and texts[0].lower() not in INFINITY


def _is_st(texts: list[str], at: int) -> bool:
    """Whether "st" here ends the objective, and is no variable of it."""
    return texts[at].lower() == "st" and is_name(texts[at - 1]) and texts[at + 1] != "+"


def _whose(line: int) -> InputError:
    mend = "Name them, as in “x, y integer”, or write “all integer”."
    return InputError("It is not clear which variables this type is for.", mend, line=line)

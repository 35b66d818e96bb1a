"""The reader of CPLEX LP files."""

from collections.abc import Iterator

from parambb.formats.draft import CONSTANT, Draft
from parambb.formats.encoding import opening_comment
from parambb.formats.expressions import (
    RELATIONS,
    SIGNS,
    Side,
    Tokens,
    as_row,
    comparisons,
    is_constant,
    is_name,
    is_number,
)
from parambb.formats.limits import MAX_COUNT
from parambb.formats.lp.comments import COMMENT_LINE, ExactComments
from parambb.formats.lp.infinity import lift_huge_limits, without_huge
from parambb.formats.lp.lines import find_heading, misplaced, refuse_extensions, section_of, split_comment, tokenize
from parambb.formats.lp.names import check_names
from parambb.formats.wording import quote, short
from parambb.model import INF, ZERO, InputError, Problem

_HEADINGS = ("Bounds", "General", "Generals", "Integer", "Integers", "Binary", "Binaries")


def read_lp(text: str) -> Problem:
    return _Reader().read(text.split("\n"))


class _Reader:
    def __init__(self) -> None:
        self.draft = Draft()
        self.exact = ExactComments()
        self.binaries: set[str] = set()
        self.only_declared: list[str] = []
        self.lone: dict[str, int] = {}  # words that stand as a heading does, alone and not indented → their line

    def read(self, lines: list[str]) -> Problem:
        draft = self.draft
        draft.comment = opening_comment(lines, COMMENT_LINE)
        for section, tokens in self._sections(lines):
            if section == "objective":
                self._objective(tokens)
            while tokens.next:
                if tokens.next in (",", ";") and (section != "rows" or tokens.next == ";"):
                    tokens.take()
                elif section == "rows":
                    self._row(tokens)
                elif section == "bounds":
                    self._bound(tokens)
                else:
                    self._declare(tokens, section)
        for name in self.binaries:
            draft.variables[name].make_binary()
        self.exact.restore(draft)
        draft.check_size()
        check_names(draft, self.only_declared)
        draft.note_each(self.only_declared, "Only declared, and in no row or objective, but kept as a variable: {}.")
        draft.note_negative_uppers()
        return self.exact.restore_names(draft.finish())

    def _sections(self, lines: list[str]) -> Iterator[tuple[str, Tokens]]:
        section, title = "", ""
        texts: list[str] = []
        places: list[int] = []
        for number, line in enumerate(lines, 1):
            if not line:
                continue
            line, comment = split_comment(line)
            if heading := find_heading(line, section, self.draft.variables):
                self.draft.count_statement(number)
                yield section, Tokens(texts, places, self.draft)
                section, title, texts, places = section_of(heading), heading[0].strip().lower(), [], []
                line = line[heading.end() :]
                if section == "objective":
                    self.draft.maximize = title.startswith("max")
            found = tokenize(line, labelled=section == "rows" or (section == "objective" and not texts))
            if comment:
                self.exact.take(comment, found, number, self.draft)
            if len(found) == 1 and not line[0].isspace():
                self.lone.setdefault(found[0], number)
            if found and section in ("", "end", "refused"):
                raise misplaced(section, title, found[0], number)
            refuse_extensions(found, number)
            texts += found
            places += [number] * len(found)
        yield section, Tokens(texts, places, self.draft)
        if section != "end":
            self.draft.notes.append("The file has no End line; check that it is complete.")

    def _objective(self, tokens: Tokens) -> None:
        if tokens.texts[1] == ":" or (tokens.texts[1] == "=" and is_name(tokens.next)):
            self.draft.objective_name = tokens.take()
            tokens.take()
        if tokens.next:
            line = tokens.line
            self.draft.set_objective(tokens.expression(), line)
        if tokens.next == ";":
            tokens.take()
        starts_row = tokens.line > tokens.lines[tokens.at - 1] and not RELATIONS.keys().isdisjoint(tokens.texts)
        if tokens.next in RELATIONS or (tokens.next and (starts_row or tokens.texts[tokens.at + 1] == ":")):
            raise InputError("A row stands in the objective.", "Put a line “Subject To” before it.", line=tokens.line)
        tokens.expect_end()

    def _row(self, tokens: Tokens) -> None:
        name, line = "", tokens.line
        if tokens.texts[tokens.at + 1] == ":":
            name = tokens.take()
            tokens.take()
        is_empty = bool(name) and tokens.next in RELATIONS
        sides: list[Side] = [{CONSTANT: ZERO} if is_empty else tokens.side()]
        if tokens.next not in RELATIONS:
            self._refuse_misspelt_heading(tokens.texts[tokens.at - 1])
        relations = [tokens.relation()]
        if name and is_constant(sides[0]) and not is_empty:  # a range, whose middle may span lines
            sides.append(tokens.side())
            if tokens.next in RELATIONS:
                relations.append(tokens.relation())
        last_line = tokens.line
        if len(sides) == len(relations):
            more_sides, more_relations = self._rest_of_line(tokens).chain()
            sides, relations = sides + more_sides, relations + more_relations
        found = comparisons(sides, relations, line)
        if len(found) > 1 or (not is_constant(sides[-1]) and tokens.next in SIGNS):
            fix = "Put the variables on the left and one number on the right, and start each row on a new line."
            raise InputError("It is not clear where this row ends.", fix, line=last_line)
        if not is_constant(sides[0]) and not isinstance(sides[-1], float):
            right = [term for term in sides[-1] if term != CONSTANT]
            self.draft.note_each(right, "A right-hand side holds {}, read as a variable and moved to the left.")
        row = as_row(name, found[0], line)
        if last_line not in self.exact.exact_lines:
            lift_huge_limits(row, self.draft)
        self.draft.add_row(row)

    def _rest_of_line(self, tokens: Tokens) -> Tokens:
        """Take a right-hand side: it ends with its line, or where the next row's name begins."""
        start, texts = tokens.at, tokens.texts
        while tokens.next in SIGNS:
            tokens.take()
        line = tokens.line
        while texts[tokens.at] not in ("", ";") and tokens.lines[tokens.at] == line and texts[tokens.at + 1] != ":":
            tokens.at += 1
        if start == tokens.at:
            raise InputError("The right-hand side is missing.", "Add a number.", line=tokens.lines[start - 1])
        return Tokens(texts[start : tokens.at], tokens.lines[start : tokens.at], self.draft)

    def _bound(self, tokens: Tokens) -> None:
        line = tokens.line
        self.draft.count_statement(line)
        sides, relations = [self._bound_side(tokens)], []
        if tokens.next.lower() == "free":
            tokens.take()
            sides, relations = [-INF, sides[0], INF], ["<=", "<="]
        else:
            if tokens.next not in RELATIONS:
                self._refuse_misspelt_heading(tokens.texts[tokens.at - 1])
            while not relations or (tokens.next in RELATIONS and len(relations) < 2):
                relations.append(tokens.relation())
                sides.append(self._bound_side(tokens))
        (terms, lower, upper), *others = comparisons(sides, relations, line)
        if others or list(terms.values()) != [1] or (is_name(tokens.next) and self._is_product(tokens)):
            raise InputError("A bound is on one variable alone.", "Move this line up to “Subject To”.", line=line)
        if line not in self.exact.exact_lines:
            lower, upper = (limit and without_huge(limit, self.draft) for limit in (lower, upper))
        self.draft.set_bounds(self._declared(next(iter(terms)), line), lower, upper, line)

    def _is_product(self, tokens: Tokens) -> bool:
        """Whether the name that comes next belongs to the number before it, and starts no bound of its own."""
        after = tokens.texts[tokens.at + 1]
        return tokens.line == tokens.lines[tokens.at - 1] and after not in RELATIONS and after.lower() != "free"

    def _bound_side(self, tokens: Tokens) -> Side:
        """One name or one number, since nothing but the next token tells where a bound ends."""
        start = tokens.at
        tokens.at += tokens.next in SIGNS
        if not (is_name(tokens.next) or is_number(tokens.next) or tokens.next == "∞"):
            raise tokens.unexpected("a number or a variable")
        tokens.take()
        if tokens.next == "/" and is_number(tokens.texts[tokens.at + 1]):
            tokens.at += 2
        if tokens.line == tokens.lines[tokens.at - 1] and tokens.next in (",", "+", "-", "*"):
            fix = "Write one variable and one number, as in x <= 2.5, and put rows under “Subject To”."
            raise InputError(f"A bound cannot hold {quote(tokens.next)} here.", fix, line=tokens.line)
        return Tokens(tokens.texts[start : tokens.at], tokens.lines[start : tokens.at], self.draft).side()

    def _declare(self, tokens: Tokens, section: str) -> None:
        if not is_name(tokens.next):
            cause = f"{quote(tokens.next)} stands in a list of variables."
            raise InputError(cause, "List only names here, with spaces between them.", line=tokens.line)
        name = self._declared(tokens.next, tokens.line)
        tokens.take()
        self.draft.variables[name].integer = True
        if section == "binaries":
            self.binaries.add(name)

    def _declared(self, name: str, line: int) -> str:
        if name not in self.draft.variables:
            if name.lower() == "free":
                raise InputError(f"{quote(name)} is out of place.", "Under Bounds, write as in: x free", line=line)
            if len(self.only_declared) <= MAX_COUNT:
                self._refuse_misspelt_heading(name)
            self.draft.variable(name, line)
            self.only_declared.append(name)
        return name

    def _refuse_misspelt_heading(self, word: str) -> None:
        """After General, "Binery" would be one more integer variable, and the names below it would not be binary."""
        if word in self.lone and word.isalpha():
            from difflib import get_close_matches

            for heading in get_close_matches(short(word).title(), _HEADINGS, 1, 0.8):
                fix = f"Did you mean “{heading}”? If it is a variable, put a space before it."
                raise InputError(f"{quote(word)} looks like a misspelt heading.", fix, line=self.lone[word])

"""The reader of CPLEX LP files."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

from parambb.formats.draft import CONSTANT, Draft, DraftRow
from parambb.formats.encoding import opening_comment
from parambb.formats.expressions import (
    RELATION,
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
from parambb.formats.numerals import DASHES
from parambb.formats.wording import quote, short, unsupported
from parambb.model import INF, ZERO, Extended, InputError, Problem

SENSE = r"(?:max|min)(?:imi[sz]e|imum)?"
HEADING = re.compile(
    rf"""\s*+(?: (?P<objective>{SENSE})
    | (?P<refused>semi(?:s|[-\s]?continuous|-integers?)?|sos[12]?|general\s+constraints|pwl(?:obj)?|user\s+cuts)
    | (?P<rows>subject\s+to|such\s+that|s\.\s?t\.?|st\.?|lazy\s+constraints)
    | (?P<bounds>bounds?) | (?P<integers>gen(?:erals?)?|int(?:egers?)?) | (?P<binaries>bin(?:ary|aries)?) | (?P<end>end)
    )(?![^\s:])\s*+(?P<colon>:)?""",
    re.IGNORECASE | re.VERBOSE,
)
_HEADINGS = ("Bounds", "General", "Generals", "Integer", "Integers", "Binary", "Binaries")
_REFUSED = {
    "se": "Semi-continuous variables",
    "so": "SOS constraints",
    "ge": "General constraints",
    "pw": "Piecewise-linear parts",
    "us": "User cuts",
}
_LETTER = r"[^\s+\-*^<>=≤≥:()\[\],;/·]"
_INSIDE = r"[^()\[\]+<>=]"
_INDEX = rf"[(\[](?:{_INSIDE}|[(\[]{_INSIDE}*+[)\]])*+[)\]]"  # as in x[0] or Route_('A',_'B')
_TOKEN = re.compile(
    rf"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|{RELATION}"
    rf"|(?![.!]){_LETTER}(?:{_LETTER}|[,;/](?={_LETTER})|{_INDEX})*+|\S"
)
_LABEL = re.compile(r"\s*+([^\s:<>=+][^:<>=+]*+):(?!:)")
_HASH_COMMENT = re.compile(r"(?<!\S)#(?!\S)")
_MINUS = str.maketrans(dict.fromkeys(DASHES, "-") | {"·": "*"})
NO_BOUND = 10**20  # CPLEX and HiGHS take a bound of this size as none
NO_LIMIT = 10**30  # what writers put on a row that limits nothing


def read_lp(text: str) -> Problem:
    return _Reader().read(text.split("\n"))


def without_huge(value: Extended, draft: Draft) -> Extended:
    """A bound as solvers' files mean it."""
    if isinstance(value, float) or abs(value) < NO_BOUND:
        return value
    draft.notes.append("A bound of 1e20 or more in size is read as no bound.")
    return INF if value > 0 else -INF


def lift_huge_limits(row: DraftRow, draft: Draft) -> None:
    if NO_LIMIT in (-row.lower, row.upper) and row.lower != row.upper:
        draft.notes.append("A right-hand side of 1e30 in size is read as no limit.")
        row.lower = -INF if row.lower == -NO_LIMIT else row.lower
        row.upper = INF if row.upper == NO_LIMIT else row.upper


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
        self.exact.restore_rows(draft)
        draft.check_size()
        self._check_names()
        self._check_scripts()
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
            line, _, comment = line.partition("\\")
            if "#" in line:
                line = _HASH_COMMENT.split(line, 1)[0]
            if heading := self._heading(line, section):
                self.draft.count_statement(number)
                yield section, Tokens(texts, places, self.draft)
                section, title, texts, places = _kind(heading), heading[0].strip().lower(), [], []
                line = line[heading.end() :]
                if section == "objective":
                    self.draft.maximize = title.startswith("max")
            found = _tokenize(line, labelled=section == "rows" or (section == "objective" and not texts))
            if comment:
                self.exact.take(comment, found, number, self.draft)
            if len(found) == 1 and not line[0].isspace():
                self.lone.setdefault(found[0], number)
            if found and section in ("", "end", "refused"):
                raise _misplaced(section, title, found[0], number)
            _refuse_extensions(found, number)
            texts += found
            places += [number] * len(found)
        yield section, Tokens(texts, places, self.draft)
        if section != "end":
            self.draft.notes.append("The file has no End line; check that it is complete.")

    def _heading(self, line: str, section: str) -> re.Match[str] | None:
        """The keyword that opens a section here. Rows and variables may bear the same names."""
        found = HEADING.match(line)
        if not found or section == "end":
            return None
        kind, rest = _kind(found), line[found.end() :].strip()
        if not section or kind == "objective":
            return found if not section and kind == "objective" else None
        if kind == "rows" and section == "objective":
            return found
        if found["colon"]:
            return None if kind == "end" or (rest and section in ("rows", "objective")) else found
        if line[0].isspace() and found[kind] in self.draft.variables and (rest or kind != "end"):
            return None
        is_variable = rest.lower() == "free" or rest[:1] in RELATIONS or (rest[:1] in SIGNS and kind != "bounds")
        return None if is_variable else found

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
            mend = "Put the variables on the left and one number on the right, and start each row on a new line."
            raise InputError("It is not clear where this row ends.", mend, line=last_line)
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
            mend = "Write one variable and one number, as in x <= 2.5, and put rows under “Subject To”."
            raise InputError(f"A bound cannot hold {quote(tokens.next)} here.", mend, line=tokens.line)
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
                mend = f"Did you mean “{heading}”? If it is a variable, put a space before it."
                raise InputError(f"{quote(word)} looks like a misspelt heading.", mend, line=self.lone[word])

    def _check_names(self) -> None:
        """Refuse what CPLEX's rules allow, but the author cannot have meant: x1,x2 or x/2 as a name, 2e1 as 20."""
        variables = self.draft.variables
        for name, variable in variables.items():
            stem, _, divisor = name.partition("/")
            if ("," in name and all(part in variables for part in name.split(","))) or is_number(divisor):
                if is_number(divisor) and stem not in variables:
                    self.draft.notes.append(f"{quote(name)} is one name: an LP file has no division.")
                    continue
                mend = "Put spaces between names, and a coefficient such as 0.5 before its variable."
                raise InputError(f"In an LP file {quote(name)} would be one name.", mend, line=variable.line)
        for text, (_, line, _) in self.draft.numerals.seen.items():
            if (name := text.lstrip("0123456789.")) in variables:
                mend = f"Put a space before {name}, or write the number in another way."
                raise InputError(f"{quote(text)} could be a number, or a multiple of {quote(name)}.", mend, line=line)

    def _check_scripts(self) -> None:
        """Sub- and superscripts are letters like any other here, so x² would be a variable, and x₁ another than x1."""
        variables = self.draft.variables
        for name, variable in variables.items():
            if (stem := name.rstrip("²³")) != name:
                if stem in variables:
                    raise unsupported("Powers of variables", variable.line)
                self.draft.notes.append(f"{quote(name)} is one name: an LP file has no powers.")
            elif (plain := unicodedata.normalize("NFKC", name)) != name and plain in variables:
                self.draft.notes.append(f"In an LP file {quote(name)} and {quote(plain)} are two variables.")


def _kind(heading: re.Match[str]) -> str:
    return next(kind for kind, word in heading.groupdict().items() if word)


def _tokenize(line: str, labelled: bool) -> list[str]:
    label = _LABEL.match(line) if labelled and ":" in line else None
    tokens: list[str] = _TOKEN.findall(line[label.end() if label else 0 :].translate(_MINUS))
    return [label[1].strip(), ":", *tokens] if label else tokens


def _refuse_extensions(tokens: list[str], line: int) -> None:
    if "->" in tokens:
        raise unsupported("Indicator constraints", line)
    if "^" in tokens or "[" in tokens:
        raise unsupported("Quadratic terms", line)
    if tokens.count(":") > 1 and any(pair == (":", ":") for pair in pairwise(tokens)):
        raise unsupported("SOS constraints", line)


def _misplaced(section: str, title: str, token: str, line: int) -> InputError:
    if section == "refused":
        return unsupported(_REFUSED[title[:2]], line)
    if section == "end":
        return InputError(f"{quote(token)} comes after End.", "Move it above End, or remove it.", line=line)
    cause = f"An LP file starts with Minimize or Maximize, but this line starts with {quote(token)}."
    return InputError(cause, "Add the keyword, or put \\ before a comment.", line=line)

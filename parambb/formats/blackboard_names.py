"""The names of blackboard text: which variables a declaration means, what holds unless stated, and likely slips."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import combinations

from parambb.formats.domains import FREE, WORDS, Domain, is_set
from parambb.formats.draft import Draft, DraftRow, Linear
from parambb.formats.expressions import RELATIONS, is_number
from parambb.formats.limits import MAX_COUNT, too_many
from parambb.formats.wording import UNTYPED, listing, quote, short, suggestion
from parambb.model import INF, ZERO, Extended, InputError, is_finite

EVERY = "_all variables"  # stands for "all" in a list; no typed name has a space
ALL = frozenset({"all", "both", "each", "every"})
_FILLERS = frozenset(
    {"are", "is", "be", "must", "an", "the", "where", "with", "in", "sign", "valued", "number", "numbers", "values"}
    | {"var", "vars", "variable", "variables", "decision", *ALL}
)
_NUMBERED = re.compile(r"([^\W\d_]++)_?([0-9]{1,9})")
_INDEXED = re.compile(r"([^\W\d_]{1,40}?)_?[ijk]{1,2}")
_INDEX_RUN = re.compile(r"([0-9]{1,9}),(?:[0-9]+,)*\.\.\.,([0-9]{1,9}|[nm])")
_UNIT = re.compile(r"[^\W\d_]{2,}|[kKMhmg]")
_AS_LATIN = str.maketrans("аеорсухіАВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "aeopcyxiABEKMHOPCTXABEZHIKMNOPTYXo")  # Cyrillic, Greek


@dataclass(frozen=True)
class Declaration:
    names: list[str]  # as typed: with EVERY, dots, or an index letter as in x_i
    domain: Domain
    line: int
    index: tuple[str, str] | None


class Names:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.used: set[str] = set()  # in the objective or a row
        self.declarations: list[Declaration] = []
        self.objective: Linear = {}
        self.defined = ""  # the z of "max z = …"
        self.spellings: dict[str, str] = {}  # x1 → the first of x1 and x_1 that was typed
        self.respelt: dict[str, str] = {}
        self.unit_like: Counter[str] = Counter()  # how often a name ends a row as in "<= 40 hours"

    def is_type(self, token: str) -> bool:
        return (token.lower() in WORDS and token not in self.used) or is_set(token)

    def is_filler(self, token: str) -> bool:
        return token.lower() in _FILLERS and token not in self.used

    def is_word(self, token: str) -> bool:
        return self.is_type(token) or self.is_filler(token)

    def unify(self, texts: list[str]) -> None:
        """Give x1 and x_1 one spelling."""
        for text in dict.fromkeys(texts):
            if text[-1].isdigit() and (found := _NUMBERED.fullmatch(text)):
                first = self.spellings.setdefault(found[1] + found[2], text)
                if first != text and text not in self.respelt:
                    self.respelt[text] = first
                    self.draft.notes.append(f"{quote(text)} and {quote(first)} are read as the same variable.")
        if self.respelt:
            texts[:] = [self.respelt.get(text, text) for text in texts]

    def set_objective(self, terms: Linear, line: int, is_defined: bool) -> None:
        self.draft.set_objective(terms, line)
        self.objective = terms
        self.used.update(filter(None, terms))
        self.defined = self.draft.objective_name if is_defined else ""

    def add_row(self, row: DraftRow, texts: list[str]) -> None:
        self.draft.add_row(row)
        self.used.update(row.terms)
        if texts[-3] in RELATIONS and is_number(texts[-2]) and _UNIT.fullmatch(texts[-1]):
            self.unit_like[texts[-1]] += 1

    def declare(self, declaration: Declaration) -> None:
        self.declarations.append(declaration)
        for name in declaration.names:
            self.draft.variable(name, declaration.line)  # this keeps its place in the order of appearance

    def resolve(self) -> None:
        """Apply the declarations, now that all variables are known."""
        draft = self.draft
        kept = self.used | self._only_bounded()
        draft.variables = {name: variable for name, variable in draft.variables.items() if name in kept}
        draft.check_size()
        stated: dict[str, dict[Domain, int]] = {name: {} for name in draft.variables}  # domains, each with its line
        work = 0
        for declaration in self.declarations:
            names = self._expand(declaration)
            work += len(names)
            if work > MAX_COUNT**2:
                raise too_many(work, "bounds and types or more", line=declaration.line)
            for name in names:
                stated[name].setdefault(declaration.domain, declaration.line)
        self._refuse_slips({name for name in stated if stated[name]})
        for name, domains in stated.items():
            self._apply(name, domains)
        self._replace_signs()
        unused = [name for name in draft.variables if name not in self.used]
        draft.note_each(unused, "In no constraint or objective, but kept as a variable: {}.")
        stray = [name for name in stated if not stated[name] and name not in self.objective]
        draft.note_each(stray, "Only in constraints, and read as a variable: {}. If a number was meant, write it.")
        signless = [name for name, variable in draft.variables.items() if variable.lower is None]
        draft.note_each(signless, "No sign is stated for {}, so ≥ 0 is assumed; “free” lifts that.")
        untyped = [name for name in stated if all(domain.integer is None for domain in stated[name])]
        draft.note_each(untyped, UNTYPED)

    def _only_bounded(self) -> set[str]:
        """Names outside the objective and the rows that are still meant: bounded, and on more than one line."""
        lines: dict[str, set[int]] = {}
        bounded = set()
        for declaration in self.declarations:
            domain = declaration.domain
            for name in declaration.names:
                lines.setdefault(name, set()).add(declaration.line)
            if not self.used or (
                domain.integer is None and (domain.upper is not None or domain.lower not in (0, -INF))
            ):
                bounded.update(declaration.names)
        stems = {found[1] for name in self.used if (found := _NUMBERED.fullmatch(name))}
        folded = {name.lower() for name in self.used}
        return {
            name
            for name in bounded - {EVERY}
            if (len(lines[name]) > 1 or not self.used) and name[0] != "." and name.lower() not in folded
            if name not in stems and not ((found := _INDEXED.fullmatch(name)) and found[1] in stems)
        }

    def _family(self, stem: str) -> dict[str, int]:
        """The variables x1, x2, … with their numbers."""
        matches = (_NUMBERED.fullmatch(name) for name in self.draft.variables if name.startswith(stem))
        return {found[0]: int(found[2]) for found in matches if found and found[1] == stem}

    def _expand(self, declaration: Declaration) -> list[str]:
        variables, typed, line = self.draft.variables, declaration.names, declaration.line
        names: dict[str, None] = {}
        for at, name in enumerate(typed):
            if name in variables:
                names[name] = None
                continue
            self.draft.count_statement(line)
            if name == EVERY:
                return list(variables)
            if name[0] == ".":
                meant = self._between(typed[at - 1] if at else "", "".join(typed[at + 1 : at + 2]), line)
            elif at and typed[at - 1][0] == "." and name.endswith("n"):
                continue
            else:
                meant = self._indexed(name, declaration)
            self.draft.note_each(meant, f"In line {line}, {quote(name)} stands for {{}}.")
            names |= dict.fromkeys(meant)
        return list(names)

    def _between(self, first: str, last: str, line: int) -> list[str]:
        """What the dots in "x1, …, x5" or "x1, …, xn" leave out."""
        start, end = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(last)
        if start and ((end and end[1] == start[1]) or last in (f"{start[1]}n", f"{start[1]}_n")):
            low, high = sorted([int(start[2]), int(end[2]) if end else INF])
            return [name for name, number in self._family(start[1]).items() if low < number < high]
        raise InputError("It is not clear which names the dots stand for.", "Write as in: x1, ..., x5", line=line)

    def _indexed(self, name: str, declaration: Declaration) -> list[str]:
        """The variables that x_i stands for. Plain x does the same in x ≥ 0, which changes nothing."""
        found = _INDEXED.fullmatch(name)
        family = self._family(found[1]) if found else {}
        if not family and declaration.domain == Domain(ZERO):
            family = self._family(name)
        values = re.sub(r",?\.\.+,?", ",...,", declaration.index[1].replace(" ", "")) if declaration.index else ""
        if run := _INDEX_RUN.fullmatch(values):
            high = int(run[2]) if run[2].isdigit() else INF
            family = {member: number for member, number in family.items() if int(run[1]) <= number <= high}
        elif values := values.strip(".,"):
            if not set(values.split(",")) <= {str(number) for number in family.values()}:
                mend = "List the variables by name, or write as in: i = 1, ..., 3"
                raise InputError(f"The index range does not fit {quote(name)}.", mend, line=declaration.line)
            family = {member: number for member, number in family.items() if str(number) in values.split(",")}
        if family:
            return list(family)
        self._refuse_product(name, declaration.line)
        self._refuse_objective(name, declaration.line)
        if name.lower() in ("positive", "negative"):
            mend = "State the bound instead, as in “x >= 0” or “x >= 1”."
            raise InputError(f"{quote(name)} may or may not include 0.", mend, line=declaration.line)
        mend = f"{suggestion(name, self.draft.variables)}Correct the name, or use it in the objective or a constraint."
        if members := self._family(name):
            mend = f"To speak of {listing(members)}, list them or write {short(name)}_i."
        raise InputError(f"{quote(name)} occurs nowhere else, so it is probably a slip.", mend, line=declaration.line)

    def _refuse_product(self, name: str, line: int) -> None:
        variables = self.draft.variables
        for first in variables:
            if name.startswith(first) and (second := name[len(first) :]) in variables:
                cause = f"{quote(name)} looks like {quote(first)} times {quote(second)}, which is not linear."
                mend = f"Add the missing + or -. If it is one variable, add the line: {short(name)} >= 0"
                raise InputError(cause, mend, line=line)

    def _refuse_objective(self, name: str, line: int) -> None:
        if name == self.defined and name not in self.objective:
            mend = "Write the objective's terms in its place, or give the objective another name."
            raise InputError(f"{quote(name)} names the objective, but is used as a variable.", mend, line=line)

    def _refuse_slips(self, declared: set[str]) -> None:
        variables, rows = self.draft.variables, self.draft.rows
        for name, variable in variables.items():
            line = variable.line
            self._refuse_objective(name, line)
            if name in declared:
                continue
            self._refuse_product(name, line)
            mend = f"If it is a variable, add the line: {short(name)} >= 0"
            if name not in self.objective and self.unit_like[name] == sum(name in row.terms for row in rows):
                raise InputError(f"{quote(name)} looks like a unit.", f"Leave units out. {mend}", line=line)
            if name[-2:] in ("_i", "_j", "_k") and self._family(name[:-2]):
                raise InputError(f"{quote(name)} looks like an index.", f"Write out each term. {mend}", line=line)
        self._refuse_twins(declared)
        self._refuse_exponents()

    def _refuse_twins(self, declared: set[str]) -> None:
        """x and X, or a Latin and a Cyrillic x, are two variables only if the text shows that two are meant."""
        variables = self.draft.variables
        sums = [self.objective, *(row.terms for row in self.draft.rows)]
        latin = {name: name.translate(_AS_LATIN) for name in variables}
        for first, second in combinations(variables, 2):
            if len(first) == len(second) and first.lower() == second.lower():
                how = "differ only in case"
            elif latin[first] == latin[second]:
                how = "look alike but are in different alphabets"
            else:
                continue
            pair = f"{quote(first)} and {quote(second)} {how}"
            if not any(first in terms and second in terms for terms in sums) and not {first, second} <= declared:
                mend = f"Spell them alike. If they are two, add the line: {short(first)}, {short(second)} >= 0"
                raise InputError(f"{pair}, which is probably a slip.", mend, line=variables[second].line)
            self.draft.notes.append(f"{pair}, and are read as two variables.")

    def _refuse_exponents(self) -> None:
        """2e1 is twenty and 2e-3 is 0.002, unless there is a variable e1 or e."""
        example = ""
        for text, (_, line, _) in self.draft.numerals.seen.items():
            tail = text.lstrip("0123456789.,")
            name = tail[:1] if tail[1:2] in ("+", "-") else tail
            example = example or (tail and text)
            if name in self.draft.variables:
                mend = f"Put a space before {short(name)}, or write the number without an exponent."
                raise InputError(f"{quote(text)} could be a number, or a multiple of {quote(name)}.", mend, line=line)
        if example:
            self.draft.notes.append(f"{quote(example)} is read as one number with an exponent.")

    def _apply(self, name: str, domains: dict[Domain, int]) -> None:
        variable = self.draft.variables[name]
        line = max(domains.values(), default=variable.line)
        kinds = {domain.integer for domain in domains}
        if {True, False} <= kinds:
            raise InputError(f"{quote(name)} is said to be both integer and continuous.", "Keep one.", line=line)
        if FREE in domains and Domain(ZERO) in domains:
            raise InputError(f"{quote(name)} is said to be both free and ≥ 0.", "Keep one.", line=line)
        variable.integer = True in kinds
        variable.line = line
        for domain in domains:
            variable.narrow(domain.lower, domain.upper)
        if variable.lower == 0 and any(d.lower is not None and -INF < d.lower < 0 for d in domains):
            self.draft.notes.append(f"{quote(name)} has a negative lower bound and is also ≥ 0; both hold.")

    def _replace_signs(self) -> None:
        """A one-variable line that contradicts ≥ 0 takes its place, unless the sign was stated too."""
        variables = self.draft.variables
        limits: list[tuple[str, Extended, Extended]] = [
            (name, -INF, v.upper) for name, v in variables.items() if v.upper is not None
        ]
        for row in self.draft.rows:
            if len(row.terms) == 1 and any(row.terms.values()):
                ((name, factor),) = row.terms.items()
                ends = [e / factor if is_finite(e) else e if factor > 0 else -e for e in (row.lower, row.upper)]
                limits.append((name, *(ends if factor > 0 else ends[::-1])))  # type: ignore[arg-type]
        contradicted = {name for name, lower, upper in limits if -INF < lower < 0 or (upper <= 0 and lower != 0)}
        for name in contradicted:
            variables[name].lower = -INF if variables[name].lower is None else variables[name].lower
        negative = [name for name, v in variables.items() if v.lower is not None and v.lower < 0]
        replaced = [name for name in negative if name in contradicted or variables[name].lower != -INF]
        self.draft.note_each(replaced, "The bounds given for {} replace the usual ≥ 0.")

"""The variables of a text: which ones a declaration means, and what holds for them unless stated."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from parambb.formats.domains import FREE, Domain, Product
from parambb.formats.draft import DraftRow, Linear
from parambb.formats.limits import MAX_COUNT, too_many
from parambb.formats.text.context import Context
from parambb.formats.text.indices import NUMBERED, Families, stem_and_letters
from parambb.formats.text.stream import EVERY
from parambb.formats.text.typos import Typos
from parambb.formats.wording import UNTYPED, listing, quote
from parambb.model import INF, ZERO, Extended, InputError, is_finite


@dataclass
class _Declaration:
    names: list[str]  # as typed: with EVERY, dots, a stem, or an index letter as in x_i
    domain: Domain | Product
    line: int
    letters: set[str]  # the index letters of its names
    ranges: dict[str, str] = field(default_factory=dict)  # the values of those letters


class Names:
    def __init__(self, context: Context) -> None:
        self.context, self.draft = context, context.draft
        self.used: set[str] = set()  # in the objective or a row
        self.typos = Typos(context)
        self.declarations: list[_Declaration] = []
        self.spellings: dict[str, str] = {}  # x1 → the first of x1 and x_1 that was typed
        self.respelt: dict[str, str] = {}
        # Within one statement:
        self.open_letters: dict[str, list[_Declaration]] = {}  # the declarations that wait for a letter's range
        self.early_ranges: dict[str, tuple[str, int]] = {}  # ranges that came first, each with its line
        self.met_letters: set[str] = set()

    def start_statement(self, texts: list[str]) -> None:
        """Give x1 and x_1 one spelling."""
        self.open_letters, self.early_ranges, self.met_letters = {}, {}, set()
        for text in dict.fromkeys(texts) if self.context.dialect.is_handwritten else ():
            if text[-1].isdigit() and (found := NUMBERED.fullmatch(text)):
                first = self.spellings.setdefault(found[1] + found[2], text)
                if first != text and text not in self.respelt:
                    self.respelt[text] = first
                    self.draft.notes.append(f"{quote(text)} and {quote(first)} are read as the same variable.")
        if self.respelt:
            texts[:] = [self.respelt.get(text, text) for text in texts]

    def end_statement(self) -> None:
        for letter, (_, line) in self.early_ranges.items():
            if letter not in self.met_letters:
                fix = "Write out each constraint. A range goes with a bound or a type, as in: x_i >= 0, i = 1, ..., 3"
                raise InputError(f"The index {letter} belongs to no bound or type here.", fix, line=line)

    def set_range(self, token: str, line: int) -> None:
        letter, values = token[1], token[3:]
        if waiting := self.open_letters.pop(letter, None):
            for declaration in waiting:
                declaration.ranges[letter] = values
        else:
            self.early_ranges[letter] = values, line
            self.met_letters.discard(letter)

    def set_objective(self, terms: Linear, line: int, is_defined: bool) -> None:
        self.draft.set_objective(terms, line)
        self.typos.objective, self.typos.defined = terms, self.draft.objective_name if is_defined else ""
        self._use(terms)

    def add_row(self, row: DraftRow, texts: list[str]) -> None:
        self.draft.add_row(row)
        self.typos.count_unit(texts)
        self._use(row.terms)

    def declare(self, names: list[str], domains: list[Domain | Product], line: int) -> None:
        letters = {letter for name in names for letter in (stem_and_letters(name) or ("", ""))[1]}
        self.met_letters |= letters
        for domain in domains:
            declaration = _Declaration(names, domain, line, letters)
            self.declarations.append(declaration)
            for letter in letters:
                if letter in self.early_ranges:
                    declaration.ranges[letter] = self.early_ranges[letter][0]
                else:
                    self.open_letters.setdefault(letter, []).append(declaration)
        for name in names:
            self.draft.variable(name, line)  # this keeps its place in the order of appearance

    def resolve(self) -> None:
        """Apply the declarations, now that all variables are known."""
        draft, dialect = self.draft, self.context.dialect
        kept = self.used | self.context.declared | self._only_bounded()
        draft.variables = {name: variable for name, variable in draft.variables.items() if name in kept}
        draft.check_size()
        stated = self._stated()
        if dialect.is_handwritten:
            self.typos.refuse({name for name in stated if stated[name]})
        self.typos.refuse_exponents()
        for name, domains in stated.items():
            self._apply(name, domains)
        self._replace_signs()
        unused = [name for name in draft.variables if name not in self.used]
        draft.note_each(unused, "In no constraint or objective, but kept as a variable: {}.")
        stray = [name for name in stated if not stated[name] and name not in self.typos.objective]
        draft.note_each(stray, "Only in constraints, and read as a variable: {}. If a number was meant, write it.")
        signless = [name for name, variable in draft.variables.items() if variable.lower is None]
        draft.note_each(signless, f"No sign is stated for {{}}, so ≥ 0 is assumed; {dialect.free} lifts that.")
        untyped = [name for name in stated if all(domain.integer is None for domain in stated[name])]
        draft.note_each(untyped, UNTYPED)

    def _use(self, terms: Linear) -> None:
        self.used.update(filter(None, terms))
        self.context.taken.update(filter(None, terms))

    def _only_bounded(self) -> set[str]:
        """Names outside the objective and the rows that are still meant: bounded, and on more than one line."""
        lines: dict[str, set[int]] = {}
        bounded = set()
        for declaration in self.declarations:
            for name in declaration.names:
                lines.setdefault(name, set()).add(declaration.line)
            if not self.used or _is_bound(declaration.domain):
                bounded.update(declaration.names)
        stems = {found[1] for name in self.used if (found := NUMBERED.fullmatch(name))}
        folded = {name.lower() for name in self.used}
        return {
            name
            for name in bounded - {EVERY}
            if (len(lines[name]) > 1 or not self.used) and name[0] != "." and name.lower() not in folded
            if name not in stems and (stem_and_letters(name) or ("",))[0] not in stems
        }

    def _stated(self) -> dict[str, dict[Domain, int]]:
        """For each variable, its domains, each with its line."""
        stated: dict[str, dict[Domain, int]] = {name: {} for name in self.draft.variables}
        families = Families(self.draft.variables)
        work = 0
        for declaration in self.declarations:
            for name, domain in self._assigned(declaration, self._expand(declaration, families)):
                work += 1
                if work > MAX_COUNT**2:
                    raise too_many(work, "bounds and types or more", line=declaration.line)
                stated[name].setdefault(domain, declaration.line)
        return stated

    def _expand(self, declaration: _Declaration, families: Families) -> list[list[str]]:
        """For each name as typed, the variables that it stands for."""
        variables, typed, line = self.draft.variables, declaration.names, declaration.line
        groups = []
        for at, name in enumerate(typed):
            if name in variables or name == EVERY:
                groups.append([name] if name in variables else list(variables))
                continue
            self.draft.count_statement(line)
            if name[0] == ".":
                meant = families.between(typed[at - 1] if at else "", "".join(typed[at + 1 : at + 2]), line)
            elif at and typed[at - 1][0] == "." and name.endswith("n"):
                meant = []
            elif not (meant := families.meant_by(name, declaration.ranges, line)):
                raise self.typos.unknown(name, line)
            ranges = "".join(f" with {letter} in {values}" for letter, values in declaration.ranges.items() if values)
            if meant:
                self.draft.notes.append(f"In line {line}, {quote(name)}{ranges} stands for {listing(meant)}.")
            groups.append(meant)
        return groups

    def _assigned(self, declaration: _Declaration, groups: list[list[str]]) -> Iterator[tuple[str, Domain]]:
        """Each variable with its domain. Of a product such as ℤ² × ℝ, each has its own factor."""
        product, line = declaration.domain, declaration.line
        names = (name for group in groups for name in group)
        if isinstance(product, Domain):
            return ((name, product) for name in names)
        domains, sizes = zip(*product.factors, strict=True)
        count = sum(map(len, groups))
        if len(domains) == 1:
            if sizes[0] is not None and sizes[0] != count and any(len(group) != sizes[0] for group in groups):
                self.draft.notes.append(f"In line {line}, {quote(product.text)} is applied to {count} variables.")
            return ((name, domains[0]) for name in names)
        if None not in sizes and sum(sizes) == count:
            return zip(names, (domain for domain, size in product.factors for _ in range(size or 0)), strict=True)
        if len(groups) == len(domains) and all(size in (None, len(g)) for size, g in zip(sizes, groups, strict=True)):
            return ((name, domain) for group, domain in zip(groups, domains, strict=True) for name in group)
        fix = "Give each type a line of its own, as in: x1, x2 integer"
        raise InputError(f"It is not clear which variables each part of {quote(product.text)} is for.", fix, line=line)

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
        """A one-variable line that contradicts ≥ 0 takes its place, if the dialect has it so and no sign is stated."""
        variables, dialect = self.draft.variables, self.context.dialect
        lifted: set[str] = set()
        kept: set[str] = set()
        for name, lower, upper, is_unnamed_row in self._single_limits():
            if -INF < lower < 0 or (upper <= 0 and lower != 0):
                is_bound = dialect.lifting_rows == "unnamed" and is_unnamed_row and -INF < lower < 0
                (lifted if dialect.lifting_rows == "all" or is_bound else kept).add(name)
        for name in lifted:
            variables[name].lower = -INF if variables[name].lower is None else variables[name].lower
        negative = [name for name, v in variables.items() if v.lower is not None and v.lower < 0]
        replaced = [name for name in negative if name in lifted or variables[name].lower != -INF]
        self.draft.note_each(
            [n for n in replaced if n not in self.context.declared], "The bounds given for {} replace the usual ≥ 0."
        )
        signed = [name for name, variable in variables.items() if name in kept and variable.lower is None]
        self.draft.note_each(signed, f"In {dialect.notation.name}, the constraint on {{}} alone leaves ≥ 0 in place.")

    def _single_limits(self) -> Iterator[tuple[str, Extended, Extended, bool]]:
        """The limits of each upper bound and each row on one variable, and whether that is a row without a name."""
        for name, variable in self.draft.variables.items():
            if variable.upper is not None:
                yield name, -INF, variable.upper, False
        for row in self.draft.rows:
            if len(row.terms) == 1 and any(row.terms.values()):
                ((name, factor),) = row.terms.items()
                ends = [e / factor if is_finite(e) else e if factor > 0 else -e for e in (row.lower, row.upper)]
                lower, upper = ends if factor > 0 else ends[::-1]
                yield name, lower, upper, not row.name


def _is_bound(domain: Domain | Product) -> bool:
    """Whether a domain is more than a type or a sign."""
    if isinstance(domain, Product) or domain.integer is not None:
        return False
    return domain.upper not in (None, INF) or domain.lower not in (0, -INF)

"""Names that the author can hardly have meant as variables."""

import re
from collections import Counter
from difflib import get_close_matches

from parambb.formats.draft import Linear
from parambb.formats.expressions import RELATIONS, is_number
from parambb.formats.lookalikes import lookalikes
from parambb.formats.text.context import Context
from parambb.formats.text.indices import Families
from parambb.formats.wording import quote, short, suggestion
from parambb.model import InputError

_UNIT = re.compile(r"[^\W\d_]{2,}|[kKMhmg]")


class Typos:
    def __init__(self, context: Context) -> None:
        self.context, self.draft = context, context.draft
        self.objective: Linear = {}
        self.defined = ""  # the z of "max z = …"
        self.unit_like: Counter[str] = Counter()  # how often a name ends a row as in "<= 40 hours"

    def count_unit(self, texts: list[str]) -> None:
        if len(texts) > 2 and texts[-3] in RELATIONS and is_number(texts[-2]) and _UNIT.fullmatch(texts[-1]):
            self.unit_like[texts[-1]] += 1

    def unknown(self, name: str, line: int) -> InputError:
        """The error for a name that is declared, but occurs nowhere else."""
        self._refuse_product(name, line)
        self._refuse_objective(name, line)
        if self.context.kind(name) == "vague":
            fix = "State the bound instead, as in “x >= 0” or “x >= 1”."
            return InputError(f"{quote(name)} may or may not include 0.", fix, line=line)
        if name.isalpha() and len(name) > 1 and not get_close_matches(short(name.lower()), self._folded(), 1, 0.55):
            fix = "Correct it. Name the variables with their type and no other words, as in: x, y integer"
            return InputError(f"{quote(name)} occurs nowhere else, and is no word that parambb knows.", fix, line=line)
        fix = f"{suggestion(name, self.draft.variables)}Correct the name, or use it in the objective or a constraint."
        return InputError(f"{quote(name)} occurs nowhere else, so it is probably a typo.", fix, line=line)

    def refuse(self, declared: set[str]) -> None:
        variables, rows = self.draft.variables, self.draft.rows
        families = Families(variables)
        for name, variable in variables.items():
            line = variable.line
            self._refuse_objective(name, line)
            if name in declared:
                continue
            self._refuse_product(name, line)
            fix = f"If it is a variable, add the line: {self._sign(name)}"
            if name not in self.objective and self.unit_like[name] == sum(name in row.terms for row in rows):
                cause = f"{quote(name)} looks like a unit or a misspelt word."
                raise InputError(cause, f"Correct it, or leave a unit out. {fix}", line=line)
            family = families.of(name[:-2]) if name[-2:] in ("_i", "_j", "_k") else {}
            if any(subscripts[0].isdigit() for subscripts in family.values()):
                raise InputError(f"{quote(name)} looks like an index.", f"Write out each term. {fix}", line=line)
        self._refuse_lookalikes(declared)

    def refuse_exponents(self) -> None:
        """2e1 is twenty and 2e-3 is 0.002, unless there is a variable e1 or e."""
        example = ""
        for text, (_, line, _) in self.draft.numerals.seen.items():
            tail = text.lstrip("0123456789.,")
            name = tail[:1] if tail[1:2] in ("+", "-") else tail
            example = example or (tail and text)
            if name in self.draft.variables and name not in self.context.declared:
                fix = f"Put a space before {short(name)}, or write the number without an exponent."
                raise InputError(f"{quote(text)} could be a number, or a multiple of {quote(name)}.", fix, line=line)
        if example and self.context.dialect.lifting_rows == "all":
            self.draft.notes.append(f"{quote(example)} is read as one number with an exponent.")

    def _folded(self) -> list[str]:
        return [short(name.lower()) for name in self.draft.variables]

    def _sign(self, *names: str) -> str:
        return f"{', '.join(map(short, names))} >= 0{self.context.dialect.end}"

    def _refuse_product(self, name: str, line: int) -> None:
        variables = self.draft.variables
        for first in variables:
            if name.startswith(first) and (second := name[len(first) :]) in variables:
                cause = f"{quote(name)} looks like {quote(first)} times {quote(second)}, which is not linear."
                fix = f"Add the missing + or -. If it is one variable, add the line: {self._sign(name)}"
                raise InputError(cause, fix, line=line)

    def _refuse_objective(self, name: str, line: int) -> None:
        if name == self.defined and name not in self.objective:
            fix = "Write the objective's terms in its place, or give the objective another name."
            raise InputError(f"{quote(name)} names the objective, but is used as a variable.", fix, line=line)

    def _refuse_lookalikes(self, declared: set[str]) -> None:
        """x and X, or a Latin and a Cyrillic x, are two variables only if the text shows that two are meant."""
        variables = self.draft.variables
        sums = [self.objective, *(row.terms for row in self.draft.rows)]
        for first, second, how in lookalikes(variables):
            pair = f"{quote(first)} and {quote(second)} {how}"
            if not any(first in terms and second in terms for terms in sums) and not {first, second} <= declared:
                fix = f"Spell them alike. If they are two, add the line: {self._sign(first, second)}"
                raise InputError(f"{pair}, which is probably a typo.", fix, line=variables[second].line)
            self.draft.notes.append(f"{pair}, and are read as two variables.")

"""Names that CPLEX's rules allow, but that the author of an LP file can hardly have meant."""

import unicodedata

from parambb.formats.draft import Draft
from parambb.formats.expressions import (
    is_number,
)
from parambb.formats.lookalikes import lookalikes
from parambb.formats.wording import quote, short, unsupported
from parambb.model import InputError


def check_names(draft: Draft, only_declared: list[str]) -> None:
    _check_marks(draft)
    _check_scripts(draft)
    _check_lookalikes(draft, only_declared)


def _check_marks(draft: Draft) -> None:
    """Refuse x1,x2 or x/2 as a name, and 2e1 as 20 beside a variable e1."""
    variables = draft.variables
    for name, variable in variables.items():
        stem, _, divisor = name.partition("/")
        if ("," in name and all(part in variables for part in name.split(","))) or is_number(divisor):
            if is_number(divisor) and stem not in variables:
                draft.notes.append(f"{quote(name)} is one name: an LP file has no division.")
                continue
            fix = "Put spaces between names, and a coefficient such as 0.5 before its variable."
            raise InputError(f"In an LP file {quote(name)} would be one name.", fix, line=variable.line)
    for text, (_, line, _) in draft.numerals.seen.items():
        if (name := text.lstrip("0123456789.,")) in variables:
            fix = f"Put a space before {name}, or write the number in another way."
            raise InputError(f"{quote(text)} could be a number, or a multiple of {quote(name)}.", fix, line=line)


def _check_scripts(draft: Draft) -> None:
    """Sub- and superscripts are letters like any other here, so x² would be a variable, and x₁ another than x1."""
    variables = draft.variables
    for name, variable in variables.items():
        if (stem := name.rstrip("²³")) != name:
            if stem in variables:
                raise unsupported("Powers of variables", variable.line)
            draft.notes.append(f"{quote(name)} is one name: an LP file has no powers.")
        elif (plain := unicodedata.normalize("NFKC", name)) != name and plain in variables:
            draft.notes.append(f"In an LP file {quote(name)} and {quote(plain)} are two variables.")


def _check_lookalikes(draft: Draft, only_declared: list[str]) -> None:
    """X1 under General would leave x1 continuous. Where both are in use, the file may well mean two variables."""
    for first, second, how in lookalikes(draft.variables):
        pair = f"{quote(first)} and {quote(second)} {how}"
        if second in only_declared:
            fix = f"Spell them alike. If they are two, add + 0 {short(second)} to the objective."
            raise InputError(f"{pair}, which is probably a typo.", fix, line=draft.variables[second].line)
        draft.notes.append(f"{pair}, and are read as two variables.")

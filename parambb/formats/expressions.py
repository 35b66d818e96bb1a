"""Linear expressions and comparisons, parsed from tokens. All text and LP files share this grammar.

side       = sign* infinity | expression
expression = term (sign term)*
term       = sign* factor (("*" | "/") sign* factor | name or bracket after a number or bracket)*
factor     = number | name | "(" expression ")"
"""

from itertools import pairwise

from parambb.formats.draft import CONSTANT, Draft, DraftRow, Linear
from parambb.formats.limits import MAX_DEPTH
from parambb.formats.numerals import INFINITY, is_huge, past_limit
from parambb.formats.wording import STRICT, quote
from parambb.model import INF, ONE, ZERO, Extended, InputError, Q

RELATIONS = {
    **dict.fromkeys(["<=", "=<", "<", "≤", "≦", "⩽"], "<="),
    **dict.fromkeys([">=", "=>", ">", "≥", "≧", "⩾"], ">="),
    **dict.fromkeys(["=", "=="], "="),
}
RELATION = r"<=|=<|>=|=>|==|->|<>|!="  # the marks of two characters, for a tokenizer's pattern
SIGNS = frozenset("+-")
_CLOSING = {"(": ")", "[": "]"}
_DIGITS = frozenset("0123456789")
_ENDS_TERM = frozenset({"", "+", "-", ")", "]", *RELATIONS})
_LINEAR = "Each term must be a number times one variable."

Side = Linear | float  # one side of a comparison: an expression, or ±INF


def is_number(token: str) -> bool:
    return token[:1] in _DIGITS or (token[:1] == "." and token[1:2] in _DIGITS)


def is_name(token: str) -> bool:
    """A token of one character that is no letter is a mark; longer ones are names if they start like one."""
    first = token[:1]
    return first.isalpha() or first == "_" or (len(token) > 1 and first in "\"#$%&?@'`|~{")


class Tokens:
    """A run of tokens, each with its line, and a position in it. The empty token ends the run."""

    def __init__(self, texts: list[str], lines: list[int], draft: Draft) -> None:
        self.texts = [*texts, "", ""]
        self.lines = [*lines, *(lines[-1:] or [1]) * 2]
        self.draft = draft
        self.at = 0

    @property
    def next(self) -> str:
        return self.texts[self.at]

    @property
    def line(self) -> int:
        return self.lines[self.at]

    def take(self) -> str:
        self.at += 1
        return self.texts[self.at - 1]

    def relation(self) -> str:
        if self.next not in RELATIONS:
            raise self.unexpected("<=, >= or =")
        if self.next in ("<", ">"):
            self.draft.notes.append(STRICT)
        return RELATIONS[self.take()]

    def expect_end(self) -> None:
        if self.next:
            raise self.unexpected("+ or -")

    def side(self) -> Side:
        at = self.at + 1 if self.next in SIGNS else self.at
        if self.texts[at].lower() not in INFINITY:
            return self.expression()
        value = -INF if self.next == "-" else INF
        self.at = at + 1
        return value

    def chain(self) -> tuple[list[Side], list[str]]:
        """All that is left, as sides with a relation between each two."""
        sides, relations = [self.side()], []
        while self.next in RELATIONS:
            self.draft.count_statement(self.line)
            relations.append(self.relation())
            sides.append(self.side())
        self.expect_end()
        return sides, relations

    def expression(self, depth: int = 0) -> Linear:
        total: Linear = {}
        texts = self.texts
        while True:
            self._plain_terms(total)
            scale, terms = self._term(depth)
            for name, value in terms.items():
                if scale is not ONE:
                    value = scale if value is ONE else self._checked(scale * value)
                total[name] = self._checked(total[name] + value) if name in total else value
            if texts[self.at] not in SIGNS:
                return total

    def _plain_terms(self, total: Linear) -> None:
        """The fast path: add up terms such as "+ 3 x" for as long as another term follows."""
        texts, at, numbers, constants = self.texts, self.at, self.draft.numerals.seen, self.draft.constants
        while True:
            sign = texts[at]
            end = at + 1 if sign in SIGNS else at
            number = numbers.get(texts[end])  # one not met before takes the general way
            if number:
                end += 1
            name = texts[end]
            if not (name[:1].isalpha() and texts[end + 1] in SIGNS) or name.lower() in INFINITY or name in constants:
                self.at = at
                return
            value = number[0] if number else ONE
            value = -value if sign == "-" else value
            if name in total:
                self.at = end
                value = self._checked(value + total[name])
            total[name] = value
            at = end + 1

    def _term(self, depth: int) -> tuple[Q, Linear]:
        """A product, as a number and what it multiplies."""
        texts = self.texts
        scale, terms, divide = ONE, None, False
        while True:
            while (token := texts[self.at]) in SIGNS:
                scale = -scale if token == "-" else scale
                self.at += 1
            factor = self._factor(token, depth)
            if isinstance(factor, dict):
                if terms or divide:
                    raise self._not_linear(factor, terms)
                terms = factor
            elif divide and not factor:
                raise InputError("This divides by zero.", "Change the denominator.", line=self.lines[self.at - 1])
            elif scale is ONE and not divide:
                scale = factor
            else:
                scale = self._checked(scale / factor if divide else scale * factor)
            after = texts[self.at]
            if after in _ENDS_TERM:
                break
            divide = after == "/"
            if divide or after == "*":
                self.at += 1
            elif is_name(token) or not (after in _CLOSING or is_name(after)) or texts[self.at + 1] == ":":
                break
        return scale, terms or {CONSTANT: ONE}

    def _factor(self, token: str, depth: int) -> Q | Linear:
        if is_name(token) and token.lower() not in INFINITY:
            self.at += 1
            return self.draft.constants.get(token, {token: ONE})
        if is_number(token):
            self.at += 1
            return self.draft.numerals.read(token, self.lines[self.at - 1])
        if token not in _CLOSING:
            raise self.unexpected("a number or a variable")
        if depth == MAX_DEPTH:
            raise InputError(f"Brackets are more than {MAX_DEPTH} deep.", "Multiply some of them out.", line=self.line)
        self.at += 1
        inner = self.expression(depth + 1)
        if self.next != _CLOSING[token]:
            raise self.unexpected(f"the closing bracket {_CLOSING[token]}")
        self.at += 1
        return inner[CONSTANT] if is_constant(inner) else inner

    def _checked(self, value: Q) -> Q:
        if is_huge(value):
            raise past_limit(self.lines[self.at - 1])
        return value

    def _not_linear(self, factor: Linear, other: Linear | None) -> InputError:
        name = quote(next(filter(None, factor)))
        how = f"{quote(next(filter(None, other)))} is combined with {name}" if other else f"it divides by {name}"
        return InputError(f"This is not linear: {how}.", _LINEAR, line=self.lines[self.at - 1])

    def unexpected(self, wanted: str) -> InputError:
        """The error for finding the next token in the place of `wanted`."""
        token, before = self.next, self.texts[self.at - 1]
        cause = f"Expected {wanted}" + (f" after {quote(before)}" if before else "")
        cause += f", but found {quote(token)}." if token else ", but nothing follows."
        after = self.texts[self.at + 1]
        if refused := _refused_by_name(before, token, after):
            return InputError(*refused, line=self.line)
        return InputError(cause, _likely_fix(before, token, after), line=self.line)


def _refused_by_name(before: str, token: str, after: str) -> tuple[str, str] | None:
    """The cause and the fix, if the token starts something that is not linear or not written out."""
    if token == "^" and after in ("T", "⊤", "t"):
        return "Vectors and matrices cannot be read.", "Write out every term."
    if token == "^" or token == before == "*":
        return "A power is not linear.", _LINEAR
    if token in ("!=", "<>", "≠"):
        return "“Not equal” is not a linear constraint.", "Use <=, >= or =."
    if token == "|" or (token == "(" and is_name(before)):
        shown = "|…|" if token == "|" else f"{before}(…)"
        return f"{quote(shown)} is not linear.", f"{_LINEAR} Put a number in the place of a parameter."
    if word := next((word for word in (token, before) if word.lower() in ("or", "if")), None):
        fix = "Model it with a binary variable. If it only says what one stands for, write as in: x binary"
        return f"A condition with {quote(word)} is not linear.", fix
    if token == "∈":
        return f"{quote(after)} is no set that parambb knows.", "Use ℤ, ℝ, {0, 1}, or a word such as integer."
    if token in ("...", "∑", "Σ"):
        return f"A sum with {quote(token)} cannot be read.", "Write out every term."
    return None


def _likely_fix(before: str, token: str, after: str) -> str:
    if not token:
        return "Add what is missing."
    if token in ("?", "\ufffd"):
        return "If a sign such as ≤ was lost in saving, type it again as <= or >=."
    if token == "," and is_number(before) and is_number(after):
        return "Write decimals with a point, and no thousands separators."
    if token == "%" and is_number(before):
        return "Write a percentage as a decimal, such as 0.4 for 40%. Start a comment with #."
    if is_name(before) and is_number(token) and not after:
        return "If a sign such as ≤ was lost, type it as <= or >=. A coefficient goes before its variable."
    if after == ":":
        return f"Finish the row above before {quote(token)} begins."
    if is_name(before) and is_name(token):
        return "Put + or - between terms. A name has no spaces, and a product of variables is not linear."
    if is_number(token) and (is_number(before) or is_name(before)):
        return "Put + or - between terms, and a coefficient before its variable. A number has no spaces."
    return "Correct it, as in: 3x + 2y <= 6"


def is_constant(side: Side) -> bool:
    return isinstance(side, float) or (len(side) == 1 and CONSTANT in side)


def limits_of(relation: str, value: Extended) -> tuple[Extended | None, Extended | None]:
    """The lower and the upper limit that `… relation value` states."""
    return None if relation == "<=" else value, None if relation == ">=" else value


Comparison = tuple[Linear, Extended | None, Extended | None]  # terms, and the limits that were stated for them


def comparisons(sides: list[Side], relations: list[str], line: int) -> list[Comparison]:
    """What a chain such as 1 <= x + y <= 4 says, with variables on the left and constants on the right."""
    if len(set(relations)) > 1:
        raise InputError("The relations of this line point different ways.", "Write one constraint a line.", line=line)
    found = [_compare(*pair, relations[0], line) for pair in pairwise(sides)]
    if len(sides) > 2 and (any(map(is_constant, sides[1:-1])) or (relations[0] == "=" and is_constant(sides[0]))):
        raise InputError("Several constraints run into each other.", "Write one constraint a line.", line=line)
    if len(sides) == 3 and is_constant(sides[0]) and is_constant(sides[2]):
        first, second = found if relations[0] == "<=" else found[::-1]
        return [(first[0], first[1], second[2])]
    return found


def _compare(left: Side, right: Side, relation: str, line: int) -> Comparison:
    if isinstance(left, float) or (is_constant(left) and not is_constant(right)):
        left, right, relation = right, left, {"<=": ">=", ">=": "<=", "=": "="}[relation]
    if isinstance(left, float):
        raise InputError("Both sides are infinite.", "Put a variable on one side.", line=line)
    terms = dict(left)
    if isinstance(right, float):
        terms.pop(CONSTANT, None)
        return terms, *limits_of(relation, right)
    for name, value in right.items():
        terms[name] = terms.get(name, ZERO) - value
    limit = -terms.pop(CONSTANT, ZERO)
    return terms, *limits_of(relation, limit)


def as_row(name: str, comparison: Comparison, line: int) -> DraftRow:
    terms, lower, upper = comparison
    return DraftRow(name, terms, -INF if lower is None else lower, INF if upper is None else upper, line)

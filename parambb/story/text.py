"""One source for every sentence, whether it ends up in HTML, a Plotly label, TeX or a terminal.

A Text is Unicode with three kinds of mark: $…$ round mathematics, a number from `num`, and a user's own words
from `name` or `quoted`. Users' words enter a Text in no other way, so they can never be taken for markup.
"""

import html
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Context, Decimal, Inexact
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from parambb.model import INF, Extended, Q, Rectangle, is_finite

Text: TypeAlias = str

# Private-use characters. A number is NUMBER fraction PART decimal [PART exact] END, and the player picks a part.
NUMBER, PART, END, NAME, QUOTE = "\ue000\ue001\ue002\ue003\ue004"
LONGEST = 9  # characters in a number that can be read from the back row
MAX_LISTED = 6  # entries of a list or a vector that are written out

_TOKEN = re.compile(f"([{NUMBER}{NAME}{QUOTE}])([^{END}]*){END}|(\\$)")
_UNSAFE = re.compile(f"[\\x00-\\x1f\\x7f{NUMBER}-{QUOTE}]")
_INDEXED = re.compile(r"([^\W\d_])_?([0-9]+)")
_SUBSCRIPTS = str.maketrans("0123456789-", "₀₁₂₃₄₅₆₇₈₉₋")


class Token(NamedTuple):
    """`math` switches mathematics on or off. For a number, `parts` is (fraction, decimal) or those and the exact."""

    kind: Literal["words", "math", "number", "name", "quote"]
    parts: Sequence[str]


def tokens(text: Text) -> Iterator[Token]:
    done = 0
    for match in _TOKEN.finditer(text):
        if match.start() > done:
            yield Token("words", [text[done : match.start()]])
        if match[3]:
            yield Token("math", [""])
        elif match[1] == NUMBER:
            yield Token("number", match[2].split(PART))
        else:
            yield Token("name" if match[1] == NAME else "quote", [match[2]])
        done = match.end()
    if done < len(text):
        yield Token("words", [text[done:]])


@lru_cache(maxsize=4096, typed=True)
def num(value: Extended | int) -> Text:
    if not isinstance(value, int) and not is_finite(value):
        return "+∞" if value == INF else "−∞"
    fraction = str(value)
    if len(fraction) <= LONGEST:
        parts = [fraction, _decimal(Q(value), 4)] if "/" in fraction else [fraction]
    else:
        parts = [_decimal(Q(value), 6)] * 2 + [fraction]
    marked = PART.join(parts).replace("-", "−")
    return marked if len(parts) == 1 else NUMBER + marked + END


def _decimal(value: Q, digits: int) -> str:
    """Exact if that is short, and otherwise rounded and marked with ≈."""
    top, bottom = Decimal(int(value.numerator)), Decimal(int(value.denominator))
    context = Context(prec=LONGEST - 1)
    result = context.divide(top, bottom)
    rounded = context.flags[Inexact]
    if rounded:
        result = Context(prec=min(LONGEST - 1, max(digits, result.adjusted() + 2))).divide(top, bottom)
    return "≈" * rounded + (f"{result:f}" if -5 < result.adjusted() < LONGEST else f"{result.normalize():e}")


def name(variable: str) -> Text:
    """A variable's or a row's name. x1 and x_1 show as x₁."""
    indexed = _INDEXED.fullmatch(variable)
    return NAME + _UNSAFE.sub(" ", indexed[1] + sub(indexed[2]) if indexed else variable) + END


def quoted(words: str) -> Text:
    """A user's words, or a message that may quote them."""
    return QUOTE + _UNSAFE.sub(" ", words) + END


def sub(index: int | str) -> str:
    return str(index).translate(_SUBSCRIPTS)


def operand(value: Q) -> Text:
    """A number to follow a sign, in brackets if it is negative."""
    return f"({num(value)})" if value < 0 else num(value)


def line(constant: Q, slope: Q) -> Text:
    """constant + slope·λ, without zeros or a unit coefficient."""
    size = abs(slope)
    term = "λ" if size == 1 else f"{num(size)}λ" if size.denominator == 1 else f"({num(size)})λ"
    if not slope:
        return num(constant)
    if not constant:
        return term if slope > 0 else f"−{term}"
    return f"{num(constant)} {'+' if slope > 0 else '−'} {term}"


def vector(values: Sequence[Q | int]) -> Text:
    if len(values) == 1:
        return num(values[0])
    return "(" + ", ".join([num(value) for value in values[:MAX_LISTED]] + ["…"] * (len(values) > MAX_LISTED)) + ")"


def box(rectangle: Rectangle, most: int = 4) -> Text:
    edges = [f"[{num(u)},{num(v)}]" for u, v in zip(rectangle.lower[:most], rectangle.upper[:most], strict=True)]
    return "×".join(edges + ["…"] * (len(rectangle.lower) > most)) or "one point"


def count(number: int, noun: str) -> Text:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(items: Iterable[Text], total: int | None = None) -> Text:
    """a, b and c. With a larger total: a, b, c and 4 more."""
    shown = list(items)
    if total is not None and total > len(shown):
        shown.append(f"{total - len(shown):,} more")
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def plain(text: Text) -> str:
    """For a terminal: every number exact."""
    return "".join(token.parts[-1 if len(token.parts) == 3 else 0] for token in tokens(text))


def shown(text: Text, part: int = 0) -> str:
    """As it looks on screen, with fractions (part 0) or decimals (part 1)."""
    return "".join(token.parts[part if token.kind == "number" else 0] for token in tokens(text))


@lru_cache(maxsize=1024)
def to_html(text: Text) -> str:
    """Numbers keep their marks, for the player's switch between fractions and decimals."""
    out, in_math = [], False
    for kind, parts in tokens(text):
        if kind == "math":
            out.append("</var>" if in_math else "<var>")
            in_math = not in_math
        else:
            out.append(NUMBER + PART.join(parts) + END if kind == "number" else html.escape(parts[0], quote=False))
    return "".join(out)


def to_label(text: Text) -> str:
    """For Plotly, which reads a few HTML tags and entities, and takes $…$ for TeX. Numbers keep their marks."""
    return to_html(text).replace("<var>", "").replace("</var>", "").replace("$", "&#36;").replace("\n", "<br>")


def as_fractions(marked: str) -> str:
    """HTML or a label with its numbers settled, for use outside the player."""
    return re.sub(f"{NUMBER}([^{PART}]*)[^{END}]*{END}", r"\1", marked)

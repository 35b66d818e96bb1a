"""One source for every sentence, whether it ends up in HTML, a Plotly label, TeX or a terminal.

A Text is Unicode with four kinds of mark: $…$ round mathematics, a number from `num`, emphasis from `strong` or
`tinted`, and a user's own words from `name` or `quoted`. Users' words enter a Text in no other way, so they can never
be taken for markup.
"""

import html
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Context, Decimal, Inexact
from functools import lru_cache
from itertools import cycle
from typing import Literal, NamedTuple, TypeAlias

from parambb.model import INF, Extended, Q, Rectangle, is_finite

Text: TypeAlias = str

# Private-use characters. A number is NUMBER fraction PART decimal [PART exact] END, and the player picks a part.
NUMBER, PART, END, NAME, QUOTE, STRONG, TINTED, PLAIN = "\ue000\ue001\ue002\ue003\ue004\ue005\ue006\ue007"
LONGEST = 9  # characters in a number that can be read from the back row
MAX_LISTED = 6  # entries of a list or a vector that are written out

_TOKEN = re.compile(f"([{NUMBER}{NAME}-{PLAIN}])([^{END}]*){END}|(\\$)")
_UNSAFE = re.compile(f"[\\x00-\\x1f\\x7f{NUMBER}-{PLAIN}]")
_COLOUR = re.compile(r'<span style="color:var\(--pbb-([a-z-]+)\);([^"]*)">')
_INDEXED = re.compile(r"([^\W\d_])_?([0-9]+)")
_SUBSCRIPTS = str.maketrans("0123456789-", "₀₁₂₃₄₅₆₇₈₉₋")


class Token(NamedTuple):
    """`math` switches mathematics on or off. For a number, `parts` is (fraction, decimal) or those and the exact.

    `strong` and `tinted` start emphasis, with ("", a colour's role) as their parts, and `end` ends it.
    """

    kind: Literal["words", "math", "number", "name", "quote", "strong", "tinted", "end"]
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
        elif match[1] in (STRONG, TINTED):
            yield Token("strong" if match[1] == STRONG else "tinted", ["", match[2]])
        elif match[1] == PLAIN:
            yield Token("end", [""])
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


@lru_cache(maxsize=4096, typed=True)
def brief(value: Extended | int) -> Text:
    """As `num`, but shorter, for a figure. A decimal has enough places to tell it from an integer, up to five."""
    if (not isinstance(value, int) and not is_finite(value)) or "/" not in (fraction := str(value)):
        return num(value)
    whole, part = divmod(abs(Q(value)), 1)
    places = next((k for k in range(2 if whole < 1000 else 1, 5) if 1 < 2 * 10**k * part < 2 * 10**k - 1), 5)
    decimal = _decimal(Q(value), places + (len(str(whole)) if whole else 0))
    parts = [fraction, decimal] if len(fraction.lstrip("-")) <= 6 else [decimal, decimal, fraction]
    return NUMBER + PART.join(parts).replace("-", "−") + END


def are_short(*numbers: Extended) -> bool:
    """Whether the screen shows each of them exactly."""
    return all(len(str(number)) <= LONGEST for number in numbers)


def _decimal(value: Q, digits: int) -> str:
    """Exact if that is short, and otherwise rounded and marked with ≈."""
    top, bottom = Decimal(int(value.numerator)), Decimal(int(value.denominator))
    context = Context(prec=LONGEST - 1)
    result = context.divide(top, bottom)
    rounded = context.flags[Inexact]
    if rounded:
        result = Context(prec=min(LONGEST - 1, max(digits, result.adjusted() + 2))).divide(top, bottom)
    written = f"{result:f}" if -5 < result.adjusted() < LONGEST else f"{result.normalize():e}"
    return f"≈{written}" if rounded else written


def name(variable: str) -> Text:
    """A variable's or a row's name. x1 and x_1 show as x₁."""
    indexed = _INDEXED.fullmatch(variable)
    return NAME + _UNSAFE.sub(" ", indexed[1] + sub(indexed[2]) if indexed else variable) + END


def quoted(words: str) -> Text:
    """A user's words, or a message that may quote them."""
    return QUOTE + _UNSAFE.sub(" ", words) + END


def strong(text: Text, role: str = "lower") -> Text:
    """Bold, in a colour of the palette, or with "" in that of the text round it. It holds whole $…$ or none."""
    return f"{STRONG}{role}{END}{text}{PLAIN}{END}"


def tinted(text: Text, role: str) -> Text:
    """In a colour of the palette, and not bold."""
    return f"{TINTED}{role}{END}{text}{PLAIN}{END}"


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


def with_signs(terms: Iterable[tuple[Q, Text]]) -> list[Text]:
    """The terms of a sum, each from its coefficient and its unsigned text. The first gets no plus."""
    signed: list[Text] = []
    for coefficient, term in terms:
        plus, minus = ("+ ", "− ") if signed else ("", "−")
        signed.append((minus if coefficient < 0 else plus) + term)
    return signed


def vector(values: Sequence[Q | int]) -> Text:
    if len(values) == 1:
        return num(values[0])
    more = ["…"] if len(values) > MAX_LISTED else []
    return "(" + ", ".join([num(value) for value in values[:MAX_LISTED]] + more) + ")"


def box(rectangle: Rectangle, most: int = 4) -> Text:
    edges = [f"[{num(u)},{num(v)}]" for u, v in zip(rectangle.lower[:most], rectangle.upper[:most], strict=True)]
    if len(rectangle.lower) > most:
        edges.append("…")
    return "×".join(edges) or "one point"


def count(number: int, noun: str) -> Text:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(items: Iterable[Text], total: int | None = None) -> Text:
    """a, b and c. With a larger total: a, b, c and 4 more."""
    shown = list(items)
    if total is not None and total > len(shown):
        shown.append(f"{total - len(shown):,} more")
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def plain(text: Text) -> str:
    """The text with no marks and every number exact, for a terminal."""
    return "".join(token.parts[-1 if len(token.parts) == 3 else 0] for token in tokens(text))


@lru_cache(maxsize=4096)
def shown(text: Text, part: int = 0) -> str:
    """As it looks on screen, with fractions (part 0) or decimals (part 1)."""

    def visible(mark: re.Match[str]) -> str:
        if mark[1] == NUMBER:
            return mark[2].split(PART)[part]
        return mark[2] if mark[1] in (NAME, QUOTE) else ""

    return _TOKEN.sub(visible, text)


@lru_cache(maxsize=4096)
def to_html(text: Text) -> str:
    """Numbers keep their marks, for the player's switch between fractions and decimals."""
    math_tags = cycle(("<var>", "</var>"))

    def markup(mark: re.Match[str]) -> str:
        if mark[1] in (STRONG, TINTED):
            colour = f"color:var(--pbb-{mark[2]});" if mark[2] else ""
            return f'<span style="{colour}{"font-weight:bold" if mark[1] == STRONG else ""}">'
        if mark[1] == PLAIN:
            return "</span>"
        return next(math_tags) if mark[3] else mark[0] if mark[1] == NUMBER else mark[2]

    return _TOKEN.sub(markup, html.escape(text, quote=False))


@lru_cache(maxsize=4096)
def to_label(text: Text) -> str:
    """For Plotly, which reads a few HTML tags and entities, and takes $…$ for TeX. Numbers keep their marks.

    Colours are left as <span style='color:@role;…'>, for whoever knows the theme.
    """
    label = _COLOUR.sub(r"<span style='color:@\1;\2'>", to_html(text))
    return label.replace("<var>", "").replace("</var>", "").replace("$", "&#36;").replace("\n", "<br>")


def as_fractions(marked: str) -> str:
    """HTML or a label with its numbers settled, for use outside the player."""
    return re.sub(f"{NUMBER}([^{PART}]*)[^{END}]*{END}", r"\1", marked)

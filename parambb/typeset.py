"""Formulas, written once in TeX: pdflatex sets them with amsmath and amssymb, and `mathml` turns them into HTML.

Users' words enter only through `tex_text`, which `mathml` undoes exactly, so they are never read as markup.
"""

import html
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import tostring

from latex2mathml.converter import convert_to_element

from parambb.model import INF, ONE, ZERO, Extended, Problem, Q, Rectangle, Row, Variable, is_finite

WIDTH = 58  # of a line, in digits: 620 pixels of 20-pixel text
MOST_LINES, MOST_ROW_LINES = 10, 24  # for one sum or list; for all the rows of a problem or a set
LONGEST_NAME = 32

# Text fonts and plain italics, since many machines have no maths font. MathML Core aligns cells only through CSS.
CSS = """
.typeset { overflow-x: auto; padding: 0.15em 0; }
math.tex { font-family: "STIX Two Text", Cambria, "Times New Roman", serif; font-size-adjust: ch-width 0.53; }
math.tex mi { text-transform: none; font-style: italic; }
math.tex mi[mathvariant="normal"] { font-style: normal; }
math.tex .textsf { font: 0.75em system-ui, sans-serif; opacity: 0.75; }
math.tex mfrac > * { font-size: 0.85em; padding: 0 0.1em; }
math.tex msub > :first-child { margin-bottom: -0.25em; }  /* or only letters with a tail would lower their index */
math.tex msub > :last-child { position: relative; top: 0.2em; }
math.tex mtd { padding: 0.2em 0; }
math.tex mtd:has(> :empty:first-child + mo + :empty:last-child) { padding: 0.2em 0.25em; }
math.tex mtd:has(mtable) { padding: 0; }
math.tex mtd[columnalign="left"] { text-align: left; text-align: -webkit-left; }
math.tex mtd[columnalign="right"] { text-align: right; text-align: -webkit-right; }
"""

_WORDS = r"\ backslash { braceleft } braceright ^ asciicircum ~ asciitilde < less > greater | bar – endash — emdash"
_WORDS += " ‘ quoteleft ’ quoteright “ quotedblleft ” quotedblright ¡ exclamdown ¿ questiondown"
_LETTERS = "ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i … dots § S"
_SIGNS = r"≤ \le ≥ \ge ≠ \ne ≈ \approx − - × \times · \cdot ± \pm ∞ \infty ∈ \in → \to ← \gets ° ^\circ ⁺ ^+ ⁻ ^-"
_SIGNS += r" ℤ \mathbb{Z} ℝ \mathbb{R} ℕ \mathbb{N} ᵀ ^T ₋ _- ₊ _+ λ \lambda Λ \Lambda £ \mathsterling"
_ACCENTS = (
    "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0327 c"
)


def _escapes() -> dict[str, str]:
    """The characters that pdflatex sets in any font encoding, each as one group."""
    signs, words, letters, accents = (dict(re.findall(r"(\S) (\S+)", t)) for t in (_SIGNS, _WORDS, _LETTERS, _ACCENTS))
    for letter in "αβγδεζηθικμνξπρστυφχψωΓΔΘΞΠΣΥΦΨΩ":
        word = unicodedata.name(letter).split()[-1]
        signs[letter] = "\\" + (word.title() if letter.isupper() else word.lower())
    for mark, digits in ("_", "₀₁₂₃₄₅₆₇₈₉"), ("^", "⁰¹²³⁴⁵⁶⁷⁸⁹"):
        signs |= {digit: f"{mark}{value}" for value, digit in enumerate(digits)}
    table = {sign: rf"\ensuremath{{{tex}}}" for sign, tex in signs.items()}
    table |= {sign: rf"\text{word}" for sign, word in words.items()}
    table |= {letter: rf"\{word}" for letter, word in letters.items()}
    table |= {sign: rf"\{sign}" for sign in "#%&_"} | {sign: sign for sign in "[]*"}
    table |= {sign: rf"\upshape\ttfamily\char{ord(sign)}" for sign in '$"`'}
    for letter in map(chr, range(0xC0, 0x250)):
        base, *marks = list(unicodedata.normalize("NFD", letter))
        if base.isascii() and len(marks) == 1 and marks[0] in accents:
            table[letter] = f"\\{accents[marks[0]]}{{{base}}}"
    return {character: f"{{{tex}}}" for character, tex in table.items()}


_ESCAPES = _escapes()
_UNESCAPES = {tex: character for character, tex in _ESCAPES.items()} | {"{}": ""}
_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_TEXT = re.compile(rf"\\(text|textit|textsf)\{{((?:[^{{}}]|{_GROUP})*)\}}")
_CODE_POINT = re.compile(r"\{\\ttfamily\[U\+([0-9A-F]+)\]\}")
_INDEXED = re.compile(r"([^\W\d_]+)_?([0-9]+)")


def tex_text(text: str) -> str:
    """Any text, for TeX's text mode. A character that pdflatex cannot set shows as its code, such as [U+4E2D]."""
    text = re.sub(r"\s", " ", unicodedata.normalize("NFC", text))
    escaped = "".join(_ESCAPES.get(c, c if " " <= c <= "~" else rf"{{\ttfamily[U+{ord(c):04X}]}}") for c in text)
    return re.sub(r"([-',])(?=\1)", r"\1{}", escaped)  # no ligatures


def _unescaped(tex: str) -> str:
    def character(group: re.Match[str]) -> str:
        code = _CODE_POINT.fullmatch(group[0])
        found = chr(int(code[1], 16)) if code else _UNESCAPES.get(group[0], group[0])
        return "\ufffd" if found and unicodedata.category(found[0]) in ("Cc", "Cs") else found

    return re.sub(_GROUP, character, tex)


def tex_number(value: Extended | int, decimal: bool = False) -> str:
    """Exact, for maths mode. With `decimal`, a fraction whose decimals end is written in them."""
    if not isinstance(value, int) and not is_finite(value):
        return r"+\infty" if value == INF else r"-\infty"
    sign, top, bottom = "-" * (value < 0), abs(int(value.numerator)), int(value.denominator)
    if bottom == 1:
        digits = str(top).rstrip("0")
        zeros = len(str(top)) - len(digits)
        return sign + (str(top) if zeros < 9 else rf"{digits}\cdot 10^{{{zeros}}}".removeprefix(r"1\cdot "))
    if decimal and (places := _places(bottom)):
        digits = str(top * 10**places // bottom).zfill(places + 1)
        return f"{sign}{digits[:-places]}.{digits[-places:]}"
    return rf"{sign}\frac{{{tex_number(top)}}}{{{tex_number(bottom)}}}"


def _places(denominator: int) -> int | None:
    return next((places for places in range(21) if 10**places % denominator == 0), None)


def tex_name(name: str) -> str:
    """A variable's name, for maths mode. x1 and x_1 get a subscript; a word is in text italics."""
    indexed = _INDEXED.fullmatch(name) if len(name) <= LONGEST_NAME else None
    return f"{_word(indexed[1])}_{{{indexed[2]}}}" if indexed else _word(name)


def _word(name: str) -> str:
    return name if re.fullmatch("[A-Za-z]", name) else rf"\textit{{{tex_text(_short(name))}}}"


def _short(name: str, longest: int = LONGEST_NAME) -> str:
    return name if len(name) <= longest else f"{name[: longest // 2]}…{name[-longest // 2 + 1 :]}"


def _width(tex: str) -> float:
    """Roughly how many digits wide a formula is."""
    tex = _TEXT.sub(lambda found: re.sub("[^A-Z]", "0", _unescaped(found[2])), tex)
    tex = re.sub(r"\\frac\{(\d+)\}\{(\d+)\}", lambda found: max(found[1], found[2], key=len), tex)
    tex = re.sub(r"\\(?:le|ge|in|quad|times|cdots?|dots)|[-+=]", "00;", tex)
    return sum(0.5 if c in ";,." else 1.3 if c.isupper() else 1 for c in re.sub(r"\\[a-z]*|[{}_^ ]", "", tex))


def _wrapped(pieces: Sequence[str], width: float, noun: str) -> list[str]:
    """The pieces in lines. Where those are too many, the middle is left out."""
    lines, used = [[pieces[0]]], _width(pieces[0])
    for position, piece in enumerate(pieces[1:], 1):
        used += _width(piece)
        if used > width:
            if len(lines) == MOST_LINES - 2 and len(pieces) - position > 2:
                lines += [[_more(len(pieces) - position - 1, noun)], [pieces[-1]]]
                break
            lines.append([])
            used = _width(piece) + 2
        lines[-1].append(piece)
    return [r"\quad " * (at > 0) + " ".join(line) for at, line in enumerate(lines)]


def _more(count: int, noun: str) -> str:
    return rf"\text{{{tex_text('…')} and {count} more {noun.removesuffix('s') if count == 1 else noun}}}"


def _array(columns: str, lines: Iterable[Sequence[str]], top: bool = False) -> str:
    # latex2mathml drops a last line that ends in an empty cell.
    body = " \\\\[2pt]\n".join(" & ".join(cell or "{}" for cell in cells) for cells in lines)
    return f"\\begin{{array}}{'[t]' * top}{{@{{}}{'@{}'.join(columns)}@{{}}}}\n{body}\n\\end{{array}}"


def _listed(before: str, items: Sequence[str], after: str, width: float) -> list[str]:
    pieces = [rf"{item},\," for item in items[:-1]] + [items[-1] + after]
    return _wrapped([before + pieces[0], *pieces[1:]], width, "entries")


class _Setter:
    """The parts of one problem, with its names and numbers in one style."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        names = [tex_name(variable.name) for variable in problem.variables]
        self.names = [  # x1 and x_1 must not look alike
            tex if names.count(tex) == 1 else _word(v.name) for v, tex in zip(problem.variables, names, strict=True)
        ]
        numbers = [problem.constant, *(n for v in problem.variables for n in (v.cost, v.lower, v.upper))]
        numbers += [n for row in problem.rows for n in (*row.coefficients, row.lower, row.upper)]
        bottoms = {int(number.denominator) for number in numbers if number}
        self.decimal = max(bottoms, default=1) > 8 and all(_places(bottom) is not None for bottom in bottoms)

    def number(self, value: Q | int) -> str:
        return f"{{{tex_number(value, self.decimal)}}}"  # the group makes a minus sign unary

    def terms(self, coefficients: Sequence[Q], constant: Q = ZERO) -> dict[int, tuple[str, str]]:
        """(sign, term) by column, without zeros, unit coefficients or a leading plus. The constant comes last."""
        terms: dict[int, tuple[str, str]] = {}
        for j, (value, name) in enumerate(zip((*coefficients, constant), (*self.names, ""), strict=True)):
            if value:
                size = "" if name and abs(value) == ONE else tex_number(abs(value), self.decimal)
                term = size + (r"\," if size and name.startswith("\\") else " ") + name
                sign = "-" if value < 0 else "+"
                terms[j] = (f"{{}}{sign}{{}}", term) if terms else ("", f"{{-{term}}}" if value < 0 else term)
        return terms or {0: ("", "0")}

    def limits(self, limited: Row | Variable) -> tuple[str, str, str]:
        """What stands before the middle, the relation after it, and the right-hand side."""
        lower, upper = limited.lower, limited.upper
        if upper is None:
            return ("", "{}<{}", r"\infty") if lower is None else ("", r"{}\ge{}", self.number(lower))
        if lower == upper:
            return "", "{}={}", self.number(upper)
        return "" if lower is None else self.number(lower) + r"\le{}", r"{}\le{}", self.number(upper)

    def sum_lines(self, before: str, terms: dict[int, tuple[str, str]], after: str, width: float) -> list[str]:
        pieces = [sign + term for sign, term in terms.values()]
        pieces[0] = before + pieces[0]
        pieces[-1] += after
        return _wrapped(pieces, width, "terms")

    def row_lines(self, rows: Sequence[Row], width: float) -> list[tuple[list[str], Row | None]]:
        """The lines of each row; past the limit, a count of the rest."""
        found: list[tuple[list[str], Row | None]] = []
        for position, row in enumerate(rows):
            if sum(len(lines) for lines, _ in found) >= MOST_ROW_LINES:
                return [*found, ([_more(len(rows) - position, "rows")], None)]
            before, relation, right = self.limits(row)
            found.append((self.sum_lines(before, self.terms(row.coefficients), relation + right, width), row))
        return found

    def domains(self, columns: Sequence[int], width: float, types: bool) -> list[list[str]]:
        """The lines of each bound, shared by the variables that have it; with `types`, of each type too."""
        bounds: dict[str, list[str]] = defaultdict(list)  # what follows the names → the names
        kinds: dict[str, list[str]] = defaultdict(list)
        for j in columns:
            v, name = self.problem.variables[j], self.names[j]
            before, relation, right = self.limits(v)
            if types and v.integer and (v.lower, v.upper) == (ZERO, ONE):
                bounds[r"\in\{0,1\}"].append(name)
                continue
            if before and sum((w.lower, w.upper) == (v.lower, v.upper) for w in self.problem.variables) == 1:
                bounds[before + name + relation + right].append("")
            elif before:
                bounds[rf"\in[{self.number(v.lower or 0)},{right}]"].append(name)
            elif (v.lower, v.upper) != (None, None):
                bounds[relation + right].append(name)
            elif types:
                bounds[r"\text{ free}"].append(name)
            kinds[r"\text{ integer}" if v.integer else r"\text{ continuous}"].append(name)
        found, typed = ([_listed("", names, end, width) for end, names in group.items()] for group in (bounds, kinds))
        while len(found) > 1 and sum(map(len, found)) > MOST_LINES:
            found.pop()
        if left_out := sum(map(len, list(bounds.values())[len(found) :])):
            found.append([_more(left_out, "bounds")])
        return found + typed * types


def _label(row: Row | None) -> str:
    return rf"\quad\textsf{{({tex_text(_short(row.name, 16))})}}" if row and row.name else ""


def problem_tex(problem: Problem) -> str:
    """The problem in its author's names and sense, for display maths. Variables get columns where those fit."""
    setter = _Setter(problem)
    sense, subject = rf"\text{{{'maximise' if problem.maximize else 'minimise'}}}\quad", r"\text{subject to}\quad"
    title = tex_name(problem.objective_name) + "={}" if problem.objective_name else ""
    objective = setter.terms([variable.cost for variable in problem.variables], problem.constant)
    room = WIDTH - 11
    if lines := _in_columns(setter, title, objective, room):
        blocks = [_headed("r" * (len(lines[0]) - 1) + "l", [sense, subject], lines)]
    else:
        blocks = [_headed("l", [sense], [[line] for line in setter.sum_lines(title, objective, "", room)])]
        width = room - max((_width(_label(row)) for row in problem.rows[:MOST_ROW_LINES]), default=0)
        for texts, row in setter.row_lines(problem.rows, width):
            lines += [[text, ""] for text in texts[:-1]] + [[texts[-1], _label(row)]]
        blocks += [_headed("ll", [subject], lines)] if lines else []
    domains = [[line] for group in setter.domains(range(len(setter.names)), room, True) for line in group]
    blocks.append(_headed("l", [rf"\phantom{{{subject}}}" if problem.rows else subject], domains))
    return _array("l", [[block] for block in blocks])


def _headed(columns: str, heads: list[str], lines: list[list[str]]) -> str:
    return _array("l" + columns, (["".join(heads[at : at + 1]), *cells] for at, cells in enumerate(lines)))


def _in_columns(setter: _Setter, title: str, objective: dict[int, tuple[str, str]], room: float) -> list[list[str]]:
    """The cells of the objective and the rows, with each variable under itself. Empty if that is too large."""
    rows, count = setter.problem.rows, len(setter.names)
    if len(rows) > MOST_ROW_LINES or count > room / 3:
        return []
    lines = [[title, *(cell for j in range(count + 1) for cell in objective.get(j, ("", ""))), ""]]
    for row in rows:
        terms, (before, *after) = setter.terms(row.coefficients), setter.limits(row)
        lines.append([before, *(cell for j in range(count) for cell in terms.get(j, ("", ""))), *after, _label(row)])
    return lines if sum(max(map(_width, column)) for column in zip(*lines, strict=True)) <= room else []


def vectors_tex(problem: Problem) -> list[tuple[str, str]]:
    """(symbol, what it equals) for the paper's x, y, c and d."""
    terms = [(symbol, lines) for symbol, lines in _paper_lines(problem, None).items() if symbol in "xycd"]
    return [(s, _array("l", ([line] for line in lines), top=True) if lines[1:] else lines[0]) for s, lines in terms]


def _paper_lines(problem: Problem, h: Rectangle | None) -> dict[str, list[str]]:
    setter, room = _Setter(problem), WIDTH - 6

    def vector(items: list[str], remark: str = "") -> list[str]:
        remark = remark if items else "there are none"
        return _listed("(", items or [r"\,"], ")" + rf"\quad\textsf{{({remark})}}" * bool(remark), room)

    def region(part: str, point: str, columns: Sequence[int]) -> list[str]:
        rows = [row for row in problem.rows if problem.part(row) == part]
        groups = [lines for lines, _ in setter.row_lines(rows, room - 9)] + setter.domains(columns, room - 9, False)
        if not groups:
            return [rf"\{{\,\text{{every }}{point}\,\}}"]
        opening = rf"\{{\,{point}\,:\,{{}}"
        for group in groups:
            group[-1] += r"\,\}" if group is groups[-1] else ","
        lines = [line for group in groups for line in group]
        if _width(opening + r"\quad".join(lines)) <= room:
            return [opening + r"\;\;".join(lines)]
        return [opening + lines[0], *(rf"\phantom{{{opening}}}{line}" for line in lines[1:])]

    turned = "signs changed, to minimise" * problem.maximize
    terms = {
        "x": vector([setter.names[j] for j in problem.x], "integer"),
        "y": vector([setter.names[j] for j in problem.y], "continuous"),
        "c": vector([setter.number(cost) for cost in problem.c], turned),
        "d": vector([setter.number(cost) for cost in problem.d], turned),
        "D": region("D", "x", problem.x),
        "E": region("E", "y", problem.y),
        "S": region("S", "(x,y)", ()),
    }
    if h is not None:
        edges = [f"[{setter.number(u)},{setter.number(v)}]" for u, v in zip(h.lower, h.upper, strict=True)]
        pieces = edges[:1] + [rf"{{}}\times {edge}" for edge in edges[1:]]
        terms["H"] = _wrapped(pieces or [r"\text{a single point}"], room, "edges")
    return terms


def mathml(tex: str) -> str:
    """One <math> element, to be styled by CSS. The TeX is our own, with users' words from `tex_text` or `tex_name`."""
    texts = {found.start(): found for found in _TEXT.finditer(tex)}  # the converter sees only their positions
    tex = _TEXT.sub(lambda found: rf"\text{{{found.start()}}}", tex)
    root = convert_to_element(re.sub(r"@\{\}|(?<=\{array\})\[t\]|\[2pt\]", "", tex))
    root.attrib = {"class": "tex"}
    for element in root.iter():
        text = element.text = html.unescape(element.text or "")  # the converter leaves character references
        if element.tag == "mtext" and text.isdecimal():
            style, words = texts[int(text)].groups()
            element.tag, element.attrib = "mi" if style == "textit" else "mtext", {"class": style}
            element.text = _unescaped(words).replace(" ", "\xa0")
        elif element.tag == "mi" and not re.fullmatch("[A-Za-zα-ω]", text):
            element.tag, element.attrib = "mo" if text == ":" else "mi", {"mathvariant": "normal"}
    return tostring(root, encoding="unicode", short_empty_elements=False).replace("$", "&#36;")


def problem_html(problem: Problem) -> str:
    return f'<div class="typeset">{mathml(problem_tex(problem))}</div>'


def paper_form_html(problem: Problem, h: Rectangle | None) -> str:
    terms = _paper_lines(problem, h).items()
    cells = ([symbol + "={}" if at == 0 else "", line] for symbol, lines in terms for at, line in enumerate(lines))
    return f'<div class="typeset">{mathml(_array("rl", cells))}</div>'

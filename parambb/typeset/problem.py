"""A problem laid out in TeX: as its author wrote it, and in the paper's terms."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from parambb.model import ONE, ZERO, Problem, Q, Rectangle, Row, Variable
from parambb.typeset.text import (
    TEXT_COMMAND,
    decimal_places,
    shortened,
    tex_name,
    tex_number,
    tex_text,
    tex_word,
    unescaped,
)

WIDTH = 58  # of a line, in digits: 620 pixels of 20-pixel text
MAX_LINES, MAX_ROW_LINES = 10, 24  # for one sum or list; for all the rows of a problem or a set


def _width(tex: str) -> float:
    """Roughly how many digits wide a formula is."""
    tex = TEXT_COMMAND.sub(lambda found: re.sub("[^A-Z]", "0", unescaped(found[2])), tex)
    tex = re.sub(r"\\frac\{(\d+)\}\{(\d+)\}", lambda found: max(found[1], found[2], key=len), tex)
    tex = re.sub(r"\\(?:le|ge|in|quad|times|cdots?|dots)|[-+=]", "00;", tex)
    return sum(0.5 if c in ";,." else 1.3 if c.isupper() else 1 for c in re.sub(r"\\[a-z]*|[{}_^ ]", "", tex))


def _wrapped(pieces: Sequence[str], width: float, noun: str) -> list[str]:
    """The pieces in lines. Where those are too many, the middle is left out."""
    lines, used = [[pieces[0]]], _width(pieces[0])
    for position, piece in enumerate(pieces[1:], 1):
        used += _width(piece)
        if used > width:
            if len(lines) == MAX_LINES - 2 and len(pieces) - position > 2:
                lines += [[_more(len(pieces) - position - 1, noun)], [pieces[-1]]]
                break
            lines.append([])
            used = _width(piece) + 2
        lines[-1].append(piece)
    return [(r"\quad " if at else "") + " ".join(line) for at, line in enumerate(lines)]


def _more(count: int, noun: str) -> str:
    return rf"\text{{{tex_text('…')} and {count} more {noun.removesuffix('s') if count == 1 else noun}}}"


def tex_array(columns: str, lines: Iterable[Sequence[str]], top: bool = False) -> str:
    # latex2mathml drops a last line that ends in an empty cell.
    body = " \\\\[2pt]\n".join(" & ".join(cell or "{}" for cell in cells) for cells in lines)
    return f"\\begin{{array}}{'[t]' if top else ''}{{@{{}}{'@{}'.join(columns)}@{{}}}}\n{body}\n\\end{{array}}"


def _listed(before: str, items: Sequence[str], after: str, width: float) -> list[str]:
    pieces = [rf"{item},\," for item in items[:-1]] + [items[-1] + after]
    return _wrapped([before + pieces[0], *pieces[1:]], width, "entries")


class _Setter:
    """The parts of one problem, with its names and numbers in one style."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        names = [tex_name(variable.name) for variable in problem.variables]
        self.names = [  # x1 and x_1 must not look alike
            tex if names.count(tex) == 1 else tex_word(v.name) for v, tex in zip(problem.variables, names, strict=True)
        ]
        numbers = [problem.constant, *(n for v in problem.variables for n in (v.cost, v.lower, v.upper))]
        numbers += [n for row in problem.rows for n in (*row.coefficients, row.lower, row.upper)]
        bottoms = {int(number.denominator) for number in numbers if number}
        self.decimal = max(bottoms, default=1) > 8 and all(decimal_places(bottom) is not None for bottom in bottoms)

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
            if sum(len(lines) for lines, _ in found) >= MAX_ROW_LINES:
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
        while len(found) > 1 and sum(map(len, found)) > MAX_LINES:
            found.pop()
        if left_out := sum(map(len, list(bounds.values())[len(found) :])):
            found.append([_more(left_out, "bounds")])
        return found + typed if types else found


def _label(row: Row | None) -> str:
    """The row's name in brackets, which it may bring itself."""
    if not row or not row.name:
        return ""
    name = shortened(row.name, 16)
    bare = re.fullmatch(r"\(?([^()]*)\)", name)  # (1) or 1)
    label = f"({bare[1] if bare else name})"
    return rf"\quad\textsf{{{tex_text(label)}}}"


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
        width = room - max((_width(_label(row)) for row in problem.rows[:MAX_ROW_LINES]), default=0)
        for texts, row in setter.row_lines(problem.rows, width):
            lines += [[text, ""] for text in texts[:-1]] + [[texts[-1], _label(row)]]
        blocks += [_headed("ll", [subject], lines)] if lines else []
    domains = [[line] for group in setter.domains(range(len(setter.names)), room, True) for line in group]
    blocks.append(_headed("l", [rf"\phantom{{{subject}}}" if problem.rows else subject], domains))
    return tex_array("l", [[block] for block in blocks])


def _headed(columns: str, heads: list[str], lines: list[list[str]]) -> str:
    return tex_array("l" + columns, (["".join(heads[at : at + 1]), *cells] for at, cells in enumerate(lines)))


def _in_columns(setter: _Setter, title: str, objective: dict[int, tuple[str, str]], room: float) -> list[list[str]]:
    """The cells of the objective and the rows, with each variable under itself. Empty if that is too large."""
    rows, count = setter.problem.rows, len(setter.names)
    if len(rows) > MAX_ROW_LINES or count > room / 3:
        return []
    lines = [[title, *(cell for j in range(count + 1) for cell in objective.get(j, ("", ""))), ""]]
    for row in rows:
        terms, (before, *after) = setter.terms(row.coefficients), setter.limits(row)
        lines.append([before, *(cell for j in range(count) for cell in terms.get(j, ("", ""))), *after, _label(row)])
    return lines if sum(max(map(_width, column)) for column in zip(*lines, strict=True)) <= room else []


def vectors_tex(problem: Problem) -> list[tuple[str, str]]:
    """(symbol, what it equals) for the paper's x, y, c and d."""
    terms = [(symbol, lines) for symbol, lines in paper_lines(problem, None).items() if symbol in "xycd"]
    return [(s, tex_array("l", ([line] for line in lines), top=True) if lines[1:] else lines[0]) for s, lines in terms]


def paper_lines(problem: Problem, h: Rectangle | None) -> dict[str, list[str]]:
    setter, room = _Setter(problem), WIDTH - 6

    def vector(items: list[str], remark: str = "") -> list[str]:
        remark = remark if items else "there are none"
        return _listed("(", items or [r"\,"], rf")\quad\textsf{{({remark})}}" if remark else ")", room)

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

    turned = "signs changed, to minimise" if problem.maximize else ""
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

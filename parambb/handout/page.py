"""What a solution and a sheet share: the preamble, the heading, the problem, and the layout of figures and tables."""

from collections.abc import Iterable, Iterator, Sequence

from parambb.handout.tikz import COLOURS
from parambb.handout.words import cell, tex, user_words
from parambb.model import Problem
from parambb.model.description import comment_fields, glosses, title_of
from parambb.solver import Options
from parambb.story.naming import is_binary
from parambb.story.pseudocode import algorithm_2
from parambb.story.sense import Sense, min_form
from parambb.story.text import Text, listed, name, quoted
from parambb.typeset import FONTS, problem_tex, vectors_tex

LONGEST_TITLE, LONGEST_STORY, LONGEST_GLOSS, MAX_GLOSSES = 120, 1200, 60, 20
_RULE = r"\smallskip\hrule"
_NEXT = "\n\n" + r"\clearpage\setcounter{page}{1}" + "\n\n"
END_ROW = r" \tabularnewline"

CLASS = r"""% Written by parambb. Compile it with pdflatex.
\documentclass[11pt,a4paper]{article}"""
PREAMBLE = r"""\usepackage{booktabs,longtable,graphicx,tikz,colortbl}
\usepackage[hmargin=22mm,top=20mm,bottom=24mm]{geometry}
\usetikzlibrary{arrows.meta}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\LTpre}{4pt}
\setlength{\lineskip}{2pt}
\setlength{\lineskiplimit}{2pt}
\setcounter{secnumdepth}{0}
\clubpenalty=10000 \widowpenalty=10000
\sloppy
\setlength{\emergencystretch}{8em}
\raggedbottom
% \fit{width}{material} shrinks what is too wide, or too tall for a page.
\newsavebox{\fitted}
\newcommand{\fit}[2]{{\sbox{\fitted}{#2}%
  \ifdim\wd\fitted>#1\sbox{\fitted}{\resizebox{#1}{!}{\usebox{\fitted}}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted>0.8\textheight\resizebox*{!}{0.8\textheight}{\usebox{\fitted}}%
  \else\usebox{\fitted}\fi}}
% \room{height} turns the page unless that much of it is left.
\newcommand{\room}[1]{\par\penalty0 \ifdim\dimexpr\pagegoal-\pagetotal<#1\newpage\fi}
\newenvironment{steps}{\begin{list}{}{\setlength{\leftmargin}{2.2em}\setlength{\labelwidth}{1.7em}%
  \setlength{\topsep}{0pt}\setlength{\itemsep}{2pt}\setlength{\parsep}{0pt}}}{\end{list}}"""


def document(handouts: Iterable[Iterable[str]], packages: str = "") -> str:
    """Each handout is a list of parts, and starts on a new page."""
    body = _NEXT.join("\n\n".join(filter(None, parts)) for parts in handouts)
    preamble = filter(None, [CLASS, FONTS, PREAMBLE, packages, COLOURS])
    return "\n\n".join([*preamble, r"\begin{document}", body, r"\end{document}"]) + "\n"


def heading(problem: Problem, kind: str, algorithm: int, options: Options | None = None) -> str:
    title = user_words(_cut(title_of(problem), LONGEST_TITLE)) or f"A {_class_of(problem)} program"
    method = "the parametric bound" if algorithm == 1 else "branch and bound"
    by = f"Thieu and Sinh's Algorithm~{algorithm}" if options is None or options.preset == "paper" else "textbook rules"
    return "\n".join(
        [rf"{{\raggedright\LARGE\bfseries {title}\par}}", rf"{{\color{{muted}}{kind}: {method}, by {by}\par}}", _RULE]
    )


def _class_of(problem: Problem) -> str:
    if not problem.x or problem.y:
        return "mixed integer" if problem.x else "linear"
    return "binary" if all(is_binary(problem, axis) for axis in range(len(problem.x))) else "pure integer"


def _cut(words: str, longest: int) -> str:
    return words if len(words) <= longest else words[:longest] + "…"


def statement(problem: Problem, exercise: bool) -> Iterator[str]:
    """Of the comment, a sheet shows only the story and the names: the rest may tell the answer."""
    yield r"\section{The problem}"
    fields = comment_fields(problem)
    yield user_words(_cut(fields.get("story", "" if fields or exercise else problem.comment), LONGEST_STORY))
    yield _display(problem_tex(problem))
    meanings = list(glosses(problem).items())
    if shown := [f"${name(key)}$ ({quoted(_cut(gloss, LONGEST_GLOSS))})" for key, gloss in meanings[:MAX_GLOSSES]]:
        yield tex(f"What the variables stand for: {listed(shown, len(meanings))}.")


def paper_terms(problem: Problem) -> str:
    """What x, y, c and d are, for a handout that uses those letters."""
    parts = [("cᵀx", "integer $x$", "xc")] if problem.x else []
    parts += [("dᵀy", "continuous $y$", "yd")] if problem.y else []
    costs, variables, letters = zip(*parts, strict=True) if parts else ((), (), ())
    words = f"In the method's terms, (P) is to minimise $f = {' + '.join(costs) or 0}$ over {listed(variables)}, where"
    terms = dict(vectors_tex(problem))
    lines = (r" &\qquad ".join(f"{letter} &= {terms[letter]}" for letter in pair) for pair in letters)
    aligned = _display(r"\begin{aligned}" + r"\\ ".join(lines) + r"\end{aligned}")
    return "\n".join([tex(words), aligned, tex(min_form(problem))])


def uses_paper_terms(options: Options) -> bool:
    """The LP relaxation's bound, told in the problem's own sense, needs none of them."""
    return options.sense == "paper" or options.bound != "published" or options.split == "adaptive"


def _display(formula: str) -> str:
    return rf"\[\fit{{\linewidth}}{{$\displaystyle {formula}$}}\]"


def rules(problem: Problem, options: Options) -> str:
    """Algorithm 2 as these options have it."""
    return items(line.split(" ", 1) for line in algorithm_2(options, Sense.of(problem, options))[1:])


def result_box(words: Text) -> str:
    return rf"\fcolorbox{{faint}}{{unknown}}{{\parbox{{\dimexpr\linewidth-7pt}}{{\textbf{{Result.}} {tex(words)}}}}}"


def section(title: Text, room: int = 90) -> str:
    """`room` is the pt that must be left on the page for what follows."""
    return rf"\room{{{room}pt}}\section{{\boldmath {tex(title)}}}"


def items(entries: Iterable[Sequence[Text]]) -> str:
    """A list, from a label and the words for each entry."""
    lines = [rf"\item[{{{label}}}] {tex(words)}" for label, words in entries]
    return "\n".join([r"\begin{steps}", *lines, r"\end{steps}"])


def figure(title: Text, columns: Sequence[Sequence[str]], caption: Text = "") -> str:
    """Columns of pictures side by side, on one page with their heading and caption."""
    stacks = (r"\begin{tabular}[b]{@{}r@{}}" + "\\\\\n".join(column) + r"\end{tabular}" for column in columns)
    row = r"\hspace{6pt}".join(stacks)
    return "\n".join(
        [
            r"\par\bigskip\begin{minipage}{\linewidth}",
            rf"\section{{\boldmath {tex(title)}}}" if title else "%",
            rf"\centerline{{\fit{{\linewidth}}{{{row}}}}}",
            rf"\smallskip{{\small {tex(caption)}\par}}\end{{minipage}}",
        ]
    )


def table(headings: Sequence[Text], shares: Sequence[float], rows: Iterable[Sequence[Text]]) -> str:
    """`shares` are the columns' parts of the page's width. The headings are repeated on each page."""
    columns = "".join(map(_column, shares))
    head, *body = (" & ".join(rf"\raggedright {cell(words)}" for words in row) + END_ROW for row in (headings, *rows))
    opening = rf"{{\small\renewcommand{{\arraystretch}}{{1.45}}\begin{{longtable}}{{{columns}}}"
    return "\n".join([opening, rf"\toprule {head} \midrule\endhead \bottomrule\endfoot", *body, r"\end{longtable}}"])


def _column(share: float) -> str:
    return rf"p{{\dimexpr{share:.3f}\textwidth-2\tabcolsep\relax}}"


def empty_table(headings: Sequence[Text], shares: Sequence[float], rows: int) -> str:
    columns = "|".join(_column(0.99 * share) for share in shares)
    line = r"\rule{0pt}{14pt}" + "&" * (len(shares) - 1) + r"\\ \hline"
    head = r"\rule[-5pt]{0pt}{17pt}" + " & ".join(map(tex, headings)) + r"\\ \hline"
    return "\n".join([rf"\begin{{tabular}}{{|{columns}|}}\hline", head, *[line] * rows, r"\end{tabular}"])

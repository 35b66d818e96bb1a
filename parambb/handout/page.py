"""What a solution and a sheet share: the preamble, the heading, the problem, and the layout of figures and tables."""

from collections.abc import Iterable, Iterator, Sequence

from parambb.handout.tikz import COLOURS
from parambb.handout.words import cell, tex, user_words
from parambb.model import Problem
from parambb.model.description import comment_fields, glosses, title_of
from parambb.solver import Options
from parambb.story.naming import min_form
from parambb.story.pseudocode import algorithm_2
from parambb.story.sense import Sense
from parambb.story.text import Text, listed, name, quoted
from parambb.typeset import FONTS, problem_tex, vectors_tex

LONGEST_TITLE, LONGEST_STORY, LONGEST_GLOSS, MOST_GLOSSES = 120, 1200, 60, 20
END_ROW = r" \tabularnewline"

CLASS = r"""% Written by parambb. Compile it with pdflatex.
\documentclass[11pt,a4paper]{article}"""
PREAMBLE = r"""\usepackage{booktabs,longtable,graphicx,tikz}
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


def document(problem: Problem, algorithm: int, exercise: bool, parts: Iterable[str]) -> str:
    title = user_words(_cut(title_of(problem), LONGEST_TITLE)) or "A mixed integer program"
    method = "the parametric bound" if algorithm == 1 else "branch and bound"
    kind = "Exercise" if exercise else "Worked solution"
    heading = (
        rf"{{\raggedright\LARGE\bfseries {title}\par}}" "\n"
        rf"{{\color{{muted}}{kind}: {method}, by Thieu and Sinh's Algorithm~{algorithm}\par}}\smallskip\hrule"
    )  # fmt: skip
    if exercise:
        heading += "\n" + r"\bigskip Name: \rule{0.5\linewidth}{0.4pt}\hfill Date: \rule{0.22\linewidth}{0.4pt}"
    body = [heading, *_problem(problem, exercise), *parts]
    return (
        "\n\n".join([CLASS, FONTS, PREAMBLE, COLOURS, r"\begin{document}", *filter(None, body), r"\end{document}"])
        + "\n"
    )


def _cut(words: str, longest: int) -> str:
    return words if len(words) <= longest else words[:longest] + "…"


def _problem(problem: Problem, exercise: bool) -> Iterator[str]:
    """Of the comment, a sheet shows only the story and the names: the rest may tell the answer."""
    yield r"\section{The problem}"
    fields = comment_fields(problem)
    yield user_words(_cut(fields.get("story", "" if fields or exercise else problem.comment), LONGEST_STORY))
    yield _display(problem_tex(problem))
    meanings = list(glosses(problem).items())
    if shown := [f"${name(key)}$ ({quoted(_cut(gloss, LONGEST_GLOSS))})" for key, gloss in meanings[:MOST_GLOSSES]]:
        yield tex(f"What the variables stand for: {listed(shown, len(meanings))}.")
    words = "In the method's terms, (P) is to minimise $f = cᵀx + dᵀy$ over integer $x$ and continuous $y$, where"
    terms = [f"{symbol} &= {value}" for symbol, value in vectors_tex(problem)]
    lines = (r" &\qquad ".join(terms[first::2]) for first in (0, 1))
    yield tex(words) + "\n" + _display(r"\begin{aligned}" + r"\\ ".join(lines) + r"\end{aligned}")


def _display(formula: str) -> str:
    return rf"\[\fit{{\linewidth}}{{$\displaystyle {formula}$}}\]"


def rules(problem: Problem, options: Options) -> str:
    """Algorithm 2 as these options have it."""
    return items(line.split(" ", 1) for line in algorithm_2(options, Sense.of(problem, options))[1:])


def sign_note(problem: Problem) -> str:
    return tex(min_form(problem))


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

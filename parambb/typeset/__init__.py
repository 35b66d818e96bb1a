"""Formulas, written once in TeX: pdflatex sets them after `FONTS`, and `mathml` turns them into HTML.

Users' words enter only through `tex_text`, which `mathml` undoes exactly, so they are never read as markup.
"""

from parambb.typeset.characters import FONTS
from parambb.typeset.problem import problem_tex, vectors_tex
from parambb.typeset.text import tex_name, tex_number, tex_text
from parambb.typeset.web import CSS, mathml, paper_form_html, problem_html

__all__ = [
    "CSS",
    "FONTS",
    "mathml",
    "paper_form_html",
    "problem_html",
    "problem_tex",
    "tex_name",
    "tex_number",
    "tex_text",
    "vectors_tex",
]

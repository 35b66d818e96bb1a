"""The notations that are text, one row each: how it is brought to statements, and what they mean in it."""

from parambb.formats import notations
from parambb.formats.text import ampl, lindo, lingo, lp_solve
from parambb.formats.text.latex import is_latex
from parambb.formats.text.lines import latex_statements, typed_statements
from parambb.formats.text.stream import Dialect
from parambb.formats.text.symbols import COMMENT_LINE

_SEMICOLON = "End each statement with a semicolon."

TYPED = Dialect(notations.TYPED, typed_statements, COMMENT_LINE)
LATEX = Dialect(notations.LATEX, latex_statements, COMMENT_LINE)
AMPL = Dialect(
    notations.AMPL,
    ampl.ampl_statements,
    ampl.COMMENT_LINE,
    lifting_rows="none",
    is_handwritten=False,
    objective="maximize z: 3 * x + 2 * y;",
    end=";",
    unended=_SEMICOLON,
)
LINGO = Dialect(
    notations.LINGO,
    lingo.lingo_statements,
    lingo.COMMENT_LINE,
    lifting_rows="none",
    is_handwritten=False,
    free="@FREE",
    objective="MAX = 3 * X + 2 * Y;",
    end=";",
    unended=f"{_SEMICOLON} A comment needs one too.",
)
LINDO = Dialect(
    notations.LINDO,
    lindo.lindo_statements,
    lindo.COMMENT_LINE,
    lifting_rows="none",
    is_handwritten=False,
    free="FREE after END",
    objective="MAX 3 X + 2 Y",
    unended="Put SUBJECT TO before the rows, and end each row with its right-hand side.",
)
LP_SOLVE = Dialect(
    notations.LP_SOLVE,
    lp_solve.lp_solve_statements,
    COMMENT_LINE,
    lifting_rows="unnamed",
    has_huge_infinity=True,
    objective="max: 3 x + 2 y;",
    end=";",
)

_MODELLING = ((ampl.is_ampl, AMPL), (lingo.is_lingo, LINGO), (lp_solve.is_lp_solve, LP_SOLVE), (lindo.is_lindo, LINDO))


def modelling_dialect(text: str, suffix: str) -> Dialect | None:
    """The modelling language that the text is in, if any."""
    return next((dialect for recognises, dialect in _MODELLING if recognises(text, suffix)), None)


def typed_dialect(text: str, suffix: str) -> Dialect:
    """How text in no other notation is read."""
    return LATEX if suffix == "tex" or is_latex(text) else TYPED

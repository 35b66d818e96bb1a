"""The notations that parambb reads, each with its usual file endings and an example to start from."""

from dataclasses import dataclass
from textwrap import dedent


@dataclass(frozen=True)
class Notation:
    name: str
    endings: tuple[str, ...]  # in lower case, without the dot
    example: str  # empty for a notation that is not text


def _notation(name: str, endings: str, example: str = "") -> Notation:
    return Notation(name, tuple(endings.split()), dedent(example).lstrip("\n"))


TYPED = _notation(
    "Typed text",
    "txt md",
    """
    max 5x1 + 4x2
    subject to
      6x1 + 4x2 <= 24
      x1 + 2x2 <= 6
    x1, x2 >= 0
    x1, x2 integer
    """,
)
LATEX = _notation(
    "LaTeX",
    "tex",
    r"""
    \begin{align*}
      \max \quad & 5x_1 + 4x_2 \\
      \text{s.t.} \quad & 6x_1 + 4x_2 \le 24 \\
      & x_1 + 2x_2 \le 6 \\
      & x_1, x_2 \in \mathbb{Z}_+
    \end{align*}
    """,
)
LINDO = _notation(
    "LINDO",
    "ltx lindo",
    """
    ! GIN makes a variable integer, and INT makes it binary.
    MAX 5 X1 + 4 X2
    SUBJECT TO
      WOOD) 6 X1 + 4 X2 <= 24
      HOURS) X1 + 2 X2 <= 6
    END
    GIN X1
    GIN X2
    """,
)
LINGO = _notation(
    "LINGO",
    "lng lingo",
    """
    MAX = 5 * X1 + 4 * X2;
    [WOOD] 6 * X1 + 4 * X2 <= 24;
    [HOURS] X1 + 2 * X2 <= 6;
    @GIN(X1);
    @GIN(X2);
    """,
)
LP_SOLVE = _notation(
    "lp_solve",
    "lp",
    """
    max: 5 x1 + 4 x2;
    wood: 6 x1 + 4 x2 <= 24;
    hours: x1 + 2 x2 <= 6;
    int x1, x2;
    """,
)
AMPL = _notation(
    "AMPL or MathProg",
    "mod ampl gmpl",
    """
    var x1 integer, >= 0;
    var x2 integer, >= 0;
    maximize profit: 5 * x1 + 4 * x2;
    subject to wood: 6 * x1 + 4 * x2 <= 24;
    subject to hours: x1 + 2 * x2 <= 6;
    """,
)
CPLEX_LP = _notation(
    "CPLEX LP",
    "lp",
    """
    Maximize
     profit: 5 x1 + 4 x2
    Subject To
     wood: 6 x1 + 4 x2 <= 24
     hours: x1 + 2 x2 <= 6
    General
     x1 x2
    End
    """,
)
MPS = _notation(
    "MPS",
    "mps",
    """
    NAME
    OBJSENSE MAX
    ROWS
     N  profit
     L  wood
     L  hours
    COLUMNS
     x1  profit 5  wood 6
     x1  hours 1
     x2  profit 4  wood 4
     x2  hours 2
    RHS
     rhs  wood 24  hours 6
    BOUNDS
     LI bnd  x1 0
     LI bnd  x2 0
    ENDATA
    """,
)
TABLE = _notation(
    "Table",
    "csv tsv xlsx",
    """
    ,x1,x2,,
    max,5,4,,
    wood,6,4,<=,24
    hours,1,2,<=,6
    type,integer,integer,,
    """,
)
SOLVER = _notation("Excel Solver workbook", "xlsx xlsm")

NOTATIONS = (TYPED, LATEX, LINDO, LINGO, LP_SOLVE, AMPL, CPLEX_LP, MPS, TABLE, SOLVER)

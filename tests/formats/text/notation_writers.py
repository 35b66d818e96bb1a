"""Small random problems, and plain writers of each text notation to test its reader with."""

from hypothesis import strategies as st

from parambb.model import Problem, Q, Row, Variable

NUMBERS = st.integers(-18, 18).map(lambda n: Q(n, 2))


@st.composite
def small_problems(draw, is_bounded=False):
    names = draw(st.sampled_from([["x1", "x2", "x3"], ["x", "y"], ["chairs", "desks", "b"]]))
    variables = []
    for name in names:
        lower, width = Q(draw(st.integers(-4, 1))), draw(st.integers(1, 6))
        unbounded = [] if is_bounded else [(Q(0), None), (None, None), (lower, None)]
        bounds = draw(st.sampled_from([(lower, lower + width), (Q(0), Q(1)), *unbounded]))
        variables.append(Variable(name, draw(NUMBERS), *bounds, draw(st.booleans())))
    rows = []
    for number in range(draw(st.integers(1, 3))):
        limit = draw(NUMBERS)
        limits = draw(st.sampled_from([(None, abs(limit)), (limit, None), (None, limit), (limit, limit)]))
        rows.append(Row(f"r{number}", tuple(draw(NUMBERS) for _ in names), *limits))
    return Problem(tuple(variables), tuple(rows), draw(st.booleans()))


def writer(*, objective, row, term="{} {}", lower, upper, free, integer, frame="{objective}{rows}{declarations}"):
    """A writer from one template for each kind of line."""

    def write(problem):
        def total(values):
            terms = (term.format(f"{float(k):+g}", v.name) for k, v in zip(values, problem.variables, strict=True))
            return " ".join(terms)

        def limit(r):
            return (
                f"<= {float(r.upper):g}"
                if r.lower is None
                else f"{'>=' if r.upper is None else '='} {float(r.lower):g}"
            )

        variables = problem.variables
        lines = [lower.format(v.name, v.lower) for v in variables if v.lower is not None]
        lines += [upper.format(v.name, v.upper) for v in variables if v.upper is not None]
        lines += [free.format(v.name) for v in variables if v.lower is None]
        lines += [integer.format(v.name) for v in variables if v.integer]
        return frame.format(
            objective=objective.format("max" if problem.maximize else "min", total(v.cost for v in variables)) + "\n",
            rows="".join(row.format(r.name, total(r.coefficients), limit(r)) + "\n" for r in problem.rows),
            declarations="\n".join(lines) + "\n",
            variables="".join(map(ampl_variable, variables)),
        )

    return write


def ampl_variable(v):
    parts = [text for text, value in ((f">= {v.lower}", v.lower), (f"<= {v.upper}", v.upper)) if value is not None]
    return f"var {', '.join([v.name, *parts, 'integer'] if v.integer else [v.name, *parts])};\n"


WRITERS = {
    "Typed text": writer(
        objective="z = {1} → {0}",
        row="• {1} {2} unidades ({0})",
        term="{}{}",
        lower="{} ≥ {}",
        upper="{} ≤ {}",
        free="{} libre",
        integer="{} es entera",
    ),
    "LaTeX": writer(
        objective=r"\{} \quad & {} \\",
        row=r"& {1} {2} \tag{{{0}}} \\",
        term=r"{}\,\mathit{{{}}}",
        lower=r"& {} \geq {} \\",
        upper=r"& {} \leq {} \\",
        free=r"& {} \text{{ free}} \\",
        integer=r"& {} \in \mathbb{{Z}} \\",
        frame="\\begin{{align}}\n{objective}{rows}{declarations}\\end{{align}}",
    ),
    "LINDO": writer(
        objective="{} {}",
        row="{}) {} {}",
        lower="SLB {} {}",
        upper="SUB {} {}",
        free="FREE {}",
        integer="GIN {}",
        frame="{objective}ST\n{rows}END\n{declarations}",
    ),
    "LINGO": writer(
        objective="{} = {};",
        row="[{}] {} {};",
        term="{} * {}",
        lower="@BND({1}, {0}, inf);",
        upper="@BND(-inf, {}, {});",
        free="@FREE({});",
        integer="@GIN({});",
    ),
    "lp_solve": writer(
        objective="{}: {};", row="{}: {} {};", lower="{} >= {};", upper="{} <= {};", free="free {};", integer="int {};"
    ),
    "AMPL or MathProg": writer(
        objective="{}imize z: {};",
        row="s.t. {}: {} {};",
        term="{} * {}",
        lower="",
        upper="",
        free="",
        integer="",
        frame="{variables}{objective}{rows}end;\n",
    ),
}

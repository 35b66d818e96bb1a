"""Problems for property tests of the writers."""

from hypothesis import strategies as st

from parambb.model import Problem, Q, Row, Variable

PLAIN = ["x", "y", "x1", "x2", "x3", "chairs", "w"]
MARKUP = ["<b>", "$x$", "</script>", "=1+1", "@SUM(A1)", "-2+3", "+x", "a_b^c\\"]
AWKWARD = [*PLAIN, *MARKUP, "x_1", "X", "e", "e1", "E5", "inf", "nan", "End", "st", "free", "max", "int", "Bounds"]
AWKWARD += ["x[0]", "Route_('A',_'B')", "two words", " padded ", "café", "中", "1st", "12", "1/2", "a,b", "a;b", "a\tb"]
AWKWARD += ['"q"', "'", "'=1", "#1", "a:b", "<=", "type", "lower", "total", "rel", "line\nbreak", "c1", "c2", "Binery"]
AWKWARD += ["eels", "_e", "constant", "none", "x_upper", "(1)", "Slack", "Unit", "(kg)"]
COMMENTS = ["", "Title: Vans\n\nTwo lines", "<b>$x$</script> é", "=1+1", " odd \n\n", "End", "parambb format 1: x"]
COMMENTS += ["parambb format 2: x\nvariable x carries the constant"]
EXTREME = [Q(10**30), Q(-(10**20)), Q(1, 10**90), Q(10**60 + 1, 7), Q(1125, 1000), Q(10**100)]

SMALL = st.builds(Q, st.integers(-9, 9), st.sampled_from([1, 2, 3, 7, 10]))


@st.composite
def problems(draw, names, is_extreme):
    """Unless it is extreme, a problem has small numbers and bounded variables, and is mostly feasible."""
    number = st.one_of(SMALL, SMALL, SMALL, st.sampled_from(EXTREME)) if is_extreme else SMALL

    def limits():
        low, high = sorted([draw(number), draw(number)])
        wide = [(-abs(low), abs(high)), (None, abs(high)), (-abs(low), None), (None, None)]
        return draw(st.sampled_from([*wide, (low, high), (Q(0), None), (low, low), (Q(0), Q(1)), (high, low)]))

    def variable(name):
        bounds = limits() if is_extreme else (Q(1, 5) - abs(draw(SMALL)), abs(draw(SMALL)))
        return Variable(name, draw(number), *bounds, draw(st.booleans()))

    def some_names(least, most):
        return draw(st.lists(st.sampled_from(names), min_size=least, max_size=most, unique=True))

    variables = tuple(map(variable, some_names(1, 4)))
    rows = tuple(Row(name, tuple(draw(number) for _ in variables), *limits()) for name in some_names(0, 3))
    title, comment = draw(st.sampled_from(["", *names])), draw(st.sampled_from(COMMENTS))
    return Problem(variables, rows, draw(st.booleans()), draw(number), title, comment)

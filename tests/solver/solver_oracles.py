"""Slow, plain ways to the right answer, which use nothing of the solver. And the random problems to try them on."""

from functools import cache
from itertools import combinations, pairwise, product
from random import Random

from parambb.model import INF, Problem, Q, Rectangle, Row, Variable, ceil, dot, floor

FAR = 10**6  # beyond every vertex of the random problems


@cache
def awkward(seed):
    return awkward_from(Random(seed))


def awkward_from(random):
    """Few, small numbers, so ties and degenerate vertices abound. Every x has stated bounds."""
    p, q = random.choice([(0, 2), (1, 0), (1, 2), (2, 0), (2, 1), (2, 1), (2, 2), (2, 2), (3, 0), (3, 1)])
    variables, anchor = [], []
    for j in range(p + q):
        cost = Q(random.randint(-4, 5), random.choice([1, 1, 1, 2]))
        lower = Q(random.choice([0, 0, 0, -2, -1, 1]))
        upper = lower + random.choice([0, 1, 2, 3, 3, 4, 4])
        anchor.append(lower + (upper - lower) * Q(random.randint(0, 4), 4))
        if j < p:
            slack = random.choice([0, 0, 0, Q(1, 2)])
            variables.append(Variable(f"x{j}", cost, lower - slack, upper + slack, integer=True))
        else:
            bounds = random.choice([(lower, upper), (lower, upper), (lower, None), (None, upper), (None, None)])
            variables.append(Variable(f"y{j}", cost, *bounds))
    order = random.sample(range(p + q), p + q)
    variables, anchor = [variables[j] for j in order], [anchor[j] for j in order]
    rows = []
    for i in range(random.choice([0, 1, 2, 3, 3, 4, 4])):  # most pass through the anchor, or close by
        coefficients = tuple(Q(random.choice([-3, -2, -1, 0, 0, 1, 1, 2, 2, 3])) for _ in variables)
        low = dot(coefficients, anchor) - random.choice([0, 0, 0, 1, 2, -1])
        high = dot(coefficients, anchor) + random.choice([0, 0, 1, 2])
        limits = random.choice([(low, None), (None, high)] * 3 + [(low, low), (low, max(low, high))])
        rows.append(Row(f"r{i}", coefficients, *limits))
    return Problem(tuple(variables), tuple(rows), random.random() < 0.4, Q(random.choice([0, 0, 7])))


def stated_box(problem):
    x = [problem.variables[j] for j in problem.x]
    return Rectangle(tuple(ceil(v.lower) for v in x), tuple(floor(v.upper) for v in x))


def lattice(box):
    return product(*(range(u, v + 1) for u, v in zip(box.lower, box.upper, strict=True)))


def ranges(problem, box):
    """The relaxation over a rectangle as (a, lower, upper), for lower ≤ a·(t, y) ≤ upper: t, then y, then the rows."""
    order = problem.x + problem.y
    bounds = [*zip(box.lower, box.upper, strict=True)]
    bounds += [(problem.variables[j].lower, problem.variables[j].upper) for j in problem.y]
    units = [(tuple(Q(j == k) for j in range(len(order))), *bounds[k]) for k in range(len(order))]
    return units + [(tuple(row.coefficients[j] for j in order), row.lower, row.upper) for row in problem.rows]


def is_within(limits, point):
    return all((u is None or u <= dot(a, point)) and (v is None or dot(a, point) <= v) for a, u, v in limits)


def solve_square(matrix, right):
    """By Gauss–Jordan elimination; None if the matrix is singular."""
    rows = [[*row, b] for row, b in zip(matrix, right, strict=True)]
    for j in range(len(rows)):
        i = next((i for i in range(j, len(rows)) if rows[i][j]), None)
        if i is None:
            return None
        rows[i], rows[j] = rows[j], [a / rows[i][j] for a in rows[i]]
        pivot = rows[j]
        rows = [r if r is pivot or not r[j] else [a - r[j] * b for a, b in zip(r, pivot, strict=True)] for r in rows]
    return [row[-1] for row in rows]


def least_over_y(problem, x):
    """min dᵀy with x held, by Fourier–Motzkin elimination. Each row (*a, k, b) says a·y + k·z ≥ b, where z ≥ dᵀy."""
    p = len(x)
    rows = {(*(-cost for cost in problem.d), Q(1), Q(0))}
    for a, lower, upper in ranges(problem, Rectangle(x, x))[p:]:
        for sign, limit in (1, lower), (-1, upper):
            if limit is not None:
                rows.add((*(sign * entry for entry in a[p:]), Q(0), sign * (limit - dot(a[:p], x))))
    for _ in problem.y:
        pairs = product([r for r in rows if r[0] > 0], [r for r in rows if r[0] < 0])
        sums = {tuple(a / up[0] - b / down[0] for a, b in zip(up, down, strict=True)) for up, down in pairs}
        rows = {row[1:] for row in rows | sums if row[0] == 0}
    if any(k == 0 and b > 0 for k, b in rows):
        return INF
    return max((b / k for k, b in rows if k), default=-INF)


@cache
def values_by_x(problem, box):
    values = {x: least_over_y(problem, x) for x in lattice(box)}
    return {x: w if isinstance(w, float) else dot(problem.c, x) + w for x, w in values.items()}


def optimum(problem, box=None):
    """The least f, by trying every integer x: INF if there is no feasible point, −INF if there is no least."""
    return min(values_by_x(problem, box or stated_box(problem)).values(), default=INF)


def status_of(value):
    return {INF: "infeasible", -INF: "unbounded"}.get(value, "optimal")


def vertices(limits, n):
    """Each point in n dimensions that is within the limits, and on n independent ones."""
    for chosen in combinations(limits, n):
        for right in product(*({u, v} - {None} for _, u, v in chosen)):
            point = solve_square([a for a, _, _ in chosen], right)
            if point is None:
                break
            if is_within(limits, point):
                yield tuple(point)


def plain_limits(problem, cuts=()):
    """The plain relaxation, as `ranges` gives it, with cuts (axis, lower, upper) added."""
    x = [problem.variables[j] for j in problem.x]
    lower, upper = [v.lower for v in x], [v.upper for v in x]
    for axis, u, v in cuts:
        lower[axis] = max((end for end in (lower[axis], u) if end is not None), default=None)
        upper[axis] = min((end for end in (upper[axis], v) if end is not None), default=None)
    return ranges(problem, Rectangle(tuple(lower), tuple(upper)))


def least_at_a_vertex(problem, limits):
    """The LP's value, where it has vertices and is not unbounded."""
    return min((dot(problem.c + problem.d, z) for z in vertices(limits, len(problem.variables))), default=INF)


@cache
def shadow(problem, box):
    """(cᵀt, dᵀy) at every vertex of the relaxation, with y kept within ±FAR."""
    limits, p, n = ranges(problem, box), len(problem.x), len(problem.variables)
    limits[:n] = [(a, -FAR if u is None else u, FAR if v is None else v) for a, u, v in limits[:n]]
    return {(dot(problem.c, point[:p]), dot(problem.d, point[p:])) for point in vertices(limits, n)}


def mu1(problem, box, lam):
    return min((w + lam * s for s, w in shadow(problem, box)), default=INF)


def breakpoints(problem, box):
    """Minus the slopes of the shadow's lower hull."""
    hull = []
    for s, w in sorted(shadow(problem, box)):
        if hull and hull[-1][0] == s:
            continue
        while len(hull) > 1 and _slope(hull[-2], hull[-1]) >= _slope(hull[-1], (s, w)):
            hull.pop()
        hull.append((s, w))
    return sorted(-_slope(a, b) for a, b in pairwise(hull))


def _slope(a, b):
    return (b[1] - a[1]) / (b[0] - a[0])


def attainable(problem, box):
    return sorted({dot(problem.c, x) for x in lattice(box)})


def remark_1(problem, box):
    """The least cᵀt + dᵀy with cᵀt in V. Each such point of the shadow lies between two of its vertices."""
    points, costs = shadow(problem, box), attainable(problem, box)
    values = [s + w for s, w in points if s in costs]
    for a, b in combinations(sorted(points), 2):
        values += [s + a[1] + (s - a[0]) * _slope(a, b) for s in costs if a[0] < s < b[0]]
    return min(values, default=INF)


def proved_least(limits, basic, function):
    """The least value of a linear function that weak duality proves, with the multipliers of a basis."""
    tight = [limit for k, limit in enumerate(limits) if k not in basic]
    multipliers = solve_square(list(zip(*(a for a, _, _ in tight), strict=True)), function)
    terms = [(m, lower if m > 0 else upper) for m, (_, lower, upper) in zip(multipliers, tight, strict=True) if m]
    return -INF if any(limit is None for _, limit in terms) else sum(m * limit for m, limit in terms)


def bounded_nodes(run):
    """A search's nodes, checked against its count, so that a test of each cannot pass on none."""
    assert len(run.nodes) == run.end.rectangles and (run.nodes or run.enclosure.h is None)
    return run.nodes

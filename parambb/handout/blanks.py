"""Room for a student's drawings. Its size is fixed, or comes from the stated bounds, so it tells no answer."""

from itertools import product

from parambb.figures.scene import Axis, Scene
from parambb.figures.styles import LATTICE, Style
from parambb.handout.tikz import picture
from parambb.model import Problem, Variable, ceil, floor
from parambb.story.text import Text, name

LONGEST_EDGE = 24  # of a lattice that is drawn as dots
SQUARE = 24  # px of squared paper
SCALE = 0.58
PLANE_SIZE = 350, 350
RULED = Style("line", "rule", width=1)


def blank_tree(size: tuple[int, int]) -> str:
    hidden = Axis(0, 1, ticks="hidden")
    return picture(_squared(Scene("tree", "The tree", hidden, hidden, size, 1)), 0, SCALE)


def blank_curves() -> list[str]:
    """Three, to stand one above the other on one λ axis."""
    titles = {"$μ₁$": "", "$μ₂$": "", "$μ = μ₁ + μ₂$": "$λ$"}
    return [picture(_paper("", x, y, (760, 190 if x else 166)), 0, SCALE, title=False) for y, x in titles.items()]


def plane_variables(problem: Problem) -> list[Variable]:
    """The two that a student draws in, if the problem can be drawn in a plane."""
    integers = [problem.variables[j] for j in problem.x]
    if len(problem.variables) == 2:
        return list(problem.variables)
    return integers if len(integers) == 2 else []


def blank_plane(across: Variable, up: Variable) -> str:
    titles = f"${name(across.name)}$", f"${name(up.name)}$"
    columns, rows = _whole_values(across), _whole_values(up)
    if not (columns and rows):
        return picture(_paper("The plane", *titles, PLANE_SIZE), 0, SCALE)
    span = max(len(columns), len(rows))  # one scale on both axes
    x, y = (
        Axis(values[0] - 0.5, values[0] + span - 0.5, title, "integers")
        for values, title in zip((columns, rows), titles, strict=True)
    )
    scene = Scene("lattice", "The plane", x, y, PLANE_SIZE, 1)
    scene.add(LATTICE, *product(columns, rows))
    return picture(scene, 0, SCALE)


def _whole_values(variable: Variable) -> range | None:
    """Those round its stated bounds, if they are few. Rounding the bounds inward is the student's work."""
    if not variable.integer or variable.lower is None or variable.upper is None:
        return None
    low, high = sorted((variable.lower, variable.upper))
    return range(floor(low), ceil(high) + 1) if high - low <= LONGEST_EDGE and abs(low) < 10**6 else None


def _paper(title: Text, x: Text, y: Text, size: tuple[int, int]) -> Scene:
    return _squared(Scene("paper", title, Axis(0, 1, x, "marks"), Axis(0, 1, y, "marks"), size, 1))


def _squared(scene: Scene) -> Scene:
    """Rules a scene whose axes run from 0 to 1."""
    across, up = (round(length / SQUARE) for length in scene.plot[2:])
    for k in range(across + 1):
        scene.add(RULED, (k / across, 0), (k / across, 1))
    for k in range(up + 1):
        scene.add(RULED, (0, k / up), (1, k / up))
    return scene

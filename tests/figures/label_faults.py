"""What is wrong with a scene's labels at its design size. It shares no geometry with the code that places them."""

import math
from itertools import combinations, pairwise

from parambb.figures.scene import text_size
from parambb.story.text import plain

SLACK = 1  # px of a label's box, all round, that hold no ink


def label_faults(scene, step):
    """Labels that overlap, are struck through by a line or a dot, cover a large dot, or are clipped.

    A label with a fill hides what is under it, so lines and small dots may pass there. Fixed labels, such as the
    tree's cards, may also hide large dots.
    """
    pixel, (width, height), margins = pixels_at(scene, step), scene.size, scene.framed(step).margins
    layers = list(scene.at(step))
    labels = [
        (plain(mark.text), style, corners(style, mark, pixel))
        for style, marks in layers
        if style.kind == "label"
        for mark in marks
    ]
    faults = [f"“{a}” overlaps “{b}”" for (a, _, p), (b, _, q) in combinations(labels, 2) if _meet(p, q)]
    sides, dots = _drawn(layers, pixel)
    for text, style, box in labels:
        if not all(0 <= x + margins.left <= width and 0 <= y + margins.bottom <= height for x, y in box):
            faults.append(f"“{text}” is clipped")
        if not style.fill and any(_meet(box, side) for side in sides):
            faults.append(f"“{text}” is struck through")
        least = 0 if not style.fill else math.inf if style.place == "fixed" else 9
        if any(size >= least and _distance(centre, box) < size / 2 for centre, size in dots):
            faults.append(f"“{text}” covers a dot")
    return faults


def all_label_faults(scene):
    """The faults by step, for those steps that have any."""
    return {step: faults for step in range(scene.length) if (faults := label_faults(scene, step))}


def pixels_at(scene, step):
    (x, y), plot = scene.axes_at(step), scene.framed(step).plot
    return lambda p: ((p[0] - x.low) / (x.high - x.low) * plot.right, (p[1] - y.low) / (y.high - y.low) * plot.top)


def corners(style, mark, pixel):
    (x, y), (width, height), shift = pixel(mark.points[-1]), text_size(mark.text, style), mark.shift
    x, y = x + shift.across + {"left": 1, "center": 0, "right": -1}[shift.anchor] * width / 2, y + shift.up
    turn = complex(math.cos(math.radians(mark.angle)), math.sin(math.radians(mark.angle)))
    ends = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    turned = [complex(a * (width / 2 - SLACK), b * (height / 2 - SLACK)) * turn for a, b in ends]
    return [(x + z.real, y + z.imag) for z in turned]


def _drawn(layers, pixel):
    sides, dots = [], []
    for style, marks in layers:
        for points in (list(map(pixel, mark.points)) for mark in marks):
            if style.kind == "dot":
                dots += [(point, style.size) for point in points]
            elif style.kind in ("line", "arrow", "area") and style.width:
                sides += pairwise([*points, points[0]] if style.kind == "area" else points)
    return sides, dots


def _sides(polygon):
    return zip(polygon, [*polygon[1:], polygon[0]], strict=True)


def _turn(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _is_inside(point, box):
    return len(box) > 2 and all(_turn(a, b, point) > 0 for a, b in _sides(box))


def _meet(box, other):
    """A box, and a box or a segment."""
    if any(min(p[j] for p in a) >= max(p[j] for p in b) for j in (0, 1) for a, b in ((box, other), (other, box))):
        return False
    middle = (other[0][0] + other[len(other) // 2][0]) / 2, (other[0][1] + other[len(other) // 2][1]) / 2
    if any(_is_inside(point, box) for point in (*other, middle)) or any(_is_inside(point, other) for point in box):
        return True
    return any(
        _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0
        for a, b in _sides(box)
        for c, d in _sides(other)
    )


def _distance(point, box):
    if _is_inside(point, box):
        return 0
    z, gaps = complex(*point), []
    for a, b in ((complex(*a), complex(*b)) for a, b in _sides(box)):
        gaps.append(abs(z - a - min(1, max(0, ((z - a) / (b - a)).real)) * (b - a)))
    return min(gaps)

"""One row of the ranges picture: a rectangle's range for each variable, with its t, or the best point."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from parambb.figures.cards import width_of
from parambb.figures.geometry import Point
from parambb.figures.parts import LEFT, Shape, rounded_box
from parambb.figures.ranges import styles
from parambb.figures.ranges.columns import Column, ColumnGrid, ends
from parambb.figures.styles import Style
from parambb.model import Q, Rectangle, Split
from parambb.story.text import Text, brief, num

ABOVE, BAR, BELOW = 10, 30, 50  # px from the top of a row to its three lines
BEST_HEIGHT, KEY_HEIGHT = 30, 26


def row_height(grid: ColumnGrid) -> int:
    return 61 if grid.has_ends else 44 if grid.is_narrow else 47


def track(column: Column) -> tuple[int, int]:
    """The x of its two ends."""
    inset = 8 if column.width < 70 else 13
    return column.left + inset, column.left + column.width - inset


def place(column: Column, value: Q | int) -> int:
    """The x of a value on a column's track, or of the nearer end."""
    (left, right), (low, high) = track(column), column.scale
    if value <= low or value >= high:
        return left if value <= low else right
    return left + int((right - left) * (value - low) / (high - low))


def range_shapes(grid: ColumnGrid, top: int, box: Rectangle, point: Sequence[Q] | None) -> list[Shape]:
    """`point` is t and then y. Marks that differ only in their place are one mark."""
    shapes: list[Shape] = []
    dots: dict[tuple[Style, Text], list[Point]] = defaultdict(list)
    values: list[tuple[bool, int, Text]] = []  # to be written above the bars: whether integer, x, and the number
    y = top - BAR
    for column in grid.columns:
        value, middle = point[column.variable] if point else None, (column.middle, y)
        if column.kind == "continuous":
            if value is not None:
                dots[styles.PRINT, brief(value)].append(middle)
            continue
        lower, upper = box.lower[column.variable], box.upper[column.variable]
        fractional = value is not None and value.denominator != 1
        if lower == upper and column.is_narrow:
            dots[styles.FIXED_CELL, str(lower)].append(middle)
        elif lower == upper:
            shapes.append(Shape(styles.FIXED_CHIP, _chip(column, y, num(lower))))
            dots[styles.CHIP_PRINT, num(lower)].append(middle)
        elif column.is_narrow and not fractional:
            dots[styles.FREE_CELL, "" if value is None else str(value)].append(middle)
        else:
            if not column.is_narrow:
                shapes += _bar(column, y, lower, upper)
            if column.kind == "integer":
                dots[styles.QUIET_PRINT, ends(lower, upper)].append((column.middle, top - BELOW))
            if value is not None:
                x = column.middle if column.is_narrow else place(column, value)
                values.append((not fractional, x, brief(value)))
                if column.scale[0] <= value <= column.scale[1]:
                    dots[styles.FRACTIONAL_T if fractional else styles.INTEGER_T, ""].append((x, y))
    for integer, x, text in _spaced(values, grid):
        dots[styles.PRINT if integer else styles.FRACTIONAL_PRINT, text].append((x, top - ABOVE))
    return shapes + [Shape(style, tuple(points), text) for (style, text), points in dots.items()]


def _bar(column: Column, y: int, lower: int, upper: int) -> Iterator[Shape]:
    """An arrowhead says that the range goes on beyond the scale."""
    (left, right), (low, high) = track(column), column.scale
    if low < lower or upper < high:
        yield Shape(styles.TRACK, ((left, y), (right, y)))
    if lower <= high and low <= upper:
        start, end = place(column, lower), place(column, upper)
        yield Shape(styles.BAR, ((start, y), (max(end, start + 1), y)))
    if lower < low:
        yield Shape(styles.BEYOND, ((left - 1, y + 7), (left - 10, y), (left - 1, y - 7)))
    if upper > high:
        yield Shape(styles.BEYOND, ((right + 1, y + 7), (right + 10, y), (right + 1, y - 7)))


def _chip(column: Column, y: int, text: Text) -> tuple[Point, ...]:
    half = int(min(max(15, width_of(text) / 2 + 7), column.width / 2 - 1))
    return rounded_box(column.middle - half, y + 12, column.middle + half, y - 12)


def _spaced(values: list[tuple[bool, int, Text]], grid: ColumnGrid) -> Iterator[tuple[bool, int, Text]]:
    """Each value over its ◆ or leaning to one side, the fractional ones first. One with no room is left out."""
    taken: list[tuple[float, float]] = []
    ordered = sorted(values)
    for index, (integer, x, text) in enumerate(ordered):
        half = width_of(text, styles.PRINT if integer else styles.FRACTIONAL_PRINT) / 2 + 2
        lean = max(half - 9, 0)
        crowded = any(0 < other - x < 2 * half for _, other, _ in ordered[index + 1 :])
        for shift in (-lean, 0, lean) if crowded else (0, lean, -lean):
            middle = round(max(x + shift, half + 20))
            if all(middle + half <= left or right <= middle - half for left, right in taken):
                taken.append((middle - half, middle + half))
                yield integer, middle, text
                break


def cut_shapes(grid: ColumnGrid, top: int, split: Split) -> Iterator[Shape]:
    """A frame round the range that is being split, and the cut across its bar."""
    for column in grid.columns:
        if column.variable == split.axis:
            y, right = top - BAR, column.left + column.width
            yield Shape(styles.SPLIT_FRAME, rounded_box(column.left, y + 10, right, y - 10))
            if not column.is_narrow:
                x = place(column, split.at + Q(1, 2))
                yield Shape(styles.CUT, ((x, y + 10), (x, y - 10)))


def key_shapes(top: int) -> Iterator[Shape]:
    """What the cells of narrow columns mean."""
    y = top - KEY_HEIGHT // 2 - 1
    for x, style, text, words in (
        (56, styles.FIXED_CELL, "1", "fixed"),
        (146, styles.FREE_CELL, "1", "free, and t is 1"),
        (320, styles.FRACTIONAL_T, "", "t is fractional"),
    ):
        yield Shape(style, ((x, y),), text)
        yield Shape(styles.QUIET_WORDS, ((x + 15, y),), words, shift=LEFT)


def best_shapes(grid: ColumnGrid, top: int, point: Sequence[Q]) -> list[Shape]:
    shapes: list[Shape] = []
    dots: dict[tuple[Style, Text], list[Point]] = defaultdict(list)
    y = top - BEST_HEIGHT // 2
    for column in grid.columns:
        text = brief(point[column.variable])
        if column.kind == "continuous":
            style = styles.BEST_PRINT
        elif column.is_narrow:
            style = styles.BEST_CELL
        else:
            style = styles.CHIP_PRINT
            shapes.append(Shape(styles.BEST_CHIP, _chip(column, y, text)))
        dots[style, text].append((column.middle, y))
    return shapes + [Shape(style, tuple(points), text) for (style, text), points in dots.items()]

"""One step of any flat Scene as a TikZ picture, drawn in the scene's own px so that its labels keep their places."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from parambb.figures.geometry import Box, Point, clip, round_step, strip
from parambb.figures.palette import FONT_SIZE, LIGHT
from parambb.figures.scene import Axis, Mark, Scene, text_size
from parambb.figures.styles import TICK, Style
from parambb.handout.words import label, tex
from parambb.model import Q, ceil, floor
from parambb.story.text import Text
from parambb.typeset import tex_number

BLEED = 20  # px beyond the plot at which shapes are cut, so that TeX never meets a length above its 16,383 pt
WEIGHT = 0.7  # of a line on paper, against the same on a projector
COLOURS = "\n".join(rf"\definecolor{{{role}}}{{HTML}}{{{code[1:7].upper()}}}" for role, code in LIGHT.items())

_ANCHORS = {"left": "west", "center": "center", "right": "east"}
# A symbol's corners: the angle of the first, and each one's distance from the centre in radii.
_SYMBOLS: dict[str, tuple[int, Sequence[float]]] = {
    "square": (45, [1.3] * 4),
    "diamond": (0, [1.2] * 4),
    "triangle-down": (270, [1.1] * 3),
    "star": (90, [1.2, 0.48] * 5),
    "x": (0, [0.45, 1.3, 1.3] * 4),
}


def picture(scene: Scene, step: int, scale: float, title: bool = True) -> str:
    """`scale` is in pt for each px."""
    scene = scene.framed(step)
    plot, margins, size = scene.plot, scene.margins, min(10, 1.06 * FONT_SIZE * scale)
    font = rf"\fontsize{{{size:.1f}}}{{{1.25 * size:.1f}}}\selectfont"
    lines = [
        rf"\begin{{tikzpicture}}[x={scale}pt,y={scale}pt,font={font},inner sep=1pt,line join=round,color=ink]",
        rf"\path {_at((-margins.left, -margins.bottom))} {_at((plot.right + margins.right, plot.top + margins.top))};",
    ]
    layers = list(scene.at(step))
    for style, marks in layers:
        drawn = [line for mark in marks for line in _mark(scene, style, mark, scale)]
        if drawn and style.kind in ("area", "line"):
            drawn = [rf"\begin{{scope}}\clip (0,0) rectangle {_at(plot[2:])};", *drawn, r"\end{scope}"]
        lines += drawn
    lines += _axes(scene, dict(layers).get(TICK, []))
    if title:
        lines.append(rf"\node[above] at {_at((plot.right / 2, plot.top + 8))} {{{tex(scene.title_at(step))}}};")
    return "\n".join([*lines, r"\end{tikzpicture}"])


def _at(point: Point) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _fill(role: str) -> str:
    alpha = LIGHT[role][7:]
    return f"fill={role}" + (f",fill opacity={int(alpha, 16) / 255:.2f}" if alpha else "")


def _paint(style: Style, scale: float) -> str:
    options = [_fill(style.fill)] if style.fill else []
    if style.width:
        options.append(f"draw={style.border or style.colour},line width={style.width * scale * WEIGHT:.2f}pt")
    return ",".join([*options, "dashed"] if style.dashed else options)


def _mark(scene: Scene, style: Style, mark: Mark, scale: float) -> Iterator[str]:
    plot, paint = scene.plot, _paint(style, scale)
    near = Box(-BLEED, -BLEED, plot.right + BLEED, plot.top + BLEED)
    points = [scene.pixel(point) for point in mark.points]
    match style.kind:
        case "area":
            if corners := _cut(points, near):
                yield rf"\path[{paint}] {_through(corners, near)} -- cycle;"
        case "line" | "arrow":
            sides = [side for start, end in pairwise(points) if (side := clip(start, end, near))]
            cap = "" if style.dashed else ",line cap=round"
            tip = r",-{Stealth[length=6pt]}" if style.kind == "arrow" else cap
            if sides:
                yield rf"\path[{paint}{tip}] {' '.join(_through(side, near) for side in sides)};"
        case "dot":
            for point in filter(Box(-1, -1, plot.right + 1, plot.top + 1).holds, points):
                if style.size:
                    yield rf"\path[{paint}] {_symbol(style.symbol, point, style.size * 0.42)};"
                if mark.text:
                    words = _lines(mark.text, style.bold)
                    yield rf"\node[align=center,text={style.colour}] at {_at(point)} {{{words}}};"
        case "label" if near.holds(points[-1]):
            (x, y), (across, up, anchor) = points[-1], mark.shift
            options = [f"anchor={_ANCHORS[anchor]},align=center,text={style.colour}", paint]
            if mark.angle:
                options.append(f"rotate={mark.angle:.1f}")
            if style.width:
                height = text_size(mark.text, style)[1] * scale
                options.append(f"rounded corners=2pt,inner xsep=3pt,minimum height={height:.1f}pt")
            words = _lines(mark.text, style.bold)
            yield rf"\node[{','.join(filter(None, options))}] at {_at((x + across, y + up))} {{{words}}};"


def _lines(text: Text, bold: bool = False) -> str:
    weight = r"\bfseries\boldmath " if bold else ""
    return r"\\".join(f"{{{weight}{label(line)}}}" for line in text.split("\n"))


def _through(points: Sequence[Point], box: Box) -> str:
    """Rounding can leave the cut end of a very long line outside the box, so it is held inside."""
    held = (_at((min(max(x, box.left), box.right), min(max(y, box.bottom), box.top))) for x, y in points)
    return " -- ".join(dict.fromkeys(held))


def _cut(polygon: Sequence[Point], box: Box) -> list[Point]:
    """The part of a convex polygon that lies in a box."""
    turned = [point[::-1] for point in strip(polygon, box.left, box.right)]
    return [point[::-1] for point in strip(turned, box.bottom, box.top)]


def _symbol(symbol: str, centre: Point, radius: float) -> str:
    if symbol not in _SYMBOLS:
        return f"{_at(centre)} circle[radius={radius:.1f}]"
    first, reaches = _SYMBOLS[symbol]
    corners = (f"+({first + 360 * k / len(reaches):.0f}:{reach * radius:.1f})" for k, reach in enumerate(reaches))
    return f"{_at(centre)} {' -- '.join(corners)} -- cycle"


def round_ticks(axis: Axis, most: int) -> list[Q]:
    """At most `most` + 1 multiples of 1, 2 or 5 times a power of ten."""
    if axis.ticks not in ("auto", "integers"):
        return []
    step = Q(f"{round_step(axis.high - axis.low, most):.0e}")
    step = max(step, Q(1)) if axis.ticks == "integers" else step
    return [k * step for k in range(ceil(Q(axis.low) / step), floor(Q(axis.high) / step) + 1)]


def _longest(ticks: list[tuple[float, str]]) -> int:
    """About how many digits wide the widest label is."""
    return max((len(re.sub(r"cdot|[${}^ ]", "", digits)) for _, digits in ticks), default=0)


def _axes(scene: Scene, marks: list[Mark]) -> Iterator[str]:
    x, y, plot = scene.x, scene.y, scene.plot

    def numbered(axis: Axis, most: int) -> list[tuple[float, str]]:
        return [(float(value), f"${tex_number(value, decimal=True)}$") for value in round_ticks(axis, most)]

    if x.ticks != "hidden":
        yield rf"\draw (0,0) -- {_at((plot.right, 0))};"
        longest = _longest(numbered(x, 12))
        ticks = numbered(x, max(1, min(12, math.floor(plot.right / (10 * longest + 24)))))
        for value, digits in ticks:
            place = _at((scene.pixel((value, y.low))[0], 0))
            yield rf"\draw {place} -- +(0,-5) +(0,-22) node[anchor=base] {{{digits}}};"
        for mark in marks:
            place = _at((scene.pixel(mark.points[0])[0], -5))
            yield rf"\node[below,align=center] at {place} {{{_lines(mark.text)}}};"
        if x.title:
            yield rf"\node[below] at {_at((plot.right / 2, -32 if ticks or marks else -8))} {{{tex(x.title)}}};"
    if y.ticks != "hidden":
        yield rf"\draw (0,0) -- {_at((0, plot.top))};"
        ticks = numbered(y, max(2, int(plot.top // 34)))
        for value, digits in ticks:
            yield rf"\draw {_at((0, scene.pixel((x.low, value))[1]))} -- +(-5,0) node[left] {{{digits}}};"
        if y.title:
            room = 10 * _longest(ticks) + 18
            yield rf"\node[rotate=90,anchor=south] at {_at((-room, plot.top / 2))} {{{tex(y.title)}}};"

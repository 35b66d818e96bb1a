"""Scenes in Plotly's terms: a layout for each scene and a template for each style, with colours as "@role".

The player fills the templates with a step's marks in the browser (player/web/figure.js), and `figure` does so here.
"""

import json
import re
from typing import TYPE_CHECKING, Any

from parambb.figures.geometry import round_step
from parambb.figures.palette import DARK, FONT, FONT_SIZE, LIGHT
from parambb.figures.scene import EYE, Axis, Mark, Scene
from parambb.figures.styles import Style
from parambb.story.text import as_fractions, to_label

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

Spec = dict[str, Any]
_ROLE = re.compile(r"""(color": "|<span style='color:)@([a-z-]+)""")
# The triangles of a box, by corner. Bit j of a corner says whether it is at the upper end of axis j.
FACES = (
    (0, 0, 4, 4, 0, 0, 2, 2, 0, 0, 1, 1),
    (1, 3, 5, 7, 1, 5, 3, 7, 2, 6, 3, 7),
    (3, 2, 7, 6, 5, 4, 7, 6, 6, 4, 7, 5),
)


def css_colours(palette: dict[str, str]) -> dict[str, str]:
    """Plotly takes no #rrggbbaa."""

    def colour(code: str) -> str:
        red, green, blue, *alpha = bytes.fromhex(code[1:])
        return f"rgba({red},{green},{blue},{alpha[0] / 255:.2f})" if alpha else code

    return {role: colour(code) for role, code in palette.items()}


def layout(scene: Scene) -> Spec:
    common = {
        "font": {"family": FONT, "size": FONT_SIZE, "color": "@ink"},
        "paper_bgcolor": "@paper",
        "plot_bgcolor": "@paper",
        "showlegend": False,
        "hovermode": False,
    }
    if scene.z:
        axes = {
            f"{letter}axis": _axis(axis, 5) for letter, axis in zip("xyz", (scene.x, scene.y, scene.z), strict=True)
        }
        for axis in axes.values():
            axis |= {
                "showgrid": True,
                "gridcolor": "@rule",
                "showspikes": False,
                "ticks": "",
                "title": {"text": axis["title"]["text"]},
            }
        camera = {"eye": dict(zip("xyz", EYE, strict=True)), "center": {"x": -0.02, "y": 0, "z": -0.17}}
        space = axes | {"aspectmode": "cube", "camera": camera, "hovermode": False, "dragmode": "turntable"}
        return common | {"margin": dict.fromkeys("lbrt", 0), "scene": space}
    return common | {
        "margin": dict(zip("lbrt", scene.margins, strict=True)),
        "xaxis": _axis(scene.x, max(2, int(scene.plot.right // (24 + 10 * len(f"{scene.x.high:.0f}"))))),
        "yaxis": _axis(scene.y, int(scene.plot.top // 36)),
    }


def _axis(axis: Axis, most_ticks: int) -> Spec:
    spec: Spec = {
        "range": [axis.low, axis.high],
        "visible": axis.ticks != "hidden",
        "showgrid": False,
        "zeroline": False,
    }
    spec |= {"showline": True, "linecolor": "@ink", "ticks": "outside", "tickcolor": "@ink", "tickangle": 0}
    spec |= {"title": {"text": to_label(axis.title), "standoff": 4}, "nticks": most_ticks + 1}
    if axis.ticks == "bare":
        spec |= {"ticks": "", "showticklabels": False}
    if axis.ticks == "marks":  # a text may stand a little aside, to make room for its neighbour
        spec["tickcolor"] = "@paper"
    if axis.ticks == "integers" and round_step(axis.high - axis.low, most_ticks) <= 1:
        spec["dtick"] = 1
    return spec


def template(style: Style, in_space: bool) -> Spec:
    line = {"color": f"@{style.border or style.colour}", "width": style.width}
    match style.kind:
        case "line" if in_space:
            return {"type": "scatter3d", "mode": "lines", "line": line | {"width": 1.5 * style.width}}
        case "line" | "area":
            fill = {"fillcolor": f"@{style.fill}", "fillrule": "nonzero"} if style.fill else {}
            return {
                "type": "path",
                "layer": "below",
                "line": line | {"dash": "8px,6px" if style.dashed else "solid"},
                **fill,
            }
        case "solid":
            return {"type": "mesh3d", "color": f"@{style.fill}", "opacity": 0.22, "flatshading": True}
        case "dot":
            marker = {
                "symbol": style.symbol,
                "size": style.size or 0.01,  # Plotly takes 0 for its default
                "color": f"@{style.fill or style.colour}",
                "line": line,
            }
            if in_space:
                return {"type": "scatter3d", "mode": "markers", "marker": marker | {"size": style.size / 3}}
            font = {"color": f"@{style.colour}", "weight": "bold" if style.bold else "normal"}
            return {"type": "scatter", "mode": "markers", "marker": marker, "textfont": font}
        case "arrow":
            head = {"arrowhead": 2, "arrowsize": 1.2, "arrowwidth": style.width, "arrowcolor": line["color"]}
            return {"text": "", "axref": "x", "ayref": "y", **head}
        case "label":
            size = {"size": style.size} if style.size else {}
            font = {"color": f"@{style.colour}", "weight": "bold" if style.bold else "normal"}
            frame = {"bgcolor": f"@{style.fill}"} if style.fill else {}
            frame |= {"bordercolor": f"@{style.border}"} if style.width else {}
            sizes = {"borderwidth": style.width, "borderpad": 2 if style.width else 0}
            return {"showarrow": False, "yanchor": "middle", "font": font | size, **frame, **sizes}
        case _:
            return {}


def figure(scene: Scene, step: int, dark: bool = False) -> "Figure":
    """One step of a scene, with its numbers as fractions."""
    from plotly.graph_objects import Figure

    spec, traces, shapes, notes = layout(scene.framed(step)), [], [], []
    for style, marks in scene.at(step):
        base = template(style, scene.z is not None)
        if base.get("type") == "path":
            shapes.append(base | {"path": "".join(_path(mark, style.kind == "area") for mark in marks)})
        elif "type" in base:
            traces.append(base | _coordinates(style, marks))
            if any(mark.text for mark in marks):
                texts = [to_label(mark.text) for mark in marks for _ in mark.points]
                traces[-1] |= {"mode": "markers+text", "text": texts}
        elif style.kind == "tick":
            ticks = {
                "tickvals": [mark.points[0][0] for mark in marks],
                "ticktext": [to_label(mark.text) for mark in marks],
            }
            spec["xaxis"] |= ticks
        elif base:
            notes += [base | _annotation(mark) for mark in marks]
    (spec["scene"] if scene.z else spec)["annotations"] = notes
    spec["margin"]["t"] += 34
    spec |= {"shapes": shapes, "width": scene.size[0], "height": scene.size[1] + 34, "template": "none"}
    spec["title"] = {"text": to_label(scene.title_at(step)), "x": 0.5, "font": {"size": FONT_SIZE}}
    colours = css_colours(DARK if dark else LIGHT)
    text = as_fractions(json.dumps({"data": traces, "layout": spec}, ensure_ascii=False))
    return Figure(json.loads(_ROLE.sub(lambda found: found[1] + colours[found[2]], text)))


def _path(mark: Mark, closed: bool) -> str:
    return "M" + "L".join(f"{x},{y}" for x, y in mark.points) + ("Z" if closed else "")


def _coordinates(style: Style, marks: list[Mark]) -> Spec:
    if style.kind == "solid":
        spec: Spec = {
            letter: [m.points[c >> j & 1][j] for m in marks for c in range(8)] for j, letter in enumerate("xyz")
        }
        return spec | {
            key: [8 * n + c for n in range(len(marks)) for c in face] for key, face in zip("ijk", FACES, strict=True)
        }
    breaks = [(None, None, None)] if style.kind == "line" else []
    points = [point for mark in marks for point in (*mark.points, *breaks)]
    return {letter: [point[j] for point in points] for j, letter in enumerate("xyz"[: len(marks[0].points[0])])}


def _annotation(mark: Mark) -> Spec:
    spec: Spec = dict(zip("xyz", mark.points[-1], strict=False))
    if not mark.text:
        return spec | {"ax": mark.points[0][0], "ay": mark.points[0][1]}
    if mark.angle:
        spec["textangle"] = -mark.angle
    return spec | {"text": to_label(mark.text)} | dict(zip(("xshift", "yshift", "xanchor"), mark.shift, strict=True))

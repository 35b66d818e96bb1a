"""Axes that change during a run, emphasis within a label, and the palette."""

import pytest

from parambb.figures import styles
from parambb.figures.palette import DARK, LIGHT
from parambb.figures.plotly_form import figure
from parambb.figures.scene import Axis, Scene, text_size
from parambb.story.text import plain, quoted, strong, tinted, to_html

NEAR, FAR = Axis(0, 1), Axis(0, 100)
NOTE = styles.Style("label")


def test_each_step_has_the_axes_of_its_frame():
    scene = Scene("s", "", NEAR, NEAR, (400, 400), 9)
    scene.reframe(3, FAR, NEAR)
    scene.reframe(5, FAR, NEAR)
    scene.reframe(7, FAR, FAR)
    assert [frame.since for frame in scene.frames] == [0, 3, 7]
    assert [scene.axes_at(step) for step in (-1, 2, 3, 8)] == [(NEAR, NEAR), (NEAR, NEAR), (FAR, NEAR), (FAR, FAR)]
    assert scene.framed(4).pixel((100, 1)) == scene.framed(4).plot[2:]
    assert [figure(scene, step).layout.xaxis.range for step in (2, 3)] == [(0, 1), (0, 100)]


def test_emphasis_has_its_colour_and_its_width_and_cannot_come_from_a_users_words():
    text = f"t = {strong('40/9')}\n{tinted('open', 'muted')}"
    scene = Scene("s", "", NEAR, NEAR, (400, 400), 1)
    scene.add(NOTE, (0.5, 0.5), text=text, angle=30)
    [label] = figure(scene, 0, dark=True).layout.annotations
    assert f"color:{DARK['lower']};font-weight:bold'>40/9" in label.text and label.textangle == -30
    assert plain(text) == "t = 40/9\nopen"
    assert text_size(text, NOTE)[0] > text_size(plain(text), NOTE)[0]
    assert "<span" not in to_html(quoted(text))


def contrast(one, other):
    """As WCAG 2 defines it."""

    def light(code):
        shares = [value / 255 for value in bytes.fromhex(code[1:])]
        linear = [share / 12.92 if share <= 0.04045 else ((share + 0.055) / 1.055) ** 2.4 for share in shares]
        return 0.05 + sum(weight * value for weight, value in zip((0.2126, 0.7152, 0.0722), linear, strict=True))

    return max(light(one), light(other)) / min(light(one), light(other))


@pytest.mark.parametrize("palette", [LIGHT, DARK], ids=["light", "dark"])
def test_every_colour_of_text_stands_out_on_the_paper_and_on_every_fill(palette):
    fills = ["paper", "unknown", *(role for role in palette if role.endswith("-fill"))]
    pairs = [(ink, fill) for ink in ("ink", "muted", "lower", "upper", "feasible", "other") for fill in fills]
    pairs.append(("on-current", "current"))
    assert [(ink, fill) for ink, fill in pairs if contrast(palette[ink], palette[fill]) < 4.5] == []

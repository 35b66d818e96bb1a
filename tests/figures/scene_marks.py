"""What a scene holds at one step."""

from parambb.story.text import plain


def points(scene, step, *wanted):
    return [point for style, marks in scene.at(step) if style in wanted for mark in marks for point in mark.points]


def labels(scene, step):
    return {plain(mark.text) for style, marks in scene.at(step) if style.kind == "label" for mark in marks}

"""γ and the lowest bound over the steps of Algorithm 2, closing in on the optimum from both sides."""

from itertools import pairwise

from parambb.figures import styles
from parambb.figures.geometry import padded
from parambb.figures.placing import settle
from parambb.figures.scene import HEIGHT, Axis, Scene
from parambb.figures.styles import LOWER, UPPER
from parambb.model import is_finite
from parambb.solver.search_events import Tested
from parambb.story.history import History
from parambb.story.text import num

MOST_DOTS = 12  # steps k


def gap_scene(history: History) -> Scene:
    """The point at k shows how things stand after k splits, as step k begins."""
    steps = [step for step, event in enumerate(history.run.events) if isinstance(event, Tested)]
    gammas, lowests = [history.states[i].gamma for i in steps], [history.states[i].lowest for i in steps]
    x = Axis(*padded((0, max(len(steps) - 1, 1)), 0.08, 0.08), "splits made", "integers")
    y = Axis(*padded(filter(is_finite, gammas + lowests), 0.26, 0.2))
    scene = Scene("gap", "The gap", x, y, (260, HEIGHT), history.length)
    foot = min(filter(is_finite, lowests), default=0)  # the rising curve's label stands under all of it
    curves = (UPPER, styles.GAMMA_NOTE, gammas, "γ = "), (LOWER, styles.LOWEST_NOTE, lowests, "lowest μ\n")
    for k, (since, until) in enumerate(pairwise([*steps, history.length])):
        gamma, lowest = gammas[k], lowests[k]
        if is_finite(gamma) and is_finite(lowest):
            scene.during(since, until).add(styles.TITLE, text=f"The gap: ${num(gamma - lowest)}$")
        for pen, note, values, words in curves:
            if not is_finite(value := values[k]):
                edge = 0.88 if pen is UPPER else 0.2 if value < 0 else 0.8
                scene.during(since, until).add(
                    note, ((x.low + x.high) / 2, y.low + edge * (y.high - y.low)), text=words + num(value)
                )
                continue
            scene.during(since, None if len(steps) <= MOST_DOTS else until).add(pen.dot, (k, value))
            level = value if pen is UPPER else foot
            scene.during(since, until).add(note, (k, level), text=words + num(value))
            if k and is_finite(values[k - 1]):
                scene.during(since).add(
                    pen.thin, *dict.fromkeys([(k - 1, values[k - 1]), (k, values[k - 1]), (k, value)])
                )
    return settle(scene)

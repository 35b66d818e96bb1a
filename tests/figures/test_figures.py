"""What holds for every figure."""

import base64
import gzip
import json
from dataclasses import replace

import pytest
from awkward_problems import AWKWARD
from solver_oracles import awkward

from parambb.figures import scenes
from parambb.figures.plotly_form import figure
from parambb.formats import read
from parambb.player.bundle import pack
from parambb.player.searches import search_playback
from parambb.player.walks import MODES, WalkInput
from parambb.problems.samples import samples
from parambb.solver import Options, search

DELIVERY = samples()["delivery"].problem


def test_a_step_as_a_plotly_figure_keeps_names_as_text():
    first, *rest = DELIVERY.variables
    drawn = scenes(search(replace(DELIVERY, variables=(replace(first, name="<b>$"), *rest))))
    assert figure(drawn["rectangles"], 19).layout.xaxis.title.text == "&lt;b&gt;&#36;"
    assert "&lt;b&gt;&#36; ≤ 2" in {note.text for note in figure(drawn["tree"], 19).layout.annotations}


EXTREME = (
    "min 1e30a + 1e-30y\n3a + y >= 1e20\n0 <= a <= 1e25\na integer",
    "min a + b\n2a + 2b >= 4000000000000000001\n1e18 <= a <= 1000000000000000003\n"
    "1e18 <= b <= 1000000000000000003\na, b integer",
)


@pytest.mark.parametrize(
    "problem", [*map(awkward, range(40)), *(read(text) for text in (*(a[0] for a in AWKWARD.values()), *EXTREME))]
)
@pytest.mark.slow
def test_every_run_of_an_awkward_problem_makes_a_playback(problem):
    run = search(problem, Options(max_rectangles=301))
    playbacks = [search_playback(run)] + [
        WalkInput(problem, node, run.options).playback(use) for node in run.nodes[:1] for use in MODES
    ]
    bundle = json.loads(gzip.decompress(base64.b64decode(pack(playbacks))), parse_constant=pytest.fail)
    assert len(bundle["playbacks"]["search"]["steps"]) == len(run.events)
    for playback in playbacks:
        for scene in (scene for panel in playback.panels for scene in panel.scenes):
            assert scene.x.low < scene.x.high and scene.y.low < scene.y.high

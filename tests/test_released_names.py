"""Programs that use the first release's names for what has since moved or been renamed."""

from dataclasses import replace

import pytest

from parambb import InputError, Rectangle
from parambb.comparison import Experiment, Rules, effort
from parambb.families import random_exercise
from parambb.figures import Panel, scenes, walk_panels
from parambb.player.walks import USE_OF_BOUND
from parambb.samples import samples
from parambb.solver import WalkRun, search, walk
from parambb.solver.meter import Meter
from parambb.story.history import History


def test_the_import_paths():
    assert search(samples()["delivery"].problem).objective == 28
    assert 5 <= search(random_exercise(207)).end.rectangles <= 15
    trials = [trial for _, trial in Experiment("fleet", 1).trials(Meter())]
    assert effort(trials, Rules("published", "longest-edge")).rectangles > 0


def test_the_members(delivery):
    error = InputError("Wrong.", mend="Right it.")
    assert (error.mend, error.fix, str(error)) == ("Right it.", "Right it.", "Wrong. Right it.")
    assert History(search(delivery)).standings[-1].gamma == 28
    assert USE_OF_BOUND["tien-muu"] == "climb"


def test_the_arguments(delivery):
    run = walk(delivery, Rectangle((0, 0), (4, 5)))
    assert [scene.key for scene in walk_panels(run, moments=None)[0].scenes] == ["mu1", "mu2", "mu"]
    mu = scenes(run)["mu"]
    assert Panel(scenes=(mu,), stacked=True).scenes == (mu,)
    given = WalkRun(run.problem, run.rectangle, "M", False, run.start, run.bound, run.events, run.pieces[:1])
    assert (len(given.pieces), len(replace(run, name="H").pieces)) == (1, 7)
    with pytest.raises(AttributeError):
        run.pieces = ()

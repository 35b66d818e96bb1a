"""“You choose”: any moves at all lead to the optimum."""

import pytest
import solver_strategies as draw
from solver_oracles import optimum, status_of
from solver_strategies import for_all

from parambb.model import InputError, Split
from parambb.player.game import Game
from parambb.solver import Options, search
from parambb.story.history import History


def play(problem, game, rules=None):
    run = search(problem, game.options(rules or Options()))
    game.check(run)
    return run


@for_all(draw.awkward, draw.options(), draw.itself)
def test_random_moves_end_at_the_optimum(problem, rules, random):
    game = Game()
    while game.waits(run := play(problem, game, rules)):
        timelines = [timeline for timeline in History(run).timelines if not timeline.halves and not timeline.deletion]
        node = random.choice(timelines).node
        axis = random.choice([j for j, edge in enumerate(node.rectangle.edges) if edge])
        cut = Split(axis, random.randrange(node.rectangle.lower[axis], node.rectangle.upper[axis]))
        game = Game.parse(str(Game((*game.moves, (node.number, cut)), finish=random.random() < 0.2)))
    assert run.end.status == status_of(optimum(problem))
    assert run.end.status != "optimal" or run.end.incumbent.value == optimum(problem)


def test_finishing_at_once_is_the_papers_search(delivery):
    assert play(delivery, Game.parse("go.finish")).end.rectangles == 9


@pytest.mark.parametrize("text", ["x", "go.", "go.1_2", "go.finish.0_0_1", "go.5_0_1", "go.0_0_9", "go.0_7_1"])
def test_moves_that_do_not_fit_are_refused(delivery, text):
    with pytest.raises(InputError, match="leave the game and press “You choose”"):
        play(delivery, Game.parse(text))

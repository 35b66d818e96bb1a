"""Each sample's claims, with optima from HiGHS and from trying every integer point."""

import re
from itertools import product
from typing import get_args

import pytest

from parambb.analysis import highs
from parambb.formats import read
from parambb.model import INF, InputError, Q
from parambb.model.description import glosses, title_of
from parambb.problems.samples import samples
from parambb.sharing.links import options_from_query
from parambb.solver import Options, search, walk
from parambb.solver.search_events import Divided, Tested
from parambb.solver.walk_events import Case, Decided, GapFound, Solved, Traced
from parambb.story.history import History

OPTIMA = {
    "delivery": 28,
    "hampers": 23,
    "fruit_crates": 20,
    "generators": 22,
    "tutors": 20,
    "kites": 32,
    "village_hall": 23,
    "workshop": 32,
    "knapsack": 23,
    "ovens": 71,
    "fertiliser": 39,
    "pottery": 39,
    "twin_shifts": 12,
    "print_shop": 30,
    "boats": 39,
    "bouquets": 24,
    "paint": 14,
    "shelf": "infeasible",
    "lemonade": "unbounded",
    "pipeline": 721,
}


def published(stem, **options):
    return search(samples()[stem].problem, Options(**options))


def opened(stem):
    """The run that the sample's card opens."""
    sample = samples()[stem]
    options = options_from_query(sample.options, sample.problem)
    start, rest = sample.options.get("start"), sample.options.get("rest")
    if sample.page == "Algorithm_2":
        return search(sample.problem, options)
    h = published(stem).enclosure.h
    return walk(sample.problem, h, options, start=None if start is None else Q(start), trace_rest=rest == "1")


def only(kind, run):
    return [event for event in run.events if isinstance(event, kind)]


def stops(run):
    return " ".join(f"{event.case} {event.to}" for event in only(Decided, run))


def says(stem, *claims):
    """Holds the numbers in the text to those that a test has computed."""
    watch = samples()[stem].watch
    for claim in claims:
        assert re.search(rf"(?<![\d/]){re.escape(str(claim))}(?![\d/])", watch), f"{claim} is not in: {watch}"


def pair(point):
    return f"({point[0]}, {point[1]})"


def values_by_x(stem, most):
    """f at every feasible integer x up to `most`."""
    problem, values = samples()[stem].problem, {}
    names = [problem.variables[j].name for j in problem.x]
    for x in product(range(most + 1), repeat=len(names)):
        try:
            values[x] = Options(incumbent=dict(zip(names, x, strict=True))).first_incumbent(problem).value
        except InputError:
            continue
    return values


def test_the_samples_are_in_teaching_order():
    assert list(samples()) == list(OPTIMA)


@pytest.mark.parametrize("stem", OPTIMA)
def test_each_fills_a_card(stem):
    sample = samples()[stem]
    assert 0 < len(sample.title) <= 32
    for text in sample.story, sample.watch:
        assert 20 < len(text) <= 150
        assert 1 <= len(re.findall(r"\.(?: |$)", text)) <= 2
    assert list(glosses(sample.problem)) == [variable.name for variable in sample.problem.variables]
    assert sample.problem.notes == ()


@pytest.mark.parametrize(("stem", "answer"), OPTIMA.items())
def test_highs_finds_the_same_answer(stem, answer):
    run = published(stem)
    verdict = highs.check(run, seconds=60)
    assert verdict.agrees
    if isinstance(answer, str):
        assert verdict.status == answer
    else:
        assert (run.objective, verdict.objective) == (answer, pytest.approx(answer))


def test_between_them_they_reach_all_ten_cases_on_h():
    cases = {case for stem, sample in samples().items() if sample.page == "Algorithm_1" for case in opened(stem).cases}
    assert cases == set(get_args(Case))


def test_kites():
    run = opened("kites")
    assert (-run.nodes[0].bound, run.end.rectangles, published("kites").end.rectangles) == (37, 7, 11)
    assert {timeline.reason for timeline in History(run).timelines} == {None, "infeasible", "integer", "bound"}
    assert -min(values_by_x("kites", 5).values()) == 32
    says("kites", 37, 32, "seven", "eleven")


def test_village_hall():
    run = opened("village_hall")
    assert (-run.nodes[0].bound, run.point, -min(values_by_x("village_hall", 1).values())) == (28, (0, 1, 1, 0), 23)
    says("village_hall", 28, 23, "the café and the stage")


def test_delivery():
    run = opened("delivery")
    assert run.end.rectangles == 9
    assert [event.node.bound for event in only(Divided, run)] == [Q(80, 3)] * 4
    assert [event.improved.value for event in only(Tested, run) if event.improved] == [38, 28]
    says("delivery", "nine", "80/3 for three splits", 38, 28)


def test_hampers():
    run = opened("hampers")
    assert (run.cases, len(run.breakpoints), len(only(Traced, run))) == (["start-a"], 5, 5)
    says("hampers", run.bound, "five")


def test_fruit_crates():
    run = opened("fruit_crates")
    assert len(run.problem.x) == 1
    assert stops(run) == "start-c 1/5 right-c 4/5 right-c 1 right-a 1"
    says("fruit_crates", f"bound, {only(Solved, run)[0].mu}", run.bound)


def test_generators():
    run = opened("generators")
    assert stops(run) == "start-d 5/2 left-c 2 left-c 4/3 left-c 1 left-a 1"
    assert run.bound == walk(run.problem, run.rectangle, start=Q(0)).bound


def test_tutors():
    run = opened("tutors")
    [gap] = only(GapFound, run)
    assert run.cases == ["start-c", "right-c", "right-a", "start-d", "left-c", "left-a"]
    assert run.bound == OPTIMA["tutors"]
    says("tutors", f"{gap.below} or {gap.above}", gap.s, f"from {only(Solved, run)[0].mu}", f"optimum, {run.bound}")


def test_workshop():
    run, values = opened("workshop"), values_by_x("workshop", 5)
    t = run.nodes[0].t
    assert (run.problem.maximize, run.problem.y) == (True, ())
    assert {end.source for (_, upper), end in run.enclosure.ends.items() if upper} == {"relaxation"}
    says("workshop", pair(t), -values[int(t[0]), int(t[1])], -min(values.values()), pair(min(values, key=values.get)))


def test_knapsack():
    values = values_by_x("knapsack", 1)
    assert opened("knapsack").nodes[0].t[0] == 1
    assert min(value for x, value in values.items() if x[0]) > min(values.values())
    says("knapsack", -min(values.values()))


def test_ovens():
    values = values_by_x("ovens", 3)
    assert opened("ovens").nodes[0].t == (Q(7, 5), 0)
    assert [x for x, value in values.items() if value <= 71] == [(1, 1)]
    says("ovens", "7/5", values[1, 1])


def test_fertiliser():
    run = opened("fertiliser")
    assert {end.source for (_, upper), end in run.enclosure.ends.items() if upper} == {"cutoff"}
    assert run.objective == min(values_by_x("fertiliser", 15).values())


def test_pottery():
    run = opened("pottery")
    assert {event.split.axis for event in only(Divided, run)} == {0, 1, 2}
    says("pottery", run.objective)


def test_twin_shifts():
    run = opened("twin_shifts")
    assert run.breakpoints == [0, Q(9, 4)]
    bases = [basis for piece in run.pieces for basis in piece.bases if basis.move]
    assert [basis.ratios[basis.move.entering] for basis in bases if basis.move.length == 0] == [Q(3, 4)]
    assert [x for x, value in values_by_x("twin_shifts", 3).items() if value == 12] == [(1, 2), (2, 1)]


@pytest.mark.parametrize(
    ("stem", "otherwise"), [("print_shop", {}), ("boats", {}), ("paint", {"bound": "cost-gap"})], ids=str
)
def test_an_option_wins_clearly(stem, otherwise):
    run, other = opened(stem), published(stem, **otherwise)
    assert run.objective == other.objective
    assert 4 * run.end.rectangles < other.end.rectangles
    says(stem, run.end.rectangles, other.end.rectangles)


def test_boats():
    says("boats", f"from {published('boats').nodes[0].bound} to {opened('boats').nodes[0].bound}")


def test_bouquets():
    run = opened("bouquets")
    [gap] = only(GapFound, run)
    assert run.cases[0] == "start-b"
    says("bouquets", -gap.s, -gap.below, f"at most {-run.bound}")


def test_shelf():
    run, searched = opened("shelf"), published("shelf")
    assert not values_by_x("shelf", 3)
    assert searched.nodes[0].bound < INF == run.bound
    assert run.cases == ["start-c", "right-b", "start-d", "left-b"]
    says("shelf", searched.end.rectangles)


def test_lemonade():
    run = opened("lemonade")
    assert (run.nodes[0].bound, run.end.status) == (-INF, "unbounded")
    assert run.end.incumbent.node.number > 0


def test_pipeline():
    run = opened("pipeline")
    [lowest] = {event.node.bound for event in only(Divided, run)}
    assert len(run.problem.x) == 2
    says("pipeline", lowest, run.end.rectangles, run.objective)


def test_a_problem_of_ones_own_may_have_a_title_and_glosses():
    problem = read(b"# title: Mine\n# Names: a = apples; b: pears; z nothing\nmin a + b\na + b >= 1", "mine.txt")
    assert (title_of(problem), glosses(problem)) == ("Mine", {"a": "apples", "b": "pears"})
    assert title_of(read(b"min a\na >= 1", "bare.txt")) == ""

"""The quick ways to a packed run give what the plain way gives."""

from dataclasses import replace

import pytest

from benchmarks.problems import dense
from parambb.analysis.highs import check
from parambb.figures import placing, sketch
from parambb.formats import read
from parambb.player import bundle, offline, searches
from parambb.player.searches import checked_search, search_playback
from parambb.problems.families import random_exercise
from parambb.solver import Options, search


@pytest.mark.parametrize(
    ("text", "limit", "verdict"),
    [
        ("max 8x + 5y\nx + y <= 6\n9x + 5y <= 45\nint x, y", 99, "HiGHS agrees: 40"),
        ("max 8x + 5y\nx + y <= 6\n9x + 5y <= 45\nint x, y", 1, None),
        ("min x\n2x = 1\nx <= 3\nint x", 99, "HiGHS agrees: infeasible"),
    ],
)
def test_the_verdict_that_comes_late_is_on_the_last_step_alone(text, limit, verdict):
    run = search(read(text), Options(max_rectangles=limit))
    with checked_search(run) as packed:
        pass
    told = [(i, fact) for i, step in enumerate(packed["steps"]) for fact in step["facts"] if "HiGHS" in fact]
    assert told == ([(len(packed["steps"]) - 1, f"✓ {verdict}")] if verdict else [])
    assert packed == search_playback(run, check(run) if verdict else None).packed()


def scenes(packed):
    return [scene for panel in packed["panels"] for tab in panel for scene in tab["scenes"]]


def pictures(packed, step):
    """All that each figure shows at a step, in the order in which it is drawn."""
    for scene in scenes(packed):
        yield scene["key"], [frame for frame in scene["frames"] if frame["since"] <= step][-1]
        for layer in scene["layers"]:
            if marks := [mark[2:] for mark in layer["marks"] if mark[0] <= step < mark[1]]:
                yield layer["template"], marks


def mark_count(packed):
    return sum(len(layer["marks"]) for scene in scenes(packed) for layer in scene["layers"])


@pytest.mark.parametrize("seed", range(12))
def test_the_opening_shows_just_what_the_whole_run_will(seed, monkeypatch):
    for module in sketch, placing, searches:
        monkeypatch.setattr(module, "opening_steps", lambda length: 3 + seed)
    problem = random_exercise(seed) if seed % 3 else dense(6 + seed // 3 * 2, seed)
    run = search(problem, Options(bound="tien-muu" if seed % 2 else "published", max_rectangles=21))
    with checked_search(run, opened=(openings := []).append) as whole:
        [opening] = openings
    assert opening["drawn"] == 3 + seed
    for step in range(min(opening["drawn"], len(run.events))):
        assert list(pictures(opening, step)) == list(pictures(whole, step))
    assert (mark_count(opening) < mark_count(whole)) == (opening["drawn"] < len(run.events))


@pytest.mark.parametrize("seed", range(8))
def test_labels_stand_where_they_would_with_no_opening(seed, monkeypatch):
    run = search(random_exercise(seed), Options(bound="tien-muu", max_rectangles=15))
    monkeypatch.setattr(placing, "opening_steps", lambda length: 10 + seed)
    opened = search_playback(run).packed()
    monkeypatch.setattr(placing, "opening_steps", lambda length: length)
    in_one_go = search_playback(run).packed()
    for step in range(len(run.events)):
        assert list(pictures(opened, step)) == list(pictures(in_one_go, step))


@pytest.mark.slow
def test_a_search_that_is_drawn_already_makes_the_same_file(delivery):
    run = search(delivery)
    drawn = bundle.pack([search_playback(run, check(run))])
    assert offline.drawn_search_html(run, drawn) == offline.search_html(run)


def test_half_a_surrogate_pair_in_a_name_is_packed_as_it_is(delivery):
    first, *rest = delivery.variables
    run = search(replace(delivery, variables=(replace(first, name="a\ud83d"), *rest)))
    assert "a\ud83d" in bundle.unpack(bundle.pack([search_playback(run)]))["search"]["csv"]

"""The quick ways to a packed run give what the plain way gives."""

from dataclasses import replace

import pytest

from parambb.analysis.highs import check
from parambb.formats import read
from parambb.player import bundle, offline
from parambb.player.searches import checked_search, search_playback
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


@pytest.mark.slow
def test_a_search_that_is_drawn_already_makes_the_same_file(delivery):
    run = search(delivery)
    drawn = bundle.pack([search_playback(run, check(run))])
    assert offline.drawn_search_html(run, drawn) == offline.search_html(run)


def test_half_a_surrogate_pair_in_a_name_is_packed_as_it_is(delivery):
    first, *rest = delivery.variables
    run = search(replace(delivery, variables=(replace(first, name="a\ud83d"), *rest)))
    assert "a\ud83d" in bundle.unpack(bundle.pack([search_playback(run)]))["search"]["csv"]

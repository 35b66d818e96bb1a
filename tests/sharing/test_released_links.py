"""Links that version 1.0.0 wrote, each with the search that it gave there."""

import json
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from parambb.sharing import links
from parambb.solver import search

RELEASED = json.loads(Path(__file__).with_name("released_links.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("ending", ["", ".", ").", "]", ">,", "”"])
@pytest.mark.parametrize("case", RELEASED, ids=lambda case: case["variables"])
def test_a_released_link_gives_the_same_search(case, ending):
    query = dict(parse_qsl(case["link"] + ending))
    problem = links.problem_from_query(query)
    run = search(problem, links.options_from_query(query, problem))
    assert " ".join(variable.name for variable in problem.variables) == case["variables"]
    assert (run.end.status, str(run.objective)) == (case["status"], case["objective"])
    assert [f"{node.rectangle} {node.bound}" for node in run.nodes] == case["nodes"]

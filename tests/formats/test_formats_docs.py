"""The examples of docs/formats.md. Each block is followed by a line that says what comes of it."""

import re
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from parambb.formats import read, write_lp
from parambb.model import InputError, Q
from parambb.sharing.links import options_from_query, problem_from_query
from parambb.solver import search

PAGE = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"^```(\w+)\n(.*?)^```\n\n(.*?)\n\n", PAGE + "\n", re.MULTILINE | re.DOTALL)


def test_no_example_is_missed():
    assert len(BLOCKS) == PAGE.count("```") / 2 > 5


@pytest.mark.parametrize(("kind", "text", "after"), BLOCKS, ids=[block[0] for block in BLOCKS])
def test_example(kind, text, after):
    if after.startswith(">"):
        with pytest.raises(InputError) as caught:
            read(text)
        assert str(caught.value) == " ".join(after.replace("> ", "").split())
        return
    query = dict(parse_qsl(text.strip().lstrip("?"))) if kind == "url" else {}
    problem = problem_from_query(query) if query else read(text)
    optimum = re.match(r"The optimum is \*\*(.+?)\*\*", after)[1]
    assert search(problem, options_from_query(query, problem)).objective == Q(optimum)
    if "parambb format" in text:
        assert write_lp(problem) == text

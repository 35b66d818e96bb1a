"""The problems that several benchmarks use, and their addresses in the app."""

from urllib.parse import urlencode

from parambb.formats import read
from parambb.model import Problem
from parambb.sharing import links


def long_pipeline(seed: int = 0) -> Problem:
    """The sample `pipeline`, a hundred times as long. Its search needs more rectangles than the app allows."""
    return read(
        f"""min 30 x1 + 36 x2 + 8 y1 + y2
        10 x1 + 12 x2 + y1 - y2 = {23_999 + 2 * seed}
        x1 <= 2400
        x2 <= 2400
        int x1, x2"""
    )


def query_of(problem: Problem) -> str:
    return urlencode(links.problem_query(problem))

"""Insert a word, a number or a sign into an LP file, an MPS file or a table: it changes, is noted, or is refused."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from parambb.formats import read
from parambb.model import InputError

LP = """Maximize
 profit: 3 x + 2 y
   - 4 z + 10
Subject To
 wood: 2 x + y <= 14
 5 x - 6 z >= -8
 mix: 2 <= x + z <= 9
Bounds
 1 <= y <= 4
 z free
General
 x
Binary
 y
End
"""
MPS = """NAME
OBJSENSE
 MAX
OBJNAME profit
ROWS
 N profit
 L wood
 G hours
COLUMNS
 x profit 3 wood 2
 x hours 5
 y profit 2
 z hours -6
RHS
 rhs wood 14 hours -8
RANGES
 rng wood 4
BOUNDS
 UP bnd x 9
 FR bnd z
 BV bnd y
ENDATA
"""
TABLE = """,x,y,,,
max,3,2,,,
wood,2,,<=,14,
,,,,,
,5,6,between,2 and 9,
type,integer,,,,
upper,,4,,,
"""
PIECES = ["zork", "Total", "binary", "minimum", "37", "0.25", "-", "<=", "/", "%", "?", "×", "(", "&"]


def places(text):
    """Where a word may be put. What follows NAME is the title of an MPS file, which is a comment."""
    found = re.finditer(r"(?<![^\s,])|(?![^\s,])", text)
    return [at.start() for at in found if not (text.startswith("NAME") and at.start() == 4)]


@pytest.mark.slow
@pytest.mark.parametrize("text", [LP, MPS, TABLE], ids=["lp", "mps", "table"])
def test_nothing_is_dropped_in_silence(text):
    original = read(text)

    @settings(max_examples=600)
    @given(st.sampled_from(places(text)), st.sampled_from(PIECES))
    def check(at, piece):
        changed = f"{text[:at]} {piece} {text[at:]}"
        try:
            problem = read(changed)
        except InputError as error:
            assert error.line or error.cell
            return
        is_noted = any(piece in note for note in set(problem.notes) - set(original.notes))
        repeats_heading = text is LP and piece == "binary" and "\n binary " in changed
        assert problem != original or is_noted or repeats_heading, changed

    check()

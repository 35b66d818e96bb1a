"""The sample problems, and what any problem's opening comment says about it.

A comment may hold these fields, each starting a line and running on to the next field:

    Title: Vans and trucks                  one line
    Story: A depot hires …
    Watch: What to look for …
    Names: x1 vans; x2 trucks               what the variables stand for
    Open: Algorithm_1 bound=cost-gap        the page and the options that show it, with the keys of a link
    Lesson: 1                               its place among the samples
"""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from parambb.formats import read
from parambb.model import Problem

_PACKAGE = Path(__file__).resolve().parent
# The folder with app.py, pages/ and sample_problems/: inside the package in a wheel, beside it in a checkout.
APP_ROOT = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
SAMPLE_FOLDER = APP_ROOT / "sample_problems"

_FIELD = re.compile(r"^[^\S\n]*(title|story|watch|names|open|lesson)[^\S\n]*:", re.IGNORECASE | re.MULTILINE)
_GLOSS = re.compile(r"\s*(\S+?)(?:\s*[:=]\s*|\s+)(\S.*)")


@dataclass(frozen=True)
class Sample:
    stem: str
    title: str
    story: str
    watch: str
    page: Literal["Algorithm_1", "Algorithm_2"]
    options: dict[str, str]  # by the keys of a link, such as {"bound": "cost-gap", "harvest": "1"}
    text: str
    problem: Problem


@cache
def samples() -> dict[str, Sample]:
    """By file stem, in teaching order."""
    found = sorted(map(_load, sorted(SAMPLE_FOLDER.glob("*.lp"))), key=_lesson)
    return {sample.stem: sample for sample in found}


def title_of(problem: Problem) -> str:
    """The comment's `Title:` line, or ""."""
    return comment_fields(problem).get("title", "").partition("\n")[0].strip()


def glosses(problem: Problem) -> dict[str, str]:
    """What variables stand for, by name, from a comment such as `Names: x1 vans; x2 trucks`."""
    names = {variable.name for variable in problem.variables}
    entries = map(_GLOSS.match, re.split(r"[;\n]", comment_fields(problem).get("names", "")))
    return {entry[1]: entry[2].strip() for entry in entries if entry and entry[1] in names}


def comment_fields(problem: Problem) -> dict[str, str]:
    _, *parts = _FIELD.split(problem.comment)
    return {key.lower(): value for key, value in zip(parts[::2], parts[1::2], strict=True)}


def _load(path: Path) -> Sample:
    text = path.read_text(encoding="utf-8")
    problem = read(text.encode(), path.name)
    fields = comment_fields(problem)
    story, watch = (" ".join(fields.get(key, "").split()) for key in ("story", "watch"))
    words = fields.get("open", "").split()
    options = {key: value for key, _, value in (word.partition("=") for word in words) if value}
    page: Literal["Algorithm_1", "Algorithm_2"] = "Algorithm_1" if "Algorithm_1" in words else "Algorithm_2"
    return Sample(path.stem, title_of(problem) or path.stem, story, watch, page, options, text, problem)


def _lesson(sample: Sample) -> float:
    """A file with no number comes last."""
    number = comment_fields(sample.problem).get("lesson", "").strip()
    return int(number) if number.isdecimal() else float("inf")

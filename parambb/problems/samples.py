"""The sample problems. Each file's opening comment describes it, as `model.description` sets out."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from parambb.formats import read
from parambb.model import Problem
from parambb.model.description import comment_fields, title_of

_PACKAGE = Path(__file__).resolve().parents[1]
# The folder with app.py, pages/ and sample_problems/: inside the package in a wheel, beside it in a checkout.
APP_ROOT = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
SAMPLE_FOLDER = APP_ROOT / "sample_problems"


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

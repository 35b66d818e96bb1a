"""A problem from a file, a sample's name, or text."""

import os
from difflib import get_close_matches
from pathlib import Path

from parambb.formats import read
from parambb.formats.limits import MAX_BYTES
from parambb.model import InputError, Problem
from parambb.problems.samples import SAMPLE_FOLDER


def load(source: str | os.PathLike[str]) -> Problem:
    """The problem in a file of any format that parambb reads, or else the sample of that name."""
    name = os.fspath(source)
    path = find(name)
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)  # enough for the reader to refuse it
    except OSError as error:
        raise InputError(f"Cannot read {name}: {error.strerror}.") from None
    return read(data, path.name)


def parse(text: str) -> Problem:
    """The problem in a text: as on a blackboard, LP, MPS or a table."""
    return read(text)


def find(name: str) -> Path:
    """The file of that name, or else the sample."""
    if os.path.lexists(name):
        return Path(name)
    samples = {path.stem: path for path in SAMPLE_FOLDER.glob("*.lp")}
    if name in samples:
        return samples[name]
    if "\n" in name:
        raise InputError("This is several lines of text, and not a file's name.", "Use parambb.parse for text.")
    near = get_close_matches(Path(name).stem, samples, n=1)
    raise InputError(f"There is no file called “{name}”.", f"For the sample, write just {near[0]}." if near else "")

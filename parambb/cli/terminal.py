"""Printing, on terminals that may not know Greek."""

import codecs
import io
import json
import re
import sys
import unicodedata
from collections.abc import Iterable
from typing import TextIO

from parambb.cli.answers import Answer

_SPELLINGS = {
    "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "−": "-", "–": "-", "—": "-", "×": "x", "·": "*", "∞": "inf",
    "→": "->", "←": "<-", "∈": "in", "∅": "{}", "“": '"', "”": '"', "‘": "'", "’": "'", "λ": "lambda",
    "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")",
}  # fmt: skip
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")  # from a file, they would be commands to the terminal


def prepare() -> None:
    """Let any character and any number be printed."""
    sys.set_int_max_str_digits(0)
    codecs.register_error("spell", _spell_out)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell")


def show(answer: Answer, as_json: bool) -> None:
    if as_json:
        steps = {} if answer.steps is None else {"steps": list(answer.steps)}
        print(json.dumps({**answer.fields, "notes": answer.notes, **steps}), flush=True)
        return
    _write((f"Note: {note}" for note in answer.notes), sys.stdout)
    if answer.steps:
        _write(answer.steps, sys.stdout)
        print()
    _write(answer.lines, sys.stderr if answer.failed else sys.stdout)


def _write(lines: Iterable[str], stream: TextIO) -> None:
    for line in lines:
        print(_CONTROLS.sub("?", line), file=stream)
    stream.flush()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(character: str) -> str:
    """≤ becomes <=, μ mu, ₁ 1 and é e. What has no such spelling becomes its escape."""
    if unicodedata.combining(character):
        return ""
    spelt = ""
    for part in character if character in _SPELLINGS else unicodedata.normalize("NFKD", character):
        name = unicodedata.name(part, "")
        if part in _SPELLINGS:
            spelt += _SPELLINGS[part]
        elif name.startswith("GREEK"):
            spelt += name.split()[-1].lower()
        elif not unicodedata.combining(part):
            spelt += part.encode("ascii", "backslashreplace").decode()
    return spelt

"""What a share link carries: a problem and its options, as query parameters.

This is a stored format, described in docs/formats.md. A link of version 1 must open in every later release.
"""

import base64
import re
import urllib.parse
import zlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from parambb.formats import read, read_number, write_lp
from parambb.formats.limits import MAX_BYTES, check_bytes
from parambb.formats.numerals import spell
from parambb.formats.wording import quote, short
from parambb.model import InputError, Problem, Q
from parambb.solver.options import OPTIONS, Options

VERSION = 1
LINK_LIMIT = 7_800  # characters of query. Web servers and proxies take 8,000 with the address before it.

OPTION_KEYS = tuple(key for key in OPTIONS if key != "time_limit")  # the time limit belongs to whoever opens the link
_PUNCTUATION = ".,;:!?)>]}'\"’”»"
_OPENING = {")": "(", "]": "["}
_ON_OFF = {"1": True, "true": True, "0": False, "false": False}
_ASK_AGAIN = "Copy the whole link again, or ask its sender for the LP file."


def tidied(query: Mapping[str, str]) -> dict[str, str]:
    """Without the punctuation that a link takes along from the end of a sentence. Keys may come in any order."""
    return {key: _without_punctuation(value) for key, value in query.items()}


def _without_punctuation(value: str) -> str:
    """A bracket that closes one, as in box=[0,4]x[0,2], stays. So does incumbent=;, which is the point 0."""
    while value and value[-1] in _PUNCTUATION and value != ";":
        if value[-1] in _OPENING and value.count(_OPENING[value[-1]]) >= value.count(value[-1]):
            break
        value = value[:-1]
    return value


def problem_query(problem: Problem) -> dict[str, str]:
    return {"v": str(VERSION), "p": pack_text(write_lp(problem))}


def problem_from_query(query: Mapping[str, str]) -> Problem:
    version = _without_punctuation(query.get("v", ""))
    if re.fullmatch("[0-9]{1,9}", version) and int(version) > VERSION:
        raise InputError("This link comes from a newer parambb.", "Update parambb, or ask its sender for the LP file.")
    if version != str(VERSION):
        raise _damaged()
    text = unpack_text(query.get("p", ""))
    try:
        return read(text)
    except InputError as error:
        raise InputError(f"The problem in this link cannot be read. {error.cause}", _ASK_AGAIN) from None


def pack_text(text: str) -> str:
    """Any text in letters, digits, - and _. The zlib stream ends in a checksum."""
    return base64.urlsafe_b64encode(zlib.compress(text.encode(errors="replace"), 9)).decode().rstrip("=")


def unpack_text(packed: str) -> str:
    # Mail programs break long lines, and a link at the end of a sentence takes the punctuation along.
    packed = "".join(packed.split()).rstrip("=" + _PUNCTUATION)
    stream = zlib.decompressobj()
    try:
        data = stream.decompress(base64.b64decode(packed + "=" * (-len(packed) % 4), "-_", True), MAX_BYTES + 1)
        check_bytes(len(data))
        text = data.decode()
    except InputError as error:
        raise InputError("Unpacked, this link is larger than the limit of 1 MB.", error.fix) from None
    except (ValueError, zlib.error):
        raise _damaged() from None
    if not stream.eof or stream.unused_data:
        raise _damaged()
    return text


def _damaged() -> InputError:
    return InputError("This link is damaged or cut short, so its problem cannot be opened.", _ASK_AGAIN)


def fits(query: Mapping[str, str]) -> bool:
    """Whether a link with this query is short enough to share."""
    return len(urllib.parse.urlencode(query)) <= LINK_LIMIT


def options_query(options: Options) -> dict[str, str]:
    """The preset, and the options that differ from it."""
    usual = replace(Options(preset=options.preset), preset=Options.preset)
    changed = (key for key in OPTION_KEYS if getattr(options, key) != getattr(usual, key))
    return {key: _written(key, getattr(options, key)) for key in changed}


def _written(key: str, value: Any) -> str:
    if callable(value):
        raise InputError(f"A link cannot carry a function as “{key}”.", "Choose one of the named rules.")
    match OPTIONS[key].kind:
        case "switch":
            return "1" if value else "0"
        case "point":  # with no entry, it is the point x = 0
            return ";".join(f"{_escaped(name)}={spell(Q(number))}" for name, number in value.items()) or ";"
        case _:
            return str(value)


def _escaped(name: str) -> str:
    return re.sub(r"[%;=\s]", lambda found: urllib.parse.quote(found[0]), name)


def options_from_query(query: Mapping[str, str], problem: Problem) -> Options:
    """Other keys, and blank values, are ignored. Whether the incumbent is feasible is left to the search."""
    given: dict[str, Any] = {}
    for key in OPTION_KEYS:
        if text := _without_punctuation(query.get(key, "").strip()):
            try:
                given[key] = _read(key, text, problem)
                Options(**given)
            except InputError as error:
                raise InputError(f"The link's “{key}” cannot be used. {error.cause}", error.fix) from None
    return Options(**given)


def _read(key: str, text: str, problem: Problem) -> object:
    kind = OPTIONS[key].kind
    if kind == "point":
        return read_point(text, problem)
    if kind == "choice":
        return short(text)
    if kind == "switch":
        if text.lower() not in _ON_OFF:
            raise InputError(f"{quote(text)} is neither on nor off.", "Write 1 or 0.")
        return _ON_OFF[text.lower()]
    if not re.fullmatch("[0-9]{1,18}", text):
        raise InputError(f"{quote(text)} is not a count.", "Write a whole number, such as 2000.")
    return int(text)


def read_point(text: str, problem: Problem) -> dict[str, Q]:
    """From "x1=2;x2=1"."""
    names = {variable.name for variable in problem.variables}
    point = {}
    for entry in filter(str.strip, text.split(";")):
        escaped, equals, value = entry.partition("=")
        name = urllib.parse.unquote(escaped.strip())
        if not equals:
            raise InputError(f"{quote(entry)} has no value.", "Write it as in x1=2;x2=1.")
        if name not in names:
            raise InputError(f"The problem has no variable {quote(name)}.", "Correct the name, or leave it out.")
        if name in point:
            raise InputError(f"{quote(name)} is given twice.", "Keep one value.")
        point[name] = read_number(value)
    return point

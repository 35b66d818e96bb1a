"""What a problem's opening comment says about it.

A comment may hold these fields, each starting a line and running on to the next field:

    Title: Vans and trucks                  one line
    Story: A depot hires …
    Watch: What to look for …
    Names: x1 vans; x2 trucks               what the variables stand for
    Open: Algorithm_1 bound=cost-gap        the page and the options that show it, with the keys of a link
    Lesson: 1                               its place among the samples
"""

import re

from parambb.model.problem import Problem

_FIELD = re.compile(r"^[^\S\n]*(title|story|watch|names|open|lesson)[^\S\n]*:", re.IGNORECASE | re.MULTILINE)
_GLOSS = re.compile(r"\s*(\S+?)(?:\s*[:=]\s*|\s+)(\S.*)")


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

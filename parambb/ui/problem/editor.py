"""The editor's server side. The browser holds what is typed, and asks here for it to be read.

A request has a `serial` and one of `text`, `cells` or `file`. A problem that can be read goes into the address, so
the address always holds the last good one. The answer has the same serial, any `error`, the `notation` that was
recognised, and a file's `content`.
"""

import base64
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import Any

import streamlit as st

from parambb.formats import NOTATIONS, editable_text, read, read_cells, recognise, to_cells, write_text
from parambb.formats.limits import MAX_BYTES
from parambb.formats.notations import SOLVER
from parambb.formats.table.delimited import split_cells
from parambb.model import InputError, Problem
from parambb.model.description import glosses
from parambb.player.bundle import script
from parambb.problems.samples import samples
from parambb.ui.markup import component
from parambb.ui.state import AppState, choose_own


def show_editor(state: AppState) -> None:
    """Draw the page's links first: a click on one waits for the answer, and must then find it up to date."""
    shown = _without_story(state)

    def asked() -> None:
        if isinstance(request := st.session_state["editor"].get("read"), dict):
            st.session_state["editor-answer"] = _answer(request, shown if state.name else None)

    data = {
        "origin": sha256(state.identity.encode()).hexdigest()[:16],
        "text": write_text(shown),
        "cells": to_cells(shown),
        "examples": [{"name": notation.name, "text": notation.example} for notation in NOTATIONS if notation.example],
        "endings": list(dict.fromkeys(ending for notation in NOTATIONS for ending in notation.endings)),
        "maxBytes": MAX_BYTES,
        "answer": st.session_state.get("editor-answer"),
    }
    component("editor", script("editor.js", Path(__file__).parent))(data=data, key="editor", on_read_change=asked)


def _without_story(state: AppState) -> Problem:
    """A sample's story would fill the editor, and be untrue after the first change."""
    if state.name not in samples():
        return state.problem
    names = "; ".join(f"{name} {words}" for name, words in glosses(state.problem).items())
    return replace(state.problem, comment=f"Title: {state.title}" + (f"\nNames: {names}" if names else ""))


def _answer(request: dict[str, Any], sample: Problem | None) -> dict[str, Any]:
    answer = {"serial": request["serial"]}
    try:
        problem = read_cells(request["cells"]) if "cells" in request else _read(request, answer)
        if problem != sample:
            choose_own(problem)
    except InputError as error:
        answer["error"] = {"words": str(error), "line": error.line, "cell": error.cell}
        if "file" in request and "content" not in answer and not error.cell:  # it has no lines
            answer["error"] = {"words": f"{error.cause} {error.fix}"}
    return answer


def _read(request: dict[str, Any], answer: dict[str, Any]) -> Problem:
    """The problem in a text or a file. The answer gets its notation, and a file's content, even if it is refused."""
    file = request.get("file")
    data, name = (base64.b64decode(file["content"]), file["name"]) if file else (request["text"], "")
    notation = recognise(data, name)
    answer["notation"] = notation.name if notation else ""
    if notation == SOLVER:  # its formulas cannot be edited here, so the grid gets the problem that they give
        problem = read(data, name)
        answer["content"] = {"cells": to_cells(problem)}
        return problem
    if file:
        with suppress(InputError):  # it is no text, as `read` will say
            answer["content"] = _content(data, name)
    return read(data, name)


def _content(data: bytes, name: str) -> dict[str, Any]:
    """A workbook opens in the grid, and any other file as text."""
    text = editable_text(data, name)
    return {"cells": split_cells(text, "\t")} if data.startswith(b"PK") and "\t" in text else {"text": text}

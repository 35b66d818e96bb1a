"""A class at once. Each visitor is a session of Streamlit's own protocol, so the server has the processors."""

import asyncio
import base64
import gzip
import json
import re
import time
from collections.abc import Iterator
from contextlib import AsyncExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import median

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.Element_pb2 import Element
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.browser import PATIENCE
from benchmarks.problems import long_pipeline, query_of
from benchmarks.server import AppServer, OneChartServer, Server
from benchmarks.table import MB, Line, compared, duration
from parambb.model import Problem
from parambb.problems.families import random_exercise

VISITORS, ROUNDS = 30, 8
LEVEL = 1.1  # memory counts as bounded if the second half of the rounds raises its peak by no more than this


@dataclass(frozen=True)
class Answer:
    """What a visitor got for opening a problem."""

    seconds: float
    error: bool  # an exception, an error message, or no run
    marks: set[str]  # those of all the problems that it tells of
    at_limit: bool


@dataclass(frozen=True)
class Round:
    answers: list[Answer]  # the first is for the search that hits its limit
    crossed: int
    memory: int  # the server's peak

    @property
    def errors(self) -> int:
        """A search that stops at a limit when it should not, or the other way round, is one too."""
        return sum(answer.error or answer.at_limit != (i == 0) for i, answer in enumerate(self.answers))


def marked(problem: Problem, mark: str) -> Problem:
    """With the mark in each variable's name, so that whatever is shown of the problem says whose it is."""
    return replace(problem, variables=tuple(replace(v, name=f"{mark}{v.name}") for v in problem.variables))


def session_with(app: Server) -> connect:
    return connect(f"{app.url.replace('http', 'ws')}/_stcore/stream", max_size=None, ping_interval=None, proxy=None)


async def open_page(session: ClientConnection, page: str, query: str) -> tuple[float, list[Element]]:
    """The seconds until the page is whole, and what is on it."""
    request = BackMsg()
    request.rerun_script.page_name, request.rerun_script.query_string = page, query
    began, elements = time.perf_counter(), []
    await session.send(request.SerializeToString())
    async with asyncio.timeout(PATIENCE):
        while not (message := ForwardMsg.FromString(await session.recv(decode=False))).HasField("script_finished"):
            elements.append(message.delta.new_element)
    return time.perf_counter() - began, elements


def _answer(seconds: float, elements: list[Element]) -> Answer:
    data = [json.loads(element.bidi_component.json or "{}") for element in elements]
    runs = [gzip.decompress(base64.b64decode(item["playbacks"])).decode() for item in data if "playbacks" in item]
    error = not runs or any(e.HasField("exception") or 'role="alert">' in e.html.body for e in elements)
    marks = {mark for run in runs for mark in re.findall(r"visitor\d+round\d+", run)}
    return Answer(seconds, error, marks, any('"label":"Go on"' in run for run in runs))


async def open_problem(session: ClientConnection, query: str) -> Answer:
    return _answer(*await open_page(session, "Algorithm_2", query))


async def _round(sessions: list[ClientConnection], number: int, server: psutil.Process) -> Round:
    marks = [f"visitor{i}round{number}" for i in range(len(sessions))]
    problems = [long_pipeline(number), *map(random_exercise, range(number * len(marks) + 1, (number + 1) * len(marks)))]
    queries = list(map(query_of, map(marked, problems, marks)))
    opening = asyncio.gather(
        *(open_page(session, "Algorithm_2", query) for session, query in zip(sessions, queries, strict=True))
    )
    memory = 0
    while not opening.done():
        await asyncio.wait([opening], timeout=0.05)
        memory = max(memory, server.memory_info().rss)
    answers = [_answer(*page) for page in opening.result()]
    return Round(answers, sum(answer.marks != {mark} for answer, mark in zip(answers, marks, strict=True)), memory)


async def lecture(app: AppServer, visitors: int, rounds: int) -> tuple[float, list[Round]]:
    """The seconds that one visitor waits when alone, and then rounds in which all open a new problem at once."""
    async with AsyncExitStack() as stack:
        sessions = [await stack.enter_async_context(session_with(app)) for _ in range(visitors)]
        alone = [await open_problem(sessions[0], query_of(random_exercise(seed))) for seed in range(5)]
        server = psutil.Process(app.process.pid)
        return median(answer.seconds for answer in alone), [await _round(sessions, n, server) for n in range(rounds)]


async def _all_at_once(server: Server, page: str, query: str) -> float:
    """The median wait of a class whose sessions are new, as they are when it follows a link."""
    async with AsyncExitStack() as stack:
        sessions = [await stack.enter_async_context(session_with(server)) for _ in range(VISITORS)]
        pages = await asyncio.gather(*(open_page(session, page, query) for session in sessions))
    assert all(elements and not any(e.HasField("exception") for e in elements) for _, elements in pages)
    return median(seconds for seconds, _ in pages)


def one_link() -> Iterator[Line]:
    """Each round's link is new to the server. The first rounds let both servers finish starting."""
    with AppServer() as app, OneChartServer() as plain:
        links = [query_of(random_exercise(seed)) for seed in range(2 * ROUNDS)]
        waits = [
            (asyncio.run(_all_at_once(app, "Algorithm_2", link)), asyncio.run(_all_at_once(plain, "", "")))
            for link in links
        ]
    ours, theirs = map(median, zip(*waits[ROUNDS:], strict=True))
    yield compared(f"{VISITORS} visitors open one link: median wait", ours, theirs, "one-chart page", 2)


def _waits(rounds: list[Round]) -> list[float]:
    return [answer.seconds for r in rounds for answer in r.answers[1:]]


def visitors(earlier: Path | None) -> Iterator[Line]:
    """`earlier` is a checkout of a version to compare with."""
    with AppServer() as app:
        alone, rounds = asyncio.run(lecture(app, VISITORS, ROUNDS))
    who = f"{VISITORS} visitors"
    errors, crossed = sum(r.errors for r in rounds), sum(r.crossed for r in rounds)
    what = f"{who}, {ROUNDS} problems each: errors, and problems not their own"
    yield Line(what, f"{errors}, {crossed}", "", "0, 0", errors == crossed == 0)

    waits = _waits(rounds)
    if earlier:
        with AppServer(folder=earlier) as app:
            before = _waits(asyncio.run(lecture(app, VISITORS, ROUNDS))[1])
        yield compared(f"{who}, a problem each: median wait", median(waits), median(before), "earlier version", 0.5)
    long = [r.answers[0].seconds for r in rounds]
    yield Line(
        f"{who}: the others' wait, median and longest",
        f"{duration(median(waits))}, {duration(max(waits))}",
        f"one alone: {duration(alone)}; the search at its limit: {duration(median(long))}, {duration(max(long))}",
        "served before it in every round",
        all(max(answer.seconds for answer in r.answers[1:]) < r.answers[0].seconds for r in rounds),
    )

    half, peak = max(r.memory for r in rounds[: ROUNDS // 2]), max(r.memory for r in rounds)
    yield Line(
        f"{who}: the server's peak memory",
        f"{peak / MB:.0f} MB, {peak / half:.2f}×",
        f"after {ROUNDS // 2} problems each: {half / MB:.0f} MB",
        f"< 1,500 MB, ≤ {LEVEL}×",
        peak < 1500 * MB and peak <= LEVEL * half,
    )

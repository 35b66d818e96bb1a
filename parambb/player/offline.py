"""A run as one HTML file that needs no network, and as a notebook's output."""

import html
from functools import cache

from parambb.analysis.highs import check
from parambb.model import ONE, ZERO, Problem
from parambb.model.description import title_of
from parambb.player import bundle
from parambb.player.playback import Playback
from parambb.player.searches import search_playback
from parambb.player.walks import USE_OF_BOUND, USES, Subject, Use, use_of, walk_playback
from parambb.solver import Options, SearchRun, WalkRun
from parambb.solver.meter import TimeUpError

WITH_A_WALK = 60  # the first rectangles of a search carry their run of Algorithm 1
WITH_ALL_USES = 15  # and the first of those carry its other uses too

_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>{css}</style>
<body class="pbb-file">
<header><b>{title}</b><span id="heading"></span></header>
<main><noscript>This page needs JavaScript.</noscript></main>
<script type="text/plain" id="playbacks">{playbacks}</script>
<script type="text/plain" id="plotly">{plotly}</script>
<script type="module">{script}</script>
</body>
</html>
"""


def export_html(run: SearchRun | WalkRun) -> str:
    return page(run.problem, search_playbacks(run) if isinstance(run, SearchRun) else _playbacks_round(run))


def notebook_html(run: SearchRun | WalkRun) -> str:
    """In a frame of its own, so that two runs in a notebook share no keys, styles or names."""
    document = html.escape(export_html(run))
    style = "width:100%;height:740px;border:0"
    return f'<iframe title="parambb player" allowfullscreen style="{style}" srcdoc="{document}"></iframe>'


def page(problem: Problem, playbacks: list[Playback]) -> str:
    return _PAGE.format(
        title=html.escape(title_of(problem) or "parambb"),
        css=bundle.stylesheet(),
        playbacks=bundle.pack(playbacks),
        plotly=_plotly(),
        script=bundle.script("file.js"),
    )


def search_playbacks(run: SearchRun, axes: tuple[int, ...] | None = None) -> list[Playback]:
    playbacks = [search_playback(run, check(run), axes)]
    try:
        for node in run.nodes[:WITH_A_WALK]:
            uses = USES if node.number < WITH_ALL_USES else [USE_OF_BOUND[run.options.bound]]
            playbacks += map(Subject(run.problem, node, run.options).playback, uses)
    except TimeUpError:
        pass  # the player says of the other rectangles that their runs are not in the file
    return playbacks


def walk_playbacks(subject: Subject, run: WalkRun, use: Use) -> list[Playback]:
    """The run itself, and then the subject's other uses."""
    return [walk_playback(subject, run, use), *(subject.playback(other) for other in USES if other != use)]


def _playbacks_round(run: WalkRun) -> list[Playback]:
    subject = Subject(run.problem, run.rectangle, Options(), run.name, ZERO if run.start == ONE else run.start)
    return walk_playbacks(subject, run, use_of(run))


@cache
def _plotly() -> str:
    return bundle.squeeze(bundle.PLOTLY_JS.read_bytes())

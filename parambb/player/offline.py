"""A run as one HTML file that needs no network, and as a notebook's output."""

import html
from functools import cache

from parambb.analysis.highs import check
from parambb.model import ONE, ZERO, Problem
from parambb.model.description import title_of
from parambb.player import bundle
from parambb.player.playback import Playback
from parambb.player.searches import search_playback
from parambb.player.walks import MODES, USE_OF_BOUND, Mode, WalkInput, walk_playback
from parambb.solver import Options, SearchRun, WalkRun
from parambb.solver.meter import TimeUpError
from parambb.solver.walks import with_the_rest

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
            modes = MODES if node.number < WITH_ALL_USES else [USE_OF_BOUND[run.options.bound]]
            playbacks += map(WalkInput(run.problem, node, run.options).playback, modes)
    except TimeUpError:
        pass  # the player says of the other rectangles that their runs are not in the file
    return playbacks


def walk_playbacks(given: WalkInput, run: WalkRun, mode: Mode) -> list[Playback]:
    """The run itself, and then the other modes."""
    return [walk_playback(given, run, mode), *(given.playback(other) for other in MODES if other != mode)]


def _playbacks_round(run: WalkRun) -> list[Playback]:
    """The published run goes on through the rest of μ1, as it does in the app."""
    options = Options(root="relaxation")  # which takes a rectangle rounded either way
    given = WalkInput(run.problem, run.rectangle, options, run.name, ZERO if run.start == ONE else run.start)
    if run.gap or run.start != ONE:
        return walk_playbacks(given, run, "cost-gap" if run.gap else "climb")
    return walk_playbacks(given, with_the_rest(run), "trace")


@cache
def _plotly() -> str:
    return bundle.squeeze(bundle.PLOTLY_JS.read_bytes())

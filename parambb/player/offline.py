"""A run as one HTML file that needs no network, and as a notebook's output."""

import html
from concurrent.futures import Future
from functools import cache

from parambb.analysis.background import in_background
from parambb.model import ONE, ZERO, Problem
from parambb.model.description import title_of
from parambb.player import bundle
from parambb.player.carried import Carried, other_modes, walks_of_search
from parambb.player.payload import PlaybackData
from parambb.player.searches import checked_search
from parambb.player.walks import Mode, WalkInput, walk_playback
from parambb.solver import Options, SearchRun, WalkRun
from parambb.solver.walks import with_the_rest

_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>{css}</style>
<body class="pbb-file">
<header><b>{title}</b><span id="heading"></span><span id="carried">{carried}</span></header>
<main><noscript>This page needs JavaScript.</noscript></main>
<script type="text/plain" id="playbacks">{playbacks}</script>
<script type="text/plain" id="plotly">{plotly}</script>
<script type="module">{script}</script>
</body>
</html>
"""


def export_html(run: SearchRun | WalkRun) -> str:
    if isinstance(run, SearchRun):
        return search_html(run)
    options = Options(root="relaxation", time_limit=run.time_limit)  # which takes a rectangle rounded either way
    given = WalkInput(run.problem, run.rectangle, options, run.name, ZERO if run.start == ONE else run.start)
    if run.gap or run.start != ONE:
        return walk_html(given, run, "cost-gap" if run.gap else "climb")
    return walk_html(given, with_the_rest(run), "trace")  # the published run goes on, as it does in the app


def notebook_html(run: SearchRun | WalkRun) -> str:
    """In a frame of its own, so that two runs in a notebook share no keys, styles or names."""
    document = html.escape(export_html(run))
    style = "width:100%;height:740px;border:0"
    return f'<iframe title="parambb player" allowfullscreen style="{style}" srcdoc="{document}"></iframe>'


def search_html(run: SearchRun, axes: tuple[int, ...] | None = None) -> str:
    """The search comes first, so that it is whole if the time runs out on what it carries."""
    _plotly()
    with checked_search(run, axes) as own:
        carried = walks_of_search(run)
    return _page(run.problem, {"search": own}, carried)


def drawn_search_html(run: SearchRun, packed: str) -> str:
    """As `search_html`, for a search that is drawn already. `packed` is from bundle.pack."""
    return _page(run.problem, bundle.unpack(packed), walks_of_search(run))


def walk_html(given: WalkInput, run: WalkRun, mode: Mode) -> str:
    _plotly()
    own = walk_playback(given, run, mode)
    return _page(run.problem, {own.key: own.packed()}, other_modes(given, mode))


def _page(problem: Problem, own: dict[str, PlaybackData], carried: Carried) -> str:
    return _PAGE.format(
        title=html.escape(title_of(problem) or "parambb"),
        carried=carried.words,
        css=bundle.stylesheet(),
        playbacks=bundle.pack_data(own | carried.playbacks),
        plotly=_plotly().result(),
        script=bundle.script("file.js"),
    )


@cache
def _plotly() -> Future[str]:
    """Call it early, and another core compresses plotly.js while the run is drawn."""
    return in_background(lambda: bundle.squeeze(bundle.PLOTLY_JS.read_bytes()))

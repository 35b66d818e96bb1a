"""What goes to the browser: the player's code, plotly.js, and playbacks packed as one string."""

import base64
import gzip
import json
import re
from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path

import orjson

from parambb.figures import Panel, Scene
from parambb.figures.palette import DARK, FONT, LIGHT
from parambb.figures.plotly_form import css_colours
from parambb.player.payload import BundleData, PlaybackData
from parambb.player.payload import Form as Form
from parambb.player.playback import Playback
from parambb.story import Step

WEB = Path(__file__).with_name("web")
PLOTLY_JS = Path(str(files("plotly") / "package_data" / "plotly.min.js"))
_IMPORT = re.compile(r'^import \{[^}]*\} from "([./\w]+\.js)";\n', re.MULTILINE)


def pack(playbacks: Sequence[Playback], form: Form = "page") -> str:
    return pack_data({playback.key: playback.packed() for playback in playbacks}, form)


def pack_data(playbacks: dict[str, PlaybackData], form: Form = "page") -> str:
    """The first playback is the one that opens."""
    bundle: BundleData = {
        "form": form,
        "first": next(iter(playbacks)),
        "palettes": {"light": css_colours(LIGHT), "dark": css_colours(DARK)},
        "font": FONT,
        "playbacks": playbacks,
    }
    try:
        return squeeze(orjson.dumps(bundle))
    except orjson.JSONEncodeError:  # half a surrogate pair in a name, or an integer beyond 64 bits
        return squeeze(json.dumps(bundle).encode())


def unpack(packed: str) -> dict[str, PlaybackData]:
    """The playbacks that were packed."""
    bundle: BundleData = json.loads(gzip.decompress(base64.b64decode(packed)))
    return bundle["playbacks"]


def pack_still(scene: Scene) -> str:
    """One scene at its last step, with no words."""
    return pack([Playback(scene.key, "", [Step((), 0, "")] * scene.length, [Panel((scene,))])], "still")


def squeeze(data: bytes) -> str:
    """gzip and then base64, as web/unpack.js expects. The result is safe anywhere in HTML."""
    return base64.b64encode(gzip.compress(data, 5, mtime=0)).decode()


@cache
def script(entry: str, folder: Path = WEB) -> str:
    """A module with all that it imports, as one. So top-level names must differ from file to file."""
    sources: dict[Path, str] = {}

    def include(path: Path) -> None:
        source = path.read_text(encoding="utf-8")
        for name in _IMPORT.findall(source):
            if (needed := (path.parent / name).resolve()) not in sources:
                include(needed)
        sources[path] = re.sub("^export (?!default)", "", _IMPORT.sub("", source), flags=re.MULTILINE)

    include(folder / entry)
    return "\n".join(sources.values())


@cache
def stylesheet() -> str:
    sheets = sorted(WEB.glob("*.css"), key=lambda path: (path.name != "player.css", path.name))
    return "\n".join(path.read_text(encoding="utf-8") for path in sheets)

"""The commands and their options."""

from argparse import SUPPRESS, Action, ArgumentParser, Namespace
from collections.abc import Iterable
from typing import Any, NoReturn

from parambb.model import InputError
from parambb.problems.exercises import KINDS, ExerciseSet
from parambb.sharing import LOCAL_APP
from parambb.solver.options import OPTIONS, Options

EXPORT_RECTANGLES = 2_000  # as in the app
FILE_HELP = "a problem as text, LP, MPS or a table; or a sample's name, such as delivery"


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[0].upper()}{message[1:]}.", f"See “{self.prog} --help”.")


class _Version(Action):
    """Looks the version up only when it is asked for, as that takes a while."""

    def __call__(self, parser: ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print("parambb", version("parambb"))
        parser.exit()


def parse(words: list[str]) -> Namespace:
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words = ["app", *words]
    joined: list[str] = []
    for word in words:  # argparse would take the -1/2 of "--start -1/2" for an option
        if joined[-1:] == ["--start"] and not word.startswith("--"):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return _parser().parse_args(joined)


def _parser() -> ArgumentParser:
    parser = _Parser(
        prog="parambb",
        description="Exact parametric branch and bound, after Thieu and Sinh. With no command, the app starts.",
        epilog="The exit code is 0 for an answer, 2 for bad input and 3 at a limit.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", required=True)

    def command(name: str, purpose: str, file_count: Any = None) -> ArgumentParser:
        added = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        added.add_argument("file", metavar="FILE", nargs=file_count, help=FILE_HELP)
        return added

    app = command("app", "start the app and open the browser", "?")
    app.add_argument("--port", type=int, metavar="N", help="default: 8501, or the next free one")
    app.add_argument("--host", default="127.0.0.1", metavar="H", help="default: 127.0.0.1, this computer only")
    app.add_argument("--no-browser", action="store_true", help="only print the address")

    solve = command("solve", "solve a problem by Algorithm 2")
    add_options(solve)
    _add_output(solve)

    bound = command("bound", "bound the first rectangle H by Algorithm 1")
    bound.add_argument("--bound", choices=["published", "cost-gap"], default="published", help=OPTIONS["bound"].purpose)
    _add_start(bound)
    add_options(bound, [key for key, option in OPTIONS.items() if option.for_walk])
    _add_output(bound)

    export = command("export", "write a run as a web page to step through, or as a LaTeX handout")
    export.add_argument("-o", "--output", required=True, metavar="OUT", help="a name ending in .html or .tex")
    export.add_argument("--algorithm", type=int, choices=[1, 2], default=2, help="default: 2")
    export.add_argument("--exercise", action="store_true", help="leave the answers out of a .tex sheet")
    _add_start(export)
    add_options(export, max_rectangles=EXPORT_RECTANGLES)

    purpose = "write a different exercise for each student, with sheets, keys and links"
    _add_exercises(commands.add_parser("exercises", help=purpose, description=purpose, allow_abbrev=False))
    return parser


def _add_exercises(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("-o", "--output", required=True, metavar="FOLDER", help="it is made if it is not there")
    add("--count", type=int, default=ExerciseSet.count, metavar="N", help="default: %(default)s")
    add("--seed", type=int, default=ExerciseSet.seed, metavar="S", help="the same seed gives the same set")
    add("--kind", choices=list(KINDS), default=ExerciseSet.kind, help="default: %(default)s")
    add("--algorithm", type=int, choices=[1, 2], default=ExerciseSet.algorithm, help="default: %(default)s")
    add("--app-url", default=LOCAL_APP, metavar="URL", help="where the links lead (default: %(default)s)")
    add_options(parser)


def add_options(parser: ArgumentParser, keys: Iterable[str] = OPTIONS, **defaults: object) -> None:
    """A flag for each option. One that is not given stays out of the arguments, so that a preset can fill it in."""
    for key in keys:
        option, flag = OPTIONS[key], "--" + key.replace("_", "-")
        usual = f"{option.purpose} (default: {defaults.get(key, getattr(Options, key))})"
        forms: dict[str, dict[str, Any]] = {
            "choice": {"choices": list(option.choices), "help": usual},
            "switch": {"action": "store_true", "help": option.purpose},
            "count": {"type": int, "metavar": "N", "help": usual},
            "seconds": {"type": float, "metavar": "S", "help": usual},
            "point": {"metavar": "POINT", "help": option.purpose},
        }
        parser.add_argument(flag, default=defaults.get(key, SUPPRESS), **forms[option.kind])


def _add_start(parser: ArgumentParser) -> None:
    parser.add_argument("--start", metavar="LAMBDA", help="where Algorithm 1 starts, such as 0 or -1/2 (default: 1)")


def _add_output(parser: ArgumentParser) -> None:
    parser.add_argument("--steps", action="store_true", help="explain each step")
    parser.add_argument("--json", action="store_true", help="print one JSON object, with exact numbers as strings")

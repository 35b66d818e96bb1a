"""The command line. It exits with 0 for an answer, 2 for bad input and 3 at a limit."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence

from parambb.cli import commands, terminal
from parambb.cli.answers import Answer, bound_needed, failure
from parambb.cli.arguments import parse
from parambb.model import InputError
from parambb.solver.enclosure import BoundNeededError
from parambb.solver.meter import TimeUpError

__all__ = ["main"]

INTERRUPTED, BROKEN_PIPE = 130, 141  # as a shell reports SIGINT and SIGPIPE
YOUNG_OBJECTS = 200_000  # before garbage is looked for. A run makes many small objects, and hardly a cycle.


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    terminal.prepare()
    gc.set_threshold(YOUNG_OBJECTS)
    atexit.register(gc.freeze)  # or Python would look through all of a run for garbage as it ends
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # nothing here multiplies matrices, and its idle threads spin
    try:
        answer = _answer(words)
        terminal.show(answer, as_json="--json" in words)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python's last flush fails too
        return BROKEN_PIPE
    except KeyboardInterrupt:
        terminal.show(failure("Interrupted."), as_json="--json" in words)
        return INTERRUPTED
    return answer.code


def _answer(words: list[str]) -> Answer:
    try:
        arguments = parse(words)
        return commands.BY_NAME[arguments.command](arguments)
    except BoundNeededError as error:
        return bound_needed(error)
    except InputError as error:
        return failure(str(error))
    except TimeUpError:
        return failure("The time ran out before there was a bound. Raise --time-limit.", at_limit=True)

"""Runs the benchmarks, and prints their figures as a Markdown table."""

from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks import choosing, exports, frames, solving, stepping, table, visitors
from parambb.formats import read
from parambb.model import InputError, Problem


class Given(NamedTuple):
    p0033: Problem | None
    earlier: Path | None


BENCHMARKS: dict[str, Callable[[Given], Iterator[table.Line]]] = {
    "search": lambda given: solving.searches(given.p0033),
    "keys": lambda _: stepping.keys(),
    "choices": lambda _: choosing.choices(),
    "frames": lambda given: frames.frames(given.p0033),
    "command": lambda _: solving.command_line(),
    "exports": lambda _: exports.exports(),
    "link": lambda _: visitors.one_link(),
    "visitors": lambda given: visitors.visitors(given.earlier),
}


def main() -> None:
    parser = ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("--p0033", type=Path, metavar="PATH", help="MIPLIB's p0033, as an LP or MPS file")
    parser.add_argument("--earlier", type=Path, metavar="FOLDER", help="a checkout that `visitors` is compared with")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BENCHMARKS)}; all by default")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.names if name not in BENCHMARKS]:
        parser.error(f"there is no benchmark called {unknown[0]}; choose from {', '.join(BENCHMARKS)}")
    try:
        p0033 = read(arguments.p0033.read_bytes(), arguments.p0033.name) if arguments.p0033 else None
    except (OSError, InputError) as error:
        parser.error(f"cannot read {arguments.p0033}: {error}")

    print(table.machine(), table.HEAD, sep="\n\n", flush=True)
    for name in arguments.names or BENCHMARKS:
        for line in BENCHMARKS[name](Given(p0033, arguments.earlier)):
            print(line, flush=True)


if __name__ == "__main__":
    main()

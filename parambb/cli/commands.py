"""What each command does. Whatever is slow to import is imported by the command that needs it."""

import os
from argparse import Namespace
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

from parambb.api.loading import find, load
from parambb.cli import answers
from parambb.cli.answers import Answer
from parambb.cli.progress import progress_bar
from parambb.formats import read_number
from parambb.model import InputError, Problem, Q
from parambb.problems.exercises import ExerciseSet
from parambb.solver import Options, SearchRun, WalkRun, search
from parambb.solver.enclosure import Enclosure
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.options import OPTIONS
from parambb.solver.walks import walk_on_h


def app(arguments: Namespace) -> Answer:
    from parambb.cli.launch import serve

    if arguments.file is not None:
        load(arguments.file)
        os.environ["PARAMBB_FILE"] = str(find(arguments.file).absolute())
    serve(arguments.host, arguments.port, browser=not arguments.no_browser)
    return Answer()


def solve(arguments: Namespace) -> Answer:
    problem = load(arguments.file)
    run = search(problem, _options(arguments, problem), trace=arguments.steps)
    return _with_steps(answers.searched(run), run, arguments)


def bound(arguments: Namespace) -> Answer:
    problem = load(arguments.file)
    run = walk_on_h(problem, _options(arguments, problem), start=_start(arguments))
    if isinstance(run, Enclosure):
        return replace(answers.settled_without_h(problem, run), steps=[] if arguments.steps else None)
    return _with_steps(answers.walked(run), run, arguments)


def export(arguments: Namespace) -> Answer:
    from parambb.api.results import is_tex
    from parambb.cli.exporting import export_search, export_walk, renderer

    output = Path(arguments.output)
    tex = is_tex(output, arguments.exercise)  # a name that will not do is refused before any work
    if arguments.start is not None and arguments.algorithm == 2:
        raise InputError("--start is for Algorithm 1.", "Add --algorithm 1, or leave --start out.")

    problem = load(arguments.file)
    if os.path.realpath(output) == os.path.realpath(find(arguments.file)):
        raise InputError(f"{output} is the problem's own file.", "Give the output another name.")
    options, start = _options(arguments, problem), _start(arguments)
    render = renderer(tex, arguments.exercise)
    if arguments.algorithm == 2:
        made = export_search(problem, options, render)
    elif isinstance(walked := export_walk(problem, options, start, render), Enclosure):
        raise InputError(answers.settled_without_h(problem, walked).fields["message"], "Export Algorithm 2 instead.")
    else:
        made = walked
    try:
        output.write_text(made.text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {output}: {error.strerror}.") from None

    limits = []
    if made.cut_short:
        limits.append("The time ran out, so the file leaves some of the run out, and says so. Raise --time-limit.")
    elif isinstance(made.run, SearchRun) and made.run.end.status == "limit":
        limits.append(answers.searched(made.run).fields["message"])
    return Answer(lines=[f"Wrote {output}", *limits], notes=problem.notes, code=answers.AT_LIMIT if limits else 0)


def exercises(arguments: Namespace) -> Answer:
    from parambb.handout.class_set import class_files

    if "incumbent" in arguments:
        raise InputError(
            "Each exercise is another problem, so no one point is feasible in all.", "Give no --incumbent."
        )
    options, folder = _options(arguments, Problem(())), Path(arguments.output)
    wanted = ExerciseSet(arguments.count, arguments.seed, arguments.kind, arguments.algorithm, options)
    try:
        with progress_bar() as show:
            meter = Meter(options.time_limit)
            files = class_files(wanted, arguments.app_url, meter, lambda n: show(n / wanted.count, f"exercise {n}"))
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            (folder / name).write_text(text, encoding="utf-8", newline="")
    except TimeUpError:
        return answers.failure("The time ran out before the set was whole. Raise --time-limit.", at_limit=True)
    except OSError as error:
        raise InputError(f"Cannot write {error.filename or folder}: {error.strerror}.") from None
    return Answer(lines=[f"Wrote sheets.tex, keys.tex, answers.csv and an LP file for each exercise to {folder}"])


BY_NAME: dict[str, Callable[[Namespace], Answer]] = {
    command.__name__: command for command in (app, solve, bound, export, exercises)
}


def _with_steps(answer: Answer, run: SearchRun | WalkRun, arguments: Namespace) -> Answer:
    if not arguments.steps:
        return answer
    from parambb.story import transcript

    return replace(answer, steps=transcript(run))


def _options(arguments: Namespace, problem: Problem) -> Options:
    given = {key: value for key, value in vars(arguments).items() if key in OPTIONS}
    if "incumbent" in given:
        given["incumbent"] = _point(given["incumbent"], problem)
    return Options(**given)


def _start(arguments: Namespace) -> Q | None:
    try:
        return None if arguments.start is None else read_number(arguments.start)
    except InputError as error:
        raise InputError(f"--start: {error.cause}", error.fix) from None


def _point(text: str, problem: Problem) -> Mapping[str, Q] | None:
    """From "x1=2;x2=1", as in a link."""
    from parambb.sharing.links import read_point

    try:
        return read_point(text, problem) if text.strip() else None
    except InputError as error:
        raise InputError(f"--incumbent cannot be used. {error.cause}", error.fix) from None

"""A set of exercises as the files that a lecturer needs: sheets, keys, the problems, and a table of answers."""

from collections.abc import Callable
from urllib.parse import quote, urlencode, urlsplit

from parambb.formats import write_csv, write_lp
from parambb.handout import page, sheet, solution
from parambb.model import InputError, exact
from parambb.problems.exercises import Exercise, ExerciseSet
from parambb.sharing import LOCAL_APP, links
from parambb.solver.meter import Meter
from parambb.story.sense import Sense

_LINKS = r"\usepackage[colorlinks,urlcolor=lower,bookmarks=false]{hyperref}"


def class_files(
    wanted: ExerciseSet, app_url: str, meter: Meter, report: Callable[[int], None] = lambda done: None
) -> dict[str, str]:
    """By name. `report` is told how many exercises are done. Raises TimeUpError at the meter's limit."""
    app_url = _checked(app_url)
    files, sheets, keys, answers = {}, [], [], []
    for exercise in wanted.exercises(meter):
        name = f"exercise-{exercise.number:0{max(2, len(str(wanted.count)))}}.lp"
        link = _link(exercise, app_url)
        files[name] = write_lp(exercise.problem)
        sheets.append(sheet.exercise_sheet(exercise.run))
        keys.append([*solution.worked_solution(exercise.run, as_asked=True), _href(link)])
        answers.append(_answers(exercise, name, link))
        report(exercise.number)
    table = [list(answers[0]), *(list(row.values()) for row in answers)]
    return {
        "sheets.tex": page.document(sheets),
        "keys.tex": page.document(keys, _LINKS),
        "answers.csv": write_csv(table),
    } | files


def _checked(app_url: str) -> str:
    """The app's address, with every character that means something to TeX percent-encoded."""
    try:
        parts = urlsplit(app_url)
    except ValueError:
        parts = urlsplit("")
    if parts.scheme not in ("http", "https") or not parts.netloc or "?" in app_url or "#" in app_url:
        raise InputError(f"“{app_url[:60]}” is not the address of the app.", f"Write it as in {LOCAL_APP}.")
    return quote(app_url.rstrip("/"), safe=":/%[]@")


def _link(exercise: Exercise, app_url: str) -> str:
    query = links.problem_query(exercise.problem) | links.options_query(exercise.search.options)
    return f"{app_url}/Algorithm_{1 if exercise.walk else 2}?{urlencode(query)}"


def _href(link: str) -> str:
    return rf"\par\bigskip\href{{{link}}}{{Step through this exercise in parambb.}}"


def _answers(exercise: Exercise, file: str, link: str) -> dict[str, str]:
    search = exercise.search
    assert search.objective is not None and search.point is not None
    values = zip(search.problem.variables, search.point, strict=True)
    row = {
        "file": file,
        "sense": Sense.own(search.problem).operator,
        "objective": exact(search.objective),
        "point": "; ".join(f"{variable.name}={exact(value)}" for variable, value in values),
        "rectangles": str(search.end.rectangles),
    }
    if walk := exercise.walk:
        row["bound"] = exact(walk.problem.own_sense(walk.bound))
        row["breakpoints"] = f"({', '.join(map(exact, walk.breakpoints))})"
    return row | {"link": link}

"""What a comparison shows, in sentences of HTML. A search that a limit cut short is never set against another."""

from collections.abc import Callable, Mapping, Sequence

from parambb.analysis.comparison import Effort, Entry, Experiment, Preset, Rules, Selecting, Trial, effort
from parambb.model import Problem
from parambb.sharing import links
from parambb.solver import Options
from parambb.story.sense import Sense
from parambb.story.text import count, listed
from parambb.ui.compare.table import address, in_a_sentence
from parambb.ui.markup import words_html

PAPER, TEXTBOOK = Preset("paper"), Preset("textbook")
MAX_NAMED = 3  # searches that the cost-gap bound lengthens


def problem_findings(problem: Problem, options: Options, trial: Trial) -> list[str]:
    findings = [_answer(problem, trial), _limits(options, trial)]
    if all(end.rectangles == 1 and not end.limit for end in trial.values()):
        why = "" if problem.x else "There are no integer variables, so H is a single point. "
        findings.append(f"{why}Every search ends with H itself, and no subdivision is used.")
    else:
        findings += [*_changes([trial]), _gap_by_rule(trial), _key([trial])]
    return list(filter(None, findings))


def family_findings(experiment: Experiment, trials: Mapping[int, Trial]) -> list[str]:
    every = list(trials.values())
    pairs = {(seed, rule): pair for seed, trial in trials.items() for rule, pair in _pairs(trial).items()}
    fewer = sum(ours.pivots < theirs.pivots for theirs, ours in pairs.values())
    more = sum(ours.pivots > theirs.pivots for theirs, ours in pairs.values())
    shorter = sum(ours.rectangles < theirs.rectangles for theirs, ours in pairs.values())
    longer = sorted(
        (key for key, (theirs, ours) in pairs.items() if ours.rectangles > theirs.rectangles),
        key=lambda key: pairs[key][0].rectangles - pairs[key][1].rectangles,
    )
    named = [
        f'<a href="{_link(experiment, seed)}">seed {seed}</a> ({rule}, {_growth(*pairs[seed, rule])})'
        for seed, rule in longer[:MAX_NAMED]
    ]
    pivots = (
        f"In {more or 'none'} of its {len(pairs)} searches the cost-gap bound <b>costs more pivots than it saves</b>, "
        f"and it saves more than it costs in {fewer or 'none'}."
    )
    lengths = f"It shortens {shorter or 'none'} of them and <b>lengthens {len(longer) or 'none'}</b>"
    lengths += f"{', most of all' if longer[MAX_NAMED:] else ':'} {listed(named)}." if longer else "."
    return list(filter(None, [*_changes(every), f"{pivots} {lengths}", _key(every)]))


def _link(experiment: Experiment, seed: int) -> str:
    query = links.problem_query(experiment.problem(seed)) | links.options_query(Options(harvest=experiment.harvest))
    return address("Compare", query | ({"view": "Selections"} if experiment.varied == "select" else {}))


def _answer(problem: Problem, trial: Trial) -> str:
    ended = [end for end in trial.values() if not end.limit]
    if not ended:
        return "No search ended, so there is no proved answer, and the counts cannot be compared."
    answer, sense = f"the problem is {ended[0].status}", Sense.own(problem)
    if ended[0].status == "optimal" and (best := ended[0].incumbent):
        answer = f"the {sense.optimum} is ${sense.num(best.value)}$"
    return words_html(f"Every search {'that ended ' if len(ended) < len(trial) else ''}finds that {answer}.")


def _limits(options: Options, trial: Trial) -> str:
    limits = [end.limit for end in trial.values()]
    causes = {
        f"{limits.count('rectangles')} reached the limit of {count(options.max_rectangles, 'rectangle')}": "rectangles",
        f"{limits.count('time')} ran out of time or had to stop": "time",
    }
    reached = listed(words for words, limit in causes.items() if limit in limits)
    return reached and f"Of the {len(trial)} searches, {reached}. Such counts are marked ≥."


def _changes(trials: Sequence[Trial]) -> list[str]:
    """What comes of the textbook's rules, and of changing one rule alone."""
    first: Entry
    others: dict[str, Entry]
    if PAPER in trials[0]:
        first = Rules("published", "longest-edge")
        others = {
            "the <b>cost-gap bound (ours)</b>": first._replace(bound="cost-gap"),
            "the Tien–Muu bound": first._replace(bound="tien-muu"),
        }
        presets = _difference(trials, PAPER, TEXTBOOK)
        findings = [f"Against the paper's rules, the <b>textbook's</b> take {presets}."] if presets else []
        against = "With the longest edge, against the published bound"
    else:
        first, *rest = _published(trials[0])
        others = {f"<b>{in_a_sentence(entry)}</b>": entry for entry in rest}
        findings, against = [], f"With the published bound, against {in_a_sentence(first)}"
    said = [f"{name} takes {words}" for name, entry in others.items() if (words := _difference(trials, first, entry))]
    return [*findings, f"{against}, {'; '.join(said)}."] if said else findings


def _difference(trials: Sequence[Trial], first: Entry, second: Entry) -> str:
    before, after = effort(trials, first), effort(trials, second)
    if not (before.ended and after.ended):
        return ""
    if before == after:
        return "just as many rectangles and pivots"
    rectangles = _change(before.rectangles, after.rectangles, "rectangle")
    return f"{rectangles} and {_change(before.pivots, after.pivots, 'pivot')}"


def _change(before: int, after: int, noun: str) -> str:
    """As a percentage only where the counts are large enough for one to mean something."""
    if before == after:
        return f"the same number of {noun}s"
    if not after:
        return f"no {noun}s at all"
    way, size = "more" if after > before else "fewer", abs(after - before)
    if before < 100 or 100 * size < before:
        return f"{size:,} {way} {noun}{'s' if size > 1 else ''}"
    if after >= 2 * before:
        return f"{after / before:.1f} times as many {noun}s"
    return f"{size / before:.0%} {way} {noun}s"


def _pairs(trial: Trial) -> dict[str, tuple[Effort, Effort]]:
    """By subdivision or selection: the published bound's search and the cost-gap bound's, where both ended."""
    pairs = {
        in_a_sentence(entry): (effort([trial], entry), effort([trial], entry._replace(bound="cost-gap")))
        for entry in _published(trial)
    }
    return {rule: pair for rule, pair in pairs.items() if pair[0].ended and pair[1].ended}


def _published(trial: Trial) -> list[Rules | Selecting]:
    return [entry for entry in trial if not isinstance(entry, Preset) and entry.bound == "published"]


def _growth(theirs: Effort, ours: Effort) -> str:
    return f"{theirs.rectangles:,} → {ours.rectangles:,}"


def _gap_by_rule(trial: Trial) -> str:
    if not (pairs := _pairs(trial)):
        return ""
    total, noun = len(_published(trial)), "subdivision" if PAPER in trial else "selection"

    def where(holds: Callable[[Effort, Effort], bool]) -> str:
        rules = [rule for rule, pair in pairs.items() if holds(*pair)]
        if len(rules) == total:
            return f"with every {noun}"
        return f"with the {listed(rules)} {noun}{'s' if len(rules) > 1 else ''}" if rules else ""

    pivots = []
    if dearer := where(lambda theirs, ours: ours.pivots > theirs.pivots):
        pivots.append(f"<b>costs more pivots than it saves</b> {dearer}")
    if cheaper := where(lambda theirs, ours: ours.pivots < theirs.pivots):
        pivots.append(f"saves more pivots than it costs {cheaper}")
    words = f"The cost-gap bound {', and '.join(pivots) or 'leaves the number of pivots as it is'}. "
    if longer := where(lambda theirs, ours: ours.rectangles > theirs.rectangles):
        return words + f"It <b>lengthens the search</b> {longer}: other bounds lead to other choices."
    return words + f"It lengthens no search{' that ended' if len(pairs) < total else ''}."


def _key(trials: Sequence[Trial]) -> str:
    ended = [effort(trials, entry).ended for entry in trials[0]]
    if not any(ended):
        return ""
    words = "★ marks the fewest." if all(ended) else "★ marks the fewest, among the searches that ended."
    first = _published(trials[0])[0]
    theirs, papers = effort(trials, first._replace(bound="tien-muu")), effort(trials, first)
    if theirs.ended and theirs.pivots < papers.pivots:
        words += " The Tien–Muu bound's LP leaves out the costs of x, which can spare it pivots."
    return words

"""What a comparison shows, in sentences of HTML. A search that a limit cut short is never set against another."""

from collections.abc import Callable, Mapping, Sequence

from parambb.analysis.comparison import AS_PUBLISHED, RULES, Effort, Experiment, Rules, Trial, effort
from parambb.model import Problem
from parambb.sharing import links
from parambb.solver import Options
from parambb.solver.rules import SPLITS
from parambb.story.text import count, listed, num
from parambb.ui.compare.table import address, split_name
from parambb.ui.markup import words_html

GAP = AS_PUBLISHED._replace(bound="cost-gap")
TIEN_MUU = AS_PUBLISHED._replace(bound="tien-muu")
MOST_NAMED = 3  # searches that the cost-gap bound lengthens


def problem_findings(problem: Problem, options: Options, trial: Trial) -> list[str]:
    findings = [_answer(problem, trial), _limits(options, trial)]
    if all(end.rectangles == 1 and not end.limit for end in trial.values()):
        why = "" if problem.x else "There are no integer variables, so H is a single point. "
        findings.append(f"{why}Every search ends with H itself, and no subdivision is used.")
    else:
        findings += [*_changes([trial]), _gap_by_split(trial), _key([trial])]
    return list(filter(None, findings))


def family_findings(experiment: Experiment, trials: Mapping[int, Trial]) -> list[str]:
    every = list(trials.values())
    pairs = {(seed, split): pair for seed, trial in trials.items() for split, pair in _pairs(trial).items()}
    fewer = sum(ours.pivots < theirs.pivots for theirs, ours in pairs.values())
    more = sum(ours.pivots > theirs.pivots for theirs, ours in pairs.values())
    shorter = sum(ours.rectangles < theirs.rectangles for theirs, ours in pairs.values())
    longer = sorted(
        (key for key, (theirs, ours) in pairs.items() if ours.rectangles > theirs.rectangles),
        key=lambda key: pairs[key][0].rectangles - pairs[key][1].rectangles,
    )
    named = [
        f'<a href="{_link(experiment, seed)}">seed {seed}</a> ({split_name(split)}, {_growth(*pairs[seed, split])})'
        for seed, split in longer[:MOST_NAMED]
    ]
    pivots = (
        f"In {more or 'none'} of its {len(pairs)} searches the cost-gap bound <b>costs more pivots than it saves</b>, "
        f"and it saves more than it costs in {fewer or 'none'}."
    )
    lengths = f"It shortens {shorter or 'none'} of them and <b>lengthens {len(longer) or 'none'}</b>"
    lengths += f"{', most of all' if longer[MOST_NAMED:] else ':'} {listed(named)}." if longer else "."
    return list(filter(None, [*_changes(every), pivots, lengths, _key(every)]))


def _link(experiment: Experiment, seed: int) -> str:
    query = links.problem_query(experiment.problem(seed)) | links.options_query(Options(harvest=experiment.harvest))
    return address("Compare", query)


def _answer(problem: Problem, trial: Trial) -> str:
    ended = [end for end in trial.values() if not end.limit]
    if not ended:
        return "No search ended, so there is no proved answer, and the counts cannot be compared."
    answer = f"the problem is {ended[0].status}"
    if ended[0].status == "optimal" and (best := ended[0].incumbent):
        answer = f"the {'maximum' if problem.maximize else 'minimum'} is ${num(problem.own_sense(best.value))}$"
    return words_html(f"Every search {'that ended ' * (len(ended) < len(trial))}finds that {answer}.")


def _limits(options: Options, trial: Trial) -> str:
    limits = [end.limit for end in trial.values()]
    causes = {
        f"{limits.count('rectangles')} reached the limit of {count(options.max_rectangles, 'rectangle')}": "rectangles",
        f"{limits.count('time')} ran out of time or had to stop": "time",
    }
    reached = listed(words for words, limit in causes.items() if limit in limits)
    return reached and f"Of the {len(trial)} searches, {reached}. Such counts are marked ≥."


def _changes(trials: Sequence[Trial]) -> list[str]:
    """What comes of changing one of the paper's rules."""
    changes = {
        "the <b>cost-gap bound (ours)</b>": GAP,
        "the Tien–Muu bound": TIEN_MUU,
        "the adaptive subdivision": AS_PUBLISHED._replace(split="adaptive"),
    }
    said = [
        f"{name} takes {words}." for name, rules in changes.items() if (words := _against_the_papers(trials, rules))
    ]
    return [f"Against the paper's rules, {said[0]}", *("T" + rest[1:] for rest in said[1:])] if said else []


def _against_the_papers(trials: Sequence[Trial], rules: Rules) -> str:
    papers, other = effort(trials, AS_PUBLISHED), effort(trials, rules)
    if not (papers.ended and other.ended):
        return ""
    rectangles = _change(papers.rectangles, other.rectangles, "rectangle")
    return f"{rectangles} and {_change(papers.pivots, other.pivots, 'pivot')}"


def _change(before: int, after: int, noun: str) -> str:
    """As a percentage only where the counts are large enough for one to mean something."""
    if before == after:
        return f"the same number of {noun}s"
    if not after:
        return f"no {noun}s at all"
    way, size = "more" if after > before else "fewer", abs(after - before)
    if before < 100 or 100 * size < before:
        return f"{size:,} {way} {noun}{'s' * (size > 1)}"
    if after >= 2 * before:
        return f"{after / before:.1f} times as many {noun}s"
    return f"{size / before:.0%} {way} {noun}s"


def _pairs(trial: Trial) -> dict[str, tuple[Effort, Effort]]:
    """By subdivision: the published bound's search and the cost-gap bound's, where both ended."""
    pairs = {s: (effort([trial], Rules(AS_PUBLISHED.bound, s)), effort([trial], Rules(GAP.bound, s))) for s in SPLITS}
    return {split: pair for split, pair in pairs.items() if pair[0].ended and pair[1].ended}


def _growth(theirs: Effort, ours: Effort) -> str:
    return f"{theirs.rectangles:,} → {ours.rectangles:,}"


def _gap_by_split(trial: Trial) -> str:
    if not (pairs := _pairs(trial)):
        return ""

    def where(holds: Callable[[Effort, Effort], bool]) -> str:
        splits = [split for split, pair in pairs.items() if holds(*pair)]
        if len(splits) == len(SPLITS):
            return "with every subdivision"
        return f"with the {listed(map(split_name, splits))} subdivision{'s' * (len(splits) > 1)}" if splits else ""

    dearer = where(lambda theirs, ours: ours.pivots > theirs.pivots)
    cheaper = where(lambda theirs, ours: ours.pivots < theirs.pivots)
    longer = where(lambda theirs, ours: ours.rectangles > theirs.rectangles)
    pivots = [f"<b>costs more pivots than it saves</b> {dearer}"] * bool(dearer)
    pivots += [f"saves more pivots than it costs {cheaper}"] * bool(cheaper)
    words = f"The cost-gap bound {', and '.join(pivots) or 'leaves the number of pivots as it is'}. "
    if longer:
        return words + f"It <b>lengthens the search</b> {longer}: other bounds lead to other choices."
    return words + f"It lengthens no search{' that ended' * (len(pairs) < len(SPLITS))}."


def _key(trials: Sequence[Trial]) -> str:
    efforts = [effort(trials, rules) for rules in RULES]
    ended = sum(each.ended for each in efforts)
    among = ", among the searches that ended" * (ended < len(efforts))
    theirs, papers = effort(trials, TIEN_MUU), effort(trials, AS_PUBLISHED)
    why = " The Tien–Muu bound's LP leaves out the costs of x, which can spare it pivots."
    return f"★ marks the fewest{among}.{why * (theirs.ended and theirs.pivots < papers.pivots)}" if ended else ""

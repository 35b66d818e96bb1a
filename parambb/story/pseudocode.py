"""Algorithm 2 in a few lines."""

from parambb.solver import Options
from parambb.story.rules import RuleRecords
from parambb.story.sense import Sense
from parambb.story.text import Text


def algorithm_2(options: Options, sense: Sense) -> tuple[Text, ...]:
    return listing_of(RuleRecords.of(options), sense)


def listing_of(rules: RuleRecords, sense: Sense) -> tuple[Text, ...]:
    return (
        "Start: choose $H$ and bound it",
        f"a) delete every $M$ with $μ(M) {sense.no_better} γ$",
        rules.select.line.format(sense=sense),
        rules.split.line,
        rules.bound.line.format(sense=sense),
        "e) an integer $t$ may improve $γ$",
        "f) update the list",
    )

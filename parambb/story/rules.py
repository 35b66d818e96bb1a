"""One record for each bound, subdivision and selection: all that is said and asked about it.

A rule with no record, such as a user's own, gets general words that are true of any rule, and no question.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from parambb.model import Problem, Q, Split, dot, is_integer
from parambb.solver import Options
from parambb.solver.node import Node
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS, adaptive_corners
from parambb.story.naming import axis_name, m, point, value_at
from parambb.story.search.bound_questions import lp_value_question, tien_muu_question
from parambb.story.sense import Sense
from parambb.story.step import Question
from parambb.story.text import Text, num, operand, vector

# In the templates below, {sense.best} and the like are the words of the Sense in force.


@dataclass(frozen=True)
class BoundRule:
    name: str
    line: Text  # of the pseudocode; a template
    instruction: Text  # how to work it by hand; a template
    sentence: Callable[[Problem, Sense, Node], Text]  # for a rectangle with a finite bound, as a clause about "it"
    why: Callable[[Problem, Sense, Node], Text] = lambda problem, sense, node: ""  # added for H
    no_point: Text = "its LP has points, but the bound shows that none of them is integer"  # where it is +∞
    question: Callable[[Problem, Sense, Node], Question | None] = lambda problem, sense, node: None
    walk: str = "published"  # the mode in which Algorithm 1 opens on a rectangle


@dataclass(frozen=True)
class SplitRule:
    name: str
    line: Text
    instruction: Text
    sentence: Callable[[Problem, Node, Split], Text]  # why that variable
    working: Callable[[Node, Split], Text] = lambda node, split: ""  # why that cut, if the sentence leaves it open
    question: Text = ""  # the rule as a question calls it. With none, nothing is asked.
    axis_hint: Text = ""  # feedback on a wrong variable
    cut_hint: Text = ""  # and on a wrong cut
    follows_fractions: bool = False  # a lone fractional entry of t, which the screen marks, is then the answer


@dataclass(frozen=True)
class SelectRule:
    name: str
    line: Text  # a template
    instruction: Text  # a template
    sentence: Callable[[Sense, Node], Text]  # a clause that follows "Of the 3 open rectangles, "
    question: Text = ""  # the rule as a question calls it. With none, nothing is asked.
    feedback: Callable[[Node], Text] = lambda node: ""  # on a wrong choice of the rectangle


def _at_t(problem: Problem, node: Node, word: str = "at") -> Text:
    return f" {word} $t = {point(problem, node.t)}$" if node.t else ""


def _lp_value(problem: Problem, sense: Sense, node: Node) -> Text:
    return f"its relaxation reaches ${sense.num_and_decimal(value_at(problem, node))}${_at_t(problem, node)}"


def _cost_gap(problem: Problem, sense: Sense, node: Node) -> Text:
    if (lp := value_at(problem, node)) == node.bound:
        return _lp_value(problem, sense, node)
    return f"the cost gap (ours) tightens its LP's ${sense.num(lp)}${_at_t(problem, node)} to ${sense.num(node.bound)}$"


def _why_cost_gap(problem: Problem, sense: Sense, node: Node) -> Text:
    if node.t is None or value_at(problem, node) == node.bound:
        return "The cost gap (ours) adds nothing here." if problem.x else ""
    return f"No integer $x$ adds ${num(dot(sense.costs(problem.c), node.t))}$ to the objective, as this $t$ does."


def _tien_muu(problem: Problem, sense: Sense, node: Node) -> Text:
    return f"its Tien–Muu bound is ${sense.num_and_decimal(node.bound)}${_at_t(problem, node, 'with')}"


def _why_tien_muu(problem: Problem, sense: Sense, node: Node) -> Text:
    corner = f"It takes $x$ at the best corner of $H$, ${vector(node.rectangle.cheapest_corner(problem.c))}$"
    if not problem.x:
        return ""
    return f"{corner}, and the best $y$ that any $t$ allows." if problem.y else f"{corner}, feasible or not."


BOUND_RULES = {
    "published": BoundRule(
        "Published bound",
        "d) bound both halves",
        "$μ(M)$ is the {sense.optimum} of the LP relaxation with $x$ in $M$, and $t$ is its solution's $x$.",
        _lp_value,
        question=lp_value_question,
    ),
    "cost-gap": BoundRule(
        "Cost-gap bound (ours)",
        "d) bound both: cost gap (ours)",
        "Solve the LP relaxation with $x$ in $M$, for $t$. If an integer $x$ in $M$ has $cᵀx = cᵀt$, $μ(M)$ is the "
        "LP's value. If not, take the nearest such costs $s⁻$ and $s⁺$, solve it with $cᵀt ≤ s⁻$ and with "
        "$cᵀt ≥ s⁺$, and take the {sense.best} value.",
        _cost_gap,
        why=_why_cost_gap,
        no_point="its LP has points, but none at a cost that an integer $x$ can have",
        walk="cost-gap",
    ),
    "tien-muu": BoundRule(
        "Tien–Muu bound",
        "d) bound both at $λ = 0$",
        "$μ(M)$ is the objective with $x$ at the best corner of $M$, feasible or not, and with the best $y$ that "
        "the LP relaxation on $M$ allows. $t$ is the $x$ of that LP's solution.",
        _tien_muu,
        why=_why_tien_muu,
        question=tien_muu_question,
        walk="climb",
    ),
}
ANY_BOUND = BoundRule(
    "Your own bound",
    "d) bound both halves",
    "$μ(M)$ is the {sense.bound_kind} bound that the chosen rule gives.",
    lambda problem, sense, node: f"its bound is ${sense.num_and_decimal(node.bound)}${_at_t(problem, node, 'with')}",
)


def _longest_edge(problem: Problem, node: Node, split: Split) -> Text:
    u, v, variable = node.rectangle.lower[split.axis], node.rectangle.upper[split.axis], axis_name(problem, split.axis)
    tied = node.rectangle.edges.count(v - u) > 1
    longest = "first longest" if tied else "longest"
    return f"The {longest} edge of {m(node)} is ${variable}$, from ${num(u)}$ to ${num(v)}$."


def _halved(node: Node, split: Split) -> Text:
    u, v = node.rectangle.lower[split.axis], node.rectangle.upper[split.axis]
    return f"Halve it: $⌊({num(u)} + {operand(Q(v))})/2⌋ = {num(split.at)}$." if v - u > 1 else ""


def _adaptive(problem: Problem, node: Node, split: Split) -> Text:
    corner, rounded = (num(ends[split.axis]) for ends in adaptive_corners(problem, node))
    return (
        f"The best corner of {m(node)}, and $t$ rounded away from it, differ most in "
        f"${axis_name(problem, split.axis)}$: ${corner}$ and ${rounded}$."
    )


def _fraction(words: Text) -> Callable[[Problem, Node, Split], Text]:
    """The sentence of a rule that cuts a fractional entry out, and halves the longest edge if there is none."""

    def sentence(problem: Problem, node: Node, split: Split) -> Text:
        assert node.t is not None
        if is_integer(node.t):
            return f"Here $t$ is integer. {_longest_edge(problem, node, split)}"
        return f"In {m(node)} {words} is ${axis_name(problem, split.axis)} = {num(node.t[split.axis])}$."

    return sentence


def _halved_if_integer(node: Node, split: Split) -> Text:
    return _halved(node, split) if is_integer(node.t or ()) else ""


_HALVE = "on its range $[u,v]$ take $δ = ⌊(u + v)/2⌋$."
_IF_INTEGER = f"If $t$ is integer, take the first longest edge, and {_HALVE}"
_FRACTION_HINT = "The cut lies at that entry of $t$, rounded down."

SPLIT_RULES = {
    "longest-edge": SplitRule(
        "Longest edge",
        "c) halve its longest edge",
        f"Take the variable with the longest edge, the first of them in a tie, and {_HALVE}",
        _longest_edge,
        _halved,
        "the longest-edge rule",
        "This rule ignores $t$. It compares the lengths of the edges.",
        "This rule ignores $t$. It takes the middle of the edge, rounded down.",
    ),
    "adaptive": SplitRule(
        "Adaptive (Remark 3)",
        "c) split between $w¹$ and $t$",
        "Round $t$ away from the best corner $w¹$. Take the variable in which the two differ most, the first of them "
        "in a tie. $δ$ is their midpoint, rounded down.",
        _adaptive,
        lambda node, split: "Cut halfway between them.",
        "the adaptive rule",
        "Find the objective's best corner, and round $t$ away from it. Where do they differ most?",
        "Round $t$ away from the objective's best corner. Take their midpoint, rounded down.",
    ),
    "most-fractional": SplitRule(
        "Most fractional",
        "c) split at the most fractional",
        "Take the entry of $t$ that is furthest from an integer, the first of them in a tie. $δ$ is that entry, "
        f"rounded down. {_IF_INTEGER}",
        _fraction("the entry furthest from a whole number"),
        _halved_if_integer,
        "the most-fractional rule",
        "Measure each entry of $t$ to its nearest whole number, above or below.",
        _FRACTION_HINT,
        follows_fractions=True,
    ),
    "first-fractional": SplitRule(
        "First fractional",
        "c) split at the first fraction",
        f"Take the first entry of $t$ that is not an integer. $δ$ is that entry, rounded down. {_IF_INTEGER}",
        _fraction("the first fraction"),
        _halved_if_integer,
        "the first-fractional rule",
        "Read $t$ from the left, and stop at the first entry that is not whole.",
        _FRACTION_HINT,
        follows_fractions=True,
    ),
}
ANY_SPLIT = SplitRule(
    "Your own subdivision",
    "c) split it in two",
    "The chosen rule gives the variable and $δ$.",
    lambda problem, node, split: f"The rule cuts {m(node)} across ${axis_name(problem, split.axis)}$.",
)
PLAYED_SPLIT = replace(
    ANY_SPLIT,
    line="c) split it where you choose",
    sentence=lambda problem, node, split: f"You cut {m(node)} across ${axis_name(problem, split.axis)}$.",
)


def _best_bound(sense: Sense, node: Node) -> Text:
    bound = sense.num_and_decimal(node.bound)
    return f"take {m(node)}: it has the {sense.best} bound, ${bound}$, and so the most room for a better point"


_FIRST_MADE = "In a tie, take the one made first."

SELECT_RULES = {
    # It asks nothing: the number line prints the best bound.
    "best-bound": SelectRule(
        "Best bound",
        "b) take the {sense.best} bound",
        f"Take the open rectangle with the {{sense.best}} bound. {_FIRST_MADE}",
        _best_bound,
    ),
    "depth-first": SelectRule(
        "Depth first",
        "b) take the deepest",
        f"Take the open rectangle that is deepest in the tree. {_FIRST_MADE}",
        lambda sense, node: f"take {m(node)}: whatever its bound, it is the deepest in the tree, at depth {node.depth}",
        "depth-first search",
        lambda node: f"{m(node)} is at depth {node.depth}. Another is further from the root; bounds do not count.",
    ),
    "breadth-first": SelectRule(
        "Breadth first",
        "b) take the shallowest",
        f"Take the open rectangle that is nearest to the root. {_FIRST_MADE}",
        lambda sense, node: f"take {m(node)}: whatever its bound, it is nearest to the root, at depth {node.depth}",
        "breadth-first search",
        lambda node: f"{m(node)} is at depth {node.depth}. Another is nearer to the root; bounds do not count.",
    ),
}
ANY_SELECTION = SelectRule(
    "Your own selection",
    "b) take an open rectangle",
    "The chosen rule gives the open rectangle to take.",
    lambda sense, node: f"the rule takes {m(node)}",
)
PLAYED_SELECTION = replace(
    ANY_SELECTION, line="b) take the one you choose", sentence=lambda sense, node: f"you take {m(node)}"
)


class RuleRecords(NamedTuple):
    """The records in force."""

    bound: BoundRule
    split: SplitRule
    select: SelectRule

    @classmethod
    def of(cls, options: Options) -> "RuleRecords":
        bound, split, select = options.bound, options.split, options.select
        return cls(
            BOUND_RULES.get(bound, ANY_BOUND),
            SPLIT_RULES.get(split, ANY_SPLIT) if isinstance(split, str) else ANY_SPLIT,
            SELECT_RULES.get(select, ANY_SELECTION) if isinstance(select, str) else ANY_SELECTION,
        )

    def played(self) -> "RuleRecords":
        """The records for a move of “You choose”."""
        return RuleRecords(self.bound, PLAYED_SPLIT, PLAYED_SELECTION)

    def instructions(self, sense: Sense) -> tuple[Text, ...]:
        """How to work the bound, the subdivision and the selection by hand. δ is the cut: x ≤ δ and x ≥ δ + 1."""
        return tuple(rule.instruction.format(sense=sense) for rule in self)


def rule_names(option: str) -> dict[str, str]:
    """The name of each rule that the solver has for "bound", "split" or "select". With no record, it is the key."""
    keys, records = _TABLES[option]
    return {key: records[key].name if key in records else key for key in keys}


_TABLES: dict[str, tuple[Collection[str], Mapping[str, BoundRule | SplitRule | SelectRule]]] = {
    "bound": (BOUNDS, BOUND_RULES),
    "split": (SPLITS, SPLIT_RULES),
    "select": (SELECTIONS, SELECT_RULES),
}


class WalkOfBound(dict[str, str]):
    """Algorithm 1's mode for each bound. An entry wins over the bound's record, and no bound is missing."""

    def __init__(self) -> None:
        super().__init__({key: rule.walk for key, rule in BOUND_RULES.items()})

    def __missing__(self, bound: str) -> str:
        return BOUND_RULES.get(bound, ANY_BOUND).walk

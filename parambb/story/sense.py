"""The sense in which a search is told. The solver always minimises f; this turns its numbers and words round."""

from dataclasses import dataclass

from parambb.model import ZERO, Extended, Problem, Q, Vector, is_finite
from parambb.solver import Options
from parambb.story.text import END, NUMBER, PART, Text, num, shown

_SYMBOLS = "zvfZ"  # for the objective: the first that names no variable


@dataclass(frozen=True)
class Sense:
    """The default is the paper's form. In each pair of words below, the maximum's comes first."""

    maximize: bool = False
    constant: Q = ZERO
    symbol: Text = "f"  # the objective's letter

    @classmethod
    def of(cls, problem: Problem, options: Options) -> "Sense":
        return cls() if options.sense == "paper" else cls.own(problem)

    @classmethod
    def own(cls, problem: Problem) -> "Sense":
        """The author's, whatever the options. A final answer is always given in it."""
        if not (problem.maximize or problem.constant):
            return cls()
        names = {variable.name for variable in problem.variables}
        return cls(problem.maximize, problem.constant, next((s for s in _SYMBOLS if s not in names), _SYMBOLS[0]))

    @property
    def is_paper(self) -> bool:
        """Whether its numbers are the solver's own."""
        return not (self.maximize or self.constant)

    def value(self, f: Extended) -> Extended:
        """A value of f, a bound or γ, as it is told."""
        value = -f if self.maximize else f
        return value + self.constant if is_finite(value) else value

    def num(self, f: Extended) -> Text:
        return num(self.value(f))

    def num_and_decimal(self, f: Extended) -> Text:
        """As 365/9 ≈ 40.56 on the screen, for a number that is to be compared with another."""
        exact = self.num(f)
        fraction, decimal = shown(exact, 0), shown(exact, 1)
        if fraction == decimal:
            return exact
        both = f"{fraction} ≈ {decimal[1:]}" if decimal.startswith("≈") else f"{fraction} = {decimal}"
        return NUMBER + PART.join([both, decimal, fraction]) + END

    def costs(self, costs: Vector) -> Vector:
        """Costs of f as the told objective has them."""
        return tuple(-cost for cost in costs) if self.maximize else costs

    def mirrored(self, share: float) -> float:
        """A place from 0 to 1 on an axis of f, as a place on an axis of the told objective."""
        return 1 - share if self.maximize else share

    def _word(self, for_maximum: Text, for_minimum: Text) -> Text:
        return for_maximum if self.maximize else for_minimum

    @property
    def operator(self) -> Text:
        return self._word("max", "min")

    @property
    def optimum(self) -> Text:
        return self._word("maximum", "minimum")

    @property
    def bound_kind(self) -> Text:
        """The kind of bound that μ(M) is."""
        return self._word("upper", "lower")

    @property
    def best(self) -> Text:
        return self._word("highest", "lowest")

    @property
    def worst(self) -> Text:
        return self._word("lowest", "highest")

    @property
    def better(self) -> Text:
        return self._word("above", "below")

    @property
    def worse(self) -> Text:
        return self._word("below", "above")

    @property
    def at_best(self) -> Text:
        """The optimum is … a bound."""
        return self._word("at most", "at least")

    @property
    def at_worst(self) -> Text:
        """The optimum is … γ."""
        return self._word("at least", "at most")

    @property
    def beats(self) -> Text:
        """The sign between a bound that keeps its rectangle open and γ."""
        return self._word(">", "<")

    @property
    def no_better(self) -> Text:
        """The sign between a bound that closes its rectangle and γ."""
        return self._word("≤", "≥")

    @property
    def improves(self) -> Text:
        return self._word("rises", "falls")

    @property
    def rounding(self) -> Text:
        """The way in which a bound may be rounded."""
        return self._word("down", "up")


def min_form(problem: Problem) -> Text:
    """How the paper's f stands to the problem's own objective, if they differ."""
    if problem.maximize:
        rest = ", without its constant" if problem.constant else ""
        return f"The paper minimises, so $f$ is minus your objective{rest}."
    return f"$f$ leaves out your objective's constant, ${num(problem.constant)}$." if problem.constant else ""


def min_form_formula(problem: Problem) -> Text:
    """The paper's f in terms of the problem's own objective, if they differ."""
    constant = problem.constant
    if problem.maximize:
        return f"${num(constant)} −$ objective" if constant else "$−$objective"
    return f"objective ${'−' if constant > 0 else '+'} {num(abs(constant))}$" if constant else ""

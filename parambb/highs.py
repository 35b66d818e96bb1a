"""The released import path of `parambb.analysis.highs`."""

from parambb.analysis.highs import Verdict, check

__all__ = ["Verdict", "check"]

"""The released import path of `parambb.problems.families`."""

from parambb.problems.families import FAMILIES, random_exercise

__all__ = ["FAMILIES", "random_exercise"]

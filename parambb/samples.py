"""The released import path of `parambb.problems.samples`."""

from parambb.problems.samples import Sample, samples

__all__ = ["Sample", "samples"]

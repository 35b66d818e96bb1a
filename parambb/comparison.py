"""The released import path of `parambb.analysis.comparison`."""

from parambb.analysis.comparison import Experiment, Rules, effort

__all__ = ["Experiment", "Rules", "effort"]

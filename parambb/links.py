"""The released import path of `parambb.sharing.links`."""

from parambb.sharing.links import options_from_query, options_query, problem_from_query, problem_query

__all__ = ["options_from_query", "options_query", "problem_from_query", "problem_query"]

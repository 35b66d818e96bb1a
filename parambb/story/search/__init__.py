"""Algorithm 2 in words and questions. What each rule adds to them is in `story.rules`."""

from parambb.story.search.steps import search_steps, step_fact

__all__ = ["search_steps", "step_fact"]

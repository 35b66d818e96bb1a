"""Algorithm 1 in words, tables and questions."""

from parambb.story.walk.steps import walk_steps
from parambb.story.walk.wording import rectangle_name

__all__ = ["rectangle_name", "walk_steps"]

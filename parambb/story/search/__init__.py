"""Algorithm 2 in words and questions. What each rule adds to them is in `story.rules`."""

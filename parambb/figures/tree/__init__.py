"""The tree of Algorithm 2. Start at picture.py."""

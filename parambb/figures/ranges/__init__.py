"""Rectangles as rows of ranges. Start at picture.py."""

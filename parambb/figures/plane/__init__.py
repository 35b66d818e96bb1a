"""The rectangles on a plane. Start at picture.py."""

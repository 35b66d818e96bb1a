"""Thieu and Sinh's parametric branch and bound, in exact arithmetic, one step at a time."""

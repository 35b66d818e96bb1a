"""Every colour, by its role, for a light and a dark screen. The hues are Okabe and Ito's colour-blind-safe ones.

Those that text is set in are darkened or lightened, for a contrast of 4.5:1 on the paper and on every fill.
"""

LIGHT = {
    "paper": "#ffffff",
    "paper-wash": "#ffffffa6",
    "ink": "#1b2230",
    "muted": "#566070",
    "faint": "#8a93a3",
    "rule": "#d9dde4",
    "unknown": "#f1f3f6",
    "lower": "#0069a5",  # μ1, lower bounds, open rectangles
    "lower-fill": "#dcebf5",
    "lower-bar": "#8fbfe0",
    "upper": "#ad4800",  # μ2, γ, the incumbent
    "upper-fill": "#fff3e9",
    "upper-wash": "#d55e002e",
    "feasible": "#007050",
    "feasible-wash": "#009e7321",
    "other": "#9e3c73",  # the high side of a cost gap, and what the viewer has picked
    "deleted-fill": "#e9ebef",
    "current": "#ffd54a",
    "current-wash": "#ffdc66b8",
    "current-fill": "#fff0bd",
    "on-current": "#1b2230",
}
DARK = {
    "paper": "#0e1117",
    "paper-wash": "#0e1117a6",
    "ink": "#f0f2f6",
    "muted": "#b3bbc9",
    "faint": "#7d8696",
    "rule": "#343b48",
    "unknown": "#1a1f29",
    "lower": "#56b4e9",
    "lower-fill": "#15364b",
    "lower-bar": "#3a739b",
    "upper-fill": "#3a2413",
    "upper": "#ff9447",
    "upper-wash": "#ff944738",
    "feasible": "#2fd1a0",
    "feasible-wash": "#2fd1a024",
    "other": "#e9a0cb",
    "deleted-fill": "#262b36",
    "current": "#ffd54a",
    "current-wash": "#ffd54a59",
    "current-fill": "#4a3f14",
    "on-current": "#1b2230",
}
FONT = '"Segoe UI", "Helvetica Neue", Arial, "Liberation Sans", "DejaVu Sans", sans-serif'
FONT_SIZE = 16  # px, on a 1366×768 screen

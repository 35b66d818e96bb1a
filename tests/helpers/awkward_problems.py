"""Problems at the edges of the method, as a student would type them."""

# The problem; then what is plain by hand: its status, its objective, and the LP bound on H in the paper's form.
AWKWARD = {
    "no integer variables": ("max 3a + 2b\na + b <= 4.5\na <= 3", "optimal", "12", "-12"),
    "no continuous ones": ("max 5a + 4b\n2a + 2b <= 5\na, b integer", "optimal", "10", "-12"),
    "no constraints": ("min 2a - b + y\na <= 3\nb <= 4\na, b integer", "optimal", "-4", "-4"),
    "no constraints or bounds": ("max a\na integer", "unbounded", None, "-inf"),
    "one point": ("min a + y\na = 2\ny = 1.5\na integer", "optimal", "7/2", "7/2"),
    "zero costs": ("min 0a + 0b\n2a + 2b >= 3\na <= 3\nb <= 3\na, b integer", "optimal", "0", "0"),
    "empty H": ("min a\n0.2 <= a <= 0.8\na integer", "infeasible", None, "inf"),
    "empty relaxation": ("min a + y\na + y <= 1\na + y >= 2\na integer", "infeasible", None, "inf"),
    "y unbounded, with a point": ("max y\n2a + y >= 1\na <= 3\na integer", "unbounded", None, "-inf"),
    "y unbounded, with none": ("max y\n2a + 2b = 1\na <= 3\nb <= 3\na, b integer", "infeasible", None, "-inf"),
    "x unbounded, with a point": ("max a + b\na - b <= 1\na, b integer", "unbounded", None, "-inf"),
    "x unbounded, with none": ("max a + b\n2a - 2b = 1\na, b integer", "infeasible", None, "inf"),
    "free integers, no solution": ("min a\n2a - 2b = 1\na, b free\na, b integer", "infeasible", None, "inf"),
    "the same, in two rows": (
        "min a\n3a - 3b >= 1\n3a - 3b <= 2\na, b free\na, b integer",
        "infeasible",
        None,
        "inf",
    ),
    "zero costs and no bounds": ("min 0a + 0b\na + b >= 1\na, b integer", "optimal", "0", "0"),
}
UNDECIDED = {
    "an endless branch that beats the optimum": "min y\n20000a - 20000b + y = 1\na, b integer",
}

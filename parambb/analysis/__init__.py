"""A search held against others: against HiGHS, and against the same search under other rules."""

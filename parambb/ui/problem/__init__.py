"""The Problem page: type, paste, change or upload a problem, and see how it is understood."""

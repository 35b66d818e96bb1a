"""The project's speed and load, each figure beside its baseline. Run `python -m benchmarks`."""

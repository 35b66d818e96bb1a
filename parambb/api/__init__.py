"""The Python API. Its public names are those of `parambb` itself."""

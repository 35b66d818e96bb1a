"""The figures of Algorithm 1: the three curves, and the cost plane."""

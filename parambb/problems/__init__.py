"""Problems that come with parambb: the samples, seeded families, and exercises."""

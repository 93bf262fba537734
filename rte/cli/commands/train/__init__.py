"""Train a parser on trees, or the graded matcher on pairs."""

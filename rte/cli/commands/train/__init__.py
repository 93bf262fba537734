"""Train a built-in parser on your treebank, or the graded matcher on your pairs."""

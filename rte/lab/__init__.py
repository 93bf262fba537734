"""Experiments on treebanks: feature selection, annotation errors, sentence selection, learning curves."""

"""Research tools: word clusters, feature selection, treebank checks, learning curves."""

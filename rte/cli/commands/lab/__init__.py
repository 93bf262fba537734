"""Tools for clusters, features, treebanks and curves."""

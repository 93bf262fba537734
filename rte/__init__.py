"""Decide textual entailment by matching dependency graphs, and score parsers by it."""

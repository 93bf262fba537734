"""Decide whether a text entails a hypothesis by matching dependency graphs, and score parsers by it."""

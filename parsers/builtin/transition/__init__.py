"""The transition parser: greedy, linear, and the fastest of the built-in parsers."""

"""The transition-based parser, the fastest of the built-in ones."""

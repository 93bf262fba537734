"""Feature models: their files, and their extraction from a parser's state."""

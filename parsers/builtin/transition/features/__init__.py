"""Feature models: their language, their files, and their extraction from a parser's state."""

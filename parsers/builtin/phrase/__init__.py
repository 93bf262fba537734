"""The phrase-structure parser."""

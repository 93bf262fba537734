"""Word knowledge: WordNet's relations, and what numbers, dates and names mean."""

"""Parsers made of others: MST models that add their scores (Razavi 2012), and a vote among any adapters."""

"""The reading rules, a file for each family of constructions."""

"""The standard benchmark: fixed public data, the strict matcher, and one score for each parser."""

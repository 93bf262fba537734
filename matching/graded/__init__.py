"""The `graded` matcher: a logistic regression over what the lexicon, the alignment and the logic find."""

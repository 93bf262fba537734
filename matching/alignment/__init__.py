"""The search for H's relations in T, the rules that preserve meaning, and the evidence."""

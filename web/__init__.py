"""The Flask demo, and the drawings that reports reuse."""

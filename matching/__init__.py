"""Two graphs in, a verdict with its reasons out."""

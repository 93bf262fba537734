"""The `logical` matcher: what a text asserts, denies and leaves open, and what follows from that."""

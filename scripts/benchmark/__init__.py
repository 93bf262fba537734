"""Checks that the benchmark measures parsing, and writes the tables and plots of docs/using/benchmark.md."""

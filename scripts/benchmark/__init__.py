"""Checks that the benchmark measures parsing, and writes the tables and plots of docs/benchmark.md."""

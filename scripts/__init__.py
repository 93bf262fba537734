"""Training recipes and benchmarks; run them from the checkout as `python -m scripts.NAME`."""

"""A pre-trained encoder with low-rank adapters, under the biaffine head."""

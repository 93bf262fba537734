"""What `rte train` does around the training itself."""

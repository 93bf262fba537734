"""What every layer leans on: errors, atomic output, progress, the parallel map and fingerprints."""

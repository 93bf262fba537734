"""The maximum spanning tree parser."""

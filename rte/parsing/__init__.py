"""Streams a file through a parser, for `rte parse`."""

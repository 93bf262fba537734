"""Streams a file through a parser or a converter, for `rte parse` and `rte convert`."""

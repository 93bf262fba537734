"""Parsers from outside the project: programs, files of parses, libraries and plug-ins."""

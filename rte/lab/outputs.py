"""Checking where an experiment will write, before it runs."""

from collections.abc import Iterable
from pathlib import Path

from parsers.errors import RteError


def check_output(output: Path, inputs: Iterable[Path]) -> None:
    """Refuse a folder, and any of the files that are read."""
    if output.is_dir():
        raise RteError("this is a folder", "Name a file to write.", output)
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise RteError("this is an input, which is never changed", "Name another file to write.", output)

"""The `ensemble` parser: the `mst` parser, with a model of several members."""

from pathlib import Path

from parsers.builtin.mst.parser import MstParser
from parsers.learning.model_files import load_model


def load(folder: Path) -> MstParser:
    """The parser with the model in a folder."""
    return MstParser(load_model(folder, "ensemble"))

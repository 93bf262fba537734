"""The `ensemble` parser (Razavi 2012): the `mst` parser with several members, whose scores are added.

Its arrays are that parser's, and perhaps `tag_weights`, (tags + 1, members), by which the scores are weighed.
"""

from pathlib import Path

from parsers.builtin.mst.parser import MstParser
from parsers.learning.model_files import load_model


def load(folder: Path) -> MstParser:
    """The parser with the model in a folder."""
    return MstParser(load_model(folder, "ensemble"))

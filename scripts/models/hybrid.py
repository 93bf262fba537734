"""The shipped hybrid parser. It names other shipped parsers, so it is made after them."""

import logging

from parsers.builtin.hybrid.options import HybridOptions
from parsers.builtin.hybrid.training import train
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import describe_files
from scripts.models.shipping import CREDIT, DEV, GOLD, ship
from scripts.models.text import tagged_trees

if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    # `phrase` is slow, but errs in other places than the rest. `backwards` would add only size.
    options = HybridOptions(parsers=("mst", "transition", "ensemble", "phrase"), without=("backwards",))
    # The parsers have seen all the training trees, so only others can tell how far to trust them.
    model = train(tagged_trees()[0], options, held_out=read_treebank(DEV))
    ship(model, GOLD, CREDIT, penalties_chosen_on=describe_files(DEV))

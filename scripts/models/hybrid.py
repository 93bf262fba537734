"""The shipped hybrid parser. It names other shipped parsers, so it is made after them."""

import logging

from parsers.builtin.hybrid.options import HybridOptions
from parsers.builtin.hybrid.predictors.loading import OWN_PREDICTORS
from parsers.builtin.hybrid.training import train
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import describe_files
from scripts.models.shipping import CREDIT, DEV, GOLD, ship

if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    # Beside these three, no other parser or predictor adds anything on dev; see scripts/ablation.py.
    options = HybridOptions(parsers=("neural", "mst", "transition"), without=tuple(OWN_PREDICTORS))
    # The parsers have seen all the training trees, so only others can tell how far to trust them.
    model = train(read_treebank(GOLD), options, held_out=read_treebank(DEV))
    ship(model, GOLD, CREDIT, penalties_chosen_on=describe_files(DEV))

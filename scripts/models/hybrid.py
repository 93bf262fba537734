"""The shipped hybrid parser. It names other shipped parsers, so it is made after them."""

import logging

from parsers.builtin.hybrid.options import HybridOptions
from parsers.builtin.hybrid.training import train
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import describe_files, save_model
from parsers.runtime.locations import SHIPPED_MODELS
from scripts.data import TREEBANKS
from scripts.models.text import CREDIT, GOLD, LICENCE, jackknifed_treebank

#: The parsers have seen all the training trees, so only others can tell how far to trust them.
TUNING = [TREEBANKS / "en_ewt-dev.conllu", TREEBANKS / "en_gum-dev.conllu"]


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    # `phrase` is slow, but errs in other places than the rest. `backwards` would add only size.
    options = HybridOptions(parsers=("mst", "transition", "ensemble", "phrase"), without=("backwards",))
    model = train(jackknifed_treebank(), options, held_out=read_treebank(TUNING))
    model.about = {
        "training_data": describe_files(GOLD),
        "penalties_chosen_on": describe_files(TUNING),
        "credit": CREDIT,
        "licence": LICENCE,
    }
    save_model(model, SHIPPED_MODELS / "hybrid")


if __name__ == "__main__":
    main()

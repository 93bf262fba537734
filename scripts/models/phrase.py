"""The shipped phrase-structure parser."""

import logging

from parsers.builtin.phrase.options import PhraseOptions
from parsers.builtin.phrase.training import read_bracket_treebank, train
from scripts.data import TREEBANKS
from scripts.models.shipping import MASC, ship

if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    files = [TREEBANKS / "en_gum-train.ptb", *MASC]
    credit = "GUM (Zeldes 2017) and MASC, of the American National Corpus (Ide et al.)."
    ship(train(read_bracket_treebank(files), PhraseOptions()), files, credit)

"""The shipped `neural` model. A run that is cut short resumes from its checkpoint in build/."""

import logging
from collections.abc import Sequence
from random import Random

from parsers.builtin.neural.options import Options
from parsers.builtin.neural.training import train
from parsers.formats.brackets import read_brackets
from parsers.formats.treebank import read_treebank
from parsers.schemes.ptb import convert
from parsers.sentence import Sentence
from scripts.data import CHECKOUT
from scripts.models.augmentation import Augmenter
from scripts.models.english import WORDNET_FILES, wordnet_notice
from scripts.models.shipping import CREDIT, DEV, GOLD, MASC, ship
from scripts.models.word_vectors import english_vectors

OPTIONS = Options(epochs=32)
CHECKPOINT = CHECKOUT / "build" / "neural.checkpoint"

_SYNTHETIC_SENTENCES = 4000
_FIRST_EPOCH_WITH_MASC = 6
_SHARE_OF_MASC = 0.75
_FURTHER_CREDIT = (
    "MASC (Ide et al., American National Corpus). GloVe 6B (Pennington et al. 2014), public domain. "
    "WordNet 3.0, copyright 2006 by Princeton University."
)


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    gold = read_treebank(GOLD)
    augmenter = Augmenter(gold)
    masc = [convert(sentence) for path in MASC for sentence in read_brackets(path) if sentence.tokens]

    def extra_trees(epoch: int) -> tuple[Sequence[Sentence], Sequence[Sentence]]:
        share = _SHARE_OF_MASC if epoch >= _FIRST_EPOCH_WITH_MASC else 0
        return augmenter.sentences(_SYNTHETIC_SENTENCES, epoch), Random(epoch).sample(
            masc, int(share * len(masc))
        )

    model = train(gold, OPTIONS, english_vectors(), CHECKPOINT, extra_trees)
    credit = f"{CREDIT} {_FURTHER_CREDIT}"
    ship(model, GOLD + MASC + WORDNET_FILES, credit, DEV, wordnet_licence=wordnet_notice())


if __name__ == "__main__":
    main()

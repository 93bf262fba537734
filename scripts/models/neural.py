"""The shipped `neural` model. A run that is cut short resumes from its checkpoint in build/."""

import logging
from collections.abc import Sequence

from parsers.builtin.neural.options import Options
from parsers.builtin.neural.training import train
from parsers.formats.treebank import read_treebank
from parsers.sentence import Sentence
from scripts.data import BUILD
from scripts.models.english import wordnet_notice
from scripts.models.raw_text import RAW_TEXT
from scripts.models.shipping import DEV, GOLD, ship
from scripts.models.teacher import TAUGHT_CREDIT, teacher_trees, with_fewer_commas
from scripts.models.word_vectors import english_vectors

#: With nine times the words of the treebanks, less dropout is needed.
OPTIONS = Options(epochs=20, dropout=0.15, batch_words=3000)


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    gold, taught = read_treebank(GOLD), teacher_trees()

    def half_of_the_taught(epoch: int) -> tuple[Sequence[Sentence], Sequence[Sentence]]:
        return with_fewer_commas(taught[epoch % 2 :: 2], epoch), ()

    model = train(gold, OPTIONS, english_vectors(), BUILD / "neural.checkpoint", half_of_the_taught, taught)
    credit = f"{TAUGHT_CREDIT} GloVe 6B (Pennington et al. 2014), public domain."
    ship(model, GOLD + RAW_TEXT, credit, DEV, wordnet_licence=wordnet_notice())


if __name__ == "__main__":
    main()

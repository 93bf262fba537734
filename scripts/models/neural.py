"""The shipped `neural` model. A run that is cut short resumes from its checkpoint in build/."""

import logging
from collections.abc import Sequence
from functools import cache
from random import Random

from parsers.builtin import SHIPPED_MODELS
from parsers.formats.conllu import read_conllu
from parsers.learning.model_files import describe_files, save_model
from parsers.neural.options import Options
from parsers.neural.training import train
from parsers.sentence import Sentence
from scripts.data import CHECKOUT, TREEBANKS
from scripts.models.augmentation import Inventor
from scripts.models.word_vectors import english_vectors

OPTIONS = Options(epochs=20)
GOLD = [TREEBANKS / "en_ewt-train.conllu", TREEBANKS / "en_gum-train.conllu"]
MASC = sorted((TREEBANKS / "masc").glob("*.mrg"))
CHECKPOINT = CHECKOUT / "build" / "neural.checkpoint"

_INVENTED_SENTENCES = 4000
_FIRST_EPOCH_WITH_MASC = 6
_SHARE_OF_MASC = 0.75


@cache
def masc_trees() -> list[Sentence]:
    from parsers.formats.brackets import read_brackets
    from parsers.schemes.ptb import convert

    return [convert(sentence) for path in MASC for sentence in read_brackets(path) if sentence.tokens]


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    gold = [sentence for path in GOLD for sentence in read_conllu(path)]
    inventor = Inventor(gold)

    def extra_trees(epoch: int) -> tuple[Sequence[Sentence], Sequence[Sentence]]:
        masc = masc_trees() if epoch >= _FIRST_EPOCH_WITH_MASC else []
        sample = Random(epoch).sample(masc, int(_SHARE_OF_MASC * len(masc)))
        return inventor.sentences(_INVENTED_SENTENCES, seed=epoch), sample

    model = train(gold, OPTIONS, english_vectors(), CHECKPOINT, extra_trees)
    model.about = {"training_data": describe_files(GOLD + MASC)}
    save_model(model, SHIPPED_MODELS / "neural")


if __name__ == "__main__":
    main()

"""What the benchmarks run on."""

import json
import random
import re
from itertools import cycle, islice
from pathlib import Path

from parsers.formats.conllu import format_conllu, read_conllu
from parsers.runtime.outputs import atomic_path
from parsers.runtime.parallel import batched
from rte.corpora import suite_pairs
from scripts.data import CHECKOUT, TREEBANKS

_UNSEEN_TREEBANKS = ("en_ewt-dev", "en_ewt-test", "en_gum-dev", "en_gum-test", "en_gum-spoken")
_SENTENCES_PER_TEXT = 4
_TEXTS_PER_BATCH = 150


def write_texts(path: Path) -> None:
    """Batches of raw paragraphs that no parser was trained on, each with its number of gold words."""
    sentences = [s for name in _UNSEEN_TREEBANKS for s in read_conllu(TREEBANKS / f"{name}.conllu")]
    paragraphs = list(batched(sentences, _SENTENCES_PER_TEXT))
    random.Random(0).shuffle(paragraphs)
    batches = [
        ([" ".join(s.text for s in paragraph) for paragraph in batch], sum(len(s) for p in batch for s in p))
        for batch in batched(paragraphs, _TEXTS_PER_BATCH)
    ]
    path.write_text(json.dumps(batches))


def write_pairs(path: Path, count: int) -> None:
    """The suite over and over, with a new name in every text and hypothesis, so that each must be parsed."""
    with path.open("w", encoding="utf-8") as stream:
        stream.write("text\thypothesis\tlabel\n")
        for number, pair in enumerate(islice(cycle(suite_pairs()), count)):
            name = "K" + "".join("aeioulmnrs"[int(digit)] for digit in str(number))
            text, hypothesis = (
                re.sub(r"\.?$", f" in {name}.", side, count=1) for side in (pair.text, pair.hypothesis)
            )
            stream.write(f"{text}\t{hypothesis}\t{pair.gold}\n")


def udpipe_model() -> Path:
    """A model of UDPipe's default size. It is barely trained, which serves for speed alone."""
    from ufal import udpipe

    path = CHECKOUT / "build" / "bench.udpipe"
    if not path.exists():
        reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
        reader.setText(
            "".join(map(format_conllu, islice(read_conllu(TREEBANKS / "en_gum-train.conllu"), 400)))
        )
        while reader.nextSentence(sentence := udpipe.Sentence()):
            sentences.push_back(sentence)
        options = ("epochs=2", "iterations=1", "iterations=1")
        model = udpipe.Trainer.train("morphodita_parsito", sentences, udpipe.Sentences(), *options)
        with atomic_path(path) as draft:
            draft.write_bytes(model)
    return path

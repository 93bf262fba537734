"""What the benchmarks run on."""

import json
import random
import re
import subprocess
from io import BytesIO
from itertools import cycle, islice
from pathlib import Path
from zipfile import ZipFile

from parsers.formats.conllu import format_conllu, read_conllu
from parsers.runtime.outputs import atomic_path
from parsers.runtime.parallel import batched
from parsers.text.pipeline import shipped_pipeline
from rte.corpora import read_pairs, suite_pairs
from scripts.data import BUILD, CHECKOUT, ENTAILMENT, TREEBANKS

_UNSEEN_TREEBANKS = ("en_ewt-dev", "en_ewt-test", "en_gum-dev", "en_gum-test", "en_gum-spoken")
_UNSEEN_NEWS = ("rte1_dev.xml", "rte2_dev_full.xml", "rte3_dev.xml", "rte5_dev.xml")
_SENTENCES_PER_TEXT = 4
_TEXTS_PER_BATCH = 250


def write_texts(path: Path) -> None:
    """Batches of raw paragraphs that no parser was trained on, each with its number of words."""
    sentences = [s for name in _UNSEEN_TREEBANKS for s in read_conllu(TREEBANKS / f"{name}.conllu")]
    texts = [" ".join(s.text for s in paragraph) for paragraph in batched(sentences, _SENTENCES_PER_TEXT)]
    texts += dict.fromkeys(pair.text for name in _UNSEEN_NEWS for pair in read_pairs(ENTAILMENT / name))
    random.Random(0).shuffle(texts)
    count = shipped_pipeline().segment_batch
    path.write_text(json.dumps([(own, len(count(own).starts)) for own in batched(texts, _TEXTS_PER_BATCH)]))
    path.with_suffix(".txt").write_text("\n\n".join(texts), "utf-8")


def checkout_of(commit: str, folder: Path) -> Path:
    """Another version of the project, from this one's history."""
    archive = subprocess.check_output(["git", "archive", "--format=zip", commit], cwd=CHECKOUT)
    ZipFile(BytesIO(archive)).extractall(folder / commit)
    return folder / commit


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

    path = BUILD / "bench.udpipe"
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

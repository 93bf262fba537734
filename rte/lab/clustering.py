"""From a user's files to clusters on disk."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from pathlib import Path

from parsers.builtin.clusters import load_clustering
from parsers.clusters.brown import brown_paths
from parsers.clusters.vectors import read_vectors, vector_paths
from parsers.clusters.word_paths import write_paths
from parsers.formats.conllu import read_conllu
from parsers.formats.decoding import read_lines, source_name
from parsers.learning.model_files import Model, check_destination, describe_files, save_model
from parsers.runtime.errors import RteError
from parsers.runtime.outputs import check_outputs
from parsers.runtime.parallel import batched
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.pipeline import shipped_pipeline
from parsers.text.spelling import normal_form

_SENTENCES_SAMPLED = 300
_LINES_A_BATCH = 1000

#: Words, each with its path, and how often each pair was seen.
Members = Counter[tuple[str, str]]


def cluster_words(files: Sequence[Path], out: Path, layout: str, classes: int, least_count: int) -> Members:
    """Brown clusters."""
    check_outputs([out], files)
    text = _read_text(files, layout)
    counts = Counter(normal_form(word) for sentence in text for word in sentence)
    write_paths(paths := brown_paths(text, classes, least_count), counts, out)
    return Counter({(word, path): counts[word] for word, path in paths.items()})


def cluster_vectors(files: Sequence[Path], out: Path, classes: int, most_words: int, seed: int) -> Members:
    check_outputs([out], files)
    if len(files) > 1:
        raise RteError("vectors from different files cannot be compared", "Name one file.")
    write_paths(paths := vector_paths(*read_vectors(files[0], most_words), classes, seed), {}, out)
    return Counter(dict.fromkeys(paths.items(), 0))


def make_model(
    files: Sequence[Path], out: Path, layout: str, make: Callable[[list[list[str]]], Model]
) -> Members:
    """Clusters that depend on a word's context, so that their members are only sampled."""
    check_destination(out)
    text = _read_text(files, layout)
    model = make(text)
    if model.arrays:  # it was learnt from the text
        model.about["training_data"] = describe_files(file for file in files if file.is_file())
    save_model(model, out)
    sample = text[:: -(-len(text) // _SENTENCES_SAMPLED)]
    paths = load_clustering(model).paths(Batch.of(list(map(Sentence.from_words, sample))))
    return Counter(zip(chain.from_iterable(sample), paths, strict=True))


def _read_text(files: Sequence[Path], layout: str) -> list[list[str]]:
    # Interned, a long text costs a pointer a word.
    text = [list(map(sys.intern, words)) for file in files for words in _sentences(file, layout) if words]
    if not text:
        raise RteError("there are no words to cluster", "Name a file of text.", source_name(files[0]))
    return text


def _sentences(file: Path, layout: str) -> Iterator[list[str]]:
    if layout == "conllu":
        yield from (sentence.words for sentence in read_conllu(file))
    elif layout == "words" and ".conllu" in file.suffixes:
        raise RteError("this is a treebank, not a sentence a line", "Add --input conllu.", file)
    elif layout == "words":
        yield from (line.split() for line in read_lines(file))
    else:
        for lines in batched(read_lines(file), _LINES_A_BATCH):
            yield from (sentence.words for line in shipped_pipeline().segment(lines) for sentence in line)

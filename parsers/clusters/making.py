"""From a user's files to clusters on disk."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from parsers.clusters.brown import brown_paths
from parsers.clusters.options import ClusterOptions, Layout, Method
from parsers.clusters.sources import load_clustering
from parsers.clusters.split_merge import train_hmm
from parsers.clusters.syntactic import syntactic_model
from parsers.clusters.vectors import read_vectors, vector_paths
from parsers.clusters.word_paths import write_paths
from parsers.formats.conllu import read_conllu
from parsers.formats.decoding import read_lines, source_name
from parsers.learning.model_files import check_destination, describe_files, save_model
from parsers.runtime.errors import RteError
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.runtime.outputs import check_outputs
from parsers.runtime.parallel import batched
from parsers.sentence import Sentence
from parsers.text.pipeline import shipped_pipeline
from parsers.text.spelling import normal_form

_USUAL_CLASSES = 256
_USUAL_STATES = 64
_SENTENCES_SAMPLED = 300
_LINES_A_BATCH = 1000

#: For each path, how often each word was seen with it.
Members = dict[str, Counter[str]]


def make_clusters(files: Sequence[Path], out: Path, options: ClusterOptions) -> Members:
    """Write a paths file, or a model if a word's cluster depends on its context, with members sampled."""
    if options.method in (Method.BROWN, Method.VECTORS):
        check_outputs([out], files)
        return _make_paths_file(files, out, options)
    check_destination(out)
    text = _read_text(files, options.layout)
    if options.method == Method.HMM:
        model = train_hmm(text, options.classes or _USUAL_STATES, options.least_count, options.seed)
        model.about["training_data"] = describe_files(file for file in files if file.is_file())
    else:
        grammar = options.grammar or SHIPPED_MODELS / "phrase"
        model = syntactic_model(grammar, high=options.method == Method.SYN_HIGH)
    save_model(model, out)
    sample = [Sentence.from_words(words) for words in text[:: -(-len(text) // _SENTENCES_SAMPLED)]]
    members: Members = defaultdict(Counter)
    words = (word for sentence in sample for word in sentence.words)
    for word, path in zip(words, load_clustering(model).paths(sample), strict=True):
        members[path][word] += 1
    return members


def _make_paths_file(files: Sequence[Path], out: Path, options: ClusterOptions) -> Members:
    classes = options.classes or _USUAL_CLASSES
    if options.method == Method.BROWN:
        text = _read_text(files, options.layout)
        counts = Counter(normal_form(word) for sentence in text for word in sentence)
        paths = brown_paths(text, classes, options.least_count)
    elif len(files) == 1:
        counts = Counter()
        paths = vector_paths(*read_vectors(files[0], options.most_vectors), classes, options.seed)
    else:
        raise RteError("vectors from different files cannot be compared", "Name one file.")
    write_paths(paths, counts, out)
    members: Members = defaultdict(Counter)
    for word, path in paths.items():
        members[path][word] = counts[word]
    return members


def _read_text(files: Sequence[Path], layout: Layout) -> list[list[str]]:
    # Interned, a long text costs a pointer a word.
    text = [list(map(sys.intern, words)) for file in files for words in _sentences(file, layout) if words]
    if not text:
        raise RteError("there are no words to cluster", "Name a file of text.", source_name(files[0]))
    return text


def _sentences(file: Path, layout: Layout) -> Iterator[list[str]]:
    if layout == Layout.CONLLU:
        yield from (sentence.words for sentence in read_conllu(file))
    elif layout == Layout.WORDS and ".conllu" in file.suffixes:
        raise RteError("this is a treebank, not a sentence a line", "Add --input conllu.", file)
    elif layout == Layout.WORDS:
        yield from (line.split() for line in read_lines(file))
    else:
        for lines in batched(read_lines(file), _LINES_A_BATCH):
            yield from (sentence.words for line in shipped_pipeline().segment(lines) for sentence in line)

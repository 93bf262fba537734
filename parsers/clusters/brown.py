"""Brown clusters: the classes under which a text is likeliest as a chain of classes (Brown et al. 1992).

The classes are found by moving one word at a time (Martin, Liermann and Ney 1998), which serves the same
likelihood as Brown's merging of words and is far faster. The hierarchy above them is Brown's own.
"""

import math
from collections.abc import Sequence
from itertools import islice

import numpy as np

from parsers.clusters.corpus import Corpus
from parsers.clusters.hierarchy import brown_merges, paths_of
from parsers.learning.kernels import Floats, Ints, kernel
from parsers.runtime.errors import RteError
from parsers.runtime.progress import track

_RARE = ""
_MOST_SWEEPS = 5
_X_LOG_X = np.arange(1 << 14) * np.log(np.arange(1 << 14).clip(min=1))


def brown_paths(sentences: Sequence[Sequence[str]], classes: int, least_count: int = 2) -> dict[str, str]:
    """The path of each word that occurs often enough, under its normal form."""
    corpus = Corpus.of(sentences, least_count, lambda word: _RARE)
    if not corpus.counts.keys() - {_RARE}:
        raise RteError(f"no word occurs {least_count} times", "Give more text, or lower --min-count.")
    class_of, bigrams = brown_classes(corpus, classes)
    paths = paths_of(brown_merges(bigrams))
    return {
        word: paths[number] for word, number in zip(corpus.counts, class_of, strict=True) if word != _RARE
    }


def brown_classes(corpus: Corpus, classes: int) -> tuple[Ints, Floats]:
    """Each word's class, and how often one class follows another, with the sentence's edge as the last."""
    words = len(corpus.counts)
    # Single moves can neither join two good classes nor part a bad one, so start with spare ones and merge.
    ample = min(classes + classes // 4 + 2, words)
    class_of, bigrams = _exchange(corpus, np.arange(words).clip(max=ample - 1))
    for node, pair in enumerate(islice(brown_merges(bigrams), max(0, ample - classes)), ample):
        class_of[np.isin(class_of, pair)] = node
    return _exchange(corpus, np.unique(class_of, return_inverse=True)[1])


def _exchange(corpus: Corpus, first_classes: Ints) -> tuple[Ints, Floats]:
    from scipy.sparse import csr_array

    edge = first_classes.max() + 1
    class_of = np.append(first_classes, edge)
    first, second = corpus.bigrams()
    following = csr_array((np.ones(len(first), np.int64), (first, second)), shape=(len(class_of),) * 2)
    neighbours = [(m.indptr, m.indices, m.data) for m in (following, following.T.tocsr())]
    bigrams = np.zeros((edge + 1, edge + 1), np.int64)
    np.add.at(bigrams, (class_of[first], class_of[second]), 1)
    for _ in track(range(_MOST_SWEEPS), "Clustering words"):
        if not _sweep(neighbours[0], neighbours[1], class_of, bigrams, bigrams.sum(axis=1)):
            break
    return class_of[:-1], bigrams.astype(np.float64)


@kernel
def _growth(count: int, more: int) -> float:
    """How x log x grows from `count` to `count + more`."""
    if count + more < len(_X_LOG_X):
        return float(_X_LOG_X[count + more] - _X_LOG_X[count])
    return (count + more) * math.log(max(count + more, 1)) - count * math.log(max(count, 1))


@kernel
def _count_neighbours(neighbours: tuple[Ints, Ints, Ints], word: int, class_of: Ints, by_class: Ints) -> int:
    """Count a word's neighbours on one side by their class, and return how often it is its own neighbour."""
    starts, others, counts = neighbours
    by_class[:] = 0
    repeats = 0
    for entry in range(starts[word], starts[word + 1]):
        if others[entry] == word:
            repeats = counts[entry]
        else:
            by_class[class_of[others[entry]]] += counts[entry]
    return repeats


@kernel
def _add_word(
    bigrams: Ints, sizes: Ints, home: int, after: Ints, before: Ints, repeats: int, sign: int
) -> None:
    for other in range(len(bigrams)):
        bigrams[home, other] += sign * after[other]
        bigrams[other, home] += sign * before[other]
    bigrams[home, home] += sign * repeats
    sizes[home] += sign * (after.sum() + repeats)


@kernel
def _gains(bigrams: Ints, sizes: Ints, after: Ints, before: Ints, repeats: int) -> Floats:
    """For each class, how the log likelihood changes when a word with these neighbours joins it."""
    gains = np.zeros(len(bigrams) - 1)
    count = after.sum() + repeats
    for home in range(len(gains)):
        gains[home] = _growth(bigrams[home, home], after[home] + before[home] + repeats)
        gains[home] -= 2 * _growth(sizes[home], count)
    for other in range(len(bigrams)):
        for home in range(len(gains) if after[other] or before[other] else 0):
            if home != other and after[other]:
                gains[home] += _growth(bigrams[home, other], after[other])
            if home != other and before[other]:
                gains[home] += _growth(bigrams[other, home], before[other])
    return gains


@kernel
def _sweep(
    following: tuple[Ints, Ints, Ints],
    preceding: tuple[Ints, Ints, Ints],
    class_of: Ints,
    bigrams: Ints,
    sizes: Ints,
) -> int:
    """Move each word to its best class, leaving no class empty. Returns how many moved."""
    after, before = np.zeros(len(bigrams), np.int64), np.zeros(len(bigrams), np.int64)
    moved = 0
    for word in range(len(class_of) - 1):
        repeats = _count_neighbours(following, word, class_of, after)
        _count_neighbours(preceding, word, class_of, before)
        home = class_of[word]
        _add_word(bigrams, sizes, home, after, before, repeats, -1)
        if sizes[home]:
            gains = _gains(bigrams, sizes, after, before, repeats)
            if gains.max() > gains[home] + 1e-6:
                class_of[word] = gains.argmax()
                moved += 1
        _add_word(bigrams, sizes, class_of[word], after, before, repeats, 1)
    return moved

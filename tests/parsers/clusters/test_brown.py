from itertools import combinations
from random import Random

import numpy as np
import pytest

from parsers.clusters.brown import brown_classes, brown_paths
from parsers.clusters.corpus import Corpus
from parsers.clusters.hierarchy import brown_merges, paths_of


def log_likelihood(counts):
    seen = counts > 0
    return (counts[seen] * np.log(counts[seen] / np.outer(counts.sum(1), counts.sum(0))[seen])).sum()


def grouped(counts, groups):
    return np.array([[counts[np.ix_(one, other)].sum() for other in groups] for one in groups])


@pytest.mark.parametrize("seed", range(5))
def test_each_merge_loses_the_least_likelihood(seed):
    counts = np.random.default_rng(seed).integers(0, 6, (8, 8)) ** 3
    members = {leaf: [leaf] for leaf in range(7)}

    def after(pair):
        rest = [group for node, group in members.items() if node not in pair]
        return log_likelihood(grouped(counts, [members[pair[0]] + members[pair[1]], *rest, [7]]))

    for node, pair in enumerate(brown_merges(counts), 7):
        assert after(pair) == pytest.approx(max(map(after, combinations(members, 2))))
        members[node] = members.pop(pair[0]) + members.pop(pair[1])
    assert len(members) == 1


def test_paths_follow_the_merges():
    assert paths_of([(0, 2), (1, 3)]) == ["10", "0", "11"]
    assert paths_of([]) == ["0"]


def test_no_word_gains_by_moving_to_another_class():
    random = Random(0)
    corpus = Corpus.of([random.choices("abcdefghi", range(1, 10), k=6) for _ in range(40)], 1, str)
    class_of, bigrams = brown_classes(corpus, 3)

    def class_bigrams(classes):
        counts = np.zeros((4, 4))
        np.add.at(counts, tuple(np.append(classes, 3)[side] for side in corpus.bigrams()), 1)
        return counts

    assert np.array_equal(bigrams, class_bigrams(class_of))
    for word, other in np.ndindex(9, 3):
        moved = np.where(np.arange(9) == word, other, class_of)
        assert log_likelihood(class_bigrams(moved)) <= log_likelihood(bigrams) + 1e-6


def test_words_that_share_their_neighbours_share_a_path():
    classes = [["the", "a"], ["cat", "dog", "owl"], ["sleeps", "sings", "waits"]]
    random = Random(0)
    text = [[random.choice(words) for words in classes] for _ in range(200)]
    paths = brown_paths([*text, ["The", "aardvark", "sings"]], classes=3)
    assert sorted(sorted(w for w in paths if paths[w] == path) for path in set(paths.values())) == sorted(
        map(sorted, classes)
    )

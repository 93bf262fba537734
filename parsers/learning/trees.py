"""Questions about a dependency tree, given as the heads of words 1 to n."""

from collections.abc import Iterable, Sequence

from parsers.sentence import ROOT, Sentence


def find_cycle(heads: Sequence[int]) -> list[int]:
    """The words of some cycle, or nothing. A head out of range ends a path."""
    reached_from = [0] * (len(heads) + 1)
    for start in range(1, len(heads) + 1):
        path, word = [], start
        while 0 < word <= len(heads) and not reached_from[word]:
            reached_from[word] = start
            path.append(word)
            word = heads[word - 1]
        if 0 < word <= len(heads) and reached_from[word] == start:
            return path[path.index(word) :]
    return []


def is_forest(heads: Sequence[int]) -> bool:
    """Whether every word leads up to a root, of which there may be several."""
    return all(ROOT <= head <= len(heads) for head in heads) and not find_cycle(heads)


def tree_fault(heads: Sequence[int]) -> str | None:
    """Why the heads are not one rooted tree, or None if they are."""
    for word, head in enumerate(heads, 1):
        if head < 0:
            return f"word {word} has no head"
        if head > len(heads):
            return f"word {word} has head {head}, but the sentence has {len(heads)} words"
    if cycle := find_cycle(heads):
        return f"the heads form a cycle: {' -> '.join(map(str, [*cycle, cycle[0]]))}"
    roots = sum(head == ROOT for head in heads)
    return None if roots == 1 else f"the sentence has {roots} roots"


def dependents_of(heads: Sequence[int]) -> list[list[int]]:
    """For the root (0) and each word, its dependents from left to right."""
    dependents: list[list[int]] = [[] for _ in range(len(heads) + 1)]
    for word, head in enumerate(heads, 1):
        dependents[head].append(word)
    return dependents


def subtree(dependents: Sequence[Sequence[int]], word: int) -> list[int]:
    """A word and all below it, from left to right."""
    words = [word]
    for member in words:
        words.extend(dependents[member])
    return sorted(words)


def non_projective_words(heads: Sequence[int]) -> list[int]:
    """The words whose arc passes over a word that its head does not dominate. Takes linear time."""
    dependents, preorder, agenda = dependents_of(heads), [], [ROOT]
    while agenda:
        preorder.append(agenda.pop())
        agenda += dependents[preorder[-1]]
    rank = {word: number for number, word in enumerate(preorder)}
    size = dict.fromkeys(preorder, 1)
    for word in preorder[:0:-1]:
        size[heads[word - 1]] += size[word]

    def nearest_outsiders(words: Iterable[int], step: int) -> dict[int, int]:
        """For each word, the nearest on one side that it does not dominate."""
        outsiders: dict[int, int] = {}
        for word in words:
            other = word + step
            while other in outsiders and 0 < rank[other] - rank[word] < size[word]:
                other = outsiders[other]
            outsiders[word] = other
        return outsiders

    words = sorted(preorder)
    left, right = nearest_outsiders(words, -1), nearest_outsiders(reversed(words), 1)
    return [word for word in words[1:] if not left[heads[word - 1]] < word < right[heads[word - 1]]]


def crossing_share(sentences: Sequence[Sentence]) -> float:
    """The share of a treebank's arcs that are not projective."""
    return sum(len(non_projective_words(sentence.heads)) for sentence in sentences) / sum(map(len, sentences))

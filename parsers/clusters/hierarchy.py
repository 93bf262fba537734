"""Hierarchies over classes, and the paths that lead down them."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from parsers.learning.kernels import Floats


def paths_of(merging: Iterable[Sequence[int]]) -> list[str]:
    """The path of each of n leaves, where the i-th merge joins two nodes to make node n + i."""
    merges = list(merging)
    leaves = len(merges) + 1
    paths = [""] * (leaves + len(merges))
    for node, (left, right) in reversed(list(enumerate(merges, leaves))):
        paths[left], paths[right] = paths[node] + "0", paths[node] + "1"
    return paths[:leaves] if merges else ["0"]


def brown_merges(bigrams: Floats) -> Iterator[tuple[int, int]]:
    """Merge classes in pairs, losing the least mutual information of neighbours (Brown et al. 1992).

    `bigrams` counts how often one class follows another. Its last class, the sentence's edge, stays apart.
    """
    counts = np.array(bigrams, np.float64)
    leaves = len(counts) - 1
    nodes = list(range(leaves))
    pooled = np.array([_pooling_with(counts, one) for one in range(len(counts))])
    for new_node in range(leaves, 2 * leaves - 1):
        kept, gone = sorted(divmod(int(_merge_changes(counts, pooled)[:-1, :-1].argmax()), len(nodes)))
        yield nodes[kept], nodes.pop(gone)
        nodes[kept] = new_node
        pooled -= _pooling_through(counts, kept) + _pooling_through(counts, gone)
        counts[kept] += counts[gone]
        counts[:, kept] += counts[:, gone]
        counts, pooled = (np.delete(np.delete(table, gone, 0), gone, 1) for table in (counts, pooled))
        pooled += _pooling_through(counts, kept)
        pooled[kept] = pooled[:, kept] = _pooling_with(counts, kept)


def _x_log_x(counts: Floats) -> Floats:
    product: Floats = counts * np.log(np.maximum(counts, 1e-300))
    return product


def _pooling(one: Floats, other: Floats) -> Floats:
    """How the sum of x log x grows when two counts become one."""
    return _x_log_x(one + other) - _x_log_x(one) - _x_log_x(other)


def _pooling_with(counts: Floats, one: int) -> Floats:
    """For each class, the pooling of its row and column with those of `one`."""
    total: Floats = _pooling(counts, counts[one]).sum(1) + _pooling(counts.T, counts[:, one]).sum(1)
    return total


def _pooling_through(counts: Floats, neighbour: int) -> Floats:
    """For each pair of classes, the share of one neighbour in their pooling."""
    before, after = counts[neighbour], counts[:, neighbour]
    return _pooling(before[:, None], before) + _pooling(after[:, None], after)


def _merge_changes(counts: Floats, pooled: Floats) -> Floats:
    """For each pair of classes, what merging them does to the text's log likelihood."""
    own = counts.diagonal()[:, None]
    left, right = counts.sum(1), counts.sum(0)
    # The four counts among the pair itself become one. `pooled` has joined them by rows and by columns,
    # where they should be joined by rows and then the two results.
    by_columns = _pooling(own, counts)
    corner = _pooling(own + counts.T, own.T + counts) - by_columns - by_columns.T
    changes = pooled + corner - _pooling(left[:, None], left) - _pooling(right[:, None], right)
    np.fill_diagonal(changes, -np.inf)
    return changes

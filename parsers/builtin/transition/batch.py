"""Training with LIBLINEAR or LIBSVM, into the same kind of weight table as the perceptron's.

Splitting the data by word class is conjoining every feature with that class. The quadratic kernel is a linear
model over all pairs of features. So both become plain templates, and parsing needs neither library.
"""

from collections.abc import Sequence
from functools import partial
from itertools import combinations_with_replacement

import numpy as np

from parsers.builtin.transition.features.model import parse_feature
from parsers.builtin.transition.options import QUADRATIC, TransitionOptions
from parsers.builtin.transition.oracle import Examples
from parsers.learning.hashing import compile_templates, fill_keys
from parsers.learning.kernels import Flags, Floats, Ints, kernel
from parsers.learning.model_files import quantise
from parsers.learning.solvers import GAMMA, Solution, solve_linear, solve_quadratic
from parsers.learning.templates import Atom, Template
from parsers.learning.weights import row_start
from parsers.runtime.errors import RteError
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import track

_CONSTANT = parse_feature("Distance(Input[0], Input[0], 0)")
_WORD_CLASS = parse_feature("CPOSTAG(Input[0])")
_MOST_KERNEL_FEATURES = 60
#: The bias of a class that a part of the data never has.
_NEVER = -8.0
#: No learner knows of the table's collisions, so it is kept nearly empty.
_ROOM_PER_WEIGHT = 32
_LARGEST_TABLE = 1 << 26


def stored_templates(features: Sequence[Template], options: TransitionOptions) -> tuple[Template, ...]:
    """The templates under which a solution's weights are kept; the first is the bias."""
    if options.learner == QUADRATIC:
        if len(features) > _MOST_KERNEL_FEATURES:
            raise RteError(
                f"the quadratic kernel takes at most {_MOST_KERNEL_FEATURES} features, not {len(features)}",
                "It conjoins features by itself: use --features malt, or a file from `rte lab features`.",
            )
        features = [tuple(dict.fromkeys(a + b)) for a, b in combinations_with_replacement(features, 2)]
    return tuple(feature + _WORD_CLASS * options.splits for feature in (_CONSTANT, *features))


def fit_batch(
    examples: Examples,
    class_counts: Sequence[int],
    features: Sequence[Template],
    atoms: Sequence[Atom],
    options: TransitionOptions,
) -> Ints:
    """The weights of the `stored_templates`. `class_counts` has the number of classes under each salt."""
    stored = compile_templates(stored_templates(features, options), atoms)
    is_kernel = options.learner == QUADRATIC
    learnt = compile_templates(features, atoms) if is_kernel else stored
    biases = _keys(stored[:1], examples)[:, 0]  # one for each salt and word class
    parts = [_rows(examples, biases == bias) for bias in np.unique(biases)]
    solved = parallel_map(partial(_solve, learnt, options), parts, options.jobs)
    solutions = list(track(solved, "Learning to parse", len(parts)))
    factors = np.array(_kernel_factors(len(features)) if is_kernel else [1], np.float32)
    size = _ROOM_PER_WEIGHT * (len(factors) * sum(np.count_nonzero(s.weights) for s in solutions) + 1000)
    weights = np.zeros(min(size, _LARGEST_TABLE), np.float32)
    for part, (classes, owners, values, intercepts) in zip(parts, solutions, strict=True):
        width = class_counts[part.salts[0]]
        keys = _keys(stored, _rows(part, owners)) if is_kernel else owners.reshape(-1, 1)
        _add(weights, keys, factors, values, classes, width)
        bias = np.full((1, width), _NEVER, np.float32)
        bias[0, classes] = intercepts
        bias_key = _keys(stored[:1], _rows(part, np.arange(1)))
        _add(weights, bias_key, np.ones(1, np.float32), bias, np.arange(width), width)
    rounded, used = np.zeros(len(weights), np.int16), np.flatnonzero(weights != 0)
    rounded[used] = quantise(weights[used], np.int16)[0]
    return rounded


def _solve(templates: Ints, options: TransitionOptions, part: Examples) -> Solution:
    classes = np.unique(part.answers)
    if len(classes) == 1:
        return Solution(classes, np.zeros(0, np.int64), np.zeros((0, 1), np.float32), np.ones(1))
    problem = options.error_cost, _keys(templates, part), part.answers
    if options.learner == QUADRATIC:
        return solve_quadratic(*problem)
    return solve_linear(options.learner, *problem, options.seed)


def _kernel_factors(count: int) -> list[float]:
    """Squaring a sum gives each term's square once and each product twice. The bias is no part of it."""
    pairs = combinations_with_replacement(range(count), 2)
    return [0, *(GAMMA**2 * (1 if first == second else 2) for first, second in pairs)]


def _rows(examples: Examples, wanted: Ints | Flags) -> Examples:
    return Examples(*(column[wanted] for column in examples))


def _keys(templates: Ints, examples: Examples) -> Ints:
    keys = np.empty((len(examples.values), len(templates)), np.int64)
    _fill_all_keys(templates, np.ascontiguousarray(examples.values), examples.salts.copy(), keys)
    return keys


@kernel
def _fill_all_keys(templates: Ints, values: Ints, salts: Ints, keys: Ints) -> None:
    for example in range(len(values)):
        fill_keys(templates, values[example], salts[example], keys[example])


@kernel
def _add(weights: Floats, keys: Ints, factors: Floats, values: Floats, classes: Ints, width: int) -> None:
    """Add each row of values, times a template's factor, to the weights of each of the row's keys."""
    for row in range(len(keys)):
        for column in range(len(classes)):
            if values[row, column]:
                for template in range(len(factors)):
                    index = row_start(keys[row, template], len(weights), width) + classes[column]
                    weights[index] += factors[template] * values[row, column]

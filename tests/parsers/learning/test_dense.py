import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numba.core.codegen import get_host_cpu_features

from parsers.learning.dense import Dense


@given(st.integers(0, 90), st.integers(1, 70), st.integers(1, 50), st.integers(0, 9))
def test_any_shape_gives_numpys_product_whatever_the_other_rows(rows, inputs, outputs, seed):
    normal = np.random.default_rng(seed).normal
    weights, bias = normal(size=(outputs, inputs)), normal(size=outputs)
    values = normal(size=(rows, inputs)) * 10.0 ** normal(0, 2, (rows, 1))
    layer = Dense(weights, bias)
    found = layer(values)
    tolerance = 1e-6 + 3e-4 * np.outer(np.linalg.norm(values, axis=1), np.linalg.norm(weights, axis=1))
    assert found.shape == (rows, outputs)
    assert (abs(found - (values @ weights.T + bias)) <= tolerance).all()
    assert np.array_equal(layer(values[::-3]), found[::-3])


@pytest.mark.parametrize("row", [np.ones(4000), np.eye(7)[3], np.zeros(5)])
def test_the_largest_sums_do_not_overflow(row):
    both = np.array([row, -row])
    assert Dense(both)(both) == pytest.approx(both @ both.T, rel=2e-3)


def test_inputs_of_another_width_are_refused():
    with pytest.raises(ValueError, match="takes 3 inputs, not 4"):
        Dense(np.ones((2, 3)))(np.ones((1, 4)))


@pytest.mark.parametrize("features", ["", "+avx2"])
def test_a_plainer_processor_gives_the_same_outputs(tmp_path, features):
    if features not in get_host_cpu_features():
        pytest.skip(f"this processor lacks {features}")
    values = np.random.default_rng(0).normal(size=(43, 37))
    np.save(path := tmp_path / "values.npy", values)
    script = (
        "import sys, numpy as np; from parsers.learning.dense import Dense\n"
        "values = np.load(sys.argv[1]); np.save(sys.argv[1], Dense(values)(values))"
    )
    plain = os.environ | {
        "NUMBA_CPU_NAME": "generic",
        "NUMBA_CPU_FEATURES": features,
        "NUMBA_CACHE_DIR": str(tmp_path),
    }
    subprocess.run([sys.executable, "-c", script, path], env=plain, check=True)
    assert np.load(path) == pytest.approx(Dense(values)(values), abs=1e-3)
